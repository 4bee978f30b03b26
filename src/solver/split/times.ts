import { setBit, wordsFor } from '../model/bits.ts';
import { firstAtLeast, type Schedule, type SlotRange, sharedStarts } from '../model/schedule.ts';

/** When the people of a split can meet. They are numbered by their place in its list. */
export class Times {
  /** How many words a set of times takes. */
  readonly words: number;
  /** For each person, the set of times that suit them. */
  readonly #suits: Int32Array;
  /** Working space: for each count, the times that at most so many people miss. */
  readonly #missedBy: Int32Array;

  constructor(schedule: Schedule, people: readonly number[], m: number) {
    const starts = people.map((person) => sharedStarts(schedule, [person], m));
    const times = bestTimes(starts.flat());
    this.words = wordsFor(times.length);
    this.#suits = new Int32Array(people.length * this.words);
    this.#missedBy = new Int32Array(people.length);
    for (const [v, ranges] of starts.entries()) {
      for (const [from, to] of ranges) {
        for (let time = firstAtLeast(times, from); (times[time] as number) < to; time++)
          setBit(this.#suits, v * this.words, time);
      }
    }
  }

  /** How many of a group are busy at the time that suits the most of them. */
  absent(group: readonly number[]): number {
    const { words } = this;
    const suits = this.#suits;
    const missedBy = this.#missedBy;
    for (let w = 0; w < words; w++) {
      let shared = -1;
      for (let i = 0; i < group.length; i++) shared &= suits[(group[i] as number) * words + w] as number;
      if (shared !== 0) return 0;
    }
    let fewest = group.length;
    for (let w = 0; w < words && fewest > 1; w++) {
      for (let count = 0; count < fewest; count++) missedBy[count] = -1;
      for (let i = 0; i < group.length; i++) {
        const free = suits[(group[i] as number) * words + w] as number;
        for (let count = fewest - 1; count > 0; count--)
          missedBy[count] = ((missedBy[count] as number) & free) | (missedBy[count - 1] as number);
        (missedBy[0] as number) &= free;
      }
      while (missedBy[fewest - 1] !== 0) fewest--;
    }
    return fewest;
  }
}

/** The starts after which somebody stops being free before anyone else becomes so. No other start suits more people. */
function bestTimes(ranges: readonly SlotRange[]): Float64Array {
  const begins = Float64Array.from(new Set(ranges.map(([from]) => from))).sort();
  const ends = Float64Array.from(ranges, ([, to]) => to).sort();
  return begins.filter(
    (begin, i) => (ends[firstAtLeast(ends, begin + 1)] as number) <= (begins[i + 1] ?? Infinity),
  );
}
