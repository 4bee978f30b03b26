import { HOUR_MS } from '../runtime/clock.ts';
import type { Day } from '../time/day.ts';
import { wallClock } from '../time/wall-clock.ts';

// Which of many starts to put in a menu.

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

/** The starts of each of the zone's days, in the order given. */
export function byDay(starts: readonly number[], zone: string): number[][] {
  const days = new Map<Day, number[]>();
  for (const start of starts) {
    const { day } = wallClock(zone, start);
    days.set(day, [...(days.get(day) ?? []), start]);
  }
  return [...days.values()];
}

/** A plan is often moved by an hour or so, and this many such times are offered. */
const NEARBY_CHOICES = 4;

/**
 * At most `count` ranked starts in place of `like`. Those most like it lead: the nearest on its own day, and its own
 * weekday and hour in other weeks. The best of the other days follow.
 */
export function likeFirst(ranked: readonly number[], like: number, count: number, zone: string): number[] {
  const own = wallClock(zone, like);
  const byNearness = ranked.toSorted((a, b) => Math.abs(a - like) - Math.abs(b - like) || b - a);
  const [nearest, ...nearby] = byNearness
    .filter((start) => wallClock(zone, start).day === own.day)
    .slice(0, NEARBY_CHOICES);
  const [nextWeek, ...otherWeeks] = byNearness.filter((start) => {
    const { day, minute } = wallClock(zone, start);
    return minute === own.minute && (day - own.day) % 7 === 0;
  });
  const leading = [nearest, nextWeek, ...nearby, ...otherWeeks].filter((start) => start !== undefined);
  return [...new Set([...leading, ...spread(ranked, count, zone)])].slice(0, count);
}
