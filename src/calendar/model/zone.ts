import { DAY_MS } from '../../runtime/clock.ts';
import { offsetMsAt } from '../../time/wall-clock.ts';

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

export function ianaZone(name: string): Zone {
  // Offsets are kept by name, and a feed can spell one name in any mix of cases.
  const key = name.toLowerCase();
  return { name, offsetAt: (instant) => offsetMsAt(key, instant) };
}
