import { startsOf } from '../phrases/when/when.ts';
import { type Interval, intersect } from '../runtime/interval.ts';
import type { Day } from '../time/day.ts';
import { wallClock } from '../time/wall-clock.ts';
import { keptApartFrom } from './eligibility.ts';
import type { PeopleCache } from './people-cache.ts';
import { type PlanRequest, timeFrom } from './request.ts';
import { slotGrid } from './slots.ts';

const MOST_FOR_A_PAIR = 5;

/** When a given group could meet. It says nothing about which of them is busy. */
export interface SharedTime {
  window: Interval;
  /** The starts that the request allows and that suit all of them, ascending. */
  starts: number[];
  /** Those whose time no fresh calendar confirms. */
  unconfirmed: string[];
  /** Those who have not joined, whose time is unknown and plays no part in `starts`. */
  unknown: string[];
}

/** A group that holds a pair who must not meet, is never free. */
export async function groupTime(
  cache: PeopleCache,
  request: PlanRequest,
  guestIds: readonly string[],
): Promise<SharedTime> {
  const userIds = [request.organiserId, ...guestIds];
  const allowed = startsOf(request.when, request.zone, cache.deps.clock.now());
  if (allowed.length === 0) return { window: [0, 0], starts: [], unconfirmed: [], unknown: [] };
  const { window } = slotGrid(allowed, request.when.minutes);
  const profiles = await cache.readProfiles(userIds, window);

  let free = [window];
  for (const userId of userIds) {
    const profile = profiles.get(userId);
    if (!profile || keptApartFrom(userId, profiles, request).some((other) => userIds.includes(other)))
      free = [];
    else if (userId !== request.organiserId || !request.organiserFree) free = intersect(free, profile.free);
  }
  const starts = allowed.filter((start) => {
    const [, end] = timeFrom(start, request);
    return free.some(([from, to]) => from <= start && end <= to);
  });
  return {
    window,
    starts,
    unconfirmed: userIds.filter((userId) => !profiles.get(userId)?.confirmed),
    unknown: userIds.filter((userId) => !profiles.get(userId)?.joined),
  };
}

/** The starts that an organiser may see. With one guest whose time is known, all of them would trace that guest's calendar. */
export function disclosable(starts: readonly number[], guestCount: number, zone: string): number[] {
  return guestCount === 1 ? spread(starts, MOST_FOR_A_PAIR, zone) : [...starts];
}

/** Of a day's half-hourly starts: only the first, then every eighth (four hours apart), and so on down to all. */
const SPACINGS = [Number.POSITIVE_INFINITY, 8, 4, 2, 1];

/** At most `count` of `starts`, ascending: the earliest of every day first, then later ones, widely spaced. */
export function spread(starts: readonly number[], count: number, zone: string): number[] {
  const days = byDay(starts, zone);
  const chosen = new Set<number>();
  for (const spacing of SPACINGS) {
    for (const day of days) {
      for (const start of day.filter((_, index) => index % spacing === 0)) chosen.add(start);
    }
  }
  return [...chosen].slice(0, count).sort((a, b) => a - b);
}

/** The starts of each of the zone's days, in the order given. */
export function byDay(starts: readonly number[], zone: string): number[][] {
  const days = new Map<Day, number[]>();
  for (const start of starts) {
    const { day } = wallClock(zone, start);
    days.set(day, [...(days.get(day) ?? []), start]);
  }
  return [...days.values()];
}
