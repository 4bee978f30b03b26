import { MINUTE_MS } from '../../runtime/clock.ts';
import type { Interval } from '../../runtime/interval.ts';
import type { Text } from '../../text/catalogue.ts';
import { type Message, message } from '../../text/message.ts';
import { refusal } from '../../text/refusal.ts';
import { DAY_MINUTES } from '../../time/day.ts';
import { wallClock } from '../../time/wall-clock.ts';
import { inAnyLanguage } from '../grammar/any-language.ts';
import { respell } from '../grammar/chat-spelling.ts';
import { type Advice, readOrAdvise, unlessRefused } from '../grammar/examples.ts';
import { TO, tidy } from '../grammar/scanner.ts';
import type { Suggestion } from '../grammar/suggestion.ts';
import { requireAgreement, splitEchoes } from '../zones/echoed-times.ts';
import { onlyZone } from '../zones/zone-in-text.ts';
import { minutesIn, requireSensibleLength } from './duration.ts';
import { readWhenClauses } from './filters.ts';
import { timesWithHalves } from './half-of-day.ts';
import { instantsIn, withPlainStamps } from './instant.ts';
import { labelledCompletions, withoutLabel } from './labels.ts';
import { withLikelyDays } from './likely-days.ts';
import { layOut } from './options.ts';
import { type ExactReading, type Reading, readingMessage } from './reading.ts';
import {
  DEFAULT_MINUTES,
  fixedAt,
  fixedRange,
  lengthOf,
  openEnded,
  type When,
  type WhenContext,
} from './starts.ts';
import { startsOf } from './windows.ts';

export { startsOf, type When, type WhenContext };

/** With the zone that the text's times are in, which is the member's unless it names another. */
export interface ZonedContext extends WhenContext {
  timesZone: string;
}

/** Every alternative is laid out on every day, so their number must stay small. */
const LONGEST_TEXT = 200;
/** All but clock faces and flags, which say something about the time. */
const EMOJI = /<a?:\w+:\d+>|(?![🕐-🕧🏴])\p{Extended_Pictographic}(?:\p{Emoji_Modifier}|\uFE0F)*/gu;
/** As in "sexta (16) às 20h". */
const DATE_IN_BRACKETS = /(?<=\p{L}{3}\.? )\((\d{1,2})\)/gu;
const SOONEST = /^asap\b,? ?|,? asap$/;
const RANGE_JOINER = new RegExp(` ${TO} |(?<=[a-z\\d])-(?=[a-z]{3})`, 'g');
/** A range whose end begins with a day of its own, rather than with a time. */
const DAY_FIRST =
  /^(?!noon|midnight|midday|half|quarter)[a-z]|^\d+(?:st|nd|rd|th|[/-]\d|\.\d+\.| (?:of )?[a-z]{3,} .*\d)/;

/** Splits a closing "for 3 hours" from the text. */
export function splitDuration(text: string, given?: number): { rest: string; minutes: number | undefined } {
  const [, rest = '', length = ''] = /^(.*?),? ?\bfor (.*(?:\dh|\dm|hour|hr|min).*)$/.exec(text) ?? [];
  const typed = minutesIn(length);
  if (typed === undefined) return { rest: text, minutes: given };
  if (given !== undefined && given !== typed)
    throw refusal('phrase-durations-disagree', { text: `for ${length}`, minutes: given });
  return { rest, minutes: requireSensibleLength(typed, length) };
}

