import { SECOND_MS } from '../runtime/clock.ts';
import type { Interval } from '../runtime/interval.ts';

// One plan reads the busy time of thousands of members. Packed, a year of it is a fifth of the size of its JSON,
// and only the weeks in question need unpacking. Each edge is the seconds since the last, as a base-128 varint.

const BASE = 128;

/** The intervals must be merged, in whole seconds, and after 1970. */
export function pack(intervals: readonly Interval[]): string {
  const bytes: number[] = [];
  let previous = 0;
  for (const edge of intervals.flat()) {
    let rest = Math.round(edge / SECOND_MS) - previous;
    previous += rest;
    for (; rest >= BASE; rest = Math.floor(rest / BASE)) bytes.push(BASE + (rest % BASE));
    bytes.push(rest);
  }
  return Buffer.from(bytes).toString('base64');
}

/** The parts that lie inside the window. */
export function unpack(packed: string, [from, to]: Interval): Interval[] {
  const intervals: Interval[] = [];
  let edge = 0;
  let start: number | undefined;
  let weightMs = SECOND_MS;
  for (const byte of Buffer.from(packed, 'base64')) {
    edge += (byte % BASE) * weightMs;
    weightMs = byte >= BASE ? weightMs * BASE : SECOND_MS;
    if (byte >= BASE) continue;
    if (start === undefined) {
      if (edge >= to) break;
      start = edge;
    } else {
      if (edge > from) intervals.push([Math.max(start, from), Math.min(edge, to)]);
      start = undefined;
    }
  }
  return intervals;
}
