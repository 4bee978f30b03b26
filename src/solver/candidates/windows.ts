import { lowestBit, wordsFor } from '../model/bits.ts';
import type { Query } from '../model/query.ts';
import { firstAtLeast, type Schedule, sharedStarts, sortedStarts } from '../model/schedule.ts';
import type { Pool } from './pool.ts';
import { cheapestWithQuota } from './quota.ts';

/**
 * A run of start times during which people become free and nobody stops being so. Whoever can meet at any of them
 * can meet at the last, so one search serves the whole run. Windows take the place of the paper's pivot slots.
 */
export interface Window {
  /** The indices of its first and last time in the timetable. */
  readonly first: number;
  readonly last: number;
  /** The ranks that are free at the last time. */
  readonly free: Int32Array;
  /** What the cheapest `p` of them who meet the quota, or the needs, cost, acquainted or not. No group in the window costs less. */
  readonly bound: number;
}

export interface Timetable {
  /** The allowed starts that could be some group's earliest, ascending. A query without time has just 0. */
  readonly times: readonly number[];
  /** For each time, the set of ranks that are free for the whole period from it. */
  readonly rows: Int32Array;
  /** Those in which enough people are free, the most promising first. */
  readonly windows: readonly Window[];
}

export function createTimetable(schedule: Schedule, pool: Pool, query: Query): Timetable {
  const { p, m } = query;
  const words = wordsFor(pool.size);
  const times = m === undefined ? [0] : possibleTimes(schedule, pool, m, query.starts);
  const rows = m === undefined ? everyoneOnce(pool.size) : markChanges(schedule, pool, m, times);
  const windows: Window[] = [];
  for (let first = 0, last = 0; last < times.length; last++) {
    if (!advance(rows, last * words, words)) continue;
    const free = rows.subarray(last * words, (last + 1) * words);
    const bound = lowerBound(pool, free, p);
    if (bound < Number.POSITIVE_INFINITY) windows.push({ first, last, free, bound });
    first = last + 1;
  }
  return { times, rows, windows: windows.sort((a, b) => a.bound - b.bound) };
}

function lowerBound(pool: Pool, free: Int32Array, p: number): number {
  const bound = pool.quota > 0 ? cheapestWithQuota(pool, free, p) : cheapestTotal(free, pool.costs, p);
  return pool.casting ? Math.max(bound, pool.casting.cheapest(free, p)) : bound;
}

/** A group's earliest start is the first allowed one after some member's free time begins. */
function possibleTimes(schedule: Schedule, pool: Pool, m: number, starts?: readonly number[]): number[] {
  const { changes } = schedule;
  const allowed = starts && sortedStarts(starts);
  const times: number[] = [];
  for (const [from, to] of sharedStarts(schedule, Array.from(pool.people.subarray(0, pool.fixed)), m)) {
    for (let c = firstAtLeast(changes, from); (changes[c] as number) < to; c++) {
      const slot = changes[c] as number;
      const time = allowed ? (allowed[firstAtLeast(allowed, slot)] ?? to) : slot;
      if (time < to && time !== times.at(-1)) times.push(time);
    }
  }
  return times;
}

/** For each time and one more, the set of ranks whose being free differs from the time before. */
function markChanges(
  { changes, ranges, offsets }: Schedule,
  pool: Pool,
  m: number,
  times: number[],
): Int32Array {
  const firstFrom = new Int32Array(changes.length);
  const firstOverrunning = new Int32Array(changes.length);
  for (let c = 0, from = 0, over = 0; c < changes.length; c++) {
    const slot = changes[c] as number;
    while (from < times.length && (times[from] as number) < slot) from++;
    while (over < times.length && (times[over] as number) + m <= slot) over++;
    firstFrom[c] = from;
    firstOverrunning[c] = over;
  }
  const words = wordsFor(pool.size);
  const rows = new Int32Array((times.length + 1) * words);
  for (let rank = 0; rank < pool.size; rank++) {
    const person = pool.people[rank] as number;
    for (let i = offsets[person] as number, end = offsets[person + 1] as number; i < end; i += 2) {
      const from = firstFrom[ranges[i] as number] as number;
      const to = firstOverrunning[ranges[i + 1] as number] as number;
      if (from >= to) continue;
      (rows[from * words + (rank >>> 5)] as number) ^= 1 << rank;
      (rows[to * words + (rank >>> 5)] as number) ^= 1 << rank;
    }
  }
  return rows;
}

/** The changes of a timetable with one time, which suits everyone. */
function everyoneOnce(size: number): Int32Array {
  const words = wordsFor(size);
  const rows = new Int32Array(2 * words).fill(-1);
  rows[words - 1] = rows[2 * words - 1] = -1 >>> (32 * words - size);
  return rows;
}

/** Turns the changes that follow the row at `at` into the next row, and tells whether anyone left. */
function advance(rows: Int32Array, at: number, words: number): boolean {
  let leaving = 0;
  for (let w = at; w < at + words; w++) {
    leaving |= (rows[w] as number) & (rows[w + words] as number);
    (rows[w + words] as number) ^= rows[w] as number;
  }
  return leaving !== 0;
}

function cheapestTotal(ranks: Int32Array, costs: Float64Array, count: number): number {
  let total = 0;
  for (let w = 0, left = count; w < ranks.length; w++) {
    for (let word = ranks[w] as number; word !== 0; word &= word - 1) {
      total += costs[(w << 5) + lowestBit(word)] as number;
      if (--left === 0) return total;
    }
  }
  return Number.POSITIVE_INFINITY;
}
