import { Refusal } from '../runtime/refusal.ts';
import type { DaysPhrase } from './clauses.ts';
import { type Day, daysBetween, describeDay, describeDays, weekdayOf } from './day.ts';
import { oneDay, type Period, weekOf } from './named-period.ts';
import { type DateContext, FURTHEST_DAYS, requireAhead, takePeriod } from './period.ts';
import { phrase, Scanner } from './scanner.ts';
import { TONIGHT } from './time-of-day.ts';
import { describeWeekdays, EVERY_WEEKDAY, takeWeekdays, type Weekdays } from './weekdays.ts';
import { DATE, MONTH } from './written-date.ts';

/** How far ahead to look when the text sets no end. */
export const OPEN_DAYS = 14;
export const LONGEST_SPAN_DAYS = 62;

/** One way of narrowing down the days. */
export interface DayFilter {
  period?: Period;
  weekdays?: Weekdays;
}

/** The days that some filters leave. */
export interface ChosenDays {
  days: Day[];
  /** The day that counts only up to the present time of day. */
  rollingEnd?: Day | undefined;
  /** A bare "friday" means next week's once today's is too late. */
  mayRoll: boolean;
  /** Absent when the days are best listed one by one. */
  label?: string;
}

const THIS_NIGHT = phrase('(?:later )?(?:tonight|tonite)');
const THIS_PART = phrase('this(?= (?:morning|lunchtime|afternoon|evening))');
const NEXT = phrase('next(?! weekend)');
/** The "5" of "5 or 6 March", which borrows the month from further on. */
const LISTED_DATE = phrase(`${DATE}(?=(?:(?:,| or| and|, or|, and) ?\\d{1,2}(?:st|nd|rd|th)?)+ ${MONTH})`);

function takeListedDate(scanner: Scanner, context: DateContext): Period | undefined {
  // After another date, as in "5 March 7, 6 March 8", the figure is a time.
  if (/[a-z] $/.test(scanner.text.slice(0, scanner.position).replace(/\b(?:or|and|on|the) $/, '')))
    return undefined;
  const [, date, month] = scanner.take(LISTED_DATE) ?? [];
  return date ? takePeriod(new Scanner(`${date} ${month}`), context) : undefined;
}

function takeWeekdayFilter(scanner: Scanner, today: Day): DayFilter | undefined {
  const next = scanner.take(NEXT);
  const weekdays = takeWeekdays(scanner);
  return weekdays && (next ? { weekdays, period: weekOf(today + 7) } : { weekdays });
}

export function takeDays(scanner: Scanner, context: DateContext): DaysPhrase<DayFilter> | undefined {
  const today = { period: oneDay(context.today) };
  if (scanner.take(THIS_NIGHT)) return { days: today, time: { kind: 'part', part: TONIGHT } };
  if (scanner.take(THIS_PART)) return { days: today };
  // "fri" may open a list ("fri or sat") or a date ("fri 5 March"). The longer reading wins.
  const start = scanner.position;
  const filter = scanner.attempt(() => takeWeekdayFilter(scanner, context.today));
  const filterEnd = scanner.position;
  scanner.position = start;
  const period = takeListedDate(scanner, context) ?? takePeriod(scanner, context);
  const tied = scanner.position === filterEnd;
  if (period && (scanner.position > filterEnd || (tied && (filter?.period || filter?.weekdays?.recurring))))
    return { days: { period } };
  scanner.position = filterEnd;
  return filter && { days: filter, exception: filter.weekdays?.exception ?? false };
}

function overlapOf(periods: readonly Period[], today: Day): Period {
  const from = Math.max(...periods.map((period) => period.from));
  const to = Math.min(...periods.map((period) => period.to));
  if (to < from && periods.length > 1) throw new Refusal('Those days do not fit together.');
  requireAhead({ from, to }, today);
  const first = Math.max(from, today);
  if (to === Infinity) return { from: first, to: first + OPEN_DAYS - 1 };
  if (to - first > LONGEST_SPAN_DAYS) throw tooLong();
  return { from: first, to, rolling: periods.some((period) => period.rolling && period.to === to) };
}

export function tooLong(): Refusal {
  return new Refusal(`I can search at most ${LONGEST_SPAN_DAYS} days at a time.`);
}

function describePeriod({ from, to, rolling }: Period, today: Day): string {
  if (rolling && from === today) return to - from === 1 ? 'the next 24 hours' : `the next ${to - from} days`;
  return describeDays(from, to, today);
}

export function chooseDays(filters: readonly DayFilter[], today: Day): ChosenDays {
  const lists = filters.flatMap(({ weekdays }) => weekdays ?? []);
  const periods = filters.flatMap(({ period }) => period ?? []);
  const weekdays = EVERY_WEEKDAY.filter((weekday) => lists.every((list) => list.weekdays.includes(weekday)));
  const once =
    lists.length > 0 &&
    !lists.some(({ recurring, exception }) => recurring && !exception) &&
    lists.some(({ exception }) => !exception);
  const open = periods.length === 0;
  const ahead = once ? { from: today, to: today + 6 } : { from: today, to: today + OPEN_DAYS, rolling: true };
  const period: Period = open ? ahead : overlapOf(periods, today);
  const days = daysBetween(period.from, Math.min(period.to, today + FURTHEST_DAYS)).filter((day) =>
    weekdays.includes(weekdayOf(day)),
  );
  if (days.length === 0) {
    const span = describeDays(period.from, period.to, today);
    throw new Refusal(open ? 'Those days do not fit together.' : `None of those days falls in ${span}.`);
  }
  const chosen = { days, mayRoll: open && once, rollingEnd: period.rolling ? period.to : undefined };
  if (weekdays.length === 7) return { ...chosen, label: describePeriod(period, today) };
  if (chosen.mayRoll || days.length <= 2) return chosen;
  const joiner = period.rolling ? ' in ' : ', ';
  return { ...chosen, label: `${describeWeekdays(weekdays)}${joiner}${describePeriod(period, today)}` };
}

/** "Fri 5 Mar or Sat 6 Mar", or "Mon 1 Mar to Thu 4 Mar" for a longer run. Takes ascending days. */
export function listDays(days: readonly Day[], today: Day): string {
  const [first = today, last = first] = [days[0], days.at(-1)];
  if (days.length > 2 && last - first === days.length - 1) return describeDays(first, last, today);
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
    days.map((day) => describeDay(day, today)),
  );
}
