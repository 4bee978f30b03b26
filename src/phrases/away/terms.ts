import { refusal } from '../../text/refusal.ts';
import { type Clause, type DaysPhrase, readClauses } from '../grammar/clauses.ts';
import { daysIn, LENGTH, oneDay, type Period, weekOf } from '../grammar/named-period.ts';
import { type DateContext, takePeriod } from '../grammar/period.ts';
import { phrase, Scanner, TO } from '../grammar/scanner.ts';
import { TONIGHT } from '../grammar/time-of-day.ts';
import { takeWeekdays, WEEKDAY, type Weekdays, weekdayNumber } from '../grammar/weekdays.ts';
import { MONTH, NOT_A_TIME } from '../grammar/written-date.ts';

/** One thing that the text says about days. Those that stand side by side narrow each other. */
export interface Term {
  period?: Period;
  /** The period only says when to stop, as "until June" does. */
  onlyEnds?: boolean;
  weekdays?: Weekdays & { firstTyped: number };
  /** In days. "Every other week" lasts the whole week, and "every 2 weeks" one day. */
  every?: { days: number; lasting: number };
}

const DATE = '\\d{1,2}(?:st|nd|rd|th)?\\.?';
const COUNTS: Record<string, number> = { other: 2, second: 2, third: 3, fourth: 4 };
const DAY_AHEAD = `(?=(?:${WEEKDAY}|weekend)s?\\b)`;
const EVERY_NTH = phrase(
  `(?:every|each) (other|second|third|fourth|[1-9]\\d?)(?:st|nd|rd|th)? (?:(days?|weeks?)|${DAY_AHEAD})`,
);
const EVERY_WEEK = phrase('weekly|(?:every|each) week');
const EVERY_FORTNIGHT = phrase('fortnightly|bi-? ?weekly|every fortnight');
const ON_WEEKDAYS = phrase(`(?:on )?(?=(?:${WEEKDAY}|weekend)s?\\b(?!,? ${DATE}(?: of)? ${MONTH}))`);
const THIS_NIGHT = phrase('tonight');
const THIS_PART = phrase('this(?= (?:morning|lunchtime|afternoon|evening))');
const NEXT = phrase('next(?! weekend)');
const LASTING = phrase(`for ${LENGTH}`);
const ONLY_AN_END = /^(?:before|by|until|till?|through|up to) /;
const FIRST_WEEKDAY = new RegExp(`\\b${WEEKDAY}(?=s?\\b)`);

const AND = '(?:,? and |, ?| ?[&+] ?)(?:the |on )?';
const DATES = `${DATE}(?: ?${TO} ?${DATE})?`;
/** "5, 7 and 9 March". */
const DATES_THEN_MONTH = new RegExp(
  `(?<=^|\\b(?:on|the) |\\b${MONTH}${AND})(?:${DATES}${AND})+(?=${DATES} ?(?:of )?${MONTH}\\b)`,
  'g',
);
/** "March 5, 7 and 9". */
const MONTH_THEN_DATES = new RegExp(
  `(?<!\\d(?:\\w\\w)? |of )\\b${MONTH} ${DATES}(?:${AND}${DATE}\\b${NOT_A_TIME}(?! ?${TO}| ${MONTH}))+`,
  'g',
);
const MONTHLY = /\bmonthly\b|\b(?:every|each) (?:.* (?:the|a|every|each) |other )?month\b/;
const REPEATS = /\b(?:every|each|weekly|fortnightly|daily|\w+(?:day|end)s)\b/;

