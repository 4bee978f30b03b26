import { IANAZone } from 'luxon';
import { DAY_MS, MINUTE_MS, SECOND_MS } from '../../runtime/clock.ts';

export interface Zone {
  readonly name: string;
  /** How far its clocks are ahead of UTC at an instant, in milliseconds. */
  offsetAt(instant: number): number;
}

/** The zones that a calendar's times can be in. Each is looked up only once the whole file has been read. */
export interface Zones {
  /** For all-day events. */
  readonly member: () => Zone;
  /** For times that name no zone. */
  readonly floating: () => Zone;
  named(tzid: string): () => Zone;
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

/** Asking luxon takes microseconds, which adds up over a feed, so midnights' offsets and clock changes are kept. */
export function ianaZone(name: string): Zone {
  const known = ianaZones.get(name.toLowerCase());
  if (known) return known;

  const rules = IANAZone.create(name);
  const exactly = (instant: number): number => Math.round(rules.offset(instant) * MINUTE_MS);
  const atMidnight = keptByDay((day) => exactly(day * DAY_MS));
  const changeOn = keptByDay((day) => {
    let [before, after] = [day * DAY_MS, (day + 1) * DAY_MS];
    while (after - before > SECOND_MS) {
      const middle = before + Math.floor((after - before) / 2 / SECOND_MS) * SECOND_MS;
      if (exactly(middle) === atMidnight(day)) before = middle;
      else after = middle;
    }
    return after;
  });

  const zone: Zone = {
    name,
    offsetAt(instant) {
      const day = Math.floor(instant / DAY_MS);
      const earlyMs = atMidnight(day);
      const lateMs = atMidnight(day + 1);
      return earlyMs === lateMs || instant < changeOn(day) ? earlyMs : lateMs;
    },
  };
  ianaZones.set(name.toLowerCase(), zone);
  return zone;
}

function keptByDay(find: (day: number) => number): (day: number) => number {
  const kept = new Map<number, number>();
  return (day) => {
    const known = kept.get(day);
    if (known !== undefined) return known;
    if (kept.size > MOST_DAYS_KEPT) kept.clear();
    const found = find(day);
    kept.set(day, found);
    return found;
  };
}
