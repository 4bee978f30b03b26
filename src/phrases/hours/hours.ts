import type { WeeklyHours } from '../../members/usual-time.ts';
import { type Interval, merge } from '../../runtime/interval.ts';
import type { Text } from '../../text/catalogue.ts';
import { minuteMessage, spanMessage, weekdaysMessage } from '../../text/dates.ts';
import { type Message, message } from '../../text/message.ts';
import { refusal } from '../../text/refusal.ts';
import { series } from '../../text/series.ts';
import { DAY_MINUTES, WEEK_MINUTES } from '../../time/day.ts';
import { inAnyLanguage } from '../grammar/any-language.ts';
import { respell } from '../grammar/chat-spelling.ts';
import { readClauses } from '../grammar/clauses.ts';
import { NOON } from '../grammar/clock-time.ts';
import { readOrAdvise } from '../grammar/examples.ts';
import { Scanner, tidy } from '../grammar/scanner.ts';
import { ALL_DAY, eitherHalf, inHalf, type TimeOfDay } from '../grammar/time-of-day.ts';
import { EVERY_WEEKDAY, takeWeekdays, type Weekdays } from '../grammar/weekdays.ts';
import { vocabularyOf } from '../languages/languages.ts';
import type { Home } from '../zones/own-zone.ts';
import { splitZone } from '../zones/zone-in-text.ts';

const SATURDAY = 5;
const DEFAULT_TEXT = 'weekdays 18:00-23:00, weekends 10:00-23:00';

/** Phrases whose parts stand alone, although the grammar would share one's times with the other. */
const IDIOMS: [RegExp, string][] = [
  [/^(?:default|evenings(?:,| and| &) weekend days)$/, DEFAULT_TEXT],
  [/\b(weekends)(?:,| and| &| \+) (?=weekday [a-z]|week ?nights)/, '$1; '],
  [/^(evenings|nights|mornings|afternoons), (?=weekends$)/, '$1; '],
];

/** Hours that end at 23:59 mean the whole evening. The missing minute would rule out any plan that reaches midnight. */
function toMidnight(end: number): number {
  return end === DAY_MINUTES - 1 ? DAY_MINUTES : end;
}

function spanOf(time: TimeOfDay): Interval {
  if (time.kind === 'part') return [time.part.hours[0] * 60, time.part.hours[1] * 60];
  if ('span' in time) return [time.span[0], toMidnight(time.span[1])];
  const { kind, minute } = time;
  if (kind === 'at') throw refusal('phrase-hours-need-end', { time: minuteMessage(minute) });
  if (kind === 'after') return [minute, Math.max(DAY_MINUTES, minute + 120)];
  const waking = ALL_DAY.hours[0] * 60;
  return [waking, minute > waking ? toMidnight(minute) : minute + DAY_MINUTES];
}

/** Free time "from 9" begins in the morning at the weekend, and in the evening on a working day. */
function withHalf(time: TimeOfDay, weekdays: readonly number[]): TimeOfDay {
  if (time.kind !== 'after' || !time.isUnsaid) return time;
  const hour = Math.floor((time.minute % NOON) / 60);
  const daysOff = new Set(weekdays.filter((weekday) => weekday >= SATURDAY)).size;
  const onlyDaysOff = weekdays.every((weekday) => weekday >= SATURDAY);
  if (onlyDaysOff && daysOff === 2 && (hour === 8 || hour === 9)) return inHalf(time, 'am');
  if (time.isDoubtful || (time.open && hour === 9 && (onlyDaysOff || daysOff === 2)))
    throw eitherHalf(time.minute);
  return time;
}

function narrow(lists: readonly Weekdays[]): number[] {
  return lists.reduce((sofar, { weekdays, exception }) => {
    const left = sofar.filter((weekday) => weekdays.includes(weekday));
    if (left.length === 0 || (exception && left.length === sofar.length)) throw refusal('phrase-days-clash');
    return left;
  }, EVERY_WEEKDAY);
}