/** Spells out what a list says only once. */
function spelledOut(text: string): string {
  const plain = text
    .replace(/\balternat(?:e|ing) /g, 'every other ')
    .replace(/\bevery 1[45] days\b/g, 'fortnightly')
    .replace(DATES_THEN_MONTH, (dates, _, month) => dates.replace(new RegExp(DATES, 'g'), `$& ${month}`))
    .replace(MONTH_THEN_DATES, (dates, month) =>
      dates.replace(new RegExp(`${AND}(?=\\d)`, 'g'), `, ${month} `),
    )
    // In "next week, mon and wed" the comma does not list.
    .replace(new RegExp(`\\b(week|month)[,:](?= (?:on )?${WEEKDAY}s?\\b)`, 'g'), '$1')
    .replace(new RegExp(`\\b(${WEEKDAY}),(?= (?:this|next) week\\b)`, 'g'), '$1');
  return REPEATS.test(plain) ? plain.replace(/,(?= (?:from|until|till?|for) )/g, '') : plain;
}

function takeEvery(scanner: Scanner): Term['every'] {
  if (scanner.take(EVERY_WEEK)) return { days: 7, lasting: 1 };
  if (scanner.take(EVERY_FORTNIGHT)) return { days: 14, lasting: 1 };
  const [, count, unit] = scanner.take(EVERY_NTH) ?? [];
  if (!count) return undefined;
  const days = (COUNTS[count] ?? Number(count)) * (unit?.startsWith('day') ? 1 : 7);
  return { days, lasting: unit === 'week' ? 7 : 1 };
}

function takeWeekdayTerm(scanner: Scanner, { today }: DateContext): Term | undefined {
  const next = scanner.take(NEXT);
  const start = scanner.position;
  const found = takeWeekdays(scanner);
  if (!found) return undefined;
  const typed = scanner.text.slice(start, scanner.position);
  const first = FIRST_WEEKDAY.exec(typed)?.[0];
  const weekdays = {
    ...found,
    // One "weekend" is the coming one.
    recurring: found.recurring && !/^(?!.*(?:every|each|s\b)).*weekend/.test(typed),
    firstTyped: first ? weekdayNumber(first) : (found.weekdays[0] ?? 0),
  };
  return next ? { weekdays, period: weekOf(today + 7) } : { weekdays };
}

function takeTerm(scanner: Scanner, context: DateContext): DaysPhrase<Term> | undefined {
  const { today } = context;
  if (scanner.take(THIS_NIGHT))
    return { days: { period: oneDay(today) }, time: { kind: 'part', part: TONIGHT } };
  if (scanner.take(THIS_PART)) return { days: { period: oneDay(today) } };
  const every = takeEvery(scanner);
  if (every) {
    // "friday until June" would otherwise be taken for one run of days.
    const named = scanner.attempt(() => scanner.take(ON_WEEKDAYS) && takeWeekdayTerm(scanner, context));
    return { days: { ...named, every } };
  }

  // "fri" may open a list ("fri, sat") or a date ("fri 5 March"). The longer reading wins.
  const start = scanner.position;
  const listed = scanner.attempt(() => takeWeekdayTerm(scanner, context));
  const listEnd = scanner.position;
  scanner.position = start;
  const period = takePeriod(scanner, context);
  // On a tie "next fri-mon" and "fri to fri" are periods, while "fri" can still be narrowed.
  const winsTie = period && period.to > period.from && (listed?.period || period.to - period.from === 7);
  if (listed && (scanner.position < listEnd || (scanner.position === listEnd && !winsTie))) {
    scanner.position = listEnd;
    return { days: listed, exception: listed.weekdays?.exception };
  }
  if (period) return { days: { period, onlyEnds: ONLY_AN_END.test(scanner.text.slice(start)) } };
  const length = scanner.take(LASTING);
  return (
    length && {
      days: { period: { from: today, to: today + daysIn(length[1], length[2], today) - 1 }, onlyEnds: true },
    }
  );
}

/** The days and hours in text that is in the grammar's words, not yet laid out on the calendar. */
export function readTerms(text: string, context: DateContext): Clause<Term>[] {
  const scanner = new Scanner(spelledOut(text));
  // Usual hours may skip this word, but here it says the opposite.
  if (/\bfree\b/.test(text)) throw scanner.stuck();
  if (MONTHLY.test(text)) throw refusal('phrase-away-monthly');
  return readClauses(scanner, () => takeTerm(scanner, context));
}
