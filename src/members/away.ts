import { type Interval, merge } from '../runtime/interval.ts';
import { fromIsoDate } from '../time/day.ts';
import { instantOf } from '../time/wall-clock.ts';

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
