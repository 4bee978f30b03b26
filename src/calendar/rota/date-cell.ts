import { civilDate, dayNumber, daysInMonth, weekdayOf } from '../model/civil-days.ts';
import type { DateOrder } from '../model/date-order.ts';
import { type ClockCell, fractionOfDay, parseClock } from './clock-cell.ts';
import { monthsNamed, weekdaysNamed } from './words.ts';

/** A date as a rota gives it. */
export interface DateCell {
  /** The day and the month, unless `order` says that they may be the other way round. */
  figures: [number, number];
  /** `dotted` is "3.4.2027", which hardly anyone writes month first. */
  order: 'known' | 'open' | 'dotted';
  year?: number;
  /** Sunday is 0. */
  weekday?: number;
}

/** What one cell holds: a date, a time or both. */
export interface Moment {
  date?: DateCell;
  time?: ClockCell;
}

/** A spreadsheet's cell that has lost its format holds the days since 30 December 1899. */
const SERIAL = /^([4-6]\d{4})(?:[.,](\d+))?$/;
const SERIAL_OF_1970 = 25_569;
const TIME_AT_END = /^(.+?)(?:,? (?:at |um |a las |as? )?|(?<=\d)t)(\d{1,2}(?:[:h]| ?[ap]\.? ?m\b).*)$/;
const IN_FIGURES = /^(\d{1,4}) ?([-/. ]) ?(\d{1,2})(?: ?\2 ?(\d{1,4}))?\.?$/;
const FILLER = /(?<=\d)(?:st|nd|rd|th|er|o)\b|\b(?:of|the|del?|den|le|el|feira)\b/g;

export function parseMoment(text: string): Moment | undefined {
  const [, serial, fraction] = SERIAL.exec(text) ?? [];
  if (serial) {
    const { year, month, dayOfMonth } = civilDate(Number(serial) - SERIAL_OF_1970);
    const date: DateCell = { figures: [dayOfMonth, month], order: 'known', year };
    return fraction ? { date, time: fractionOfDay(Number(`0.${fraction}`)) } : { date };
  }
  const [, dateText = text, timeText] = TIME_AT_END.exec(text) ?? [];
  const date = parseDate(dateText);
  const time = timeText === undefined ? undefined : parseClock(timeText);
  return date && (time || timeText === undefined) ? { date, time } : undefined;
}

/** The weekday that a word names, if it can name only one. */
export function weekdayIn(word = ''): number | undefined {
  const weekdays = word.length > 1 ? weekdaysNamed(word) : [];
  return weekdays.length === 1 ? weekdays[0] : undefined;
}

function parseDate(written: string): DateCell | undefined {
  const text = written.replace(FILLER, '').replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  const words = text.match(/[a-z]+/g) ?? [];
  // "Mar" is a month, and also Tuesday in Spanish and French. The month comes last.
  const hasThreeNumbers = (text.match(/\d+/g) ?? []).length > 2;
  const monthAt = hasThreeNumbers ? -1 : words.findLastIndex((word) => monthOf(word) !== undefined);
  const others = words.filter((_, at) => at !== monthAt);
  if (others.length > 1 || others.some((word) => weekdaysNamed(word).length === 0)) return undefined;
  const month = monthOf(words[monthAt]);
  const date = month
    ? withNamedMonth(text, month)
    : inFigures(text.replace(/\(?[a-z][a-z-]*[.,)]*/, '').trim());
  return date && { ...date, weekday: weekdayIn(others[0]) };
}

function monthOf(word = ''): number | undefined {
  const [month, another] = word.length > 2 ? monthsNamed(word) : [];
  return month === undefined || another !== undefined ? undefined : month + 1;
}

function withNamedMonth(text: string, month: number): DateCell | undefined {
  const numbers = text.match(/\d+/g) ?? [];
  const [day, year] = numbers[0]?.length === 4 ? numbers.toReversed() : numbers;
  return day ? { figures: [Number(day), month], order: 'known', year: yearOf(year) } : undefined;
}

function inFigures(text: string): DateCell | undefined {
  const [, first, separator, second, third] = IN_FIGURES.exec(text) ?? [];
  if (!first) return undefined;
  if (first.length === 4)
    return { figures: [Number(third), Number(second)], order: 'known', year: Number(first) };
  const order = separator === '.' ? 'dotted' : 'open';
  return { figures: [Number(first), Number(second)], order, year: yearOf(third) };
}

function yearOf(text: string | undefined): number | undefined {
  return text === undefined ? undefined : Number(text) + (text.length === 2 ? 2000 : 0);
}

/** A year further off than this is a slip, or figures in another order, as in "27/03/02". */
const FURTHEST_YEARS = 20;

/** The day that a date names, if it exists. Without a year it is the nearest to `near` that has its weekday. */
export function dayIn(date: DateCell, order: DateOrder, near: number): number | undefined {
  const [first, second] = date.figures;
  const [dayOfMonth, month] =
    date.order !== 'known' && order === 'month-first' ? [second, first] : [first, second];
  const nearYear = civilDate(near).year;
  const days = (date.year === undefined ? [nearYear - 1, nearYear, nearYear + 1] : [date.year])
    .filter((year) => Math.abs(year - nearYear) <= FURTHEST_YEARS)
    .filter((year) => month >= 1 && month <= 12 && dayOfMonth >= 1 && dayOfMonth <= daysInMonth(year, month))
    .map((year) => dayNumber(year, month, dayOfMonth))
    .sort((a, b) => Math.abs(a - near) - Math.abs(b - near));
  return days.find((day) => weekdayOf(day) === date.weekday) ?? days[0];
}
