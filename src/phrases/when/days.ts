import { dayMessage, daysMessage, shownDay, shownRun } from '../../text/dates.ts';
import { type Refusal, refusal } from '../../text/refusal.ts';
import { type Day, daysBetween, weekdayOf } from '../../time/day.ts';
import type { Period } from '../grammar/named-period.ts';
import { FURTHEST_DAYS, requireAhead } from '../grammar/period.ts';
import { EVERY_WEEKDAY } from '../grammar/weekdays.ts';
import type { DayFilter } from './filters.ts';
import type { DaysReading, PeriodReading } from './reading.ts';

/** How far ahead to look when the text sets no end. */
const OPEN_DAYS = 14;
export const LONGEST_SPAN_DAYS = 62;

/** The days that some filters leave. */
export interface ChosenDays {
  days: Day[];
  /** The day that counts only up to the present time of day. */
  rollingEnd?: Day | undefined;
  /** A bare "friday" means next week's once today's is too late. */
  mayRoll: boolean;
  /** Absent when the days are best listed one by one. */
  reading?: DaysReading;
}

function overlapOf(periods: readonly Period[], today: Day, mostDays: number): Period {
  const from = Math.max(...periods.map((period) => period.from));
  const to = Math.min(...periods.map((period) => period.to));
  if (to < from && periods.length > 1) throw refusal('phrase-days-clash');
  requireAhead({ from, to }, today);
  const first = Math.max(from, today);
  if (to === Infinity) return { from: first, to: first + OPEN_DAYS - 1 };
  const rolling = periods.some((period) => period.rolling && period.to === to);
  if (to - first + (rolling ? 0 : 1) > mostDays) throw tooLong(mostDays);
  return { from: first, to, rolling };
}

export function tooLong(days = LONGEST_SPAN_DAYS): Refusal {
  return refusal('phrase-too-many-days', { days });
}

function periodReading({ from, to, rolling }: Period, today: Day): PeriodReading {
  if (rolling && from === today) return { kind: 'next', days: to - from };
  return { kind: 'run', ...shownRun(from, to, today) };
}

function isOneRun(days: readonly Day[]): boolean {
  return days.every((day, index) => index === 0 || days[index - 1] === day - 1);
}

export function chooseDays(
  filters: readonly DayFilter[],
  today: Day,
  mostDays = LONGEST_SPAN_DAYS,
): ChosenDays {
  const lists = filters.flatMap(({ weekdays }) => weekdays ?? []);
  const periods = filters.flatMap(({ period }) => period ?? []);
  const weekdays = EVERY_WEEKDAY.filter((weekday) => lists.every((list) => list.weekdays.includes(weekday)));
  const named = lists.filter(({ exception }) => !exception);
  const once = named.length > 0 && !named.some(({ recurring }) => recurring);
  const open = periods.length === 0;
  const ahead = once ? { from: today, to: today + 6 } : { from: today, to: today + OPEN_DAYS, rolling: true };
  const typed = open ? ahead : overlapOf(periods, today, mostDays);
  // "The friday after the 20th" is the first one.
  const isFirstOnly = once && !open && periods.every(({ to }) => to === Infinity);
  const period: Period = isFirstOnly ? { from: typed.from, to: typed.from + 6 } : typed;
  if (period.to > today + FURTHEST_DAYS) throw refusal('phrase-day-too-far', { day: dayMessage(period.to) });
  const days = daysBetween(period.from, period.to).filter((day) => weekdays.includes(weekdayOf(day)));
  // "fri or sat 6 March" would otherwise lose its Friday without a word.
  const oneDate = periods.some(({ from, to }) => from === to);
  if (weekdays.length === 0 || (once && oneDate && weekdays.length > 1)) throw refusal('phrase-days-clash');
  if (days.length === 0)
    throw refusal('phrase-no-days-in-period', { period: daysMessage(period.from, period.to, today) });
  const chosen = { days, mayRoll: open && once, rollingEnd: period.rolling ? period.to : undefined };
  if (weekdays.length === 7) return { ...chosen, reading: periodReading(period, today) };
  if (chosen.mayRoll || (!period.rolling && (days.length <= 2 || isOneRun(days)))) return chosen;
  const others = EVERY_WEEKDAY.filter((weekday) => !weekdays.includes(weekday));
  const except = named.length === 0;
  const reading: DaysReading = {
    kind: 'weekdays',
    weekdays: except ? others : weekdays,
    except,
    period: periodReading(period, today),
    rolling: period.rolling ?? false,
  };
  return { ...chosen, reading };
}

/** "Fri 5 Mar or Sat 6 Mar", or "Mon 1 Mar to Thu 4 Mar" for a longer run. Takes ascending days. */
export function listDays(days: readonly Day[], today: Day): DaysReading {
  const [first = today, last = first] = [days[0], days.at(-1)];
  if (days.length !== 2 && isOneRun(days)) return { kind: 'run', ...shownRun(first, last, today) };
  return { kind: 'list', days: days.map((day) => shownDay(day, today)) };
}
