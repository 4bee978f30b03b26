import { refusal } from '../../text/refusal.ts';
import type { Day } from '../../time/day.ts';
import { type Clause, type DaysPhrase, readClauses } from '../grammar/clauses.ts';
import { oneDay, type Period, weekOf } from '../grammar/named-period.ts';
import { type DateContext, takePeriod } from '../grammar/period.ts';
import { phrase, Scanner } from '../grammar/scanner.ts';
import { TONIGHT } from '../grammar/time-of-day.ts';
import { takeWeekdays, WEEKDAY, type Weekdays } from '../grammar/weekdays.ts';
import { MONTH, NOT_A_TIME } from '../grammar/written-date.ts';

/** One way of narrowing down the days. */
export interface DayFilter {
  period?: Period;
  weekdays?: Weekdays;
  tonight?: boolean;
}

const NO_PREFERENCE = /^(?:|any ?time|some ?time|whenever|any|soon|asap)$/;
const DATES = `\\d{1,2}(?:st|nd|rd|th)?(?:(?:,| or| and|, or|, and) ?\\d{1,2}(?:st|nd|rd|th)?)+`;

/** Shorthand that is spelt out before the grammar reads it. */
const SHORTHAND: [RegExp, (match: string, first: string, second: string) => string][] = [
  // In "next week, mon or tue" and "weekdays, next week" the comma does not mean "or".
  [new RegExp(`\\b(week|month),(?= (?:on )?(?:${WEEKDAY}|weekday|weekend)s?\\b)`, 'g'), (_, word) => word],
  [
    new RegExp(
      `\\b((?:${WEEKDAY}|weekday|(?<!this |next )weekend)s?),(?= (?:this|next) (?:week|month)\\b)`,
      'g',
    ),
    (_, word) => word,
  ],
  [/\b((?:this|next) weekend),(?= (?:on )?(?:sat|sun))/g, (_, words) => words],
  // "5 or 6 March" and "March 5 or 6" name their month once.
  [
    new RegExp(`(?<=^|\\b(?:on|the) )(${DATES}) ${MONTH}\\b`, 'g'),
    (_, dates, month) => inMonth(dates, month),
  ],
  [
    new RegExp(`(?<!\\d |between )\\b${MONTH} (${DATES})\\b${NOT_A_TIME}(?! ?-| to | ${MONTH})`, 'g'),
    (_, month, dates) => inMonth(dates, month),
  ],
];

const THIS_NIGHT = phrase('(?:later )?(?:tonight|tonite)');
const THIS_PART = phrase('this(?= (?:morning|lunchtime|afternoon|evening))');
const NEXT = phrase('next(?! weekend)');
/** "By friday 5pm" is a deadline, and must not be read as 5pm on each day until then. */
const DEADLINE = /^(?:before|by|until|till?|after) /;
const ONE_TIME = phrase(
  '(?:at )?(?:\\d[\\d:.]*(?: ?[ap]m)?(?! ?-| to)|noon|morning|afternoon|evening|night)(?![\\d:.]| ?[ap]m)',
);

const PART_OF_DAY = phrase('(?:in the |at )?(?:morning|lunch(?:time)?|afternoon|evening|night)s?');

function inMonth(dates: string, month: string): string {
  return dates.replace(/\d+(?:st|nd|rd|th)?/g, (date) => `${date} ${month}`);
}

function takeWeekdayFilter(scanner: Scanner, today: Day): DayFilter | undefined {
  const next = scanner.take(NEXT);
  const weekdays = takeWeekdays(scanner);
  return weekdays && (next ? { weekdays, period: weekOf(today + 7) } : { weekdays });
}

function takeDays(scanner: Scanner, context: DateContext): DaysPhrase<DayFilter> | undefined {
  const today = oneDay(context.today);
  if (scanner.take(THIS_NIGHT))
    return { days: { period: today, tonight: true }, time: { kind: 'part', part: TONIGHT } };
  if (scanner.take(THIS_PART)) return { days: { period: today } };
  // "fri" may open a list ("fri or sat") or a date ("fri 5 March"). The longer reading wins.
  const start = scanner.position;
  const filter = scanner.attempt(() => takeWeekdayFilter(scanner, context.today));
  const filterEnd = scanner.position;
  scanner.position = start;
  const period = takePeriod(scanner, context);
  // On a tie, "next fri-mon" and "weekend" are periods, while "fri" is a filter that can narrow one.
  const winsTie = filter?.period !== undefined || filter?.weekdays?.recurring === true;
  if (!period || scanner.position < filterEnd || (scanner.position === filterEnd && !winsTie)) {
    scanner.position = filterEnd;
    const exception = filter?.weekdays?.exception ?? false;
    // "Not friday evening" rules out one evening, and must not be read as asking for all the others.
    if (exception && (scanner.sees(PART_OF_DAY) || (start === 0 && scanner.sees(ONE_TIME))))
      throw scanner.stuck();
    return filter && { days: filter, exception };
  }
  if (DEADLINE.test(scanner.text.slice(start)) && scanner.sees(ONE_TIME)) throw scanner.stuck();
  return { days: { period } };
}

/** In "mon evening or tue morning next week", the week is meant for both. */
function shareThePeriod(clauses: Clause<DayFilter>[]): Clause<DayFilter>[] {
  const alternatives = clauses.flatMap(({ days }) => days);
  const [dated, ...others] = alternatives.filter((filters) => filters.some(({ period }) => period));
  const period = dated?.find((filter) => filter.period && filter.period.to > filter.period.from)?.period;
  if (!period || others.length > 0 || !dated?.some(({ weekdays }) => weekdays)) return clauses;
  return clauses.map(({ days, times }) => ({ times, days: days.map((filters) => [...filters, { period }]) }));
}

/** The days and times in tidied text, not yet laid out on the calendar. */
export function readWhenClauses(text: string, context: DateContext): Clause<DayFilter>[] {
  if (NO_PREFERENCE.test(text)) return [{ days: [], times: [] }];
  const scanner = new Scanner(SHORTHAND.reduce((sofar, [short, long]) => sofar.replace(short, long), text));
  const clauses = readClauses(scanner, () => takeDays(scanner, context));
  const dayless = clauses.some(
    ({ days, times }) => days.length === 0 && times.some(({ kind }) => kind === 'at'),
  );
  if (dayless && clauses.length > 1) throw refusal('phrase-time-without-day', { text });
  return shareThePeriod(clauses);
}
