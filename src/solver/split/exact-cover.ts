/** Covers whose worth differs by less than this are equal but for rounding. */
const ROUNDING = 1e-11;

/** Some people who could be chosen together. */
export interface Option {
  readonly people: readonly number[];
  readonly worth: number;
  /** The worth, divided in any way among the people. */
  readonly shares: readonly number[];
}

/** Branch and bound for the options of the greatest total worth that hold each person exactly once. */
export class ExactCover<Choice extends Option> {
  /** The best cover so far. */
  best: readonly Choice[];
  #bestWorth: number;
  #stepsLeft: number;
  readonly #deadline: number;
  readonly #people: readonly number[];
  readonly #isCovered: Uint8Array;

  /** `known` is a cover to beat. Its people are the ones to be covered. */
  constructor(known: readonly Choice[], steps: number, deadline: number) {
    this.best = known;
    this.#bestWorth = sum(known.map(({ worth }) => worth));
    this.#stepsLeft = steps;
    this.#deadline = deadline;
    this.#people = known.flatMap(({ people }) => people);
    this.#isCovered = new Uint8Array(Math.max(0, ...this.#people) + 1);
  }

  /** Tries the options in the order given. Returns false if a limit was reached before every cover was ruled out. */
  search(options: readonly Choice[], chosen: readonly Choice[] = [], worth = 0): boolean {
    this.#stepsLeft -= options.length;
    if (this.#stepsLeft < 0 || performance.now() >= this.#deadline) return false;
    const isCovered = this.#isCovered;
    const { largestShares, counts } = this.#survey(options);
    // Nobody can add more than their largest share in any option, so the sum of those shares is an upper bound.
    let bound = worth;
    let scarcest = -1;
    for (const v of this.#people) {
      if (isCovered[v]) continue;
      bound += largestShares[v] as number;
      if (scarcest < 0 || (counts[v] as number) < (counts[scarcest] as number)) scarcest = v;
    }
    if (bound <= this.#bestWorth + ROUNDING) return true;
    if (scarcest < 0) {
      this.best = chosen;
      this.#bestWorth = worth;
      return true;
    }

    const couldImprove = (option: Choice): boolean => {
      let boundWithOption = bound + option.worth;
      for (const v of option.people) boundWithOption -= largestShares[v] as number;
      return boundWithOption > this.#bestWorth + ROUNDING;
    };
    const promising = options.filter(couldImprove);
    // Branch on the person who has the fewest options.
    for (const option of promising) {
      if (!option.people.includes(scarcest) || !couldImprove(option)) continue;
      this.#stepsLeft -= promising.length / 2;
      for (const v of option.people) isCovered[v] = 1;
      const rest = promising.filter(({ people }) => !people.some((v) => isCovered[v]));
      const isFinished = this.search(rest, [...chosen, option], worth + option.worth);
      for (const v of option.people) isCovered[v] = 0;
      if (!isFinished) return false;
    }
    return true;
  }

  /** For each person, their largest share in any of the options, and how many of the options hold them. */
  #survey(options: readonly Choice[]): { largestShares: number[]; counts: number[] } {
    const largestShares = Array<number>(this.#isCovered.length).fill(Number.NEGATIVE_INFINITY);
    const counts = Array<number>(this.#isCovered.length).fill(0);
    for (const { people, shares } of options) {
      for (let i = 0; i < people.length; i++) {
        const v = people[i] as number;
        if ((shares[i] as number) > (largestShares[v] as number)) largestShares[v] = shares[i] as number;
        (counts[v] as number)++;
      }
    }
    return { largestShares, counts };
  }
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
