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
  const reading: Reading = { kind: 'exact', day: dayAt(start, request.zone), minute };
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

/** The same request, narrowed to the organiser's day on which `start` falls. */
export function onDayOf(request: PlanRequest, start: number): PlanRequest {
  const day = DateTime.fromMillis(start, { zone: request.zone }).startOf('day');
  return during(
    request,
    within(request.when.startWindows, [day.toMillis(), day.plus({ days: 1 }).toMillis()]),
  );
}

/** Windows on the same weekdays and at the same wall-clock times, `weeks` later. */
export function weeksLater(windows: readonly Interval[], weeks: number, zone: string): Interval[] {
  const shift = (time: number): number => DateTime.fromMillis(time, { zone }).plus({ weeks }).toMillis();
  return windows.map(([from, to]) => [shift(from), shift(to)]);
}
