import { HOUR_MS, MINUTE_MS } from '../../runtime/clock.ts';
import { type Interval, merge } from '../../runtime/interval.ts';
import { english } from '../../text/catalogue.ts';
import { dayMessage, describeMinute, minuteMessage } from '../../text/dates.ts';
import { message } from '../../text/message.ts';
import { refusal } from '../../text/refusal.ts';
import { DAY_MINUTES, type Day } from '../../time/day.ts';
import { instantOf, stretchesOf, wallClock } from '../../time/wall-clock.ts';
import { GuidedRefusal } from '../grammar/examples.ts';
import type { TimeOfDay } from '../grammar/time-of-day.ts';
import { type TimeReading, timeMessage } from './reading.ts';

export const NOTICE_MS = 2 * HOUR_MS;
export const STEP_MS = 30 * MINUTE_MS;

/** Whether the window holds one named start rather than a stretch of possible ones. */
export function isExact([start, end]: Interval): boolean {
  return end - start === 1;
}

function halfHoursIn(window: Interval, zone: string): number[] {
  const halfHours: number[] = [];
  for (const { start, end, offsetMs } of stretchesOf(zone, window)) {
    const first = Math.ceil((start + offsetMs) / STEP_MS) * STEP_MS - offsetMs;
    for (let at = first; at < end; at += STEP_MS) halfHours.push(at);
  }
  return halfHours;
}

/** The starts still to come, ascending: each that was named, and each hour and half hour of `zone`. */
export function startsOf(
  { startWindows, fixed }: { startWindows: readonly Interval[]; fixed: boolean },
  zone: string,
  now: number,
): number[] {
  // A preview calls this several times for hundreds of starts, and `flatMap` is far slower than a loop.
  const starts: number[] = [];
  for (const window of merge(startWindows))
    for (const start of fixed || isExact(window) ? [window[0]] : halfHoursIn(window, zone))
      if (start > now) starts.push(start);
  return starts;
}

/** The minute at which "7pm" or "7-9pm" starts. Vaguer times name none. */
export function namedStart(time: TimeOfDay): number | undefined {
  if (time.kind === 'range') return time.span[0];
  return time.kind === 'at' ? time.minute : undefined;
}

function skips(zone: string, day: Day, minute: number): boolean {
  return wallClock(zone, instantOf(zone, day, minute)).minute !== minute % DAY_MINUTES;
}

/** Refuses a named start that never shows on the zone's clocks. */
export function requireOnTheClock(zone: string, day: Day, time: TimeOfDay): void {
  const minute = namedStart(time);
  if (minute === undefined || !skips(zone, day, minute)) return;
  const after = wallClock(zone, instantOf(zone, day, minute));
  throw new GuidedRefusal(
    message('phrase-time-skipped', { time: minuteMessage(minute), day: dayMessage(after.day) }),
    [`${english.say(dayMessage(after.day))} ${describeMinute(english, after.minute)}`],
  );
}

/** When a gathering of `minutes` may start on `day`. Without a time, that is the whole day. */
export function windowOn(zone: string, day: Day, time: TimeOfDay | undefined, minutes: number): Interval {
  const at = (minute: number): number => instantOf(zone, day, minute);
  const exactly = (minute: number): Interval => [at(minute), at(minute) + (skips(zone, day, minute) ? 0 : 1)];
  const inside = (from: number, to: number): Interval => {
    const window: Interval = [at(from), at(to) - minutes * MINUTE_MS + 1];
    // An hour inside "7:10-8:20" can start on no half hour, but it still fits.
    return window[0] < window[1] && halfHoursIn(window, zone).length === 0 ? exactly(from) : window;
  };
  if (!time) return [at(0), at(DAY_MINUTES)];
  switch (time.kind) {
    case 'part':
      return [at(time.part.starts[0] * 60), at(time.part.starts[1] * 60)];
    case 'at':
      return exactly(time.minute);
    case 'after':
      return [at(time.minute), at(Math.max(DAY_MINUTES, time.minute + 120))];
    case 'before':
      return inside(0, time.minute);
    default:
      return time.span[1] - time.span[0] === minutes ? exactly(time.span[0]) : inside(...time.span);
  }
}

export function requireRoom(time: TimeOfDay, minutes: number): void {
  const room = 'span' in time ? time.span[1] - time.span[0] : time.kind === 'before' ? time.minute : minutes;
  if (room >= minutes) return;
  throw refusal('phrase-no-room', { minutes, time: timeMessage(timeReading(time, minutes)) });
}

/** A span that the gathering fills is its range, however it was typed. */
export function timeReading(time: TimeOfDay, minutes: number): TimeReading {
  if (time.kind === 'part') return { kind: 'part', part: time.part.name };
  if ('minute' in time) return { kind: time.kind, minute: time.minute };
  return { kind: time.span[1] - time.span[0] === minutes ? 'range' : 'between', span: time.span };
}
