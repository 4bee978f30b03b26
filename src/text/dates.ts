import type { Interval } from '../runtime/interval.ts';
import { DAY_MINUTES, type Day, partsOf, weekdayOf } from '../time/day.ts';
import { wallClock } from '../time/wall-clock.ts';
import type { Text } from './catalogue.ts';
import { type Message, message } from './message.ts';
import { series } from './series.ts';

const WEEKDAYS = [
  'date-monday',
  'date-tuesday',
  'date-wednesday',
  'date-thursday',
  'date-friday',
  'date-saturday',
  'date-sunday',
] as const;
const MONTHS = [
  'date-january',
  'date-february',
  'date-march',
  'date-april',
  'date-may',
  'date-june',
  'date-july',
  'date-august',
  'date-september',
  'date-october',
  'date-november',
  'date-december',
] as const;

/** Monday is 0. */
export function weekdayMessage(weekday: number): Message {
  const key = WEEKDAYS[weekday];
  if (!key) throw new RangeError(`There is no weekday ${weekday}`);
  return message(key);
}

/** January is 1. */
export function monthMessage(month: number): Message {
  const key = MONTHS[month - 1];
  if (!key) throw new RangeError(`There is no month ${month}`);
  return message(key);
}

/** "weekdays", "Mon–Thu", "Tue, Fri". Takes ascending days. */
export function weekdaysMessage(weekdays: readonly number[]): Message {
  if (weekdays.length === 7) return message('date-every-day');
  if (weekdays.join() === '0,1,2,3,4') return message('date-weekdays');
  if (weekdays.join() === '5,6') return message('date-weekends');
  const names = weekdays
    .filter((weekday) => !weekdays.includes(weekday - 1))
    .flatMap((first) => {
      let last = first;
      while (weekdays.includes(last + 1)) last++;
      const [from, to] = [weekdayMessage(first), weekdayMessage(last)];
      if (last === first) return [from];
      return last === first + 1 ? [from, to] : [message('date-weekday-run', { from, to })];
    });
  return series('series-comma', names);
}

/** A day, and whether its year is worth saying. */
export interface ShownDay {
  day: Day;
  withYear: boolean;
}

/** With the year, unless the day falls in the six months from `today`, or just before. */
export function shownDay(day: Day, today?: Day): ShownDay {
  const near = today !== undefined && day - today < 183 && today - day < 32;
  return { day, withYear: !near };
}

/** A run within one year says it at most once, at the end. */
export function shownRun(from: Day, to: Day, today?: Day): { from: ShownDay; to: ShownDay } {
  const sameYear = partsOf(from).year === partsOf(to).year;
  return { from: shownDay(from, sameYear ? from : today), to: shownDay(to, today) };
}

export function shownDayMessage({ day, withYear }: ShownDay): Message {
  const { year, month, date } = partsOf(day);
  const parts = { weekday: weekdayMessage(weekdayOf(day)), date, month: monthMessage(month) };
  // As a number, the year would be written "2,027".
  return withYear
    ? message('date-day-with-year', { ...parts, year: String(year) })
    : message('date-day', parts);
}

export function runMessage({ from, to }: { from: ShownDay; to: ShownDay }): Message {
  if (from.day === to.day) return shownDayMessage(to);
  return message('date-run', { from: shownDayMessage(from), to: shownDayMessage(to) });
}

/** "Fri 5 Mar", or "Fri 5 Mar 2027" if it is far from `today`. */
export function dayMessage(day: Day, today?: Day): Message {
  return shownDayMessage(shownDay(day, today));
}

/** "Fri 5 Mar to Sun 7 Mar". */
export function daysMessage(from: Day, to: Day, today?: Day): Message {
  return runMessage(shownRun(from, to, today));
}

/** The midnight that ends a day is "24:00", and later times start again from "00:01". */
export function clockMinute(minute: number): number {
  return minute === DAY_MINUTES ? minute : minute % DAY_MINUTES;
}

/** "19:00" or "7 PM". */
export function minuteMessage(minute: number): Message {
  return message('date-clock', { minute: clockMinute(minute) });
}

/** "18:00–23:00", from minutes after midnight. */
export function spanMessage([from, to]: Interval): Message {
  return message('date-clock-span', { from: minuteMessage(from), to: minuteMessage(to) });
}

export function describeMinute(t: Text, minute: number): string {
  return t.say(minuteMessage(minute));
}

/** A time for places where Discord draws no timestamps, such as "Fri 5 Mar, 19:00". */
export function timeLabel(t: Text, at: number, zone: string): string {
  const { day, minute } = wallClock(zone, at);
  return t('date-day-and-time', { day: dayMessage(day, day), time: minuteMessage(minute) });
}
