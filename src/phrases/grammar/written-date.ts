import { dayMessage, monthMessage, weekdayMessage } from '../../text/dates.ts';
import { message } from '../../text/message.ts';
import { type Refusal, refusal } from '../../text/refusal.ts';
import { type Day, dayOf, partsOf, weekdayOf } from '../../time/day.ts';
import { GuidedRefusal } from './examples.ts';
import { phrase, type Scanner } from './scanner.ts';
import { WEEKDAY, weekdayNumber } from './weekdays.ts';

/** A date as it was typed. Whatever it leaves out is filled in by `dayOfDate`. */
export interface WrittenDate {
  date: number;
  month?: number;
  year?: number;
  weekday?: number;
}

export const MONTH =
  '(january|february|march|april|may|june|july|august|september|october|november|december|' +
  'jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec)\\.?';
const MONTH_WORDS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
/** Keeps the "7" of "7pm" and "7:30" from being taken for a date. */
export const NOT_A_TIME = '(?![:.h]\\d| ?[ap]m\\b| ?oclock|h\\b| hrs)';
export const YEAR = '(?:,? (19\\d\\d|2\\d{3}))?';
export const DATE = '(\\d{1,2})(?:st|nd|rd|th)?';

const LEADING_WEEKDAY = phrase(`(${WEEKDAY})\\.?,?`);
const YEAR_FIRST = phrase('(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})');
const DATE_MONTH = phrase(`(?:the )?${DATE}\\.? ?(?:of )?${MONTH}${YEAR}`);
const MONTH_DATE = phrase(`${MONTH} ?(?:the )?${DATE}${NOT_A_TIME}${YEAR}`);
const DATE_ALONE = phrase(
  '(?:the )?(\\d{1,2})(?:st|nd|rd|th)(?! week | [a-z]+ (?:of|in) (?:[a-z]{3,} )?(?:month|jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec))',
);
const SLASHED = phrase(`(?!24/7$)(\\d{1,2})/(\\d{1,2})(?:/(\\d{4}|\\d\\d))?${NOT_A_TIME}`);
const DASHED = phrase('(\\d{1,2})-(\\d{1,2})-(\\d{4})');
/** "5.3." and "24.12" are dates, while "19.30" and "friday 19.10" are times. */
const DOTTED = phrase(
  `(?:(?=\\d+\\.\\d+\\.)|(?<=^|- ?|\\b(?:on|to|until) |^from ))(\\d{1,2})\\.(0?[1-9]|1[0-2])(?:\\.(\\d{4}|\\d\\d)?|(?!\\d))${NOT_A_TIME}`,
);

export function monthNumber(name: string): number {
  return MONTH_WORDS.findIndex((known) => name.startsWith(known.toLowerCase())) + 1;
}

export function yearNumber(text: string | undefined): number | undefined {
  return text === undefined ? undefined : Number(text) + (text.length === 2 ? 2000 : 0);
}

export function writesMonthFirst(locale: string | undefined): boolean | undefined {
  if (!locale || !/^[a-z]{2,3}(?:-[A-Z]{2}|-\d{3})?$/.test(locale) || locale === 'en') return undefined;
  if (Intl.DateTimeFormat.supportedLocalesOf(locale).length === 0) return undefined;
  // Swedes put the year first in full dates, but write the fifth of March as 5/3.
  if (locale.startsWith('sv')) return false;
  const order = new Intl.DateTimeFormat(locale).formatToParts(0).map(({ type }) => type);
  return order.indexOf('month') < order.indexOf('day');
}

function takeFigures(scanner: Scanner, locale: string | undefined): WrittenDate | undefined {
  const match = scanner.take(SLASHED) ?? scanner.take(DASHED) ?? scanner.take(DOTTED);
  if (!match) return undefined;
  const [first, second, year] = [Number(match[1]), Number(match[2]), yearNumber(match[3])];
  const dayFirst = { date: first, month: second, year };
  const monthFirst = { date: second, month: first, year };
  if (second > 12) return monthFirst;
  if (first > 12 || first === second || first * second === 0) return dayFirst;
  // Few Americans write "5.3.", and many who do leave Discord in American English, so the locale decides nothing.
  const swapped = locale === 'en-US' && match[0].includes('.') ? undefined : writesMonthFirst(locale);
  if (swapped !== undefined) return swapped ? monthFirst : dayFirst;
  const both = [dayFirst, monthFirst].map(({ date, month }) =>
    [date, MONTH_WORDS[month - 1], year].join(' ').trim(),
  );
  throw new GuidedRefusal(message('phrase-two-dates', { text: match[0] }), both);
}

function takeBareDate(scanner: Scanner, locale: string | undefined): WrittenDate | undefined {
  const iso = scanner.take(YEAR_FIRST);
  if (iso) return { year: Number(iso[1]), month: Number(iso[2]), date: Number(iso[3]) };
  const [, date, month, year] = scanner.take(DATE_MONTH) ?? [];
  if (month) return { date: Number(date), month: monthNumber(month), year: yearNumber(year) };
  const us = scanner.take(MONTH_DATE);
  if (us) return { date: Number(us[2]), month: monthNumber(us[1] ?? ''), year: yearNumber(us[3]) };
  const alone = scanner.take(DATE_ALONE);
  return alone ? { date: Number(alone[1]) } : takeFigures(scanner, locale);
}

/** "5 March", "Fri, March 5th 2027", "the 5th", "2027-03-05", "05/03". */
export function takeWrittenDate(scanner: Scanner, locale: string | undefined): WrittenDate | undefined {
  return scanner.attempt(() => {
    const weekday = scanner.take(LEADING_WEEKDAY)?.[1];

    const written = takeBareDate(scanner, locale);
    return written && weekday ? { ...written, weekday: weekdayNumber(weekday) } : written;
  });
}

/** The first day from `earliest` that fits what was written. With a year, that is the day itself. */
export function dayOfDate({ date, month, year, weekday }: WrittenDate, earliest: Day): Day {
  const from = partsOf(earliest);
  // Nine tries reach the next 29 February even across a century.
  const day = Array.from({ length: 9 }, (_, step) =>
    month === undefined
      ? dayOf(from.year, from.month + step, date)
      : dayOf(year ?? from.year + step, month, date),
  ).find((candidate) => {
    const parts = partsOf(candidate);
    const exists = parts.date === date && parts.month === (month ?? parts.month);
    return exists && (year !== undefined || candidate >= earliest);
  });
  if (day === undefined) throw noSuchDate({ date, month, year });
  if (weekday !== undefined && weekday !== weekdayOf(day))
    throw refusal('phrase-wrong-weekday', { day: dayMessage(day), weekday: weekdayMessage(weekday) });
  return day;
}

function noSuchDate({ date, month, year }: WrittenDate): Refusal {
  if (month === undefined) return refusal('phrase-no-such-date', { date });
  if (month < 1 || month > 12) return refusal('phrase-no-such-month', { month });
  const parts = { date, month: monthMessage(month) };
  return year === undefined
    ? refusal('phrase-no-such-date-in-month', parts)
    : refusal('phrase-no-such-date-in-year', { ...parts, year: String(year) });
}
