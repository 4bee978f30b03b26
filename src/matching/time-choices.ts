import { HOUR_MS } from '../runtime/clock.ts';
import type { Day } from '../time/day.ts';
import { wallClock } from '../time/wall-clock.ts';

// Which of many starts to put in a menu.

const MOST_FOR_A_PAIR = 5;
/** Discord's limit for a menu. */
export const MOST_CHOICES = 25;

/** How far apart a day's choices are: first one for each day, then ever closer together. */
const GAPS_MS = [Number.POSITIVE_INFINITY, 3 * HOUR_MS, HOUR_MS, 0];

/** At most `count` of the ranked starts, ascending. Every day has its best before any has two. */
export function spread(ranked: readonly number[], count: number, zone: string, leastGapMs = 0): number[] {
  const days = byDay(ranked, zone).map((starts) => ({ starts, chosen: [] as number[] }));
  const all: number[] = [];
  for (const gapMs of GAPS_MS.filter((gap) => gap >= leastGapMs)) {
    for (let before = -1; before < all.length; ) {
      before = all.length;
      for (const { starts, chosen } of days) {
        const next = starts.find((start) =>
          chosen.every((other) => other !== start && Math.abs(other - start) >= gapMs),
        );
        if (next === undefined || all.length === count) continue;
        chosen.push(next);
        all.push(next);
      }
    }
  }
  return all.sort((a, b) => a - b);
}

/**
 * The ranked starts that an organiser may see. With one guest whose time is known, all of them together would trace
 * that guest's calendar.
 */
export function disclosable(ranked: readonly number[], guestsKnown: number, zone: string): number[] {
  return guestsKnown === 1 ? spread(ranked, MOST_FOR_A_PAIR, zone) : [...ranked];
}

/** The starts of each of the zone's days, in the order given. */
export function byDay(starts: readonly number[], zone: string): number[][] {
  const days = new Map<Day, number[]>();
  for (const start of starts) {
    const { day } = wallClock(zone, start);
    days.set(day, [...(days.get(day) ?? []), start]);
  }
  return [...days.values()];
}
