import { MINUTE_MS } from '../runtime/clock.ts';
import type { Interval } from '../runtime/interval.ts';
import { Refusal } from '../runtime/refusal.ts';
import { DAY_MINUTES, type Day, describeDay, describeMinute } from './day.ts';
import { describeDuration } from './duration.ts';
import { GuidedRefusal } from './scanner.ts';
import type { TimeOfDay } from './time-of-day.ts';
import { instantOf, wallClock } from './wall-clock.ts';

/** Whether the window holds one named start rather than a stretch of possible ones. */
export function isExact([start, end]: Interval): boolean {
  return end - start === 1;
}

function skips(zone: string, day: Day, minute: number): boolean {
  return wallClock(zone, instantOf(zone, day, minute)).minute !== minute % DAY_MINUTES;
}

/** Refuses a named start that never shows on the zone's clocks. */
export function requireOnTheClock(zone: string, day: Day, time: TimeOfDay | undefined): void {
  const minute = time?.kind === 'at' ? time.minute : time?.kind === 'range' ? time.span[0] : undefined;
  if (minute === undefined || !skips(zone, day, minute)) return;
  const after = wallClock(zone, instantOf(zone, day, minute));
  throw new GuidedRefusal(
    `There is no ${describeMinute(minute)} on ${describeDay(after.day)}, because the clocks go forward then.`,
    [`${describeDay(after.day)} ${describeMinute(after.minute)}`],
  );
}

/** When a gathering of `minutes` may start on `day`. Without a time, that is the whole day. */
export function windowOn(zone: string, day: Day, time: TimeOfDay | undefined, minutes: number): Interval {
  const at = (minute: number): number => instantOf(zone, day, minute);
  const endingBy = (from: number, to: number): Interval => [at(from), at(to) - minutes * MINUTE_MS + 1];
  const exactly = (minute: number): Interval => [at(minute), at(minute) + (skips(zone, day, minute) ? 0 : 1)];
  switch (time?.kind) {
    case undefined:
      return [at(0), at(DAY_MINUTES)];
    case 'part':
      return [at(time.part.starts[0] * 60), at(time.part.starts[1] * 60)];
    case 'at':
      return exactly(time.minute);
    case 'after':
      return [at(time.minute), at(Math.max(DAY_MINUTES, time.minute + 120))];
    case 'before':
      return endingBy(0, time.minute);
    default:
      return time.span[1] - time.span[0] === minutes ? exactly(time.span[0]) : endingBy(...time.span);
  }
}

export function requireRoom(time: TimeOfDay, minutes: number): void {
  const room = 'span' in time ? time.span[1] - time.span[0] : time.kind === 'before' ? time.minute : minutes;
  if (room < minutes)
    throw new Refusal(
      `${describeDuration(minutes)} will not fit ${describeRoom(time)}. Allow more time or a shorter duration.`,
    );
}

function describeRoom(time: TimeOfDay): string {
  return describeTime('span' in time ? { ...time, kind: 'between' } : time, 0);
}

export function describeTime(time: TimeOfDay, minutes: number): string {
  if (time.kind === 'part') return time.part.name;
  if ('minute' in time) return `${time.kind === 'at' ? '' : `${time.kind} `}${describeMinute(time.minute)}`;
  const [from, to] = time.span.map(describeMinute);
  return time.span[1] - time.span[0] === minutes ? `${from}–${to}` : `between ${from} and ${to}`;
}
