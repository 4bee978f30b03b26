// Splitting a plan's people into groups. The search is in `use-cases/split-search.ts`; these rules keep its result.
import { createHash } from 'node:crypto';
import type { Need } from '../../matching/needs.ts';
import { fillFrom, totalOf } from '../../matching/needs.ts';
import { FEWEST_PEOPLE } from '../../matching/request.ts';
import { refusal } from '../../text/refusal.ts';
import type { Change } from '../model/changes.ts';
import type { Group, Grouping, SplitTerms } from '../model/groups.ts';
import { groupingSchema } from '../model/groups.ts';
import type { Plan } from '../model/plan.ts';
import type { Guest, Roster } from '../model/roster.ts';
import { unmetNeeds } from './being-on.ts';
import { canMake } from './picks.ts';
import { guestIn, idsOf, isGoing, party } from './standings.ts';

/** How many people one person can ask to sit with. */
export const MOST_TO_SIT_WITH = 3;

/** The number of the group that someone is in, counting from 1. */
export function groupNumberOf(grouping: Grouping | undefined, userId: string): number | undefined {
  const index = grouping?.groups.findIndex(({ userIds }) => userIds.includes(userId)) ?? -1;
  return index >= 0 ? index + 1 : undefined;
}

export function peopleIn({ groups }: Pick<Grouping, 'groups'>): string[] {
  return groups.flatMap(({ userIds }) => userIds);
}

/**
 * Who is to be split: those who are going, or for a question those who picked a time. Someone who has a group keeps
 * it for as long as they keep their seat, so that a Maybe or a move does not break it up.
 */
export function signUps(plan: Plan): Guest[] {
  const { timing, roster } = plan;
  if (timing.kind === 'asking')
    return party(plan).filter((guest) => timing.starts.some((start) => canMake(guest, start)));
  const placed = new Set(roster.grouping ? peopleIn(roster.grouping) : []);
  return party(plan).filter((guest) => isGoing(guest) || placed.has(guest.userId));
}

/** What every group must have. A person who is needed can be in only one group, so they count for the plan as a whole. */
export function needsOfAGroup({ roster }: Plan): Need[] {
  return roster.needs.filter(({ kind }) => kind === 'role');
}

/** The roles that those without a group are short of, to make one more. */
export function rolesShort(plan: Plan, { unseatedIds }: Grouping): Need[] {
  const unseated = plan.roster.guests.filter(({ userId }) => unseatedIds.includes(userId));
  return unmetNeeds({ ...plan, roster: { ...plan.roster, needs: needsOfAGroup(plan) } }, unseated);
}

/** Whether these people are of the right number and meet the needs. */
export function makeAGroup(
  plan: Plan,
  [fewest, most]: SplitTerms['sizes'],
  userIds: readonly string[],
): boolean {
  if (userIds.length < fewest || userIds.length > most) return false;
  const needs = needsOfAGroup(plan);
  return (
    needs.length === 0 ||
    fillFrom(
      needs,
      userIds.flatMap((userId) => guestIn(plan, userId) ?? []),
    ).missing === 0
  );
}

export function digestOfSignUps(plan: Plan): string {
  const people = signUps(plan).map(({ userId, roleIds = [] }) => [userId, ...roleIds].join(' '));
  const facts = JSON.stringify([people.sort(), needsOfAGroup(plan)]);
  return createHash('sha256').update(facts).digest('base64url').slice(0, 12);
}

/** Whether people have come or gone, or roles or needs have changed, since the groups were worked out. */
export function haveSignUpsChanged(plan: Plan, grouping: Grouping): boolean {
  return digestOfSignUps(plan) !== grouping.signUpsDigest;
}

/** Whether someone who is still signed up has another group in `after` than in `before`, or none. */
export function movesAnyone(plan: Plan, before: Grouping, after: Grouping): boolean {
  const presentIds = new Set(idsOf(signUps(plan)));
  return before.groups.some(({ userIds }, index) =>
    userIds.some((userId) => presentIds.has(userId) && !after.groups[index]?.userIds.includes(userId)),
  );
}

/** New groups with the same terms as the posted ones count as an amendment. With other terms they are a fresh split. */
export function amendsPosted({ roster: { grouping } }: Plan, { sizes, mix }: SplitTerms): boolean {
  return grouping?.sizes.join() === sizes.join() && grouping.mix === mix;
}

/** A group that has been broken up keeps its number only if that number has been posted. */
export function renumbered(plan: Plan, grouping: Grouping): Grouping {
  if (amendsPosted(plan, grouping)) return grouping;
  return { ...grouping, groups: grouping.groups.filter(({ userIds }) => userIds.length > 0) };
}

/** **Seat me with**. Nobody else ever sees it. */
export function askToSitWith(plan: Plan, userId: string, otherIds: readonly string[]): Change[] {
  const guest = guestIn(plan, userId);
  if (!guest || guest.standing.kind === 'out' || guest.standing.kind === 'held')
    throw refusal('seat-me-sign-up-first');
  const wishes = otherIds.filter((other) => other !== userId).slice(0, MOST_TO_SIT_WITH);
  guest.sitWithIds = wishes.length > 0 ? wishes : undefined;
  return [];
}

/** Keeps groups for the organiser to look at. Each draft has a number of its own, which its buttons carry. */
export function setDraft(plan: Plan, grouping: Grouping): Change[] {
  const { roster } = plan;
  roster.draftGrouping = { ...renumbered(plan, grouping), number: (roster.draftGrouping?.number ?? 0) + 1 };
  return [];
}

/** The draft that a button was drawn for. */
export function requireDraft({ roster }: Plan, number: number): Grouping {
  if (roster.draftGrouping?.number !== number) throw refusal('groups-draft-changed');
  return groupingSchema.parse(roster.draftGrouping);
}

export function setAutoSplit({ roster }: Plan, terms: SplitTerms | undefined): Change[] {
  roster.autoSplit = terms;
  return [];
}

export function setGrouping({ roster }: Plan, grouping: Grouping | undefined): void {
  roster.grouping = grouping;
  // The draft keeps only its number and its terms, so that none of its buttons works again.
  roster.draftGrouping &&= {
    ...roster.draftGrouping,
    groups: [],
    unseatedIds: [],
    number: roster.draftGrouping.number + 1,
  };
}

/** Changes the posted groups, and leaves the organiser's draft alone. */
export function mendGrouping({ roster }: Plan, grouping: Grouping): void {
  roster.grouping = grouping;
}

/** The roster of the plan that one group of a question becomes. Its people are going, and the organiser needs no seat. */
export function rosterOfGroup(question: Plan, { userIds }: Group, [, most]: SplitTerms['sizes']): Roster {
  const { organiserId } = question.details;
  const { isOpen, criteria } = question.roster;
  const needs = needsOfAGroup(question);
  const going = question.roster.guests
    .filter(({ userId }) => userIds.includes(userId))
    .map(({ userId, origin, roleIds, times }): Guest => {
      return {
        userId,
        origin,
        roleIds,
        times,
        standing: { kind: 'seated', answer: 'going' },
        hasTakenPart: true,
      };
    });
  const organiser: Guest = {
    userId: organiserId,
    origin: 'named',
    standing: { kind: 'out', why: 'excused' },
    hasTakenPart: true,
  };
  return {
    seats: most,
    atLeast: Math.max(FEWEST_PEOPLE, totalOf(needs)),
    needs,
    keptFilled: going.length,
    isOpen,
    criteria: { ...criteria, atLeast: undefined },
    guests: userIds.includes(organiserId) ? going : [organiser, ...going],
  };
}
