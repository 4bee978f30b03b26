import { DateTime } from 'luxon';
import { EVERY_WEEKDAY } from '../phrases/grammar/weekdays.ts';
import type { DaysReading, Reading } from '../phrases/when/reading.ts';
import type { When } from '../phrases/when/when.ts';
import { NOTICE_MS } from '../phrases/when/windows.ts';
import { DAY_MS } from '../runtime/clock.ts';
import { type Interval, merge, within } from '../runtime/interval.ts';
import type { ShownDay } from '../text/dates.ts';
import { type Day, daysBetween, weekdayOf } from '../time/day.ts';
import { instantOf, wallClock } from '../time/wall-clock.ts';
import type { PlanRequest } from './request.ts';

/** Whole days that fall only once or twice a week are looked for at least this many weeks ahead. */
const WEEKENDS_AHEAD = 8;

function dayAt(instant: number, zone: string): ShownDay {
  return { day: wallClock(zone, instant).day, withYear: false };
}

/** From the first possible start to the last. */
export function spanOf({ startWindows }: When): Interval {
  return [startWindows[0]?.[0] ?? 0, startWindows.at(-1)?.[1] ?? 0];
}

/** The same request, starting exactly at `start`. */
export function at(request: PlanRequest, start: number): PlanRequest {
  const { minute } = wallClock(request.zone, start);
  const day = dayAt(start, request.zone);
  const last = { ...day, day: day.day + (request.wholeDays?.days ?? 1) - 1 };
  const reading: Reading = request.wholeDays
    ? { kind: 'options', options: [{ days: { kind: 'run', from: day, to: last }, times: [] }] }
    : { kind: 'exact', day, minute };
  return { ...request, when: { ...request.when, startWindows: [[start, start + 1]], fixed: true, reading } };
}

/** The same request, starting at any time in `startWindows`, which must not be empty. */
export function during(request: PlanRequest, startWindows: Interval[]): PlanRequest {
  const when = { ...request.when, startWindows, fixed: false };
  const [from, to] = spanOf(when);
  const days: DaysReading = { kind: 'run', from: dayAt(from, request.zone), to: dayAt(to - 1, request.zone) };
  return {
    ...request,
    rightNow: undefined,
    when: { ...when, reading: { kind: 'options', options: [{ days, times: [] }] } },
  };
}

/** The days of the week that a `when` such as "weekdays" or "not sundays" keeps to, where Monday is 0. */
function weekdaysOf({ reading }: When): number[] | undefined {
  const lists = (reading.kind === 'options' ? reading.options : []).map(({ days }) =>
    days.kind === 'weekdays'
      ? EVERY_WEEKDAY.filter((weekday) => days.weekdays.includes(weekday) !== days.except)
      : EVERY_WEEKDAY,
  );
  const weekdays = EVERY_WEEKDAY.filter((weekday) => lists.flat().includes(weekday));
  return weekdays.length > 0 && weekdays.length < EVERY_WEEKDAY.length ? weekdays : undefined;
}

/** The midnights after `first` at which a plan of whole days could begin, on the same weekdays as it does now. */
function staysFrom({ when, zone }: PlanRequest, first: number, days: number): Interval[] {
  const weekdays = new Set(when.startWindows.map(([start]) => weekdayOf(wallClock(zone, start).day)));
  const { day: today } = wallClock(zone, first - 1);
  return daysBetween(
    today + 1,
    today + Math.max(Math.ceil(days), weekdays.size <= 2 ? WEEKENDS_AHEAD * 7 : 7),
  )
    .filter((day) => weekdays.has(weekdayOf(day)))
    .map((day) => instantOf(zone, day))
    .map((start) => [start, start + 1]);
}

function wholeDays(zone: string, from: Day, to: Day): Interval {
  return [instantOf(zone, from, 0), instantOf(zone, to + 1, 0)];
}

/** The same request, starting at any time in the `days` after `from` that leaves notice. "Weekdays" stay weekdays. */
export function anyTime(
  request: PlanRequest,
  { from, days, now }: { from: number; days: number; now: number },
): PlanRequest {
  const first = Math.max(from, now + NOTICE_MS);
  const when = { ...request.when, namesTime: false, namesDay: false };
  if (request.wholeDays) return during({ ...request, when }, staysFrom(request, first, days));
  const span: Interval = [first, first + days * DAY_MS];
  const [weekdays, firstDay] = [weekdaysOf(when), wallClock(request.zone, first).day];
  const allowed = daysBetween(firstDay, firstDay + Math.ceil(days))
    .filter((day) => weekdays?.includes(weekdayOf(day)))
    .map((day) => wholeDays(request.zone, day, day));
  const windows = within(merge(allowed), span);
  return during({ ...request, when }, windows.length > 0 ? windows : [span]);
}

/** The same request, narrowed to its first day, its first two days, and so on up to a week. */
export function firstDaysOf(request: PlanRequest): PlanRequest[] {
  const { day } = wallClock(request.zone, spanOf(request.when)[0]);
  return [0, 1, 2, 3, 6].map((more) =>
    during(request, within(request.when.startWindows, wholeDays(request.zone, day, day + more))),
  );
}

/** Windows on the same weekdays and at the same wall-clock times, `weeks` later. */
export function weeksLater(windows: readonly Interval[], weeks: number, zone: string): Interval[] {
  const shift = (time: number): number => DateTime.fromMillis(time, { zone }).plus({ weeks }).toMillis();
  return windows.map(([from, to]) => [shift(from), shift(to)]);
}
