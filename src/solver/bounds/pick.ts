import type { Branch } from '../candidates/branch.ts';
import { setBit, wordsFor } from '../model/bits.ts';

/**
 * The candidates who are cheapest by their net costs, one for each open seat. A bound fills in the net costs, which
 * are the real ones with the acquaintance rule priced in. No choice of newcomers has a lower net cost than the pick.
 */
export class Pick {
  readonly netCosts: Float64Array;
  /** Those picked and their net costs, ascending. */
  readonly people: Int32Array;
  readonly costs: Float64Array;
  /** The same people as a set. */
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

  get dearest(): number {
    return this.costs[this.#branch.p - this.#branch.size - 1] as number;
  }

  get realCost(): number {
    const { arena, p, size } = this.#branch;
    let total = 0;
    for (let i = 0; i < p - size; i++) total += arena.costs[this.people[i] as number] as number;
    return total;
  }

  /** Makes the pick by insertion, which is quick because the list is nearly in order. Returns its net cost. */
  make(): number {
    const { list, count, size, p, level } = this.#branch;
    const { people, costs, set, netCosts } = this;
    const last = p - size - 1;
    for (let i = 0; i < count; i++) {
      const u = list[i] as number;
      const cost = netCosts[u] as number;
      if (i > last && cost >= (costs[last] as number)) continue;
      let place = Math.min(i, last);
      for (; place > 0 && (costs[place - 1] as number) > cost; place--) {
        costs[place] = costs[place - 1] as number;
        people[place] = people[place - 1] as number;
      }
      costs[place] = cost;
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
