import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../../runtime/clock.ts';
import { civilDate, dayNumber, dayOf, firstWeekStart, weekYearOf } from '../model/civil-days.ts';
import type { Rule } from '../model/rule.ts';

/** The years, months, weeks and so on of a rule's frequency, numbered so that any can be reached at once. */
export interface Periods {
  indexOf(wall: number): number;
  startOf(index: number): number;
  /** The length of a period, or a day for those that are longer. */
  grainMs: number;
}

/** 4 January 1970. */
const A_SUNDAY = 3;

export function periodsOf({ frequency, weekNumbers, weekStart }: Rule): Periods {
  switch (frequency) {
    case 'YEARLY':
      return weekNumbers ? weekYears(weekStart) : runsOfMonths(12);
    case 'MONTHLY':
      return runsOfMonths(1);
    case 'WEEKLY':
      return even(7 * DAY_MS, (A_SUNDAY + weekStart) * DAY_MS);
    case 'DAILY':
      return even(DAY_MS);
    case 'HOURLY':
      return even(HOUR_MS);
    case 'MINUTELY':
      return even(MINUTE_MS);
    case 'SECONDLY':
      return even(SECOND_MS);
  }
}

function even(lengthMs: number, origin = 0): Periods {
  return {
    indexOf: (wall) => Math.floor((wall - origin) / lengthMs),
    startOf: (index) => origin + index * lengthMs,
    grainMs: Math.min(lengthMs, DAY_MS),
  };
}

function runsOfMonths(size: number): Periods {
  return {
    indexOf(wall) {
      const { year, month } = civilDate(dayOf(wall));
      return Math.floor((year * 12 + month - 1) / size);
    },
    startOf: (index) => dayNumber(0, index * size + 1, 1) * DAY_MS,
    grainMs: DAY_MS,
  };
}

function weekYears(weekStart: number): Periods {
  return {
    indexOf: (wall) => weekYearOf(dayOf(wall), weekStart),
    startOf: (year) => firstWeekStart(year, weekStart) * DAY_MS,
    grainMs: DAY_MS,
  };
}
