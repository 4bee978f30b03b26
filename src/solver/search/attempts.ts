import type { Network } from '../model/network.ts';
import type { FixedQuery, Group } from '../model/query.ts';
import { mostStrangers } from '../model/strangers.ts';
import { type Allowance, Budget } from './budget.ts';
import { prepareSearch, type ResumableSearch } from './engine.ts';

export interface Found {
  readonly group: Group;
  /** The most members that one of them does not know. */
  readonly k: number;
  /** Whether no group is closer at that `k`. */
  readonly closest: boolean;
}

/** Searches for one query at different `k`. A second attempt at the same `k` carries on where the first stopped. */
export class Attempts {
  /** Every `k` below this is proven to have no group. */
  least = 0;
  readonly #network: Network;
  readonly #query: Omit<FixedQuery, 'k'>;
  readonly #unfinished = new Map<number, { budget: Budget; carryOn: ResumableSearch }>();

  constructor(network: Network, query: Omit<FixedQuery, 'k'>) {
    this.#network = network;
    this.#query = query;
  }

  /** The closest group found so far at `k`. `known` is one that is valid there. */
  at(k: number, deadline: number, allowance: Allowance, known?: Group): Found | undefined {
    const search = this.#unfinished.get(k) ?? this.#prepare(k);
    search.budget.renew(deadline, allowance);
    const { status, groups } = search.carryOn(known);
    const [group] = groups;
    const found = group && {
      group,
      k: mostStrangers(this.#network, group.attendees),
      closest: status === 'optimal',
    };
    if (status === 'infeasible') this.least = k + 1;
    this.#unfinished.set(k, search);
    for (const other of this.#unfinished.keys()) {
      if (other < this.least || (found && other > found.k)) this.#unfinished.delete(other);
    }
    return found;
  }

  #prepare(k: number): { budget: Budget; carryOn: ResumableSearch } {
    const budget = new Budget(0);
    return { budget, carryOn: prepareSearch(this.#network, { ...this.#query, k }, 1, budget) };
  }
}
