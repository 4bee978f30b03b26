import type { Branch } from '../candidates/branch.ts';
import { setBit, wordsFor } from '../model/bits.ts';
import { insertSorted } from './cheapest.ts';

/**
 * The pick is the set of candidates with the lowest net costs, one for each open seat of the group.
 *
 * A candidate's net cost is their real cost, adjusted by a Lagrangian bound (prices.ts, fees.ts or roles.ts). No way to
 * fill the open seats has a lower net cost than the pick, so each of those bounds is built on its total.
 *
 * Throughout this folder, a member is someone who is already in the group, and a candidate is someone who may still
 * join it. A person's deficit is the number of acquaintances that they still need in the group.
 */
export class Pick {
  readonly netCosts: Float64Array;
  /** The picked people and their net costs, from the cheapest. */
  readonly people: Int32Array;
  readonly costs: Float64Array;
  /** The picked people as a bit set. */
  readonly set: Int32Array;
  /** Working space for probing.ts. */
  readonly companyCosts: Float64Array;
  readonly #branch: Branch;

  constructor(branch: Branch) {
    this.#branch = branch;
    this.netCosts = new Float64Array(branch.list.length);
    this.people = new Int32Array(branch.p);
    this.costs = new Float64Array(branch.p);
    this.set = new Int32Array(wordsFor(branch.list.length));
    this.companyCosts = new Float64Array(branch.p);
  }

  /** The highest net cost in the pick. */
  get dearest(): number {
    return this.costs[this.#branch.p - this.#branch.size - 1] as number;
  }

  get realCost(): number {
    const { arena, p, size } = this.#branch;
    let total = 0;
    for (let i = 0; i < p - size; i++) total += arena.costs[this.people[i] as number] as number;
    return total;
  }

  /** Makes the pick from the current net costs, and returns its total net cost. */
  make(): number {
    const { list, count, size, p, level } = this.#branch;
    const { people, costs, set, netCosts } = this;
    const last = p - size - 1;
    for (let i = 0; i < count; i++) {
      const u = list[i] as number;
      const cost = netCosts[u] as number;
      if (i > last && cost >= (costs[last] as number)) continue;
      const end = Math.min(i, last);
      const place = insertSorted(costs, end, cost);
      for (let j = end; j > place; j--) people[j] = people[j - 1] as number;
      people[place] = u;
    }
    for (let w = 0; w < level.words; w++) set[w] = 0;
    let total = 0;
    for (let i = 0; i <= last; i++) {
      total += costs[i] as number;
      setBit(set, 0, people[i] as number);
    }
    return total;
  }
}
