import { startsOf } from '../availability/when.ts';
import { type Interval, intersect } from '../runtime/interval.ts';
import { type PlanRequest, timeFrom } from './request.ts';
import { slotGrid } from './slots.ts';
import type { Survey } from './survey.ts';

/** When a given group could meet. It says nothing about which of them is busy. */
export interface GroupTime {
  window: Interval;
  /** When all of them are free. */
  free: Interval[];
  /** The starts that the request allows and that suit all of them, ascending. */
  starts: number[];
  /** Those whose time no fresh calendar confirms. */
  unconfirmed: string[];
}

/** A group that has lost a member, or holds a pair who must not meet, is never free. */
export async function groupTime(
  survey: Survey,
  request: PlanRequest,
  guestIds: readonly string[],
): Promise<GroupTime> {
  const userIds = [request.organiserId, ...guestIds];
  const allowed = startsOf(request.when, request.zone, survey.planning.clock.now());
  if (allowed.length === 0) return { window: [0, 0], free: [], starts: [], unconfirmed: [] };
  const { window } = slotGrid(allowed, request.when.minutes);
  const profiles = await survey.readProfiles(userIds, window);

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
  return { window, free, starts, unconfirmed: userIds.filter((userId) => !profiles.get(userId)?.confirmed) };
}

/** At most `count` of `starts`, ascending: the earliest of every day first, then later ones, widely spaced. */
export function spread(starts: readonly number[], count: number, dayOf: (start: number) => string): number[] {
  const firstOfDay = new Map<string, number>();
  const ranked = starts.map((start, index) => {
    const day = dayOf(start);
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
