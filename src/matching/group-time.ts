import { startsOf } from '../phrases/when/when.ts';
import { type Interval, intersect } from '../runtime/interval.ts';
import { wallClock } from '../time/wall-clock.ts';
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
}

/** A group that has lost a member, or holds a pair who must not meet, is never free. */
export async function groupTime(
  cache: PeopleCache,
  request: PlanRequest,
  guestIds: readonly string[],
): Promise<SharedTime> {
  const userIds = [request.organiserId, ...guestIds];
  const allowed = startsOf(request.when, request.zone, cache.deps.clock.now());
  if (allowed.length === 0) return { window: [0, 0], starts: [], unconfirmed: [] };
  const { window } = slotGrid(allowed, request.when.minutes);
  const profiles = await cache.readProfiles(userIds, window);

  let free = [window];
  for (const userId of userIds) {
    const profile = profiles.get(userId);
    if (!profile || profile.member.avoids.some((other) => userIds.includes(other))) free = [];
    else if (userId !== request.organiserId || !request.organiserFree) free = intersect(free, profile.free);
  }
  const starts = allowed.filter((start) => {
    const [, end] = timeFrom(start, request);
    return free.some(([from, to]) => from <= start && end <= to);
  });
  return { window, starts, unconfirmed: userIds.filter((userId) => !profiles.get(userId)?.confirmed) };
}

/** The starts that an organiser may see. With one guest, all of them together would trace that guest's calendar. */
export function disclosable(starts: readonly number[], guestCount: number, zone: string): number[] {
  return guestCount === 1 ? spread(starts, MOST_FOR_A_PAIR, zone) : [...starts];
}

/** At most `count` of `starts`, ascending: the earliest of every day first, then later ones, widely spaced. */
export function spread(starts: readonly number[], count: number, zone: string): number[] {
  const firstOfDay = new Map<number, number>();
  const ranked = starts.map((start, index) => {
    const day = wallClock(zone, start).day;
    const nth = index - (firstOfDay.get(day) ?? index);
    if (nth === 0) firstOfDay.set(day, index);
    // A day's first start, then every eighth (four hours on), every fourth, every second, and the rest.
    return { start, rank: nth === 0 ? 0 : 1 + [8, 4, 2, 1].findIndex((step) => nth % step === 0) };
  });
  return ranked
    .sort((a, b) => a.rank - b.rank)
    .slice(0, count)
    .map(({ start }) => start)
    .sort((a, b) => a - b);
}
