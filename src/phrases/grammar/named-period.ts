import { type Day, dayOf, daysBetween, mondayOf, partsOf, weekdayOf } from '../../time/day.ts';
import { phrase, type Scanner } from './scanner.ts';
import { WEEKDAY, weekdayNumber } from './weekdays.ts';
import { MONTH, monthNumber, YEAR } from './written-date.ts';

/** A run of whole days, both ends included. */
export interface Period {
  from: Day;
  to: Day;
  /** "The next 3 days" end at this time of day on `to`, not at midnight. */
  rolling?: boolean;
}

/** "3 days", "a week", "a couple of months". Its two groups go to `daysIn`. */
export const LENGTH =
  '(?:(\\d{1,4}|an?|(?:a )?couple(?: of)?|(?:a )?few) ?)?(day|week|fortnight|month|year)s?';

/** How many days a `LENGTH` that starts on `from` holds. */
export function daysIn(countText: string | undefined, unit: string | undefined, from: Day): number {
  const vague = countText?.includes('couple') ? 2 : countText?.includes('few') ? 3 : 1;
  const count = /^\d/.test(countText ?? '') ? Number(countText) : vague;
  if (unit !== 'month' && unit !== 'year') return count * (unit === 'day' ? 1 : unit === 'week' ? 7 : 14);
  const { year, month, date } = partsOf(from);
  const later = month + count * (unit === 'year' ? 12 : 1);
  return Math.min(dayOf(year, later, date), dayOf(year, later + 1, 0)) - from;
}

export function oneDay(day: Day): Period {
  return { from: day, to: day };
}

export function weekOf(day: Day): Period {
  return { from: mondayOf(day), to: mondayOf(day) + 6 };
}

export function weekendOf(day: Day): Period {
  return { from: mondayOf(day) + 5, to: mondayOf(day) + 6 };
}

function monthOf(year: number, month: number, third?: string): Period {
  const [from, to] = [dayOf(year, month, 1), dayOf(year, month + 1, 0)];
  if (!third) return { from, to };
  if (third.startsWith('mid')) return { from: from + 10, to: from + 19 };
  return /late|end/.test(third) ? { from: from + 20, to } : { from, to: from + 9 };
}

/** The month that is under way on `anchor`, or else the next of that name. */
function comingMonth(month: number, anchor: Day): Period {
  const now = partsOf(anchor);
  return monthOf(now.year + Number(month < now.month), month);
}

function weekIn(month: Period, nth: string): Period {
  const weeksBefore = /^[s2]/.test(nth) ? 1 : /^[t3]/.test(nth) ? 2 : 0;
  const from = nth === 'last' ? month.to - 6 : month.from + 7 * weeksBefore;
  return { from, to: from + 6 };
}

const NTH = '(first|1st|second|2nd|third|3rd|fourth|4th|last)';

/** "The first saturday" or "the last weekend" of a month. A weekend counts only if both of its days are in it. */
function nthIn({ from, to }: Period, nth: string, name: string): Period {
  const [weekday, more] = name === 'weekend' ? [5, 1] : [weekdayNumber(name), 0];
  const days = daysBetween(from, to - more).filter((day) => weekdayOf(day) === weekday);
  const index = [/^(?:fi|1)/, /^[s2]/, /^[t3]/, /^(?:fo|4)/].findIndex((pattern) => pattern.test(nth));
  const day = days.at(Math.min(index, days.length - 1)) ?? from;
  return { from: day, to: day + more };
}

function partOfWeek(monday: Day, part: string): Period {
  if (/late|end/.test(part)) return { from: monday + (part === 'late' ? 3 : 4), to: monday + 6 };
  const from = part.includes('mid') ? monday + 1 : monday;
  return { from, to: from + 2 };
}

function weeksAhead(word: string | undefined): number {
  return word === 'next' ? 7 : word === 'last' ? -7 : 0;
}

/** Today, tomorrow, or the first such weekday from today. */
function nearDay(name: string, today: Day): Day {
  if (name.startsWith('to')) return today + Number(name === 'tomorrow');
  return today + ((weekdayNumber(name) - weekdayOf(today) + 7) % 7);
}

const NEAR_DAY = `(?:this coming |this |coming )?(today|tomorrow|${WEEKDAY})`;
const WEEKS = '(?:(\\d{1,2}|a) )?(week|fortnight)s?';
const THIS = '(?:later |(?:the )?rest of )?(this coming|this|the|coming|next|last)';
const THIRD = '(?:(early|mid|late|(?:the )?(?:start|beginning|middle|end) of)[ -])?';

/** `anchor` is the day that a bare weekday or month counts from: today, or the start of a range. */
type Reading = (groups: (string | undefined)[], today: Day, anchor: Day) => Period;

