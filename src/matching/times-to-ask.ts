import { DAY_MS, HOUR_MS } from '../runtime/clock.ts';
import { isWeekend } from '../time/day.ts';
import { wallClock } from '../time/wall-clock.ts';
import { hasStrangersCalendar, SAMPLE_SIZE } from './disclosure.ts';
import { availabilityOf } from './group-time.ts';
import { holdersAmong } from './held-roles.ts';
import { fillFrom } from './needs.ts';
import type { PeopleCache } from './people-cache.ts';
import type { Profile } from './profiles.ts';
import type { PlanRequest } from './request.ts';
import { timeFrom } from './request.ts';
import { byDay, MOST_CHOICES, spread } from './time-choices.ts';
import { fitOf, suits } from './time-fit.ts';
import { impliedPart, minutesOffHours, type Ranking, rankStarts } from './time-ranking.ts';
import { spanOf } from './windows.ts';
import { preferring, worthOffering } from './worth-offering.ts';

/** From the first possible start to the last, this is five days. */
const MANY_DAYS_MS = 4 * DAY_MS;
const [NOON_MINUTE, AFTERNOON_MINUTE, DUSK_MINUTE, EVENING_MINUTE] = [12 * 60, 14 * 60, 17 * 60, 19 * 60];
/** A day's times are hours apart, unless they are for one part of it or there would be hardly any to choose from. */
const USUAL_GAP_MS = 3 * HOUR_MS;
const NARROWEST_GAP_MS = HOUR_MS;
const FEWEST_TIMES = 4;

export interface AskingTerms {
  /** It may be empty, for a question that anyone can answer. */
  guestIds: readonly string[];
  /** How many must be able to come, the organiser included. */
  fewest: number;
  /** The time that their plan has now. */
  like?: number | undefined;
  /** The time that the preview showed, which is always offered. */
  including?: number | undefined;
  /**
   * The organiser answers like any guest, so their calendar and hours rule out no time. That is the default in a
   * series and in an open question.
   */
  organiserPicks?: boolean | undefined;
}

/** The times to ask a group about, ascending. There are none if too few people could come to any. */
export async function timesToAsk(
  cache: PeopleCache,
  request: PlanRequest,
  terms: AskingTerms,
): Promise<number[]> {
  const { guestIds, fewest, like, organiserPicks = Boolean(request.open || request.repeat) } = terms;
  const now = cache.deps.clock.now();
  const including = terms.including !== undefined && terms.including > now ? terms.including : undefined;
  const { allowed, profiles } = await availabilityOf(cache, request, guestIds);
  const [organiser, ...guests] = profiles;
  if (!organiser) return [];
  const isPossible = (start: number): boolean => {
    const time = timeFrom(start, request);
    const couldCome = guests.filter((guest) => fitOf(guest, time) !== 'taken').length + 1;
    // Nobody knows who will answer an open question.
    return (organiserPicks || suits(fitOf(organiser, time))) && (request.open || couldCome >= fewest);
  };
  // An open question can do without its organiser, and a series must begin even if its first round looks hopeless.
  const mustAsk = request.open || (organiserPicks && including !== undefined);
  const possible = mustAsk ? preferring(allowed, isPossible) : allowed.filter(isPossible);
  if (possible.length === 0) return [];

  const ranking: Ranking = { request, profiles, now, like };
  if (request.wholeDays) return withTime(rankStarts(possible, ranking), including);
  const sparesTheBusy = organiserPicks ? await canSpareTheBusy(cache, request, terms, profiles) : () => false;
  const asked = { ...ranking, profiles: organiserPicks ? guests : profiles };
  const { likely, others } = worthOffering(possible, asked, sparesTheBusy);
  const ranked = rankByHabit(likely, others, ranking);
  // If a guest with a calendar does not know the organiser, the menu reveals little more than which days have room.
  const isGuarded = await hasStrangersCalendar(cache, request, guestIds);
  const [first, last] = spanOf(request.when);
  if (last - first <= MANY_DAYS_MS) return withTime(overFewDays(ranked, ranking, isGuarded), including);

  const firsts = byDay(ranked, request.zone).flatMap(([best]) => best ?? []);
  const seconds = isGuarded ? [] : secondTimes(firsts, likely, ranking);
  const times = firsts.length + seconds.length <= MOST_CHOICES ? [...firsts, ...seconds] : firsts;
  return withTime(
    times.filter((start) => including === undefined || !areAlike(start, including, request.zone)),
    including,
  );
}

