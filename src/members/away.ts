import { type Interval, merge } from '../runtime/interval.ts';
import { fromIsoDate } from '../time/day.ts';
import { instantOf } from '../time/wall-clock.ts';
import type { WeeklyHours } from './usual-time.ts';
import { usualTime } from './usual-time.ts';

/** Whole days as ISO dates, both ends included. */
export interface AwayRange {
  from: string;
  to: string;
}

/** From the first midnight of each range to its last, merged. */
export function awayTime(ranges: readonly AwayRange[], zone: string): Interval[] {
  return merge(
    ranges.map(({ from, to }) => [instantOf(zone, fromIsoDate(from)), instantOf(zone, fromIsoDate(to) + 1)]),
  );
}

/** However late someone's hours run, a night is over by this minute. */
const DAWN_MINUTE = 6 * 60;

/** A member's time away. The last night away runs as far past midnight as their usual hours do. */
export function timeAway({
  away,
  zone,
  hours,
}: {
  away: readonly AwayRange[];
  zone: string;
  hours: Readonly<WeeklyHours>;
}): Interval[] {
  const lastNights = away.flatMap(({ to }) => {
    const [midnight, dawn] = [0, DAWN_MINUTE].map((minute) =>
      instantOf(zone, fromIsoDate(to) + 1, minute),
    ) as [number, number];
    return usualTime(hours, zone, [midnight - 1, dawn]).filter(([start]) => start < midnight);
  });
  return merge([...awayTime(away, zone), ...lastNights]);
}
