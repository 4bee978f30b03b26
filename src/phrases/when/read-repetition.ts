import { refusal } from '../../text/refusal.ts';
import { wallClock } from '../../time/wall-clock.ts';
import { respell } from '../grammar/chat-spelling.ts';
import { requireAhead } from '../grammar/period.ts';
import { EVERY_WEEKDAY, WEEKDAY } from '../grammar/weekdays.ts';
import { readWhenClauses } from './filters.ts';
import { timesWithHalves } from './half-of-day.ts';
import type { WholeDays } from './length.ts';
import type { Repetition } from './repetition.ts';
import { type RepetitionWords, splitRepetition } from './repetition-words.ts';
import { lengthOf } from './starts.ts';
import { splitDuration, type ZonedContext } from './when.ts';
import { namedStart, timeReading } from './windows.ts';

const PLURAL_WEEKDAY = /\b(?:mon|tues|wednes|thurs|fri|satur|sun)days\b/;
const NAMED_WEEKDAY = new RegExp(`\\b${WEEKDAY}s?\\b`);
/** These leave the day to be chosen, where "tue and thu" means both. */
const CHOICE = /\b(?:or|any|either|except|but|not|weekends|week ?days?)\b/;

function ruleOf(
  { rest, ...words }: RepetitionWords,
  text: string,
  context: ZonedContext,
  wholeDays: WholeDays | undefined,
): Repetition {
  const { now, locale, timesZone: zone } = context;
  const today = wallClock(zone, now).day;
  const [clause, ...others] = readWhenClauses(rest, { today, locale });
  if (!clause || others.length > 0) throw refusal('phrase-repeat-one-time', { text });
  const periods = clause.days.flat().flatMap(({ period }) => period ?? []);
  if (periods.some(({ to }) => to !== Infinity)) throw refusal('phrase-repeat-no-end', { text });
  for (const period of periods) requireAhead(period, today);

  const alternatives = clause.days.filter((filters) => filters.some((filter) => filter.weekdays));
  const isAllowed = (weekday: number): boolean =>
    alternatives.some((filters) =>
      filters.every((filter) => filter.weekdays?.weekdays.includes(weekday) ?? true),
    );
  const weekdays = alternatives.length > 0 ? EVERY_WEEKDAY.filter(isAllowed) : EVERY_WEEKDAY;
  if (weekdays.length === 0 || (words.date && weekdays.length < 7)) throw refusal('phrase-days-clash');

  const times = timesWithHalves(clause, today, context);
  if (wholeDays && times.length > 0) throw refusal('phrase-days-have-no-hour');
  const minutes = lengthOf(times, context.minutes, text);
  const readings = times.map((time) => timeReading(time, minutes));
  const namesEachDay = NAMED_WEEKDAY.test(rest) && !CHOICE.test(rest);
  const daysAreSet = words.every === 'month' ? words.date || (words.nth && namesEachDay) : namesEachDay;
  const [time] = times;
  const isSet = daysAreSet && time && times.length === 1 && readings[0]?.kind !== 'between';
  const minute = isSet ? namedStart(time) : undefined;
  if (minute === undefined && zone !== context.zone) throw refusal('phrase-zone-needs-exact-time');
  return {
    ...words,
    weekdays,
    ...(minute !== undefined && { minute }),
    times: readings,
    zone,
    firstDay: Math.max(today, ...periods.map(({ from }) => from)),
    minutes,
    ...(wholeDays && { wholeDays }),
  };
}

/** The rule that text in the grammar's words gives, if it says to repeat. */
export function repetitionIn(
  text: string,
  context: ZonedContext,
  wholeDays?: WholeDays,
): Repetition | undefined {
  const { rest, minutes } = splitDuration(respell(text), context.minutes);
  const words = splitRepetition(rest);
  if (words) return ruleOf(words, text, { ...context, minutes }, wholeDays);
  // "Thursdays at 8" repeats, while "thursdays" and "thursdays in April" only narrow one plan's days.
  if (!PLURAL_WEEKDAY.test(rest)) return undefined;
  const clauses = readWhenClauses(rest, {
    today: wallClock(context.zone, context.now).day,
    locale: context.locale,
  });
  const hasEnd = clauses.some(({ days }) =>
    days.flat().some(({ period }) => period && period.to !== Infinity),
  );
  const hasHours = clauses.every(
    ({ times }) => times.length === 1 && times.some((time) => namedStart(time) !== undefined),
  );
  if (hasEnd || !hasHours || CHOICE.test(rest)) return undefined;
  return ruleOf({ every: 'week', rest }, text, { ...context, minutes }, wholeDays);
}