const FORMS: [source: string, reading: Reading][] = [
  [
    `(?:the )?${NTH} (${WEEKDAY}|weekend) (?:of |in )?(?:${MONTH}(?! ?\\d{1,2}(?:st|nd|rd|th|$))|(?:(this|next) |the )?month)`,
    ([nth = '', day = '', name, word], today) => {
      const { year, month } = partsOf(today);
      if (name) return nthIn(comingMonth(monthNumber(name), today), nth, day);
      const inThis = nthIn(monthOf(year, month), nth, day);
      return word === 'this' || (!word && inThis.to >= today)
        ? inThis
        : nthIn(monthOf(year, month + 1), nth, day);
    },
  ],
  ['(?:the )?day after tomorrow', (_, today) => oneDay(today + 2)],
  [
    `(?:in )?(?<!(?:this|next|the|any|every) )${WEEKS} (?:from|(?<=(?:\\d|\\ba) \\w+ )(?:on )?) ?${NEAR_DAY}`,
    ([count, unit, name = ''], today) => oneDay(nearDay(name, today) + daysIn(count, unit, today)),
  ],
  [
    `${NEAR_DAY},? (?:in ${WEEKS}(?: time)?|(week|fortnight)(?! (?:after|of|days?|nights?)))`,
    ([name = '', count, inUnit, unit = inUnit], today) =>
      oneDay(nearDay(name, today) + daysIn(count, unit, today)),
  ],
  [
    `(?:the )?(${WEEKDAY}) after next(?! week)`,
    ([name = ''], today) => oneDay(mondayOf(today) + 14 + weekdayNumber(name)),
  ],
  ['(?:later )?today', (_, today) => oneDay(today)],
  ['tomm?orr?ow|tmrw?|tmw', (_, today) => oneDay(today + 1)],
  ['yesterday|last night', (_, today) => oneDay(today - 1)],
  [`${LENGTH} ago`, ([count, unit], today) => oneDay(today - daysIn(count, unit, today))],
  [
    '(?:(?:in|within) )?(?:the )?next (24|48|72) ?(?:hours|h)',
    ([hours], today) => ({ from: today, to: today + Number(hours) / 24, rolling: true }),
  ],
  ['(?:the )?week(end)? after next', ([end], today) => (end ? weekendOf : weekOf)(today + 14)],
  [
    `(?:(?:(?:in|over|for|within) )?(?:the )?(?:next|coming) (?!week\\b|month\\b|year\\b)|` +
      `(?:in|over|for|within) the (?:next|coming) |within )${LENGTH}`,
    ([count, unit], today) => ({ from: today, to: today + daysIn(count, unit, today), rolling: true }),
  ],
  [
    `in ${LENGTH}(?: time)?|${LENGTH} from (?:now|today)`,
    ([inCount, inUnit, count = inCount, unit = inUnit], today) => {
      const from = today + daysIn(count, unit, today);
      return { from, to: unit === 'day' ? from : from + 6 };
    },
  ],
  [`${THIS} weekend|weekend$`, ([word], today) => weekendOf(today + weeksAhead(word))],
  [`(?:the )?end of (?:the|this) week`, (_, today) => ({ ...weekOf(today), from: mondayOf(today) + 4 })],
  [
    `(early|(?:the )?(?:start|beginning) of|mid|(?:the )?middle of|late|(?:the )?end of)[ -](this|next) week`,
    ([part = '', word], today) => partOfWeek(mondayOf(today + weeksAhead(word)), part),
  ],
  [
    `(?:the )?(first|1st|second|2nd|third|3rd|last) week (?:of|in) ${MONTH}`,
    ([nth = '', name = ''], _, anchor) => weekIn(comingMonth(monthNumber(name), anchor), nth),
  ],
  [
    '(?:calendar week|cw) ?([1-9]|[1-4]\\d|5[0-3])',
    ([number], today) => {
      // ISO 8601: the first week of a year holds 4 January.
      const weekOfYear = (year: number): Period => weekOf(dayOf(year, 1, 4) + 7 * (Number(number) - 1));
      const { year } = partsOf(today);
      return weekOfYear(year + Number(weekOfYear(year).to < today));
    },
  ],
  [`${THIS} week(?! of)`, ([word], today) => weekOf(today + weeksAhead(word))],
  [
    `${THIRD}${THIS} month`,
    ([third, word], today) =>
      monthOf(partsOf(today).year, partsOf(today).month + weeksAhead(word) / 7, third),
  ],
  [
    `(?:(this coming|this|coming|next|last) )?(${WEEKDAY})\\.?(?: (this|next) week)?`,
    ([word, name = '', week], today, anchor) => {
      const weekday = weekdayNumber(name);
      if (week || word === 'next') return oneDay(mondayOf(today) + weeksAhead(week ?? word) + weekday);
      if (word === 'last') return oneDay(today - ((weekdayOf(today) - weekday + 7) % 7 || 7));
      const from = word?.includes('coming') ? Math.max(anchor, today + 1) : anchor;
      return oneDay(from + ((weekday - weekdayOf(from) + 7) % 7));
    },
  ],
  [
    `(?:all of |all |this |(next) )?${THIRD}${MONTH}${YEAR}`,
    ([next, third, name = '', year], _, anchor) => {
      const [now, month] = [partsOf(anchor), monthNumber(name)];
      const over = month < now.month || (next !== undefined && month === now.month);
      return monthOf(year ? Number(year) : now.year + Number(over), month, third);
    },
  ],
];

const PATTERNS = FORMS.map(([source, reading]) => ({ pattern: phrase(source), reading }));

/** "tomorrow", "next friday", "this weekend", "the next 3 days", "in 2 weeks", "late March". */
export function takeNamedPeriod(scanner: Scanner, today: Day, anchor: Day): Period | undefined {
  for (const { pattern, reading } of PATTERNS) {
    const match = scanner.take(pattern);
    if (match) return reading(match.slice(1), today, anchor);
  }
  return undefined;
}
