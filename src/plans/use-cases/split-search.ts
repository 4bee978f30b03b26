// Asks the solver to split a plan's sign-ups into groups. Distances and avoid lists go no further than this file.

import type { MatchingDeps } from '../../matching/deps.ts';
import { avoidListsOf } from '../../members/avoid.ts';
import { diaryRecord } from '../../members/diary.ts';
import { DAY_MS } from '../../runtime/clock.ts';
import type { SlotRange } from '../../solver/index.ts';
import type { Group, Grouping, PastGroup, SplitTerms } from '../model/groups.ts';
import type { Plan } from '../model/plan.ts';
import { isAsking, spanFrom } from '../model/plan.ts';
import type { Guest } from '../model/roster.ts';
import { digestOfSignUps, needsOfAGroup, peopleIn, signUps } from '../roster/groups.ts';
import { canMake, worksFor } from '../roster/picks.ts';
import { idsOf } from '../roster/standings.ts';
import { isBooked } from '../storage/plan-context.ts';
import { openStarts } from '../timing/question.ts';

/** A request under **Seat me with** counts as a closer tie than any that comes from counting. */
const WISH_DISTANCE = 10;
/**
 * When people are mixed up, a repeat weighs more than a friendship, and two newcomers together weigh least. A repeat
 * weighs less as it ages, so that people who have all met still change partners.
 */
const REPEAT_DISTANCE = 5;
const REPEAT_DISTANCE_PER_WEEK = 2;
const NEWCOMERS_DISTANCE = 400;

type Edge = readonly [number, number, number];

/** All that decides how a plan's sign-ups can be split. People are numbered by their place in `guests`. */
export interface SplitProblem {
  guests: Guest[];
  edges: Edge[];
  apart: [number, number][];
  /** For a question: its open times, and those of them that each person can make. */
  times: { starts: number[]; free: number[][] } | undefined;
}

/** `pastGroups` are the groups that people have shared lately. They matter only when people are mixed up. */
export async function splitProblemOf(
  deps: MatchingDeps,
  plan: Plan,
  { mix }: SplitTerms,
  pastGroups: readonly PastGroup[],
): Promise<SplitProblem> {
  const guests = signUps(plan);
  const userIds = idsOf(guests);
  const numberOf = new Map(userIds.map((userId, number) => [userId, number]));
  const numbers = (ids: readonly string[]): number[] => ids.flatMap((id) => numberOf.get(id) ?? []);
  const [community, avoidLists, diaries] = await Promise.all([
    deps.communities.get(plan.details.guildId),
    avoidListsOf(deps.store, userIds),
    deps.store.getMany(diaryRecord, isAsking(plan) ? userIds : []),
  ]);

  const edges = guests.flatMap(({ userId, sitWithIds = [] }, from): Edge[] => [
    ...[...community.tiesOf(userId)].flatMap(([other, distance]) =>
      numbers([other]).map((to): Edge => [from, to, distance]),
    ),
    ...(mix ? [] : numbers(sitWithIds).map((to): Edge => [from, to, WISH_DISTANCE])),
  ]);
  const apart = avoidLists.flatMap((list, from) => numbers(list).map((to): [number, number] => [from, to]));
  const starts = isAsking(plan) ? openStarts(plan.timing, deps.clock.now()) : undefined;
  const times = starts && {
    starts,
    free: guests.map((guest, number) =>
      starts.filter(
        (start) => canMake(guest, start) && !isBooked(diaries[number], plan.id, spanFrom(plan, start)),
      ),
    ),
  };
  const past = pastGroups.map((group) => ({
    people: numbers(group.userIds),
    ageMs: deps.clock.now() - group.at,
  }));
  return {
    guests,
    edges: mix ? [...edges, ...edgesOfThePast(past, guests.length)] : edges,
    apart,
    times,
  };
}

/** Keeps apart those who have shared a group. Keeping newcomers apart puts each beside someone who has been before. */
function edgesOfThePast(past: readonly { people: number[]; ageMs: number }[], count: number): Edge[] {
  const pairsOf = (group: readonly number[], distance: number): Edge[] =>
    group.flatMap((one, index) => group.slice(index + 1).map((other): Edge => [one, other, distance]));
  const veterans = new Set(past.flatMap(({ people }) => people));
  const newcomers = Array.from({ length: count }, (_, number) => number).filter(
    (number) => !veterans.has(number),
  );
  return [
    ...past.flatMap(({ people, ageMs }) =>
      pairsOf(
        people,
        REPEAT_DISTANCE + REPEAT_DISTANCE_PER_WEEK * Math.max(0, Math.round(ageMs / (7 * DAY_MS))),
      ),
    ),
    ...(veterans.size > 0 ? pairsOf(newcomers, NEWCOMERS_DISTANCE) : []),
  ];
}

/** The best groups that the solver finds. With `previous`, as many as can keep their group, and its number. */
export async function searchGroups(
  deps: MatchingDeps,
  plan: Plan,
  problem: SplitProblem,
  { sizes, mix }: SplitTerms,
  previous: readonly Group[] = [],
): Promise<Grouping> {
  const { guests, edges, apart, times } = problem;
  const userIds = idsOf(guests);
  const groups: Group[] = previous.map(() => ({ userIds: [] }));
  const needs = needsOfAGroup(plan);
  if (guests.length >= sizes[0] && times?.starts.length !== 0) {
    const slotOf = (start: number): SlotRange => [
      times?.starts.indexOf(start) ?? 0,
      (times?.starts.indexOf(start) ?? 0) + 1,
    ];
    const found = await deps.solver.split(plan.details.guildId, {
      network: {
        people: guests.length,
        edges,
        roles: guests.map(({ roleIds }) => roleIds),
        ...(times && { slots: times.starts.length, free: times.free.map((starts) => starts.map(slotOf)) }),
      },
      request: {
        people: guests.map((_, number) => number),
        sizes,
        apart,
        mix,
        m: times && 1,
        needs: needs.length > 0 ? Object.fromEntries(needs.map(({ id, count }) => [id, count])) : undefined,
        previous: previous.map((group) =>
          group.userIds.map((id) => userIds.indexOf(id)).filter((number) => number >= 0),
        ),
      },
    });
    for (const group of found.groups)
      groups[group.previous ?? groups.length] = groupOf(problem, group.people);
  }
  const placed = new Set(peopleIn({ groups }));
  return {
    sizes,
    mix,
    groups,
    unseatedIds: userIds.filter((userId) => !placed.has(userId)),
    signUpsDigest: digestOfSignUps(plan),
  };
}

/**
 * Makes a group of these people. In a question, its time is the one with the fewest "if need be" answers, and then the
 * earliest.
 */
export function groupOf({ guests, times }: SplitProblem, people: readonly number[]): Group {
  const members = people.flatMap((number) => guests[number] ?? []);
  const shared =
    times?.starts.filter((start) => people.every((number) => times.free[number]?.includes(start))) ?? [];
  const reluctantAt = (start: number): number =>
    members.filter((guest) => worksFor(guest, start) !== 'yes').length;
  return { userIds: idsOf(members), start: shared.sort((a, b) => reluctantAt(a) - reluctantAt(b))[0] };
}
