import { DAY_MS, HOUR_MS, MINUTE_MS } from '../runtime/clock.ts';
import { type Interval, merge, within } from '../runtime/interval.ts';
import { clip, quoted, Refusal } from '../runtime/refusal.ts';
import { type Clause, readClauses } from './clauses.ts';
import { type Day, describeDay, describeMinute } from './day.ts';
import { describeDuration, minutesIn, requireSensibleLength } from './duration.ts';
import { oneDay } from './named-period.ts';
import { requireAhead } from './period.ts';
import { GuidedRefusal, Scanner, tidy, withExamples } from './scanner.ts';
import { LONGEST_FIELD, type Suggestion, suggest } from './suggestion.ts';
import type { TimeOfDay } from './time-of-day.ts';
import { instantOf, stretchesOf, wallClock } from './wall-clock.ts';
import { whenCompletions } from './when-completions.ts';
import { chooseDays, type DayFilter, LONGEST_SPAN_DAYS, listDays, takeDays, tooLong } from './when-days.ts';
import { instantIn, splitZone } from './when-instant.ts';
import { describeTime, isExact, requireOnTheClock, requireRoom, windowOn } from './when-windows.ts';

export interface When {
  /** The spans in which the gathering may start, ascending. A named start is `[start, start + 1)`. */
  startWindows: Interval[];
  /** There is one named start and no other. */
  fixed: boolean;
  minutes: number;
  /** How the text was understood, in the organiser's zone: "Fri 5 Mar, evening". */
  reading: string;
}

export interface WhenContext {
  now: number;
  zone: string;
  locale?: string | undefined;
  /** The duration, if one was given. */
  minutes?: number | undefined;
}

const EXAMPLES = ['tomorrow evening', 'fri 7pm', 'next week'];
const DEFAULT_MINUTES = 120;
const NOTICE_MS = 2 * HOUR_MS;
const STEP_MS = 30 * MINUTE_MS;
const NO_PREFERENCE = /^(?:|any ?time|some ?time|whenever|any|soon|asap|as soon as possible)$/;

/** One alternative of the text, laid out on the calendar. */
interface Option {
  windows: Interval[];
  /** It names one start on one day. */
  single: boolean;
  reading: string;
}

/** In "mon evening or tue morning next week", the week is meant for both. */
function shareThePeriod(clauses: Clause<DayFilter>[]): Clause<DayFilter>[] {
  const alternatives = clauses.flatMap(({ days }) => days);
  const [dated, ...others] = alternatives.filter((filters) => filters.some(({ period }) => period));
  const period = dated?.find((filter) => filter.period && filter.period.to > filter.period.from)?.period;
  if (!period || others.length > 0 || !dated?.some(({ weekdays }) => weekdays)) return clauses;
  return clauses.map(({ days, times }) => ({ times, days: days.map((filters) => [...filters, { period }]) }));
}

function lengthOf(times: readonly TimeOfDay[], given: number | undefined, text: string): number {
  const lengths = (kind: 'range' | 'between'): number[] =>
    times.flatMap((time) => (time.kind === kind ? time.span[1] - time.span[0] : []));
  const usual = lengths('range').length > 0 ? lengths('range') : [DEFAULT_MINUTES];
  const minutes = given ?? requireSensibleLength(Math.min(...usual, ...lengths('between')), text);
  for (const time of times) requireRoom(time, minutes);
  return minutes;
}

function layOut(
  filters: DayFilter[],
  times: TimeOfDay[],
  minutes: number,
  { now, zone }: WhenContext,
): Option {
  const { day: today, minute } = wallClock(zone, now);
  const windowsOn = (day: Day): Interval[] =>
    (times.length > 0 ? times : [undefined]).map((time) => windowOn(zone, day, time, minutes));
  const tooLate = (day: Day): boolean =>
    windowsOn(day).every((window) =>
      window[1] - window[0] <= 1
        ? window[0] <= now
        : startsOf({ startWindows: [window], fixed: false }, zone, now + NOTICE_MS - 1).length === 0,
    );
  // A time of the clock with no day, such as "7pm", is the next one.
  const nextOnly =
    filters.length === 0 && times.length > 0 && times.every(({ kind }) => kind === 'at' || kind === 'range');
  const chosen = chooseDays(nextOnly ? [{ period: oneDay(today + Number(tooLate(today))) }] : filters, today);
  const days = chosen.days
    .map((day) => (chosen.mayRoll && day === today && tooLate(day) ? day + 7 : day))
    .sort((a, b) => a - b);
  const [onlyDay] = days;
  const oneTime = onlyDay !== undefined && days.length === 1 && times.length === 1;
  const windows = days.flatMap(windowsOn);
  const single = oneTime && windows.every(([start, end]) => end - start <= 1);
  if (single) requireOnTheClock(zone, onlyDay, times[0]);
  const end = chosen.rollingEnd === undefined ? Infinity : instantOf(zone, chosen.rollingEnd, minute);
  const timesText = times.map((time) => describeTime(time, minutes)).join(' or ');
  return {
    windows: within(windows, [-Infinity, end]),
    single,
    reading: [chosen.label ?? listDays(days, today), timesText].filter(Boolean).join(', '),
  };
}

