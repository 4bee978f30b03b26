import type { Random } from '../model/random.ts';
import { ExactCover, type Option, sum } from './exact-cover.ts';
import type { Layout } from './seating.ts';
import type { Ties } from './ties.ts';

const MOST_GROUPS = 20_000;
/** Only the most promising groups are searched, and a few times as many are kept for the next search. */
const GROUPS_SEARCHED = 1000;
const GROUPS_KEPT = 6000;
/** The worth of a group and the temperatures are in units of the mean closeness of a tie. */
const CUT_OFF_COST = 8;
const TEMPERATURES = [1.6, 0.8, 0.4, 0.2, 0.1, 0.05];
const SWEEPS = 15;

/**
 * The valid groups that annealing has passed through, from which a better split can often be put together. That helps
 * where groups need a common time, because a better split can then be many invalid swaps away.
 */
export class GroupPool {
  readonly #ties: Ties;
  readonly #mix: boolean;
  /** A random number for each person. A group's key is their exclusive or. A collision only loses one group. */
  readonly #keys: number[];
  #groups = new Map<number, readonly number[]>();

  constructor(ties: Ties, mix: boolean, random: Random) {
    this.#ties = ties;
    this.#mix = mix;
    this.#keys = ties.friends.map(() => random.below(2 ** 30));
  }

  add(people: readonly number[]): void {
    if (this.#groups.size >= MOST_GROUPS) return;
    let key = 0;
    for (let i = 0; i < people.length; i++) key ^= this.#keys[people[i] as number] as number;
    if (!this.#groups.has(key)) this.#groups.set(key, [...people]);
  }

  /** The best way found to seat the people of `known` in groups from the pool. */
  recombine(known: Layout, steps: number, deadline: number): Layout {
    const seated = new Set(known.flat());
    const groups = [...this.#groups.values()].filter((people) => people.every((v) => seated.has(v)));
    const prices = this.#prices(groups, deadline);
    if (performance.now() >= deadline) return known;
    // Every cover pays each person's price once, so prices do not change which is best. They tighten the bound.
    const priced = (people: readonly number[]): Option => {
      const worth = this.#worth(people) - sum(people.map((v) => prices[v] as number));
      return { people, worth, shares: people.map(() => worth / people.length) };
    };
    const options = groups.map(priced).sort((a, b) => b.worth - a.worth);
    this.#groups = new Map();
    for (const { people } of options.slice(0, GROUPS_KEPT)) this.add(people);
    const cover = new ExactCover(known.map(priced), steps, deadline);
    cover.search(options.slice(0, GROUPS_SEARCHED));
    return cover.best.map(({ people }) => people);
  }

  #worth(people: readonly number[]): number {
    const ties = this.#ties;
    const scale = (this.#mix ? -0.5 : 0.5) / (ties.meanCloseness || 1);
    return sum(
      people.map((v) =>
        !this.#mix && ties.isCutOff(v, people) ? -CUT_OFF_COST : scale * ties.to(v, people),
      ),
    );
  }

  /**
   * A price for each person, near the dual solution of the linear relaxation. It is found by iterative scaling: a group
   * has the weight exp((worth - prices) / temperature), and each person's price is set in turn so that the weights of
   * their groups add up to 1.
   */
  #prices(groups: Layout, deadline: number): Float64Array {
    const prices = new Float64Array(this.#keys.length);
    const groupsOf = this.#keys.map((): number[] => []);
    for (const [index, people] of groups.entries()) for (const v of people) groupsOf[v]?.push(index);
    let weights = Float64Array.from(groups, (people) =>
      Math.exp(this.#worth(people) / (TEMPERATURES[0] as number)),
    );
    for (const temperature of TEMPERATURES) {
      for (let sweep = 0; sweep < SWEEPS && performance.now() < deadline; sweep++)
        for (const [v, own] of groupsOf.entries())
          (prices[v] as number) += temperature * normalise(weights, own);
      // The next temperature is half of this one.
      weights = weights.map((weight) => weight * weight);
    }
    return prices;
  }
}

/** Scales the weights at `indices` so that they add up to 1, and returns the logarithm of their former sum. */
function normalise(weights: Float64Array, indices: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < indices.length; i++) total += weights[indices[i] as number] as number;
  if (!(total > 0 && Number.isFinite(total))) return 0;
  for (let i = 0; i < indices.length; i++) (weights[indices[i] as number] as number) /= total;
  return Math.log(total);
}
