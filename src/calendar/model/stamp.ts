import { toInstant, type Zone } from './zone.ts';

/** A date or a time as the file gives it. */
export interface Stamp {
  /** What the clock on the wall shows, in milliseconds as if it were UTC. */
  wall: number;
  form: 'date' | 'floating' | 'zoned' | 'utc';
  /** Looked up on demand: a file may define a zone after using it, and most events are long past. */
  zone: () => Zone;
}

/** Days keep the time on the clock, whereas the rest is elapsed time (RFC 5545, 3.3.6). */
export interface Length {
  days: number;
  elapsedMs: number;
}

/** One item of a list such as RDATE. A period also has an end or a length. */
export interface Period {
  start: Stamp;
  end?: Stamp | Length;
}

export function instantOf(stamp: Stamp): number {
  return toInstant(stamp.zone(), stamp.wall);
}
