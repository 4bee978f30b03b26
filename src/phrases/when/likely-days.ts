import { type Day, partsOf, weekdayOf } from '../../time/day.ts';
import { WEEKDAY, weekdayNumber } from '../grammar/weekdays.ts';

const ONE_WEEKEND =
  /^(?:on |in |at )?weekend,? (?=at |around |from |after |\d|(?:morning|afternoon|evening|night)\b)/;
const DATE_OR_RANGE = new RegExp(`\\b(${WEEKDAY}),? (\\d{1,2}) to (?=(\\d{1,2})(?:[h:]| hrs))`);

/** Resolves days that one plan means differently from usual hours or a series. */
export function withLikelyDays(text: string, today: Day, locale: string | undefined): string {
  const named = text.replace(ONE_WEEKEND, 'this weekend ');
  if (!locale?.startsWith('pt')) return named;
  // "Às" is both "at" and "to", so "sexta 16 às 20h" is a date if a Friday is soon the 16th, or if no range could be meant.
  return named.replace(DATE_OR_RANGE, (range, weekday: string, figure: string, end: string) => {
    const first = today + ((weekdayNumber(weekday) - weekdayOf(today) + 7) % 7);
    const isDate = [first, first + 7].some((day) => partsOf(day).date === Number(figure));
    const isBackwards = Number(end) >= 10 && Number(figure) >= Number(end);
    return (isDate && Number(end) >= 7) || isBackwards ? `${weekday} ${figure}th at ` : range;
  });
}
