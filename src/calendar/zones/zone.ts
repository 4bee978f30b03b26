import { IANAZone } from 'luxon';
import { DAY_MS, MINUTE_MS } from '../../runtime/clock.ts';

export interface Zone {
  readonly name: string;
  /** How far its clocks are ahead of UTC at an instant, in milliseconds. */
  offsetAt(instant: number): number;
}

export function fixedZone(offsetMs: number, name = 'UTC'): Zone {
  return { name, offsetAt: () => offsetMs };
}

export const UTC = fixedZone(0);

export function toWall(zone: Zone, instant: number): number {
  return instant + zone.offsetAt(instant);
}

/** A time that happens twice is the first, and one that is skipped takes the offset from before (RFC 5545, 3.3.5). */
export function toInstant(zone: Zone, wall: number): number {
  const before = zone.offsetAt(wall - DAY_MS);
  const after = zone.offsetAt(wall + DAY_MS);
  if (before === after || zone.offsetAt(wall - before) === before) return wall - before;
  return wall - (zone.offsetAt(wall - after) === after ? after : before);
}

/** About ten years for each zone. */
const MOST_DAYS_KEPT = 4000;

const ianaZones = new Map<string, Zone>();

/** Asking luxon takes microseconds, which adds up over a feed, so each midnight's offset is kept. */
export function ianaZone(name: string): Zone {
  const known = ianaZones.get(name.toLowerCase());
  if (known) return known;

  const rules = IANAZone.create(name);
  const exactly = (instant: number): number => Math.round(rules.offset(instant) * MINUTE_MS);
  const byDay = new Map<number, number>();
  function atMidnight(day: number): number {
    if (byDay.size > MOST_DAYS_KEPT) byDay.clear();
    const offsetMs = byDay.get(day) ?? exactly(day * DAY_MS);
    byDay.set(day, offsetMs);
    return offsetMs;
  }

  const zone: Zone = {
    name,
    offsetAt(instant) {
      const day = Math.floor(instant / DAY_MS);
      const offsetMs = atMidnight(day);
      return offsetMs === atMidnight(day + 1) ? offsetMs : exactly(instant);
    },
  };
  ianaZones.set(name.toLowerCase(), zone);
  return zone;
}
