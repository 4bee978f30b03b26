import { checkInteger } from './checks.ts';

/** The slots from `from` up to, but not including, `to`. */
export type SlotRange = readonly [from: number, to: number];

/** Free time as ranges, so that cost follows how often people's time changes and not how finely it is cut. */
export interface Schedule {
  /** Every slot at which somebody's free time begins or ends, ascending. */
  readonly changes: Float64Array;
  /** Pairs of indices into `changes`. Each person's ranges are in order and do not touch. */
  readonly ranges: Int32Array;
  /** Where each person's part of `ranges` begins. */
  readonly offsets: Int32Array;
}

export function createSchedule(
  people: number,
  free: ReadonlyArray<readonly SlotRange[] | undefined>,
  slots = Number.MAX_SAFE_INTEGER,
): Schedule {
  checkInteger('slots', slots, 0);
  const offsets = new Int32Array(people + 1);
  const ends: number[] = [];
  for (let person = 0; person < people; person++) {
    appendMerged(ends, free[person] ?? [], Math.min(slots, Number.MAX_SAFE_INTEGER));
    offsets[person + 1] = ends.length;
  }
  const changes = Float64Array.from(new Set(ends)).sort();
  const indices = new Map(Array.from(changes, (slot, index) => [slot, index]));
  const ranges = new Int32Array(ends.length);
  for (let i = 0; i < ends.length; i++) ranges[i] = indices.get(ends[i] as number) as number;
  return { changes, ranges, offsets };
}

function appendMerged(ends: number[], ranges: readonly SlotRange[], slots: number): void {
  let reached = -1;
  for (const range of ranges.toSorted((a, b) => a[0] - b[0])) {
    const from = range[0];
    const to = range[1];
    if (!Number.isInteger(from) || !Number.isInteger(to) || from < 0 || from > to || to > slots) {
      throw new RangeError(`a free range needs whole numbers 0 <= from <= to <= slots, not [${from}, ${to}]`);
    }
    if (from === to || to <= reached) continue;
    if (from > reached) ends.push(from, to);
    else ends[ends.length - 1] = to;
    reached = to;
  }
}

/** The ranges of slots at which a period of `m` slots can start with all of `attendees` free. */
export function sharedStarts(schedule: Schedule, attendees: readonly number[], m: number): SlotRange[] {
  const { changes, ranges, offsets } = schedule;
  let shared: SlotRange[] = [[0, Number.POSITIVE_INFINITY]];
  for (const person of attendees) {
    const narrowed: SlotRange[] = [];
    const end = offsets[person + 1] as number;
    for (let i = offsets[person] as number, j = 0; i < end && j < shared.length; ) {
      const other = shared[j] as SlotRange;
      const ownTo = (changes[ranges[i + 1] as number] as number) - m + 1;
      const from = Math.max(changes[ranges[i] as number] as number, other[0]);
      const to = Math.min(ownTo, other[1]);
      if (from < to) narrowed.push([from, to]);
      if (ownTo < other[1]) i += 2;
      else j++;
    }
    shared = narrowed;
  }
  return shared;
}

/** The index of the first value that is at least `least`, or the length if there is none. */
export function firstAtLeast(sorted: ArrayLike<number>, least: number): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as number) < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function sortedStarts(starts: readonly number[]): Float64Array {
  for (const start of starts) checkInteger('each start', start, 0);
  return Float64Array.from(new Set(starts)).sort();
}