function fixedAt(start: number, minutes: number, showEnd: boolean, { now, zone }: WhenContext): When {
  const [today, { day, minute }] = [wallClock(zone, now).day, wallClock(zone, start)];
  requireAhead(oneDay(day), today);
  const opening = `${describeDay(day, today)}, ${describeMinute(minute)}`;
  if (start <= now) throw new Refusal(`${opening} is in the past.`);
  const end = describeMinute(wallClock(zone, start + minutes * MINUTE_MS).minute || 24 * 60);
  return {
    startWindows: [[start, start + 1]],
    fixed: true,
    minutes,
    reading: showEnd ? `${opening}–${end}` : opening,
  };
}

function openEnded(options: readonly Option[], minutes: number, { now, zone }: WhenContext): When {
  const reading = [...new Set(options.map((option) => option.reading))].join(' or ');
  const windows = merge(options.flatMap((option) => option.windows));
  const when = { startWindows: within(windows, [now + NOTICE_MS, Infinity]), fixed: false, minutes, reading };
  const [first, last] = [when.startWindows[0], when.startWindows.at(-1)];
  if (first && last && last[1] - first[0] > (LONGEST_SPAN_DAYS + 1) * DAY_MS) throw tooLong();
  if (startsOf(when, zone, now).length > 0) return when;
  if (windows.every(([, end]) => end <= now)) throw new Refusal(`That time has passed (${reading}).`);
  const soon = wallClock(zone, (Math.floor(now / STEP_MS) + 2) * STEP_MS);
  const named = `${soon.day === wallClock(zone, now).day ? 'today' : 'tomorrow'} ${describeMinute(soon.minute)}`;
  throw new GuidedRefusal(
    `That leaves less than two hours' notice (${reading}). To meet sooner, name the time.`,
    [named, 'tomorrow evening'],
  );
}

/** Splits a closing "for 3 hours" from the text. */
function splitDuration(
  text: string,
  given: number | undefined,
): { rest: string; minutes: number | undefined } {
  const [, rest = '', length = ''] = /^(.*?),? ?\bfor (.*(?:\dh|\dm|hour|hr|min).*)$/.exec(text) ?? [];
  const typed = minutesIn(length);
  if (typed === undefined) return { rest: text, minutes: given };
  if (given !== undefined && given !== typed)
    throw new Refusal(`${quoted(`for ${length}`)} disagrees with the duration, ${describeDuration(given)}.`);
  return { rest, minutes: requireSensibleLength(typed, length) };
}

function read(text: string, context: WhenContext): When {
  // Discord sends a suggestion's label instead of its value when the member edits the line afterwards.
  const typed = tidy(text).replace(/ → (?:[a-z]{3} \d|the next|week|[a-z]{3}[-,]).*$/, '');
  const { rest: timing, minutes: given } = splitDuration(typed, context.minutes);
  const instant = instantIn(timing, context.now);
  if (instant !== undefined) return fixedAt(instant, given ?? DEFAULT_MINUTES, false, context);

  const { rest, zone = context.zone } = splitZone(timing);
  const scanner = new Scanner(rest);
  const dates = { today: wallClock(zone, context.now).day, locale: context.locale };
  const clauses = NO_PREFERENCE.test(rest)
    ? [{ days: [], times: [] }]
    : shareThePeriod(readClauses(scanner, () => takeDays(scanner, dates)));
  const allTimes = clauses.flatMap(({ times }) => times);
  const minutes = lengthOf(allTimes, given, text);
  const options = clauses.flatMap(({ days, times }) =>
    (days.length > 0 ? days : [[]]).map((filters) => layOut(filters, times, minutes, { ...context, zone })),
  );
  const [only] = options;
  const start = only?.single && options.length === 1 ? only.windows[0]?.[0] : undefined;
  if (start !== undefined)
    return fixedAt(
      start,
      minutes,
      allTimes.some((time) => 'span' in time),
      context,
    );
  if (zone !== context.zone) throw new Refusal('Another time zone can go only with one exact time.');
  return openEnded(options, minutes, context);
}

/** No text means the next 14 days. Unless one start is named, the windows leave two hours' notice. */
export function readWhen(text: string | undefined, context: WhenContext): When {
  return withExamples(EXAMPLES, () => read(text ?? '', context));
}

/** How the text so far would be read, and then the phrases that it may be growing into. */
export function suggestWhen(text: string, context: Omit<WhenContext, 'minutes'>): Suggestion[] {
  const label = (value: string): string => readWhen(value, context).reading;
  return suggest(whenCompletions(text), label).map(({ name, value }) => ({
    name: clip(`${value} → ${name}`, LONGEST_FIELD),
    value,
  }));
}

/** The starts still to come, ascending: each one named, and each hour and half hour of `zone` in the windows. */
export function startsOf(
  { startWindows, fixed }: Pick<When, 'startWindows' | 'fixed'>,
  zone: string,
  now: number,
): number[] {
  const starts: number[] = [];
  for (const window of merge(startWindows)) {
    if (fixed || isExact(window)) starts.push(window[0]);
    else
      for (const { start, end, offsetMs } of stretchesOf(zone, window))
        for (let at = Math.ceil((start + offsetMs) / STEP_MS) * STEP_MS - offsetMs; at < end; at += STEP_MS)
          starts.push(at);
  }
  return starts.filter((start) => start > now);
}
