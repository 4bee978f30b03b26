import { dayMessage } from '../../text/dates.ts';
import { refusal } from '../../text/refusal.ts';
import { type Day, partsOf } from '../../time/day.ts';
import { daysIn, LENGTH, oneDay, type Period, takeNamedPeriod, weekendOf, weekOf } from './named-period.ts';
import { phrase, type Scanner, THROUGH, TO } from './scanner.ts';
import { WEEKDAY, weekdayNumber } from './weekdays.ts';
import {
  DATE,
  dayOfDate,
  MONTH,
  monthNumber,
  NOT_A_TIME,
  takeWrittenDate,
  type WrittenDate,
  YEAR,
  yearNumber,
} from './written-date.ts';

export interface DateContext {
  today: Day;
  /** One of Discord's locale codes. It decides whether 03/04 is in March or April. */
  locale?: string | undefined;
}

/** A date without a year that passed this recently is a slip, not a plan for eleven months from now. */
const RECENT_DAYS = 31;
export const FURTHEST_DAYS = 366;

const WEEKDAY_DATE = `(?:(${WEEKDAY}),? )?(?:the )?${DATE}\\.?`;
const UP_TO = ` ?(?:${TO}|(?<=between [^,]{1,16})and) ?`;
const DATES_MONTH = phrase(`${WEEKDAY_DATE}${UP_TO}${WEEKDAY_DATE} ?(?:of )?${MONTH}${YEAR}`);
const MONTH_DATES = phrase(`${MONTH} ?${DATE}${UP_TO}${DATE}${NOT_A_TIME}(?! ?${MONTH})${YEAR}`);
const WEEK_OF = phrase('(?:the )?week(end)? of');
const LEAD = phrase('(from|starting|between|after|before|by|until|till|til|through|up to)');
const NOW = phrase(`now(?= ?${TO})`);
const AND = phrase('and|&');
const FOR = phrase(`for ${LENGTH}`);

type End = WrittenDate | Period;

function takeEnd(scanner: Scanner, { today, locale }: DateContext, anchor: Day): End | undefined {
  if (scanner.take(NOW)) return oneDay(today);
  const week = scanner.attempt(() => {
    const match = scanner.take(WEEK_OF);
    const written = match && takeWrittenDate(scanner, locale);
    return written && (match[1] ? weekendOf : weekOf)(resolveEnd(written, today).from);
  });
  return week ?? takeWrittenDate(scanner, locale) ?? takeNamedPeriod(scanner, today, anchor);
}

function resolveEnd(end: End, today: Day): Period {
  return 'from' in end ? end : oneDay(dayOfDate(end, end.month === undefined ? today : today - RECENT_DAYS));
}

function join(first: End, last: End, today: Day): Period {
  let period: Period;
  if ('date' in first && 'date' in last && first.year === undefined && last.month !== undefined) {
    // The end decides the year, so that a range which is under way stays in this one.
    const { to } = resolveEnd(last, today);
    const month = first.month ?? last.month;
    const from = dayOfDate(
      month === last.month ? { ...first, month, year: partsOf(to).year } : first,
      to - 365,
    );
    period = { from, to };
  } else {
    const { from } = resolveEnd(first, today);
    period = { from, to: 'from' in last ? last.to : dayOfDate(last, last.month ? from - RECENT_DAYS : from) };
  }
  if (period.to < period.from) throw refusal('phrase-dates-backwards');
  return period;
}

/** "5-12 March" and "March 5-12", which name their month once. */
function takeShortRange(scanner: Scanner, today: Day): Period | undefined {
  const written = (date?: string, weekday?: string): WrittenDate => ({
    date: Number(date),
    weekday: weekday === undefined ? undefined : weekdayNumber(weekday),
  });
  const range = (first: WrittenDate, last: WrittenDate, month = '', year?: string): Period =>
    join(first, { ...last, month: monthNumber(month), year: yearNumber(year) }, today);
  const uk = scanner.take(DATES_MONTH);
  if (uk) return range(written(uk[2], uk[1]), written(uk[4], uk[3]), uk[5], uk[6]);
  const us = scanner.take(MONTH_DATES);
  return us && range(written(us[2]), written(us[3]), us[1], us.at(-1));
}

/** A period whose end was left open, as in "after friday", has `to` at infinity. */
export function takePeriod(scanner: Scanner, context: DateContext): Period | undefined {
  const { today } = context;
  return scanner.attempt(() => {
    const lead = scanner.take(LEAD)?.[1];
    const opening = lead === undefined || lead === 'from' || lead === 'starting' || lead === 'between';
    const short = opening ? takeShortRange(scanner, today) : undefined;
    if (short) return short;
    const first = takeEnd(scanner, context, lead === 'before' ? today + 1 : today);
    if (!first) return undefined;
    if (!opening) {
      const { from, to } = resolveEnd(first, today);
      if (lead === 'after') return { from: to + 1, to: Infinity };
      const last = lead === 'before' ? from - 1 : to;
      return { from: Math.min(today, last), to: last };
    }
    const last = scanner.attempt(() => {
      const joined = scanner.take(THROUGH) ?? (lead === 'between' ? scanner.take(AND) : undefined);
      // The weekday is checked once the year is known. "Friday to friday" ends a week later.
      return (
        joined && takeEnd(scanner, context, resolveEnd({ ...first, weekday: undefined }, today).from + 1)
      );
    });
    if (last) return join(first, last, today);
    if (lead === 'between') return undefined;
    const period = resolveEnd(first, today);
    const length = scanner.take(FOR);
    if (length) return { from: period.from, to: period.from + daysIn(length[1], length[2], period.from) - 1 };
    return lead ? { from: period.from, to: Infinity } : period;
  });
}

/** Refuses days that are all gone, or that begin too far ahead. */
export function requireAhead({ from, to }: Period, today: Day): void {
  if (to < from) throw refusal('phrase-no-days');
  if (to < today) throw refusal('phrase-in-the-past', { when: dayMessage(to) });
  if (from > today + FURTHEST_DAYS) throw refusal('phrase-day-too-far', { day: dayMessage(from) });
}
