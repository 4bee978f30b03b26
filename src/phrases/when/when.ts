import { DAY_MS, MINUTE_MS } from '../../runtime/clock.ts';
import { type Interval, merge, within } from '../../runtime/interval.ts';
import { english, type Text } from '../../text/catalogue.ts';
import { describeMinute, shownDay } from '../../text/dates.ts';
import { message } from '../../text/message.ts';
import { refusal } from '../../text/refusal.ts';
import { DAY_MINUTES } from '../../time/day.ts';
import { wallClock } from '../../time/wall-clock.ts';
import { inAnyLanguage } from '../grammar/any-language.ts';
import { respell } from '../grammar/chat-spelling.ts';
import { GuidedRefusal, readOrAdvise, unlessRefused } from '../grammar/examples.ts';
import { oneDay } from '../grammar/named-period.ts';
import { requireAhead } from '../grammar/period.ts';
import { TO, tidy } from '../grammar/scanner.ts';
import { type Suggestion, suggest } from '../grammar/suggestion.ts';
import { inHalf, type TimeOfDay } from '../grammar/time-of-day.ts';
import { WEEKDAY } from '../grammar/weekdays.ts';
import { splitZone } from '../zones/zone-in-text.ts';
import { whenCompletions } from './completions.ts';
import { LONGEST_SPAN_DAYS, tooLong } from './days.ts';
import { minutesIn, requireSensibleLength } from './duration.ts';
import { readWhenClauses } from './filters.ts';
import { instantsIn, withPlainStamps } from './instant.ts';
import { label, withoutLabel } from './labels.ts';
import { layOut } from './options.ts';
import { describeReading, type ExactReading, type Reading, readingMessage } from './reading.ts';
import { NOTICE_MS, requireRoom, STEP_MS, startsOf } from './windows.ts';

export { startsOf };

export interface When {
  /** The spans in which the gathering may start, ascending. A named start is `[start, start + 1)`. */
  startWindows: Interval[];
  /** There is one named start and no other. */
  fixed: boolean;
  minutes: number;
  reading: Reading;
  /** The text gave an hour or a part of the day. */
  namesTime?: boolean;
  /** The text chose the days, if only by naming the next 7pm. Otherwise they are the next 14. */
  namesDay?: boolean;
}

export interface WhenContext {
  now: number;
  zone: string;
  locale?: string | undefined;
  /** The duration, if one was given. */
  minutes?: number | undefined;
  /** Where "8:30" or "8h" belongs, if that is known. */
  half?: 'am' | 'pm' | undefined;
}

/** With the zone that the text's times are in, which is the member's unless it names another. */
interface ZonedContext extends WhenContext {
  timesZone: string;
}

const DEFAULT_MINUTES = 120;
/** Every alternative is laid out on every day, so their number must stay small. */
const LONGEST_TEXT = 200;
/** A range whose end names a day of its own, and then a time. */
const TWO_ENDS = new RegExp(
  `^(?:from )?(.+?) ${TO} ((?:\\d{4}-\\S+|${WEEKDAY}|tomorrow) (?:at )?[\\w:.]+(?: ?[ap]m)?)$`,
);

function lengthOf(times: readonly TimeOfDay[], given: number | undefined, text: string): number {
  const lengths = (kind: 'range' | 'between'): number[] =>
    times.flatMap((time) => (time.kind === kind ? time.span[1] - time.span[0] : []));
  const usual = lengths('range').length > 0 ? lengths('range') : [DEFAULT_MINUTES];
  const minutes = given ?? requireSensibleLength(Math.min(...usual, ...lengths('between')), text);
  for (const time of times) requireRoom(time, minutes);
  return minutes;
}

function fixedAt(
  start: number,
  minutes: number,
  { now, zone }: WhenContext,
): When & { reading: ExactReading } {
  const [today, { day, minute }] = [wallClock(zone, now).day, wallClock(zone, start)];
  requireAhead(oneDay(day), today);
  const reading: ExactReading = { kind: 'exact', day: shownDay(day, today), minute };
  if (start <= now) throw refusal('phrase-in-the-past', { when: readingMessage(reading) });
  return {
    startWindows: [[start, start + 1]],
    fixed: true,
    minutes,
    reading,
    namesTime: true,
    namesDay: true,
  };
}

function fixedRange(start: number, minutes: number, context: WhenContext): When {
  const when = fixedAt(
    start,
    requireSensibleLength(minutes, message('phrase-duration', { minutes })),
    context,
  );
  const end = wallClock(context.zone, start + minutes * MINUTE_MS).minute;
  return { ...when, reading: { ...when.reading, endMinute: end || DAY_MINUTES } };
}

function openEnded(
  possible: readonly Interval[],
  asked: Omit<When, 'startWindows' | 'fixed'>,
  { now, zone }: WhenContext,
): When {
  const windows = merge(possible);
  const when = { ...asked, startWindows: within(windows, [now + NOTICE_MS, Infinity]), fixed: false };
  const [first, last] = [when.startWindows[0], when.startWindows.at(-1)];
  // The spare day lets the last night run past midnight.
  if (first && last && last[1] - first[0] > (LONGEST_SPAN_DAYS + 1) * DAY_MS) throw tooLong();
  if (startsOf(when, zone, now).length > 0) return when;
  const reading = readingMessage(asked.reading);
  if (windows.length === 0) throw refusal('phrase-no-time-left', { reading });
  if (windows.every(([, end]) => end <= now)) throw refusal('phrase-time-passed', { reading });
  const soon = wallClock(zone, (Math.floor(now / STEP_MS) + 2) * STEP_MS);
  const day = soon.day === wallClock(zone, now).day ? 'today' : 'tomorrow';
  throw new GuidedRefusal(message('phrase-short-notice', { reading }), [
    `${day} ${describeMinute(english, soon.minute)}`,
    'tomorrow evening',
  ]);
}

