import { FARTHEST } from '../closeness/distance.ts';
import type { DiaryEntry } from '../members/diary.ts';
import { DAY_MS } from '../runtime/clock.ts';
import { subtract } from '../runtime/interval.ts';
import type { SlotRange } from '../solver/index.ts';
import { areKeptApart, avoidsAmong, mayBeGuest, mayBeInvited } from './eligibility.ts';
import { neededIds } from './needs.ts';
import type { Neighbourhood } from './neighbourhood.ts';
import type { PeopleCache } from './people-cache.ts';
import type { PlanRequest } from './request.ts';
import { fewestOf, namedAreWanted } from './request.ts';
import { freeSlots, type SlotGrid } from './slots.ts';
import type { SolverTask } from './solver-worker.ts';

/** With "mix it up", an invitation counts against someone for this long, fading all the while. */
const LATELY_MS = 30 * DAY_MS;

export interface SearchOptions {
  /** People who must be in the group, beside those that the request names. */
  keep?: readonly string[];
  /** People of whom the group should hold as many as it can. */
  prefer?: readonly string[];
  /** People who hold a seat already, so that nothing about them is checked again. They must be in the group. */
  seated?: readonly string[];
  /** The organiser has given up their seat. The group still forms around them, but they fill no need. */
  withoutOrganiser?: boolean;
  /** Sets of guests that have been shown and are not wanted. */
  seen?: readonly (readonly string[])[];
  /**
   * What to disregard, to learn why nothing fits. Ignoring time also ignores avoid lists, so that no explanation
   * reveals one.
   */
  ignore?: 'time' | 'time-and-ties';
  /** Only what is known to be taken rules a guest out. Their usual hours, being a guess, do not. */
  beyondHours?: boolean;
  /** Nobody's time is looked at. Unlike with `ignore`, avoid lists still count, so the group may be invited. */
  whenever?: boolean;
  timeLimitMs?: number;
}

export interface SearchInput extends SearchOptions {
  request: PlanRequest;
  cache: PeopleCache;
  neighbourhood: Neighbourhood;
  grid: SlotGrid;
  /** Members with no tie to the organiser may be chosen too. */
  filling: boolean;
}

/**
 * Puts what is known so far to the solver. Anyone who has not been looked at is assumed to be as good
 * as can be: present, always free, avoiding nobody and holding every role. With `listedOnly`, those whom
 * Discord has not been asked about are left out instead.
 */
export function taskFor(search: SearchInput, listedOnly: boolean): Omit<SolverTask, 'timeLimitMs'> {
  const { request, cache, neighbourhood, grid, keep = [], seated = [], seen = [] } = search;
  const { userIds, numberOf, ties } = neighbourhood;
  const numbers = (ids: readonly string[]): number[] => ids.flatMap((id) => numberOf.get(id) ?? []);
  const profiles = cache.profilesIn(grid.window);
  const now = cache.deps.clock.now();
  const always: SlotRange[] = [[0, grid.slots]];

  const isOut = (userId: string): boolean => {
    if (request.namedOnly && !request.with.includes(userId)) return true;
    const standing = standingOf(search, userId);
    return (
      request.without.includes(userId) || standing === 'ruled-out' || (standing === 'unknown' && listedOnly)
    );
  };
  const excluded = numbers(userIds.slice(1).filter((userId) => !seated.includes(userId) && isOut(userId)));

  const free = userIds.map(() => always);
  const apart: [number, number][] = [];
  const surcharge = new Float64Array(userIds.length);
  for (const [number, userId] of userIds.entries()) {
    const profile = profiles.get(userId);
    if (!profile || search.ignore) continue;
    const avoided = profile.avoids.filter((other) =>
      areKeptApart(userId, other, request, avoidsAmong(profiles)),
    );
    const isSeated = seated.includes(userId);
    for (const other of numbers(avoided.filter((id) => !(isSeated && seated.includes(id)))))
      apart.push([number, other]);
    if (isSeated) continue;
    const isOrganiser = number === 0;
    const time = search.beyondHours && !isOrganiser ? subtract([grid.window], profile.taken) : profile.free;
    if (!search.whenever && !(isOrganiser && request.organiserFree)) free[number] = freeSlots(grid, time);

    if (request.mix && !isOrganiser) surcharge[number] = weariness(profile.diary, request.guildId, now);
  }

  const [required, wanted] = namedAreWanted(request) ? [[], request.with] : [request.with, []];
  return {
    people: userIds.length,
    ties,
    slots: grid.slots,
    free,
    roles: request.needs && userIds.map((userId) => fillableBy(search, userId)),
    query: {
      initiator: 0,
      p: request.people,
      atLeast: fewestOf(request),
      wanted: numbers([...new Set([...wanted, ...(search.prefer ?? [])])]),
      s: request.reach,
      m: grid.length,
      starts: [...grid.startBySlot.keys()].slice(0, search.ignore || search.whenever ? 1 : undefined),
      required: [
        ...new Set(numbers([...required, ...neededIds(request.needs, 'person'), ...keep, ...seated])),
      ].filter((number) => number > 0),
      needs: request.needs && Object.fromEntries(request.needs.map(({ id, count }) => [id, count])),
      excluded,
      apart,
      surcharge,
    },
    strangers: strangersAllowed(search),
    seen: seen.map((guestIds) => [0, ...numbers(guestIds)].sort((a, b) => a - b)),
  };
}

/** The ids of the needs that somebody can fill: their own, and each role that they are not known to lack. */
function fillableBy({ request, cache, withoutOrganiser }: SearchInput, userId: string): string[] {
  if (withoutOrganiser && userId === request.organiserId) return [];
  const listing = cache.listings.get(userId);
  return (request.needs ?? [])
    .filter(({ kind, id }) =>
      kind === 'person' ? id === userId : listing === undefined || listing?.roleIds.includes(id),
    )
    .map(({ id }) => id);
}

/** Whether somebody may be a guest. That is `unknown` until both the store and Discord have been asked. */
export function standingOf(
  { request, cache, grid }: SearchInput,
  userId: string,
): 'invitable' | 'ruled-out' | 'unknown' {
  const profile = cache.profilesIn(grid.window).get(userId);
  const listing = cache.listings.get(userId);
  if (listing === null || (profile && !mayBeInvited(userId, profile, request))) return 'ruled-out';
  if (!profile || !listing) return 'unknown';
  return mayBeGuest(userId, profile, listing, request) ? 'invitable' : 'ruled-out';
}

function strangersAllowed({
  request: { people, strangers, mix },
  ignore,
  filling,
}: SearchInput): SolverTask['strangers'] {
  const anyone = people - 1;
  const given = ignore === 'time-and-ties' ? anyone : strangers;
  if (given !== undefined) return { k: Math.min(given, anyone), orMore: false };
  // Minimising strangers here would rank two people who know only each other above the organiser's friends.
  if (filling) return { k: anyone, orMore: false };
  // Insisting on the tightest group would keep choosing the one clique that mixing is meant to open up.
  return { k: mix ? Math.min(Math.floor(people / 2), people - 2) : 0, orMore: true };
}

/**
 * The distance that recent invitations add to someone. A new invitation adds more than the distance of any friend of a
 * friend.
 */
function weariness(diary: readonly DiaryEntry[], guildId: string, now: number): number {
  return diary
    .filter((entry) => entry.guildId === guildId)
    .reduce(
      (sum, { time: [start] }) => sum + 3 * FARTHEST * Math.max(0, 1 - Math.max(0, now - start) / LATELY_MS),
      0,
    );
}
