import { HOUR_MS } from '../runtime/clock.ts';
import { instantOf, wallClock } from '../time/wall-clock.ts';
import { hasStrangersCalendar, SAMPLE_SIZE } from './disclosure.ts';
import { availabilityOf } from './group-time.ts';
import type { PeopleCache } from './people-cache.ts';
import type { PlanRequest } from './request.ts';
import { timeFrom } from './request.ts';
import { byDay, MOST_CHOICES, spread } from './time-choices.ts';
import type { Fit } from './time-fit.ts';
import { fitOf, suits } from './time-fit.ts';
import {
  impliedPart,
  isShortNotice,
  minutesApartOnTheClock,
  minutesOffHours,
  rankStarts,
} from './time-ranking.ts';

/** With fewer days than this inside everyone's usual hours, which are only a guess, days outside them are added. */
const FEWEST_DAYS = 3;
const EVENING_MINUTE = 19 * 60;
/** A day's times are hours apart, unless they are for one part of it or there would be hardly any to choose from. */
const USUAL_GAP_MS = 3 * HOUR_MS;
const NARROWEST_GAP_MS = HOUR_MS;
const FEWEST_TIMES = 4;
/** Further than this from a plan's own hour, it would be another kind of occasion. */
const LIKE_HOUR_MINUTES = 60;

export interface Asked {
  guestIds: readonly string[];
  /** How many must be able to come, the organiser included. */
  fewest: number;
  /** The time that their plan has now. */
  like?: number | undefined;
}

/**
 * The times worth asking a group about, ascending: those that suit the organiser, and that a calendar or an earlier
 * answer rules out for too few of the others to matter.
 */
export async function timesToAsk(
  cache: PeopleCache,
  request: PlanRequest,
  { guestIds, fewest, like }: Asked,
): Promise<number[]> {
  const { zone } = request;
  const now = cache.deps.clock.now();
  const { allowed, profiles } = await availabilityOf(cache, request, guestIds);
  const fitsAt = (start: number): Fit[] =>
    profiles.map((profile) => fitOf(profile, timeFrom(start, request)));
  const suitsOrganiser = (start: number): boolean => suits(fitsAt(start)[0] ?? 'taken');
  // Nobody knows who will answer an open call.
  const possible = request.open
    ? preferring(allowed, suitsOrganiser)
    : allowed.filter(
        (start) => suitsOrganiser(start) && fitsAt(start).filter((fit) => fit !== 'taken').length >= fewest,
      );

  const withNotice = preferring(possible, (start) => !isShortNotice(request, start, now));
  const sensible = atSensibleHours(request, withNotice, like);
  const likely = sensible.filter((start) => fitsAt(start).every(suits));
  const isEnough = byDay(likely, zone).length >= Math.min(FEWEST_DAYS, byDay(sensible, zone).length);
  const isAnyHour = like === undefined && !impliedPart(request) && !request.when.namesTime;
  // Where nothing points to an hour, a day's first choice is its evening, which most people can make.
  const preferred = isAnyHour ? instantOf(zone, wallClock(zone, now).day, EVENING_MINUTE) : like;
  const ranked = rankStarts(isEnough ? likely : sensible, { request, profiles, now, like: preferred });
  // Of a stranger's calendar, the menu shows little more than which days have room.
  if (await hasStrangersCalendar(cache, request, guestIds))
    return spread(
      ranked,
      Math.min(MOST_CHOICES, Math.max(SAMPLE_SIZE, byDay(ranked, zone).length)),
      zone,
      USUAL_GAP_MS,
    );
  const times = spread(ranked, MOST_CHOICES, zone, isAnyHour ? USUAL_GAP_MS : NARROWEST_GAP_MS);
  return times.length >= FEWEST_TIMES ? times : spread(ranked, MOST_CHOICES, zone, NARROWEST_GAP_MS);
}

/** Lunch is asked about at lunchtime only. With no such word, a morning is left to the days that have nothing else. */
function atSensibleHours(request: PlanRequest, starts: number[], like: number | undefined): number[] {
  if (like !== undefined) {
    return preferring(
      starts,
      (start) => minutesApartOnTheClock(start, like, request.zone) <= LIKE_HOUR_MINUTES,
    );
  }
  const isSensible = (start: number): boolean => minutesOffHours(request, start) === 0;
  if (impliedPart(request)) return preferring(starts, isSensible);
  return byDay(starts, request.zone).flatMap((day) => preferring(day, isSensible));
}

/** The starts that pass, or all of them if none does. */
function preferring(starts: number[], passes: (start: number) => boolean): number[] {
  const passing = starts.filter(passes);
  return passing.length > 0 ? passing : starts;
}
