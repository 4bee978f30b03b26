// Changes to groups that need no search.

import { fillFrom } from '../../matching/needs.ts';
import type { Grouping } from '../model/groups.ts';
import type { Plan } from '../model/plan.ts';
import { digestOfSignUps, groupNumberOf, makeAGroup, needsOfAGroup, peopleIn } from '../roster/groups.ts';
import { idsOf } from '../roster/standings.ts';
import type { SplitProblem } from './split-search.ts';
import { groupOf } from './split-search.ts';

/** Where someone is to go: to the group at `index`, or to that of another person. */
export type Move = { userId: string } & ({ index: number } | { besideId: string });

/**
 * The groups with one person moved. Where the sizes, needs or times leave no room for that, they swap with whoever
 * there has the fewest ties to that group. It gives `undefined` if that does not leave both groups valid.
 */
export function withMove(
  plan: Plan,
  problem: SplitProblem,
  grouping: Grouping,
  move: Move,
): { grouping: Grouping; swappedId: string | undefined } | undefined {
  const { userId } = move;
  const indexOf = (id: string): number => (groupNumberOf(grouping, id) ?? 0) - 1;
  const besideId = 'besideId' in move ? move.besideId : undefined;
  const [from, to] = [indexOf(userId), 'index' in move ? move.index : indexOf(move.besideId)];
  const target = grouping.groups[to]?.userIds;
  if (!target || !idsOf(problem.guests).includes(userId)) return undefined;
  if (from === to) return { grouping, swappedId: undefined };
  const source = (grouping.groups[from]?.userIds ?? grouping.unseatedIds).filter((id) => id !== userId);

  const groupWith = (ids: readonly string[]): Grouping['groups'][number] =>
    groupOf(problem, numbersOf(problem, ids));
  const isWorkable = (ids: readonly string[]): boolean =>
    makeAGroup(plan, grouping.sizes, ids) && (!problem.times || groupWith(ids).start !== undefined);
  const partnerIds = target
    .filter((id) => id !== besideId)
    .sort((a, b) => tiesTo(problem, a, target) - tiesTo(problem, b, target));
  const way = [undefined, ...partnerIds]
    .map((swappedId) => ({
      swappedId,
      joined: [...target.filter((id) => id !== swappedId), userId],
      left: swappedId ? [...source, swappedId] : source,
    }))
    .find(({ joined, left }) => isWorkable(joined) && (from < 0 || isWorkable(left)));
  // Avoid lists do not affect who is swapped out. The organiser is told who that is, and could infer who avoids whom.
  if (!way || !mayMeet(problem, way.joined) || (from >= 0 && !mayMeet(problem, way.left))) return undefined;

  const groups = grouping.groups.with(to, groupWith(way.joined));
  const changed =
    from < 0 ? { groups, unseatedIds: way.left } : { groups: groups.with(from, groupWith(way.left)) };
  return { grouping: { ...grouping, ...changed }, swappedId: way.swappedId };
}

/**
 * The groups with nobody moved, even if that leaves some short. Each person without one takes a spare seat: in the
 * smallest group, and of those in the one where they know the most people.
 */
export function withSpareSeatsTaken(plan: Plan, problem: SplitProblem, grouping: Grouping): Grouping {
  const presentIds = idsOf(problem.guests);
  const groups = grouping.groups.map(({ userIds }) => ({
    userIds: userIds.filter((id) => presentIds.includes(id)),
  }));
  // The last seats are kept for the roles that are missing.
  const fits = (ids: readonly string[]): boolean => {
    const guests = problem.guests.filter(({ userId }) => ids.includes(userId));
    return (
      ids.length + fillFrom(needsOfAGroup(plan), guests).missing <= grouping.sizes[1] && mayMeet(problem, ids)
    );
  };
  const placedIds = new Set(peopleIn({ groups }));
  const unseatedIds: string[] = [];
  for (const userId of presentIds.filter((id) => !placedIds.has(id))) {
    const [best] = groups
      .map(({ userIds }) => userIds)
      .filter((ids) => ids.length > 0 && ids.length < grouping.sizes[1] && fits([...ids, userId]))
      .sort((a, b) => a.length - b.length || tiesTo(problem, userId, b) - tiesTo(problem, userId, a));
    (best ?? unseatedIds).push(userId);
  }
  return { ...grouping, groups, unseatedIds, signUpsDigest: digestOfSignUps(plan) };
}

function numbersOf({ guests }: SplitProblem, userIds: readonly string[]): number[] {
  return userIds.map((id) => guests.findIndex(({ userId }) => userId === id));
}

function mayMeet(problem: SplitProblem, userIds: readonly string[]): boolean {
  const people = numbersOf(problem, userIds);
  return !problem.apart.some((pair) => pair.every((one) => people.includes(one)));
}

function tiesTo(problem: SplitProblem, userId: string, otherIds: readonly string[]): number {
  const [person, ...others] = numbersOf(problem, [userId, ...otherIds]);
  return problem.edges.filter(
    ([a, b]) => (a === person && others.includes(b)) || (b === person && others.includes(a)),
  ).length;
}
