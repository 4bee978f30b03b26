import { wallClock } from '../time/wall-clock.ts';
import type { Profile } from './profiles.ts';
import { type PlanRequest, timeFrom } from './request.ts';
import { fitOf, suits } from './time-fit.ts';
import {
  impliedPart,
  isShortNotice,
  minutesApartOnTheClock,
  minutesOffHours,
  type Ranking,
} from './time-ranking.ts';
import { spanOf } from './windows.ts';

/** With fewer days than this inside everyone's usual hours, which are only a guess, days outside them are added. */
const FEWEST_DAYS = 3;
/** Further than this from a plan's own hour, it would be another kind of occasion. */
const LIKE_HOUR_MINUTES = 60;
/** A start from the first of these until the second is in the night. */
const [BEDTIME_MINUTE, MORNING_MINUTE] = [22 * 60, 7 * 60];
const NOON_MINUTE = 12 * 60;

export interface WorthOffering {
  /** The starts that suit everyone whose hours are known. */
  likely: number[];
  /** Starts on further days: those that can do without whoever is busy, and any if `likely` covers too few. */
  others: number[];
}

/**
 * Narrows the possible starts of a question to those that a thoughtful organiser would offer. `sparesTheBusy` says
 * whether the group could meet at a start without those who are busy or away then.
 */
export function worthOffering(
  starts: number[],
  { request, profiles, now, like }: Ranking,
  sparesTheBusy: (start: number) => boolean,
): WorthOffering {
  const { zone } = request;
  const possible = withoutLastMorning(starts, request);
  const suitsAll = (start: number): boolean =>
    profiles.every((profile) => suits(fitOf(profile, timeFrom(start, request))));
  const isByDay = (start: number): boolean =>
    profiles.length > 0
      ? !profiles.some((profile) => isNightFor(profile, request, start))
      : request.when.namesTime === true || !isNight(zone, start);
  const givesNotice = (start: number): boolean => !isShortNotice(request, start, now);
  const isAtItsHour = (start: number): boolean =>
    like === undefined
      ? !impliedPart(request) || minutesOffHours(request, start) === 0
      : minutesApartOnTheClock(start, like, zone) <= LIKE_HOUR_MINUTES;
  const narrow = (some: number[]): number[] => [isByDay, givesNotice, isAtItsHour].reduce(preferring, some);

  const likely = narrow(possible.filter(suitsAll));
  if (likely.length === 0) return { likely, others: narrow(possible) };
  const likelyDays = new Set(likely.map((start) => wallClock(zone, start).day));
  const onOtherDays = possible.filter(
    (start) => !likelyDays.has(wallClock(zone, start).day) && isByDay(start) && givesNotice(start),
  );
  const suitsTheRest = (start: number): boolean =>
    sparesTheBusy(start) &&
    profiles.every((profile) => fitOf(profile, timeFrom(start, request)) !== 'outside-hours');
  const others = onOtherDays.filter(isAtItsHour);
  return { likely, others: likelyDays.size >= FEWEST_DAYS ? others.filter(suitsTheRest) : others };
}

/** "The next 14 days" end at the hour of asking. If that is in the morning, the last day has no usual time to meet. */
function withoutLastMorning(starts: number[], { when, zone }: PlanRequest): number[] {
  const last = wallClock(zone, spanOf(when)[1] - 1);
  if (when.namesTime || last.minute >= NOON_MINUTE) return starts;
  return preferring(starts, (start) => wallClock(zone, start).day !== last.day);
}

/**
 * A time within someone's own hours is never night for them. Someone who has not joined is taken to be in the
 * organiser's zone, and to be awake at an hour that the organiser typed.
 */
function isNightFor(profile: Profile, request: PlanRequest, start: number): boolean {
  if (profile.zone === undefined) return !request.when.namesTime && isNight(request.zone, start);
  return isNight(profile.zone, start) && !suits(fitOf(profile, timeFrom(start, request)));
}

function isNight(zone: string, start: number): boolean {
  const { minute } = wallClock(zone, start);
  return minute >= BEDTIME_MINUTE || minute < MORNING_MINUTE;
}

/** The starts that pass, or all of them if none does. */
export function preferring(starts: number[], passes: (start: number) => boolean): number[] {
  const passing = starts.filter(passes);
  return passing.length > 0 ? passing : starts;
}
