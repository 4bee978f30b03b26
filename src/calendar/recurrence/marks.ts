import { DAY_MS, HOUR_MS } from '../../runtime/clock.ts';
import type { Budget } from '../limits.ts';
import { dayOf } from '../model/civil-days.ts';
import { instantOf, type Stamp } from '../model/stamp.ts';
import { toWall } from '../model/zone.ts';

/** No two clocks on Earth are further apart. */
export const ZONE_SPREAD_MS = 26 * HOUR_MS;

export function midnightOf(wall: number): number {
  return dayOf(wall) * DAY_MS;
}

/**
 * Reads a value that belongs to an event in the terms of its `start`. The RFC wants their forms to match, and
 * feeds often differ: a floating time means the start's zone, and a time in a series of whole days means a date.
 */
export function alignedTo(start: Stamp, stamp: Stamp): Stamp {
  if (start.form !== 'date') return stamp.form === 'floating' ? { ...start, wall: stamp.wall } : stamp;
  // Exchange writes a day as its owner's midnight, which in UTC may fall on the day before.
  const local = stamp.form === 'utc' ? toWall(start.zone(), stamp.wall) : stamp.wall;
  return { ...start, wall: local === midnightOf(local) ? local : midnightOf(stamp.wall) };
}

/** Values that each point at an occurrence of a series, as EXDATE and RECURRENCE-ID do. */
export class Marks<T> {
  /** By the day as written, so that only the marks near an occurrence are ever converted between zones. */
  readonly #byDay = new Map<number, { stamp: Stamp; value: T }[]>();
  readonly #budget: Budget;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  add(stamp: Stamp, value: T): void {
    const day = dayOf(stamp.wall);
    const marks = this.#byDay.get(day) ?? [];
    marks.push({ stamp, value });
    this.#byDay.set(day, marks);
  }

  has(occurrence: Stamp): boolean {
    return this.at(occurrence).length > 0;
  }

  at(occurrence: Stamp): T[] {
    const found: T[] = [];
    if (this.#byDay.size === 0) return found;
    const lastDay = dayOf(occurrence.wall + ZONE_SPREAD_MS);
    for (let day = dayOf(occurrence.wall - ZONE_SPREAD_MS); day <= lastDay; day++) {
      for (const { stamp, value } of this.#byDay.get(day) ?? []) {
        this.#budget.spendSteps(1);
        if (coincide(stamp, occurrence)) found.push(value);
      }
    }
    return found;
  }
}

function coincide(a: Stamp, b: Stamp): boolean {
  if (a.form === 'date' || b.form === 'date') return dayOf(a.wall) === dayOf(b.wall);
  return a.zone === b.zone ? a.wall === b.wall : instantOf(a) === instantOf(b);
}
