/** A seeded source of numbers from 0 up to 1: a Weyl sequence put through an integer hash. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed | 0;
  }

  next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    const mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    const stirred = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((stirred ^ (stirred >>> 15)) >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    return (this.next() * limit) | 0;
  }

  /** One of a list that is not empty. */
  oneOf<T>(items: readonly T[]): T {
    return items[this.below(items.length)] as T;
  }
}
