import { seededRandom } from '../../../bench/solver/community.ts';

/** Seeded choices. */
export class Dice {
  readonly #next: () => number;

  constructor(seed: number) {
    this.#next = seededRandom(seed);
  }

  /** From `least` to `most`, both included. */
  int(least: number, most: number): number {
    return least + Math.floor(this.#next() * (most - least + 1));
  }

  chance(share: number): boolean {
    return this.#next() < share;
  }

  oneOf<const T>(first: T, ...others: T[]): T {
    return this.among([first, ...others]) as T;
  }

  among<T>(items: readonly T[]): T | undefined {
    return items[this.int(0, items.length - 1)];
  }

  /** Each item, with that chance. */
  someOf<T>(items: readonly T[], share: number): T[] {
    return items.filter(() => this.chance(share));
  }

  seed(): number {
    return this.int(0, 2 ** 31 - 1);
  }
}
