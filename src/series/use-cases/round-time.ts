// When the next round of a series with a set time is held, and which of its regulars are invited.

import { availabilityOf } from '../../matching/group-time.ts';
import type { PeopleCache } from '../../matching/people-cache.ts';
import type { PlanRequest } from '../../matching/request.ts';
import { timeFrom } from '../../matching/request.ts';
import { fitOf, suits } from '../../matching/time-fit.ts';
import { minutesApartOnTheClock } from '../../matching/time-ranking.ts';
import { during, spanOf } from '../../matching/windows.ts';
import { DAY_MS, HOUR_MS } from '../../runtime/clock.ts';
import type { Series } from '../model/series.ts';

/** A round that cannot keep its time moves by at most this many days, and this many minutes on the clock. */
const NEAR_DAYS = 2;
const LIKE_MINUTES = 60;
/** A round is not moved to a time sooner than this. */
const NOTICE_OF_A_MOVE_MS = DAY_MS;

export interface RoundTime {
  start: number;
  regularIds: string[];
}

/**
 * The time of the next round. It is the usual time unless the organiser or a needed person cannot make it, or a similar
 * time on a nearby day would let a named regular come. Usual hours are only a guess, so they never rule out the usual
 * time.
 */
export async function roundTime(
  cache: PeopleCache,
  series: Series,
  request: PlanRequest,
  regularIds: readonly string[],
): Promise<RoundTime | undefined> {
  const { zone, wholeDays } = request;
  const [usual] = spanOf(request.when);
  if (series.organiserSitsOut) return { start: usual, regularIds: [...regularIds] };
  const reachMs = (NEAR_DAYS + 1) * DAY_MS;
  const around = wholeDays ? request : during(request, [[usual - reachMs, usual + reachMs]]);
  const { allowed, profiles } = await availabilityOf(cache, around, regularIds);
  const neededIds = regularIds.filter((userId) => series.terms.needs.some(({ id }) => id === userId));
  const whoCanMake = (start: number): RoundTime[] => {
    const [organiser, ...regulars] = profiles.map((profile) => {
      const fit = fitOf(profile, timeFrom(start, request));
      return start === usual ? fit !== 'taken' : suits(fit);
    });
    const ableIds = regularIds.filter((_, index) => regulars[index]);
    return organiser && neededIds.every((userId) => ableIds.includes(userId))
      ? [{ start, regularIds: ableIds }]
      : [];
  };

  // With several rounds a week, a move to another day would crowd the next.
  const farthestMs = series.rule.weekdays.length > 1 ? 2 * HOUR_MS : NEAR_DAYS * DAY_MS + 2 * HOUR_MS;
  const offHour = (start: number): number => minutesApartOnTheClock(start, usual, zone);
  const earliest = cache.deps.clock.now() + NOTICE_OF_A_MOVE_MS;
  const near = allowed.filter(
    (start) => start >= earliest && Math.abs(start - usual) <= farthestMs && offHour(start) <= LIKE_MINUTES,
  );
  const namedAt = (time: RoundTime): number =>
    time.regularIds.filter((userId) => series.namedIds.includes(userId)).length;
  const hasCompany = (time: RoundTime): number => Number(time.regularIds.length > 0);
  const [best] = [usual, ...near]
    .flatMap(whoCanMake)
    .sort(
      (a, b) =>
        namedAt(b) - namedAt(a) ||
        hasCompany(b) - hasCompany(a) ||
        Number(b.start === usual) - Number(a.start === usual) ||
        b.regularIds.length - a.regularIds.length ||
        offHour(a.start) - offHour(b.start) ||
        Math.abs(a.start - usual) - Math.abs(b.start - usual) ||
        b.start - a.start,
    );
  return best;
}
