import { countShared, hasBit, lowestBit, oneIfSet, setBit, wordsFor } from '../model/bits.ts';
import type { Graph } from '../model/network.ts';
import type { Pool } from './pool.ts';
import type { Timetable, Window } from './windows.ts';

const NO_ROLES = new Int32Array(0);

/**
 * What one search looks at: some of the pool's people, renumbered once more in the same order, and some of the
 * start times. It is small and dense, so who knows whom and who is free when are held as sets of bits.
 */
export class Arena {
  size = 0;
  /** How many words a set of people takes, and a set of times. */
  words = 0;
  timeWords = 0;
  /** Each person's rank in the pool. */
  readonly ranks: Int32Array;
  readonly costs: Float64Array;
  /** For each person, the set of people whom they know. */
  knows: Int32Array = new Int32Array(0);
  /** The start slots, ascending. */
  starts: number[] = [];
  /** For each person, the set of indices into `starts` that suit them. */
  suits: Int32Array = new Int32Array(0);
  /** Whether the times come from several windows. Within one, the last time suits everyone. */
  mixed = false;
  /** For each person who has any, the people whom they must not meet. */
  readonly apart = new Map<number, number[]>();
  /** The set of wanted people, if there is a quota of them. */
  readonly wanted: Int32Array;
  readonly quota: number;
  /** For each person, the set of needed roles that they have. It is empty if the query has no needs. */
  readonly roles: Int32Array;
  readonly #pool: Pool;
  readonly #timetable: Timetable;
  #graph: Graph | undefined;

  constructor(pool: Pool, timetable: Timetable) {
    this.#pool = pool;
    this.#timetable = timetable;
    this.ranks = new Int32Array(pool.size);
    this.costs = new Float64Array(pool.size);
    this.wanted = new Int32Array(pool.wanted.length);
    this.quota = pool.quota;
    this.roles = pool.casting ? new Int32Array(pool.size) : NO_ROLES;
  }

  /** Sets the arena up for the first `size` of its `ranks`. The tables are reused from one search to the next. */
  fill(size: number, windows: readonly Window[], marks: Int32Array): void {
    const { ranks, costs } = this;
    this.size = size;
    this.#graph = undefined;
    for (let v = 0; v < size; v++) {
      marks[ranks[v] as number] = v + 1;
      costs[v] = this.#pool.costs[ranks[v] as number] as number;
    }
    this.#fillKnows(size, marks);
    if (this.#pool.apart.size > 0) this.#fillApart(marks);
    for (let v = 0; v < size; v++) marks[ranks[v] as number] = 0;
    this.#fillSuits(size, windows);
    if (this.quota > 0) this.#fillWanted(size);
    const { casting } = this.#pool;
    if (casting) for (let v = 0; v < size; v++) this.roles[v] = casting.roles[ranks[v] as number] as number;
  }

  /** Who knows whom as lists. Only long searches need them, so they are made on first use. */
  get graph(): Graph {
    if (this.#graph) return this.#graph;
    const { size, words, knows } = this;
    const offsets = new Int32Array(size + 1);
    const neighbours = new Int32Array(countShared(knows, 0, knows, size * words));
    for (let v = 0, e = 0; v < size; v++) {
      for (let w = 0; w < words; w++) {
        for (let word = knows[v * words + w] as number; word !== 0; word &= word - 1)
          neighbours[e++] = (w << 5) + lowestBit(word);
      }
      offsets[v + 1] = e;
    }
    this.#graph = { offsets, neighbours };
    return this.#graph;
  }

  #fillWanted(size: number): void {
    this.wanted.fill(0);
    for (let v = 0; v < size; v++)
      if (hasBit(this.#pool.wanted, 0, this.ranks[v] as number)) setBit(this.wanted, 0, v);
  }

  #fillKnows(size: number, marks: Int32Array): void {
    const { offsets, neighbours } = this.#pool.graph;
    const words = wordsFor(size);
    const knows = cleared(this.knows, size * words);
    for (let v = 0; v < size; v++) {
      const rank = this.ranks[v] as number;
      for (let e = offsets[rank] as number, end = offsets[rank + 1] as number; e < end; e++) {
        const mark = marks[neighbours[e] as number] as number;
        const present = oneIfSet(mark);
        const u = mark - present;
        (knows[v * words + (u >>> 5)] as number) |= present << u;
      }
    }
    this.words = words;
    this.knows = knows;
  }

  #fillApart(marks: Int32Array): void {
    this.apart.clear();
    for (const [rank, others] of this.#pool.apart) {
      const present = others.map((other) => (marks[other] as number) - 1).filter((u) => u >= 0);
      if (marks[rank] !== 0 && present.length > 0) this.apart.set((marks[rank] as number) - 1, present);
    }
  }

  #fillSuits(size: number, windows: readonly Window[]): void {
    const { times, rows } = this.#timetable;
    const indices: number[] = [];
    for (const { first, last } of windows) for (let time = first; time <= last; time++) indices.push(time);
    const timeWords = wordsFor(indices.length);
    const suits = cleared(this.suits, size * timeWords);
    for (let i = 0; i < indices.length; i++) {
      const row = (indices[i] as number) * wordsFor(this.#pool.size);
      for (let v = 0; v < size; v++) {
        const rank = this.ranks[v] as number;
        const isFree = ((rows[row + (rank >>> 5)] as number) >>> rank) & 1;
        (suits[v * timeWords + (i >>> 5)] as number) |= isFree << i;
      }
    }
    this.starts = indices.map((time) => times[time] as number);
    this.timeWords = timeWords;
    this.mixed = windows.length > 1;
    this.suits = suits;
  }
}

function cleared(table: Int32Array, length: number): Int32Array {
  return table.length < length ? new Int32Array(length) : table.fill(0, 0, length);
}
