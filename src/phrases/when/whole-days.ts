import { daysMessage, shownRun } from '../../text/dates.ts';
import { refusal } from '../../text/refusal.ts';
import { DAY_MINUTES, type Day, daysBetween, mondayOf, weekdayOf } from '../../time/day.ts';
import { instantOf, wallClock } from '../../time/wall-clock.ts';
import { chooseDays, listDays } from './days.ts';
import type { DayFilter } from './filters.ts';
import { lengthMessage, type WholeDays } from './length.ts';
import type { DaysReading } from './reading.ts';
import type { When, WhenContext } from './starts.ts';

/** Six months, whichever six they are. */
const LONGEST_SPAN_DAYS = 185;
/** With no `when`, a stay of several days is looked for on the next eight weekends. */
const OPEN_DAYS = 56;
/** Up to this many, the runs are listed one by one. */
const MOST_LISTED = 3;
const [FRIDAY, SATURDAY] = [4, 5];

/** Two days are Saturday and Sunday, three or four begin on Friday, and a longer stay on Saturday. */
function firstDayAround(saturday: Day, days: number): Day {
  return days === 3 || days === 4 ? saturday - 1 : saturday;
}

/** The first days of the possible runs, given the days that the text allows, ascending. */
function firstDaysIn(
  allowed: readonly Day[],
  { days, isWeekend }: WholeDays,
  namesFirstDays: boolean,
): Day[] {
  const holds = (first: Day, length: number): boolean =>
    daysBetween(first, first + length - 1).every((day) => allowed.includes(day));
  if (isWeekend) {
    const saturdays = allowed
      .filter((day) => weekdayOf(day) >= FRIDAY)
      .map((day) => mondayOf(day) + SATURDAY);
    const whole = saturdays.filter((saturday) => holds(saturday, 2));
    return [...new Set(whole.length > 0 ? whole : saturdays)].map((saturday) =>
      firstDayAround(saturday, days),
    );
  }
  const fitting = allowed.filter((day) => holds(day, days));
  if (days === 1 || fitting.length === 1) return fitting;
  // "This weekend" may stretch to Friday or Monday, but a longer stay must fit the days given.
  const weekends = allowed.filter((day) => weekdayOf(day) === SATURDAY && holds(day, days <= 4 ? 2 : days));
  if (weekends.length > 0) return weekends.map((saturday) => firstDayAround(saturday, days));
  return fitting.length === 0 && namesFirstDays ? [...allowed] : fitting;
}

/**
 * One start for each possible run of whole days, at midnight in the member's zone. Each inner list of filters
 * is one alternative. No run begins before `earliest`, or today.
 */
export function wholeDaysWhen(
  alternatives: readonly (readonly DayFilter[])[],
  wholeDays: WholeDays,
  { now, zone }: WhenContext,
  earliest: Day = 0,
): When {
  const today = wallClock(zone, now).day;
  const open = wholeDays.days > 1 ? [{ period: { from: today, to: today + OPEN_DAYS, rolling: true } }] : [];
  const chosen = alternatives.map((filters) => {
    const { days, mayRoll, reading } = chooseDays(
      filters.length > 0 ? filters : open,
      today,
      LONGEST_SPAN_DAYS,
    );
    const allowed = days.map((day) => (mayRoll && day === today ? day + 7 : day)).sort((a, b) => a - b);
    const namesFirstDays = allowed.length === 1 || filters.some(({ weekdays }) => weekdays);
    return { allowed, firstDays: firstDaysIn(allowed, wholeDays, namesFirstDays), reading };
  });
  const possible = [...new Set(chosen.flatMap(({ firstDays }) => firstDays))].sort((a, b) => a - b);
  const firstDays = possible.filter((day) => day > today && day >= earliest);
  const minutes = wholeDays.days * DAY_MINUTES;
  if (firstDays.length === 0) {
    if (possible.length > 0) throw refusal('phrase-days-begun');
    const allowed = chosen.flatMap((one) => one.allowed);
    const period = daysMessage(Math.min(...allowed), Math.max(...allowed), today);
    throw refusal('phrase-days-no-room', { stay: lengthMessage({ minutes, wholeDays }), period });
  }
  const readings: DaysReading[] =
    firstDays.length <= MOST_LISTED
      ? firstDays.map((day) => ({ kind: 'run', ...shownRun(day, day + wholeDays.days - 1, today) }))
      : chosen.map(({ reading, allowed }) => reading ?? listDays(allowed, today));
  return {
    startWindows: firstDays.map((day) => instantOf(zone, day)).map((start) => [start, start + 1]),
    fixed: firstDays.length === 1,
    minutes,
    reading: { kind: 'options', options: readings.map((days) => ({ days, times: [] })) },
    namesTime: false,
    namesDay: alternatives.some((filters) => filters.length > 0),
  };
}
