import type { SlotRange } from '../model/schedule.ts';
import type { Person } from './instance.ts';

/** STGSelect's view of time: the 2m - 1 slots around one pivot, which hold every period that contains it. */
export class Pivot {
  readonly m: number;
  /** For each person, their run of free slots around the pivot, counted from the window's first slot. */
  readonly #runs: SlotRange[];
  /** For each slot of the window, how many of A are free from there to the pivot. */
  readonly #free: Int32Array;

  /** `freeTime` holds each person's free ranges, by their index. */
  constructor(slot: number, m: number, freeTime: ReadonlyArray<readonly SlotRange[]>) {
    const first = slot - (m - 1);
    this.m = m;
    this.#free = new Int32Array(2 * m - 1);
    this.#runs = freeTime.map((ranges) => {
      const run = ranges.find((range) => range[0] <= slot && slot < range[1]);
      return run ? [Math.max(0, run[0] - first), Math.min(2 * m - 1, run[1] - first)] : [0, 0];
    });
  }

  suits(person: Person): boolean {
    return this.spareSlots([person]) >= 0;
  }

  /** By how much the run in which all of `group` are free, the paper's T, is longer than `m`. */
  spareSlots(group: readonly Person[]): number {
    let from = 0;
    let to = this.#free.length;
    for (const { index } of group) {
      const run = this.#runs[index] as SlotRange;
      from = Math.max(from, run[0]);
      to = Math.min(to, run[1]);
    }
    return to - from - this.m;
  }

  /** Counts a person into A (1) or out of it (-1). */
  count({ index }: Person, way: 1 | -1): void {
    const run = this.#runs[index] as SlotRange;
    for (let slot = run[0]; slot < run[1]; slot++) (this.#free[slot] as number) += way;
  }

  /** Availability pruning: the period must lie between the nearest slots in which too few of A are free. */
  lacksPeriodFor(seats: number): boolean {
    let before = this.m - 2;
    let after = this.m;
    while (before >= 0 && (this.#free[before] as number) >= seats) before--;
    while (after < this.#free.length && (this.#free[after] as number) >= seats) after++;
    return after - before <= this.m;
  }
}