/** The first and last moments of "fri 6pm to sun 2pm". */
export function endsIn(text: string, context: ZonedContext): Interval | undefined {
  const startOf = (end: string, now: number): number | undefined => {
    const when = unlessRefused(() => readPlain(end, { ...context, now, minutes: undefined }));
    return when?.reading.kind === 'exact' ? when.startWindows[0]?.[0] : undefined;
  };
  const joiners = [...text.matchAll(RANGE_JOINER)];
  const joiner = joiners.find(({ 0: word, index }) => DAY_FIRST.test(text.slice(index + word.length)));
  if (!joiner || joiners.length > 2) return undefined;
  const last = text.slice(joiner.index + joiner[0].length);
  const from = startOf(text.slice(0, joiner.index).replace(/^from /, ''), context.now);
  if (from === undefined) return undefined;
  // A weekday at the end counts from the start, while "tomorrow" and "next sunday" count from today.
  const to = startOf(last, /\b(?:today|tonight|tomorrow|this|next)\b/.test(last) ? context.now : from);
  return to !== undefined && to > from ? [from, to] : undefined;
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
export function readPlain(text: string, context: ZonedContext): When {
  const { rest, minutes: given } = splitDuration(respell(text), context.minutes);
  const timing = rest.replace(SOONEST, '');
  const instants = instantsIn(timing, context.now);
  if (instants?.end !== undefined) {
    if (instants.end <= instants.start) throw refusal('phrase-dates-backwards');
    return spanning(instants.start, instants.end, given, context);
  }
  if (instants) return fixedAt(instants.start, given ?? DEFAULT_MINUTES, context);
  const ends = endsIn(timing, context);
  if (ends) return spanning(...ends, given, context);

  const { now, locale, timesZone: zone } = context;
  const ownToday = wallClock(context.zone, now).day;
  const clauses = readWhenClauses(withLikelyDays(timing, ownToday, locale), { today: ownToday, locale }).map(
    (clause) => ({
      ...clause,
      times: timesWithHalves(clause, ownToday, context),
    }),
  );
  const allTimes = clauses.flatMap(({ times }) => times);
  const minutes = lengthOf(allTimes, given, text);
  const options = clauses.flatMap(({ days, times }) =>
    (days.length > 0 ? days : [[]]).map((filters) =>
      layOut(filters, times, { now, zone, ownToday, minutes }),
    ),
  );
  const exact = options.length === 1 ? options[0]?.exact : undefined;
  if (exact?.typedMinutes) return fixedRange(exact.start, given ?? exact.typedMinutes, context);
  if (exact) return fixedAt(exact.start, minutes, context);
  if (zone !== context.zone) throw refusal('phrase-zone-needs-exact-time');
  const reading: Reading = {
    kind: 'options',
    options: options.map((option) => option.reading),
    ...(timing !== rest && { soonest: true }),
  };
  const [namesTime, namesDay] = [allTimes.length > 0, options.some((option) => option.namesDay)];
  return openEnded(
    options.flatMap(({ windows }) => windows),
    { minutes, reading, namesTime, namesDay },
    context,
  );
}

function firstStartOf(result: When | { when: When }): number {
  return ('when' in result ? result.when : result).startWindows[0]?.[0] ?? 0;
}

/** Takes the zone out of the text, and gives the rest to `read` in the grammar's words. */
export function inPlainWords<T extends When | { when: When }>(
  text: string,
  context: WhenContext,
  read: (plain: string, context: ZonedContext) => T,
): T {
  if (text.length > LONGEST_TEXT) throw refusal('phrase-too-long', { text });
  const typed = tidy(text.replace(EMOJI, ' ').replace(DATE_IN_BRACKETS, '$1th'));
  const { echoes, ...marks } = splitEchoes(typed, context);
  const { rest, zone: timesZone } = onlyZone(marks, typed, context);
  return inAnyLanguage(withPlainStamps(rest), context.locale, (plain, locale) => {
    const zoned = { ...context, locale, timesZone };
    const result = read(plain, zoned);
    if (echoes.length > 0) requireAgreement(echoes, firstStartOf(result), typed);
    return result;
  });
}

function meaningOf(text: string, context: WhenContext): Message {
  return readingMessage(inPlainWords(text, context, readPlain).reading);
}

/** No text means the next 14 days. Unless one start is named, the windows leave two hours' notice. */
export function readWhen(text: string | undefined, context: WhenContext): When {
  const value = withoutLabel(text ?? '', context.locale, (typed) =>
    meaningOf(typed, { ...context, minutes: undefined }),
  );
  return readOrAdvise(value, whenAdvice(context), (typed) => inPlainWords(typed, context, readPlain));
}

export function whenAdvice({ locale }: WhenContext): Advice {
  return { usual: message('phrase-try-when'), option: 'when', locale };
}

/** How the text so far would be read, and then the phrases that it may be growing into. */
export function suggestWhen(t: Text, text: string, given: WhenContext): Suggestion[] {
  const context = { ...given, locale: given.locale ?? t.locale };
  return labelledCompletions(t, text, context.locale, (value) => meaningOf(value, context));
}