/** Merges spans around the week's circle, so that equal hours are always stored alike. */
function aroundTheWeek(spans: readonly Interval[]): WeeklyHours {
  const flat = merge(
    spans.flatMap(([start, end]): Interval[] => [
      [start, Math.min(end, WEEK_MINUTES)],
      [Math.max(0, start - WEEK_MINUTES), end - WEEK_MINUTES],
    ]),
  );
  const [first, last] = [flat[0], flat.at(-1)];
  if (first === last || first?.[0] !== 0 || last?.[1] !== WEEK_MINUTES) return flat;
  return [...flat.slice(1, -1), [last[0], WEEK_MINUTES + first[1]]];
}

function read(text: string): WeeklyHours {
  const scanner = new Scanner(
    IDIOMS.reduce((sofar, [idiom, plain]) => sofar.replace(idiom, plain), respell(text)),
  );
  const clauses = readClauses(scanner, () => {
    const days = takeWeekdays(scanner);
    return days && { days, exception: days.exception };
  });
  const spans = clauses.flatMap(({ days, times }) => {
    const weekdays = days.length > 0 ? days.flatMap(narrow) : EVERY_WEEKDAY;
    const daily =
      times.length > 0
        ? times.map((time) => spanOf(withHalf(time, weekdays)))
        : [spanOf({ kind: 'part', part: ALL_DAY })];
    return weekdays.flatMap((weekday) =>
      daily.map(([start, end]): Interval => [weekday * DAY_MINUTES + start, weekday * DAY_MINUTES + end]),
    );
  });
  return aroundTheWeek(spans);
}

/** A span as the bot prints it, with a dash that keyboards lack. Some languages print no leading zero. */
const PRINTED_SPAN = /\b\d{1,2}:\d\d–\d{1,2}:\d\d(?!\s?[ap]\.?\s?m\b)/gi;

function withLeadingZeros(text: string): string {
  return text.replace(PRINTED_SPAN, (span) => span.replace(/\b\d:/g, '0$&'));
}

/** Hours are kept on the member's own clock, so theirs is the only zone that the text may name. */
function withoutOwnZone(text: string, home: Home | undefined): string {
  if (!home) return text;
  const { rest, zone } = splitZone(text, home);
  if (zone !== home.zone) throw refusal('phrase-hours-in-other-zone');
  return rest;
}

export function readHours(text: string, locale?: string, home?: Home): WeeklyHours {
  return readOrAdvise(text, { usual: message('phrase-try-hours'), option: 'hours', locale }, (typed) => {
    const tidied = tidy(vocabularyOf(locale) ? withLeadingZeros(typed) : typed);
    return inAnyLanguage(withoutOwnZone(tidied, home), locale, read);
  });
}

/**
 * A span of a day or more cannot be written as two times, and "12:00–10:00" would be read as ending that
 * evening. Such spans are cut at each midnight.
 */
function writableSpans([start, end]: Interval): Interval[] {
  const endFromMidnight = (start % DAY_MINUTES) + end - start;
  if (end - start < DAY_MINUTES && endFromMidnight < DAY_MINUTES + 10 * 60) return [[start, end]];
  const spans: Interval[] = [];
  for (let midnight = start - (start % DAY_MINUTES); midnight < end; midnight += DAY_MINUTES)
    spans.push([Math.max(start, midnight), Math.min(end, midnight + DAY_MINUTES)]);
  return spans;
}

/** "weekdays 18:00–23:00, weekends 10:00–01:00", which `readHours` reads back to the same hours. */
export function describeHours(t: Text, hours: Readonly<WeeklyHours>): string {
  const rangesByWeekday: Message[][] = EVERY_WEEKDAY.map(() => []);
  const spans = aroundTheWeek(hours).flatMap(writableSpans);
  for (const [start, end] of spans.sort((a, b) => (a[0] % DAY_MINUTES) - (b[0] % DAY_MINUTES))) {
    const from = start % DAY_MINUTES;
    const range = spanMessage([from, from + end - start]);
    rangesByWeekday[Math.floor(start / DAY_MINUTES) % 7]?.push(range);
  }
  const texts = rangesByWeekday.map((ranges) => t.say(series('series-and', ranges)));
  const groups = [...new Set(texts)]
    .filter((ranges) => ranges !== '')
    .map((ranges) => {
      const weekdays = weekdaysMessage(EVERY_WEEKDAY.filter((weekday) => texts[weekday] === ranges));
      return message('phrase-hours-on-days', { weekdays, spans: ranges });
    });
  return t.say(series('series-comma', groups));
}
