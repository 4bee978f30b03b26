import { avoidsAmong, mayJoin } from '../../matching/eligibility.ts';
import { availabilityOf } from '../../matching/group-time.ts';
import { withoutUninvitable } from '../../matching/naming.ts';
import type { PeopleCache } from '../../matching/people-cache.ts';
import { timeFrom } from '../../matching/request.ts';
import { fitOf, suits } from '../../matching/time-fit.ts';
import { minutesApartOnTheClock } from '../../matching/time-ranking.ts';
import { during } from '../../matching/windows.ts';
import { DAY_MS, HOUR_MS } from '../../runtime/clock.ts';
import { merge } from '../../runtime/interval.ts';
import type { Series } from '../rules/series.ts';

// When a series' next round is held, and which of its regulars are invited.

/** A round that cannot keep its time moves by at most this many days, and this many minutes on the clock. */
const NEAR_DAYS = 2;
const LIKE_MINUTES = 60;

export interface RoundTime {
  start: number;
  regularIds: string[];
}

/**
 * The usual time, unless the organiser cannot make that, or a like hour on a near day would bring a named regular who
 * cannot. Usual hours are only a guess and rule nobody out of the time that they keep coming to.
 */
export async function roundTime(
  cache: PeopleCache,
  series: Series,
  usual: number,
  earliest: number,
): Promise<RoundTime | undefined> {
  const { request } = series;
  const regularIds = await invitableRegulars(cache, series);
  const around = during(
    request,
    merge([[usual - (NEAR_DAYS + 1) * DAY_MS, usual + (NEAR_DAYS + 1) * DAY_MS]]),
  );
  await cache.refreshFeeds([request.organiserId, ...regularIds]);
  const { allowed, profiles } = await availabilityOf(cache, around, regularIds);
  const whoCanMake = (start: number): RoundTime | undefined => {
    const [organiser, ...regulars] = profiles.map((profile) => {
      const fit = fitOf(profile, timeFrom(start, request));
      return start === usual ? fit !== 'taken' : suits(fit);
    });
    return organiser ? { start, regularIds: regularIds.filter((_, index) => regulars[index]) } : undefined;
  };

  const namedAt = (time: RoundTime): number =>
    time.regularIds.filter((userId) => request.with.includes(userId)).length;
  const hasCompany = (time: RoundTime): number => Number(time.regularIds.length > 0);
  const near = allowed.filter((start) => start >= earliest && isNear(start, usual, request.zone));
  const offHour = (start: number): number => minutesApartOnTheClock(start, usual, request.zone);
  const [best] = [usual, ...near]
    .flatMap((start) => whoCanMake(start) ?? [])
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

function isNear(start: number, usual: number, zone: string): boolean {
  return (
    Math.abs(start - usual) <= NEAR_DAYS * DAY_MS + 2 * HOUR_MS &&
    minutesApartOnTheClock(start, usual, zone) <= LIKE_MINUTES
  );
}

/** Of two who must be kept apart, one who was named stays, or else the longer regular. A regular needs no role. */
async function invitableRegulars(cache: PeopleCache, { request, regularIds }: Series): Promise<string[]> {
  const { with: invitable } = await withoutUninvitable(cache, { ...request, with: regularIds });
  const profiles = await cache.readTimeless([request.organiserId, ...invitable]);
  const group = [request.organiserId];
  const isNamed = (userId: string): number => Number(request.with.includes(userId));
  for (const userId of invitable.toSorted((a, b) => isNamed(b) - isNamed(a))) {
    const mayBeChosen = request.with.includes(userId) || profiles.get(userId)?.joined;
    if (mayBeChosen && mayJoin(group, userId, request, avoidsAmong(profiles))) group.push(userId);
  }
  return group.slice(1);
}
