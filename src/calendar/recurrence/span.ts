import { DAY_MS } from '../../runtime/clock.ts';
import type { Interval } from '../../runtime/interval.ts';
import type { Budget } from '../limits.ts';
import { instantOf, type Length, type Period, type Stamp } from '../model/stamp.ts';
import { toInstant } from '../model/zone.ts';
import { alignedTo, ZONE_SPREAD_MS } from './marks.ts';

/** An end far from the window is on a day whose offset has to be looked up. */
const FAR_END_STEPS = 500;

/**
 * How long each occurrence lasts. An end gives every occurrence the same elapsed time (RFC 5545, 3.8.5.3).
 * An all-day event covers whole days, and at least one.
 */
export function lengthOf({ start, end }: Period, budget: Budget): Length {
  budget.spendSteps(wallLengthMs({ start, end }) > 7 * DAY_MS ? FAR_END_STEPS : 1);
  if (start.form === 'date') {
    return { days: Math.max(1, Math.ceil(wallLengthMs({ start, end }) / DAY_MS)), elapsedMs: 0 };
  }
  if (!end || !('wall' in end)) return end ?? { days: 0, elapsedMs: 0 };
  const last =
    end.form === 'date' ? { ...start, wall: Math.max(end.wall, start.wall) } : alignedTo(start, end);
  return { days: 0, elapsedMs: instantOf(last) - instantOf(start) };
}

export function spanOf(start: Stamp, { days, elapsedMs }: Length, travelMs = 0): Interval {
  return [instantOf(start) - travelMs, toInstant(start.zone(), start.wall + days * DAY_MS) + elapsedMs];
}

/** The wall-clock starts from which a period of this length could reach the window, in whatever zone. */
export function startsReaching(window: Interval, period: Period): Interval {
  const lengthMs = Math.max(0, wallLengthMs(period));
  return [window[0] - lengthMs - 2 * ZONE_SPREAD_MS, window[1] + ZONE_SPREAD_MS];
}

function wallLengthMs({ start, end }: Period): number {
  if (!end) return 0;
  return 'wall' in end ? end.wall - start.wall : end.days * DAY_MS + end.elapsedMs;
}
