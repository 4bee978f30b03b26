import { MINUTE_MS } from '../../runtime/clock.ts';
import type { Text } from '../../text/catalogue.ts';
import { type Message, message } from '../../text/message.ts';
import { refusal } from '../../text/refusal.ts';
import { DAY_MINUTES } from '../../time/day.ts';
import { wallClock } from '../../time/wall-clock.ts';
import { respell } from '../grammar/chat-spelling.ts';
import { type Advice, readOrAdvise, unlessRefused } from '../grammar/examples.ts';
import { tidy } from '../grammar/scanner.ts';
import type { Suggestion } from '../grammar/suggestion.ts';
import { ALL_DAY } from '../grammar/time-of-day.ts';
import { vocabularyOf } from '../languages/languages.ts';
import { translate } from '../languages/translate.ts';
import { readWhenClauses } from './filters.ts';
import { labelledCompletions, withoutLabel } from './labels.ts';
import { type Length, MOST_WHOLE_DAYS, readLength, type WholeDays } from './length.ts';
import { repetitionIn } from './read-repetition.ts';
import { readingMessage } from './reading.ts';
import { type Repetition, repetitionMessage } from './repetition.ts';
import { speaksOfRepeating } from './repetition-words.ts';
import { firstRound } from './rounds.ts';
import type { When, WhenContext } from './starts.ts';
import { endsIn, inPlainWords, readPlain, whenAdvice, type ZonedContext } from './when.ts';
import { wholeDaysWhen } from './whole-days.ts';

/** The options of `/plan` that say when to meet, as typed. */
export interface TypedSchedule {
  when?: string | undefined;
  duration?: string | undefined;
}

export interface Schedule {
  /** For a series, its first round. For whole days, one midnight for each possible run. */
  when: When;
  repeat?: Repetition;
  wholeDays?: WholeDays;
  /** "Fri 6pm to sun 4pm" as one long event, where `when` is a short meeting somewhere within it. */
  stretch?: When;
}

export type ScheduleContext = Omit<WhenContext, 'minutes'>;

function stretchOf(text: string, { reading }: When, context: ZonedContext): When | undefined {
  const ends = reading.kind === 'between' && context.minutes === undefined && endsIn(respell(text), context);
  if (!ends) return undefined;
  const [start, end] = ends;
  const minutes = (end - start) / MINUTE_MS;
  if (minutes > MOST_WHOLE_DAYS * DAY_MINUTES) return undefined;
  return {
    startWindows: [[start, start + 1]],
    fixed: true,
    minutes,
    reading,
    namesTime: true,
    namesDay: true,
  };
}

function readWholeDays(text: string, wholeDays: WholeDays, context: ZonedContext): Schedule {
  // A day that begins at a named hour lasts 24 hours.
  const timed = wholeDays.days === 1 ? unlessRefused(() => readPlain(text, context)) : undefined;
  if (timed?.fixed) return { when: timed };
  const today = wallClock(context.zone, context.now).day;
  const clauses = readWhenClauses(respell(text), { today, locale: context.locale });
  if (clauses.some(({ times }) => times.some((time) => time.kind !== 'part' || time.part !== ALL_DAY)))
    throw refusal('phrase-days-have-no-hour');
  const alternatives = clauses.flatMap(({ days }) => (days.length > 0 ? days : [[]]));
  return { when: wholeDaysWhen(alternatives, wholeDays, context), wholeDays };
}

function withTypedZone(when: When, { zone, timesZone }: ZonedContext): When {
  if (when.reading.kind !== 'exact' || timesZone === zone) return when;
  return { ...when, reading: { ...when.reading, typedZone: timesZone } };
}

function read(text: string, length: Length | undefined, given: ScheduleContext): Schedule {
  const wholeDays = length?.wholeDays;
  return inPlainWords(text, { ...given, minutes: length?.minutes }, (plain, context) => {
    const rule = repetitionIn(plain, context, wholeDays);
    if (rule) return { ...firstRound(rule, context), ...(wholeDays && { wholeDays }) };
    if (wholeDays) return readWholeDays(plain, wholeDays, context);
    const when = withTypedZone(readPlain(plain, context), context);
    const stretch = stretchOf(plain, when, context);
    return stretch ? { when, stretch } : { when };
  });
}

/** How a schedule was understood: the rule of a series, or else the days and times. */
export function scheduleMessage({ when, repeat }: Schedule, readerZone: string): Message {
  return repeat ? repetitionMessage(repeat, readerZone) : readingMessage(when.reading);
}

function meaningOf(text: string, length: Length | undefined, context: ScheduleContext): Message {
  return scheduleMessage(read(text, length, context), context.zone);
}

/** Examples of the kind that was wanted, so that following one never drops the repetition or the whole days. */
function adviceFor(text: string, length: Length | undefined, context: ScheduleContext): Advice {
  const typed = unlessRefused(() => tidy(text)) ?? '';
  const own = vocabularyOf(context.locale);
  if (speaksOfRepeating(typed) || (own && speaksOfRepeating(translate(typed, own).text)))
    return { usual: message(length?.wholeDays ? 'phrase-try-repeat-days' : 'phrase-try-repeat') };
  return length?.wholeDays ? { usual: message('phrase-try-days') } : whenAdvice(context);
}

/** Reads `when` and `duration` together, since a length of whole days changes what `when` means. */
export function readSchedule({ when = '', duration }: TypedSchedule, context: ScheduleContext): Schedule {
  const length = duration?.trim() ? readLength(duration, context.locale) : undefined;
  const value = [length, undefined].reduce(
    (text, labelled) => withoutLabel(text, context.locale, (typed) => meaningOf(typed, labelled, context)),
    when.trim(),
  );
  return readOrAdvise(value, adviceFor(value, length, context), (typed) => read(typed, length, context));
}

/** Autocomplete for `when`, given whatever `duration` holds so far. */
export function suggestSchedules(
  t: Text,
  { when = '', duration }: TypedSchedule,
  given: ScheduleContext,
): Suggestion[] {
  const context = { ...given, locale: given.locale ?? t.locale };
  const length = duration ? unlessRefused(() => readLength(duration, context.locale)) : undefined;
  return labelledCompletions(t, when, context.locale, (value) => meaningOf(value, length, context));
}
