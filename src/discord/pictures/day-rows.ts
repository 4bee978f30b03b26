import { DAY_MS, MINUTE_MS } from '../../runtime/clock.ts';
import { type Interval, merge, within } from '../../runtime/interval.ts';
import type { Text } from '../../text/catalogue.ts';
import { dayMessage, spanMessage } from '../../text/dates.ts';
import type { Message } from '../../text/message.ts';
import { DAY_MINUTES, type Day } from '../../time/day.ts';
import { instantOf, stretchesOf } from '../../time/wall-clock.ts';

export function dayTime(zone: string, first: Day, last: Day = first): Interval {
  return [instantOf(zone, first), instantOf(zone, last + 1)];
}

/**
 * Where `intervals` fall on the clock face of `day`, in minutes from midnight. An hour that a clock change
 * skips is never covered, and one that it repeats is covered if either pass is.
 */
export function minutesOn(day: Day, zone: string, intervals: readonly Interval[]): Interval[] {
  const spans = stretchesOf(zone, dayTime(zone, day)).flatMap(({ start, end, offsetMs }) => {
    const toMinute = (instant: number): number => (instant + offsetMs - day * DAY_MS) / MINUTE_MS;
    return within(intervals, [start, end]).map(([from, to]): Interval => [toMinute(from), toMinute(to)]);
  });
  return within(merge(spans), [0, DAY_MINUTES]);
}

/** "18:00–23:00", for a span from `minutesOn`. */
export function drawnSpanMessage([from, to]: Interval): Message {
  return spanMessage([Math.floor(from), Math.ceil(to)]);
}

/** Explains the gap, or the crowded hour, that a clock change leaves in a row. */
export function clockChangeNote(t: Text, days: readonly Day[], zone: string): string | undefined {
  for (const day of days) {
    const [start, end] = dayTime(zone, day);
    if (end - start !== DAY_MS)
      return t('picture-clocks-change', {
        direction: end - start < DAY_MS ? 'forward' : 'back',
        day: dayMessage(day, day),
      });
  }
  return undefined;
}
