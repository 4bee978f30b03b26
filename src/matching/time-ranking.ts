import { wantsSoonest } from '../phrases/when/reading.ts';
import type { ImpliedPart } from '../phrases/when/title-words.ts';
import { partImpliedBy } from '../phrases/when/title-words.ts';
import { DAY_MS, HOUR_MS } from '../runtime/clock.ts';
import type { Interval } from '../runtime/interval.ts';
import { DAY_MINUTES, isWeekend } from '../time/day.ts';
import { wallClock } from '../time/wall-clock.ts';
import type { Profile } from './profiles.ts';
import type { PlanRequest } from './request.ts';
import { isStay, timeFrom } from './request.ts';
import type { Fit } from './time-fit.ts';
import { fitOf } from './time-fit.ts';
import { spanOf } from './windows.ts';

// Which of a group's times a person would propose.

const DAYS_NOTICE_MS = DAY_MS;
/** If the typed days all fall this soon, as with "tomorrow" or "this weekend", less than a day's notice is fine. */
const SOON_MS = 3 * DAY_MS;
/** Less room than this, at either end of usual hours or after another plan, is a squeeze. Under half of it is worse. */
const COMFORTABLE_MS = HOUR_MS;
const NOON_MINUTE = 12 * 60;
/** A plan as long as this may begin in the morning. */
const MOST_OF_A_DAY_MINUTES = 6 * 60;
const MORNING_MINUTE = 9 * 60;

export interface Ranking {
  request: PlanRequest;
  profiles: readonly Profile[];
  now: number;
  /** The time that a plan has now. Times at its hour, and after it, then come first. */
  like?: number | undefined;
}

/** Whether a start gives less than a day's notice although `when` did not ask for that. */
export function isShortNotice({ when }: PlanRequest, start: number, now: number): boolean {
  const asksForSooner =
    when.fixed || wantsSoonest(when.reading) || (when.namesDay && spanOf(when)[1] < now + SOON_MS);
  return !asksForSooner && start < now + DAYS_NOTICE_MS;
}

/** The part of the day that the title implies, unless `when` has its own say. */
export function impliedPart({ what, when }: PlanRequest): ImpliedPart | undefined {
  return when.fixed || when.namesTime || isStay({ when })
    ? undefined
    : partImpliedBy(what, undefined, when.minutes);
}

/**
 * How far a start is from the hours that suit the request: 0 if it is within them. Too early counts as 1,
 * and so does a weekday for a plan of one whole day.
 */
export function minutesOffHours(request: PlanRequest, start: number): number {
  const { day, minute } = wallClock(request.zone, start);
  if (request.wholeDays) return Number(request.wholeDays.days === 1 && !isWeekend(day));
  const part = impliedPart(request);
  if (part) return Math.max(0, part.starts[0] * 60 - minute, minute - part.starts[1] * 60);
  const { namesTime, reading, minutes } = request.when;
  if (namesTime || wantsSoonest(reading)) return 0;
  return Number(minute < (minutes < MOST_OF_A_DAY_MINUTES ? NOON_MINUTE : MORNING_MINUTE));
}

/** The starts from the best to the worst. Each line of the score only breaks ties in the lines above it. */
export function rankStarts(starts: readonly number[], { request, profiles, now, like }: Ranking): number[] {
  const scored = starts.map((start) => {
    const time = timeFrom(start, request);
    const fits = profiles.map((profile) => fitOf(profile, time));
    const count = (wanted: Fit): number => fits.filter((fit) => fit === wanted).length;
    const score = [
      Number(isShortNotice(request, start, now)),
      count('taken'),
      like === undefined ? minutesOffHours(request, start) : 0,
      count('outside-hours'),
      -count('said-yes'),
      -count('said-if-need-be'),
      like === undefined ? 0 : minutesApartOnTheClock(start, like, request.zone),
      wantsSoonest(request.when.reading) && like === undefined ? start : 0,
      profiles.reduce((sum, profile) => sum + squeezeOf(profile, time), 0),
      Number(like !== undefined && start < like),
      start,
    ];
    return { start, score };
  });
  return scored.sort((a, b) => compareScores(a.score, b.score)).map(({ start }) => start);
}

function compareScores(a: readonly number[], b: readonly number[]): number {
  return a.map((value, line) => value - (b[line] ?? 0)).find((difference) => difference !== 0) ?? 0;
}

export function minutesApartOnTheClock(a: number, b: number, zone: string): number {
  const apart = Math.abs(wallClock(zone, a).minute - wallClock(zone, b).minute);
  return Math.min(apart, DAY_MINUTES - apart);
}

/** 0 where a time sits comfortably in someone's day, and up to 2 at the edge of their hours or straight after a plan. */
function squeezeOf({ hours, taken }: Profile, [start, end]: Interval): number {
  const [from, to] = hours.find((span) => span[0] <= start && end <= span[1]) ?? [-Infinity, Infinity];
  const lastPlanEnd = taken.findLast((span) => span[1] <= start)?.[1] ?? -Infinity;
  const roomMs = Math.min(start - from, to - end, start - lastPlanEnd);
  return Number(roomMs < COMFORTABLE_MS) + Number(roomMs < COMFORTABLE_MS / 2);
}
