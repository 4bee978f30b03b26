import { DAY_MS } from '../runtime/clock.ts';

/** A date on the calendar, in no zone: the number of days since 1 January 1970. */
export type Day = number;

export const DAY_MINUTES = 24 * 60;
export const WEEK_MINUTES = 7 * DAY_MINUTES;

/** January is month 1. Months and dates overflow, so date 0 is the last day of the month before. */
export function dayOf(year: number, month: number, date: number): Day {
  return new Date(0).setUTCFullYear(year, month - 1, date) / DAY_MS;
}

export function partsOf(day: Day): { year: number; month: number; date: number } {
  const utc = new Date(day * DAY_MS);
  return { year: utc.getUTCFullYear(), month: utc.getUTCMonth() + 1, date: utc.getUTCDate() };
}

/** Monday is 0. */
export function weekdayOf(day: Day): number {
  return (((day + 3) % 7) + 7) % 7;
}

export function mondayOf(day: Day): Day {
  return day - weekdayOf(day);
}

/** Both ends are included. */
export function daysBetween(from: Day, to: Day): Day[] {
  return Array.from({ length: to - from + 1 }, (_, index) => from + index);
}

export function toIsoDate(day: Day): string {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}

export function fromIsoDate(isoDate: string): Day {
  return Date.parse(isoDate) / DAY_MS;
}

export function isWeekend(day: Day): boolean {
  return weekdayOf(day) >= 5;
}
