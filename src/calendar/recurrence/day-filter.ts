import { civilDate, dayNumber, firstWeekStart, weekdayOf, weekYearOf } from '../model/civil-days.ts';
import type { Rule } from '../model/rule.ts';

/**
 * Tells which days a rule falls on. Testing every day of a period makes the RFC's "expand" and "limit" one
 * thing, and dates that do not exist, such as 31 April, simply never come up.
 */
export function dayFilter(rule: Rule, firstDay: number): (day: number) => boolean {
  const { frequency, months, weekNumbers, yearDays, monthDays, weekdays, weekStart } = withDefaults(
    rule,
    firstDay,
  );
  const countsWeekdays = frequency === 'MONTHLY' || (frequency === 'YEARLY' && !weekNumbers);
  const onWeekday = Array.from({ length: 7 }, (_, weekday) => {
    const nths = weekdays?.filter((wanted) => wanted.weekday === weekday).map(({ nth }) => nth) ?? [0];
    return { any: nths.length > 0, nths: countsWeekdays && !nths.includes(0) ? nths : undefined };
  });

  return (day) => {
    const wanted = onWeekday[weekdayOf(day)];
    if (!wanted?.any) return false;
    if (!months && !weekNumbers && !yearDays && !monthDays && !wanted.nths) return true;

    const { year, month, dayOfMonth } = civilDate(day);
    if (months && !months.includes(month)) return false;
    const wholeMonth: DayRange = [day - dayOfMonth + 1, dayNumber(year, month + 1, 1)];
    if (monthDays && !isAt(monthDays, day, wholeMonth, 1)) return false;
    const wholeYear: DayRange = [dayNumber(year, 1, 1), dayNumber(year + 1, 1, 1)];
    if (yearDays && !isAt(yearDays, day, wholeYear, 1)) return false;
    if (weekNumbers && !isAt(weekNumbers, day, numberedWeeks(day, weekStart), 7)) return false;
    return (
      !wanted.nths || isAt(wanted.nths, day, frequency === 'MONTHLY' || months ? wholeMonth : wholeYear, 7)
    );
  };
}

type DayRange = readonly [first: number, end: number];

/** Whether the day lies in one of the listed runs of `size` days, counted from either end of the range. */
function isAt(places: readonly number[], day: number, [first, end]: DayRange, size: number): boolean {
  return (
    places.includes(Math.floor((day - first) / size) + 1) || places.includes(-Math.ceil((end - day) / size))
  );
}

function numberedWeeks(day: number, weekStart: number): DayRange {
  const year = weekYearOf(day, weekStart);
  return [firstWeekStart(year, weekStart), firstWeekStart(year + 1, weekStart)];
}

/** What a rule does not say about the day is taken from the first one (RFC 5545, 3.3.10). */
function withDefaults(rule: Rule, firstDay: number): Rule {
  if (rule.weekdays || rule.monthDays || rule.yearDays) return rule;
  const { month, dayOfMonth } = civilDate(firstDay);
  if (rule.frequency === 'WEEKLY' || (rule.frequency === 'YEARLY' && rule.weekNumbers)) {
    return { ...rule, weekdays: [{ weekday: weekdayOf(firstDay), nth: 0 }] };
  }
  if (rule.frequency === 'YEARLY')
    return { ...rule, months: rule.months ?? [month], monthDays: [dayOfMonth] };
  return rule.frequency === 'MONTHLY' ? { ...rule, monthDays: [dayOfMonth] } : rule;
}