/** Splits a closing "for 3 hours" from the text. */
function splitDuration(text: string, given?: number): { rest: string; minutes: number | undefined } {
  const [, rest = '', length = ''] = /^(.*?),? ?\bfor (.*(?:\dh|\dm|hour|hr|min).*)$/.exec(text) ?? [];
  const typed = minutesIn(length);
  if (typed === undefined) return { rest: text, minutes: given };
  if (given !== undefined && given !== typed)
    throw refusal('phrase-durations-disagree', { text: `for ${length}`, minutes: given });
  return { rest, minutes: requireSensibleLength(typed, length) };
}

/** "fri 6pm to sun 2pm": the gathering itself if it can be that long, and otherwise room for it. */
function betweenInstants(text: string, given: number | undefined, context: ZonedContext): When | undefined {
  const [, ...ends] = TWO_ENDS.exec(text) ?? [];
  const [first, last] = ends.map((end) =>
    unlessRefused(() => readPlain(end, { ...context, minutes: undefined })),
  );
  if (first?.reading.kind !== 'exact' || last?.reading.kind !== 'exact') return undefined;
  const [from, to] = [first, last].map((end) => end.startWindows[0]?.[0]);
  if (from === undefined || to === undefined || to <= from) return undefined;
  return spanning(from, to, given, context);
}

function spanning(from: number, to: number, given: number | undefined, context: WhenContext): When {
  const room = (to - from) / MINUTE_MS;
  if (given === undefined ? room <= DAY_MINUTES : given === room) return fixedRange(from, room, context);
  const minutes = given ?? DEFAULT_MINUTES;
  const window: Interval = [from, to - minutes * MINUTE_MS + 1];
  const readingAt = (instant: number): ExactReading => fixedAt(instant, minutes, context).reading;
  const reading: Reading = { kind: 'between', from: readingAt(from), to: readingAt(to) };
  return openEnded([window], { minutes, reading, namesTime: true, namesDay: true }, context);
}

/** Reads text that is in the grammar's words and names no zone. */
function readPlain(text: string, context: ZonedContext): When {
  const { rest: timing, minutes: given } = splitDuration(respell(text), context.minutes);
  const instants = instantsIn(timing, context.now);
  if (instants?.end !== undefined) {
    if (instants.end <= instants.start) throw refusal('phrase-dates-backwards');
    return spanning(instants.start, instants.end, given, context);
  }
  if (instants) return fixedAt(instants.start, given ?? DEFAULT_MINUTES, context);
  const between = betweenInstants(timing, given, context);
  if (between) return between;

  const { now, locale, timesZone: zone } = context;
  const ownToday = wallClock(context.zone, now).day;
  const clauses = readWhenClauses(timing, { today: ownToday, locale });
  const allTimes = clauses.flatMap(({ times }) => times);
  const minutes = lengthOf(allTimes, given, text);
  const options = clauses.flatMap(({ days, times }) =>
    (days.length > 0 ? days : [[]]).map((filters) =>
      layOut(
        filters,
        times.map((time) => inHalf(time, context.half)),
        { now, zone, ownToday, minutes },
      ),
    ),
  );
  const exact = options.length === 1 ? options[0]?.exact : undefined;
  if (exact?.typedMinutes) return fixedRange(exact.start, given ?? exact.typedMinutes, context);
  if (exact) return fixedAt(exact.start, minutes, context);
  if (zone !== context.zone) throw refusal('phrase-zone-needs-exact-time');
  const reading: Reading = { kind: 'options', options: options.map((option) => option.reading) };
  const [namesTime, namesDay] = [allTimes.length > 0, options.some((option) => option.namesDay)];
  return openEnded(
    options.flatMap(({ windows }) => windows),
    { minutes, reading, namesTime, namesDay },
    context,
  );
}

function read(text: string, context: WhenContext): When {
  if (text.length > LONGEST_TEXT) throw refusal('phrase-too-long', { text });
  const { rest, zone: timesZone } = splitZone(tidy(text), context);
  return inAnyLanguage(withPlainStamps(rest), context.locale, (plain, locale) =>
    readPlain(plain, { ...context, locale, timesZone }),
  );
}

function typedValue(text: string, context: WhenContext): string {
  return withoutLabel(text, context.locale, (value) =>
    unlessRefused(() => read(value, { ...context, minutes: undefined }).reading),
  );
}

/** No text means the next 14 days. Unless one start is named, the windows leave two hours' notice. */
export function readWhen(text: string | undefined, context: WhenContext): When {
  const advice = { usual: message('phrase-try-when'), option: 'when', locale: context.locale } as const;
  return readOrAdvise(typedValue(text ?? '', context), advice, (typed) => read(typed, context));
}

/** How the text so far would be read, and then the phrases that it may be growing into. */
export function suggestWhen(t: Text, text: string, asked: WhenContext): Suggestion[] {
  const context = { ...asked, locale: asked.locale ?? t.locale };
  const readingOf = (value: string): string => describeReading(t, read(value, context).reading);
  const found = suggest(whenCompletions(typedValue(text, context), context.locale), readingOf);
  const shown = found.length > 0 ? found : suggest(whenCompletions('', context.locale), readingOf);
  return shown.map(({ name, value }) => ({ name: label(value, name), value }));
}
