import { DAY_MS, MINUTE_MS } from '../runtime/clock.ts';
import { type Interval, merge } from '../runtime/interval.ts';
import { DAY_MINUTES, mondayOf } from '../time/day.ts';
import { stretchesOf } from '../time/wall-clock.ts';

/** Wall-clock minutes from Monday 00:00, ascending. The last span may run past the end of the week. */
export type WeeklyHours = Interval[];

/** Weekdays from 18:00 and weekends from 10:00, until 23:00. */
export const DEFAULT_HOURS: WeeklyHours = [18, 18, 18, 18, 18, 10, 10].map((firstHour, weekday) => [
  weekday * DAY_MINUTES + firstHour * 60,
  weekday * DAY_MINUTES + 23 * 60,
]);

/** The moments of `window` at which the zone's clocks show a time within `hours`, merged. */
export function usualTime(hours: Readonly<WeeklyHours>, zone: string, window: Interval): Interval[] {
  const spans: Interval[] = [];
  for (const { start, end, offsetMs } of stretchesOf(zone, window)) {
    // Starts a week early, because Sunday's hours may run on into Monday.
    const firstMonday = mondayOf(Math.floor((start + offsetMs) / DAY_MS)) - 7;
    for (let week = firstMonday * DAY_MS - offsetMs; week < end; week += 7 * DAY_MS) {
      for (const span of hours) {
        const from = Math.max(start, week + span[0] * MINUTE_MS);
        const to = Math.min(end, week + span[1] * MINUTE_MS);
        if (from < to) spans.push([from, to]);
      }
    }
  }
  return merge(spans);
}
