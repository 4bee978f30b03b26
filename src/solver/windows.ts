import { listBits, setBit, wordsFor } from './bits.ts';
import type { Pool } from './pool.ts';
import type { Query } from './query.ts';
import { firstAtLeast, type Schedule, sharedStarts, sortedStarts } from './schedule.ts';

/** A start slot, and the people of the pool who are free for the whole period from it. */
export interface Window {
  readonly start: number;
  /** A set of ranks. */
  readonly free: Int32Array;
  /** What the cheapest `p` of them cost, acquainted or not. */
  readonly bound: number;
}

export interface Timetable {
  /** The most promising first. */
  readonly windows: Window[];
  /** The earliest allowed start within the stretch of free time that `rank` has in `window`. */
  freeSince(rank: number, window: Window): number;
}

export function createTimetable(schedule: Schedule, pool: Pool, query: Omit<Query, 'k'>): Timetable {
  const { p, m } = query;
  const words = wordsFor(pool.size);
  const list = new Int32Array(pool.size);
  const windowOf = (start: number, free: Int32Array): Window => {
    const count = listBits(free, 0, words, list);
    let bound = count < p ? Number.POSITIVE_INFINITY : 0;
    for (let i = 0; i < p && i < count; i++) bound += pool.costs[list[i] as number] as number;
    return { start, free, bound };
  };
  if (m === undefined) {
    const free = new Int32Array(words);
    for (let rank = 0; rank < pool.size; rank++) setBit(free, 0, rank);
    return { windows: [windowOf(0, free)], freeSince: () => 0 };
  }
  const { changes, ranges, offsets } = schedule;
  const allowed = query.starts && sortedStarts(query.starts);
  const times: number[] = [];
  for (const [from, to] of sharedStarts(schedule, Array.from(pool.people.subarray(0, pool.fixed)), m)) {
    for (let c = firstAtLeast(changes, from); (changes[c] as number) < to; c++) {
      const slot = changes[c] as number;
      const time = allowed ? (allowed[firstAtLeast(allowed, slot)] ?? to) : slot;
      if (time < to && time !== times.at(-1)) times.push(time);
    }
  }
  const first = new Int32Array(changes.length);
  const past = new Int32Array(changes.length);
  for (let c = 0, a = 0, b = 0; c < changes.length; c++) {
    while (a < times.length && (times[a] as number) < (changes[c] as number)) a++;
    while (b < times.length && (times[b] as number) + m <= (changes[c] as number)) b++;
    first[c] = a;
    past[c] = b;
  }
  const rows = new Int32Array((times.length + 1) * words);
  for (let rank = 0; rank < pool.size; rank++) {
    const person = pool.people[rank] as number;
    for (let i = offsets[person] as number, end = offsets[person + 1] as number; i < end; i += 2) {
      const from = first[ranges[i] as number] as number;
      const to = past[ranges[i + 1] as number] as number;
      if (from >= to) continue;
      (rows[from * words + (rank >>> 5)] as number) ^= 1 << rank;
      (rows[to * words + (rank >>> 5)] as number) ^= 1 << rank;
    }
  }
  const windows: Window[] = [];
  for (let t = 0; t < times.length; t++) {
    let leaving = 0;
    for (let w = t * words; w < (t + 1) * words; w++) {
      leaving |= (rows[w] as number) & (rows[w + words] as number);
      (rows[w + words] as number) ^= rows[w] as number;
    }
    if (leaving !== 0) windows.push(windowOf(times[t] as number, rows.subarray(t * words, (t + 1) * words)));
  }
  return {
    windows: windows
      .filter(({ bound }) => bound < Number.POSITIVE_INFINITY)
      .sort((a, b) => a.bound - b.bound),
    freeSince(rank, { start }) {
      let i = offsets[pool.people[rank] as number] as number;
      while ((changes[ranges[i + 1] as number] as number) <= start) i += 2;
      return times[first[ranges[i] as number] as number] as number;
    },
  };
}
