import { DAY_MS } from '../../runtime/clock.ts';

// Rules examine millions of days, too many for a luxon DateTime each, so a day is a number: 0 is 1 January 1970.

/** The calendar repeats every 400 years. */
const CYCLE_DAYS = 146_097;

/** Months count from 1, and run over into other years. */
export function dayNumber(year: number, month: number, day: number): number {
  // Date.UTC takes the years 0 to 99 for 1900 to 1999.
  return Date.UTC(year + 400, month - 1, day) / DAY_MS - CYCLE_DAYS;
}

export function dayOf(wall: number): number {
  return Math.floor(wall / DAY_MS);
}

export function civilDate(day: number): { year: number; month: number; dayOfMonth: number } {
  const date = new Date(day * DAY_MS);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, dayOfMonth: date.getUTCDate() };
}

export function daysInMonth(year: number, month: number): number {
  return dayNumber(year, month + 1, 1) - dayNumber(year, month, 1);
}

/** 0 is Sunday. */
export function weekdayOf(day: number): number {
  return modulo(day + 4, 7);
}

/** The day on which week 1 begins: the first week with four days in the year (RFC 5545, 3.3.10). */
export function firstWeekStart(year: number, weekStart: number): number {
  const fourth = dayNumber(year, 1, 4);
  return fourth - modulo(weekdayOf(fourth) - weekStart, 7);
}

/** The year whose numbered weeks hold the day, which around New Year may not be its own. */
export function weekYearOf(day: number, weekStart: number): number {
  return civilDate(day - modulo(weekdayOf(day) - weekStart, 7) + 3).year;
}

export function modulo(value: number, size: number): number {
  return ((value % size) + size) % size;
}