/**
 * A test of whether the group could meet at a start without those who are busy then. In a series, one regular's busy
 * evening is left out of their own menu, and may be the only one for the others.
 */
async function canSpareTheBusy(
  cache: PeopleCache,
  request: PlanRequest,
  { guestIds, fewest }: AskingTerms,
  profiles: readonly Profile[],
): Promise<(start: number) => boolean> {
  const holders = await holdersAmong(cache, request, [request.organiserId, ...guestIds]);
  return (start) => {
    const isFree = profiles.map((profile) => fitOf(profile, timeFrom(start, request)) !== 'taken');
    const able = holders.filter((_, index) => isFree[index]);
    return able.length >= fewest && fillFrom(request.needs ?? [], able).missing === 0;
  };
}

/** As many of the ranked starts as a menu holds, with `including` among them, ascending. */
function withTime(ranked: readonly number[], including: number | undefined): number[] {
  const starts = new Set([...(including === undefined ? [] : [including]), ...ranked]);
  return [...starts].slice(0, MOST_CHOICES).sort((a, b) => a - b);
}

/**
 * The starts from the best. Where nothing points to an hour, the evening comes first, since most people can make
 * it. The days outside someone's hours keep to the hour of the days within them.
 */
function rankByHabit(likely: number[], others: number[], ranking: Ranking): number[] {
  const { request, like } = ranking;
  const rank = (starts: number[], habit?: number): number[] => {
    const evening = impliedPart(request) ? undefined : startAt(starts, EVENING_MINUTE, request.zone);
    return rankStarts(starts, { ...ranking, like: like ?? habit ?? evening });
  };
  const best = rank(likely);
  return [...best, ...rank(others, best[0])];
}

function startAt(starts: readonly number[], minute: number, zone: string): number | undefined {
  return starts.find((start) => wallClock(zone, start).minute === minute);
}

function overFewDays(ranked: number[], { request, like }: Ranking, isGuarded: boolean): number[] {
  const { zone, when } = request;
  const sensible = byDay(ranked, zone).flatMap((day) =>
    preferring(day, (start) => like !== undefined || minutesOffHours(request, start) === 0),
  );
  if (isGuarded) return spread(sensible, SAMPLE_SIZE, zone, USUAL_GAP_MS);
  const isAnyHour = like === undefined && !impliedPart(request) && !when.namesTime;
  const times = spread(sensible, MOST_CHOICES - 1, zone, isAnyHour ? USUAL_GAP_MS : NARROWEST_GAP_MS);
  return times.length >= FEWEST_TIMES ? times : spread(sensible, MOST_CHOICES - 1, zone, NARROWEST_GAP_MS);
}

/** Another kind of time beside a day's first: at weekends, or on any day if `when` itself names both kinds. */
function secondTimes(firsts: readonly number[], likely: readonly number[], ranking: Ranking): number[] {
  const { request, like } = ranking;
  const { zone, when } = request;
  if (like !== undefined || impliedPart(request)) return [];
  return firsts.flatMap((first) => {
    const { day } = wallClock(zone, first);
    if (!when.namesTime && !isWeekend(day)) return [];
    const unlike = likely.filter(
      (start) =>
        wallClock(zone, start).day === day &&
        Math.abs(start - first) >= USUAL_GAP_MS &&
        !areAlike(start, first, zone) &&
        minutesOffHours(request, start) === 0,
    );
    return startAt(unlike, AFTERNOON_MINUTE, zone) ?? rankStarts(unlike, ranking)[0] ?? [];
  });
}

/** Whether two starts are in the same morning, afternoon or evening. */
function areAlike(a: number, b: number, zone: string): boolean {
  const [one, other] = [wallClock(zone, a), wallClock(zone, b)];
  return (
    one.day === other.day &&
    [NOON_MINUTE, DUSK_MINUTE].every((edge) => one.minute < edge === other.minute < edge)
  );
}
