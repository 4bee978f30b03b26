import { z } from 'zod';
import { type Interval, merge } from '../runtime/interval.ts';
import { DAY_MINUTES, type Day, daysBetween, fromIsoDate, toIsoDate } from '../time/day.ts';
import { instantOf, wallClock } from '../time/wall-clock.ts';
import type { WeeklyHours } from './usual-time.ts';
import { usualTime } from './usual-time.ts';

export const awaySchema = z.object({
  /** In the member's zone, both ends included. */
  from: z.iso.date(),
  to: z.iso.date(),
  /** Only these minutes of each day, which may run past midnight. Otherwise whole days. */
  hours: z.tuple([z.int(), z.int()]).readonly().optional(),
  /** Only some days of a cycle that begins at `from`, which is its day 0. */
  repeat: z.object({ everyDays: z.int().positive(), on: z.array(z.int()) }).optional(),
});

/** One absence: a run of days, or a pattern within one. */
export type AwayRange = z.infer<typeof awaySchema>;

/** Whether it is just a run of whole days. */
export function isPlain({ hours, repeat }: AwayRange): boolean {
  return !hours && !repeat;
}

/** The days of an absence, or those of them from `first` to `last`. */
export function daysOf({ from, to, repeat }: AwayRange, first: Day = -Infinity, last: Day = Infinity): Day[] {
  const start = fromIsoDate(from);
  const days = daysBetween(Math.max(start, first), Math.min(fromIsoDate(to), last));
  return repeat ? days.filter((day) => repeat.on.includes((day - start) % repeat.everyDays)) : days;
}

/** The days from `first` to `last` that are taken whole, in no order. */
export function wholeDaysAway(ranges: readonly AwayRange[], first: Day, last: Day): Day[] {
  return ranges.filter(({ hours }) => !hours).flatMap((range) => daysOf(range, first, last));
}

/** The first and last of each run of days that follow on from each other. */
export function runsOf(days: readonly Day[]): [first: Day, last: Day][] {
  return merge(days.map((day) => [day, day + 1])).map(([first, end]) => [first, end - 1]);
}

/** These days as absences without a pattern. */
export function rangesOf(days: readonly Day[], hours?: Interval): AwayRange[] {
  return runsOf(days).map(([first, last]) => ({
    from: toIsoDate(first),
    to: toIsoDate(last),
    ...(hours && { hours }),
  }));
}

/** In order and without repeats. Runs that touch become one, if they have the same hours. */
export function joinAway(ranges: readonly AwayRange[]): AwayRange[] {
  const kindOf = ({ from, hours, repeat }: AwayRange): string =>
    JSON.stringify([hours, repeat, repeat && from]);
  const joined: AwayRange[] = [];
  for (const next of ranges.toSorted(
    (a, b) => a.from.localeCompare(b.from) || (a.hours?.[0] ?? -1) - (b.hours?.[0] ?? -1),
  )) {
    const last = joined.findLast((earlier) => kindOf(earlier) === kindOf(next));
    if (!last || fromIsoDate(next.from) > fromIsoDate(last.to) + 1) joined.push({ ...next });
    else if (next.to > last.to) last.to = next.to;
  }
  return joined;
}

/** The days whose hours can reach into a window. */
function daysNear(window: Interval | undefined, zone: string): [first: Day, last: Day] {
  return window
    ? [wallClock(zone, window[0]).day - 2, wallClock(zone, window[1]).day]
    : [-Infinity, Infinity];
}

/** The time that absences take, merged. Whole days run from midnight to midnight. */
export function awayTime(ranges: readonly AwayRange[], zone: string, window?: Interval): Interval[] {
  const near = daysNear(window, zone);
  return merge(
    ranges.flatMap((range): Interval[] => {
      const [days, { hours }] = [daysOf(range, ...near), range];
      return hours
        ? days.map((day) => [instantOf(zone, day, hours[0]), instantOf(zone, day, hours[1])])
        : runsOf(days).map(([first, last]) => [instantOf(zone, first), instantOf(zone, last, DAY_MINUTES)]);
    }),
  );
}

/** However late someone's hours run, a night is over by this minute. */
const DAWN_MINUTE = 6 * 60;

/**
 * A member's time away. The last night of whole days runs as far past midnight as their usual hours do.
 * A `window` saves working out the rest of a long pattern.
 */
export function timeAway(
  { away, zone, hours }: { away: readonly AwayRange[]; zone: string; hours: Readonly<WeeklyHours> },
  window?: Interval,
): Interval[] {
  if (away.length === 0) return [];
  const lastNights = runsOf(wholeDaysAway(away, ...daysNear(window, zone))).flatMap(([, last]) => {
    const [midnight, dawn] = [instantOf(zone, last + 1), instantOf(zone, last + 1, DAWN_MINUTE)];
    return usualTime(hours, zone, [midnight - 1, dawn]).filter(([start]) => start < midnight);
  });
  return merge([...awayTime(away, zone, window), ...lastNights]);
}
