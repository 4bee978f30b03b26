import { lowestBit, setBit, wordsFor } from '../model/bits.ts';
import { fillNeeds, roleBits } from '../model/needs.ts';
import type { Network } from '../model/network.ts';
import type { Query } from '../model/query.ts';
import { Lineup } from './lineup.ts';

/** How many needed seats stay empty when only the people who must attend are there. */
export function seatsNeededBeside(
  { roles }: Network,
  { needs }: Query,
  required: ReadonlySet<number>,
): number {
  return needs
    ? fillNeeds(
        needs,
        Array.from(required, (person) => roles[person] ?? []),
      ).missing
    : 0;
}

/** For a query whose needs take every open seat: those of `people` who must attend or could fill one. */
export function onlyHelpful(
  { roles }: Network,
  { needs = {} }: Query,
  required: ReadonlySet<number>,
  people: Int32Array,
): Int32Array {
  const { helpful } = fillNeeds(
    needs,
    Array.from(required, (person) => roles[person] ?? []),
  );
  return people.filter((person) => roleBits(helpful, roles[person]) !== 0 || required.has(person));
}

/** A query's needs, and who in its pool can fill them. */
export class Casting {
  /** The number of seats of each needed role. */
  readonly needs: readonly number[];
  /** For each rank, the set of needed roles that they have. */
  readonly roles: Int32Array;
  /** The set of ranks that have any needed role. */
  readonly #holders: Int32Array;
  readonly #costs: Float64Array;
  readonly #lineup: Lineup;

  constructor(network: Network, { needs = {} }: Query, pool: { people: Int32Array; costs: Float64Array }) {
    const needed = Object.keys(needs);
    this.needs = Object.values(needs);
    this.roles = new Int32Array(pool.people.length);
    this.#holders = new Int32Array(wordsFor(pool.people.length));
    this.#costs = pool.costs;
    this.#lineup = new Lineup(this.needs);
    for (let rank = 0; rank < pool.people.length; rank++) {
      this.roles[rank] = roleBits(needed, network.roles[pool.people[rank] as number]);
      if (this.roles[rank] !== 0) setBit(this.#holders, 0, rank);
    }
  }

  /**
   * The least that `count` of the set `ranks` can cost if they meet the needs, acquainted or not. It is infinite if
   * there is no such choice. `count` must leave room for the needs beside those who must attend, who come first.
   */
  cheapest(ranks: Int32Array, count: number): number {
    const lineup = this.#lineup;
    let total = 0;
    lineup.clear(count);
    for (let w = 0; w < ranks.length; w++) {
      let word = (ranks[w] as number) & (lineup.hasSpareSeat ? -1 : (this.#holders[w] as number));
      for (; word !== 0; word &= word - 1) {
        const rank = (w << 5) + lowestBit(word);
        if (!lineup.add(this.roles[rank] as number)) continue;
        total += this.#costs[rank] as number;
        if (lineup.seats === 0) return total;
      }
    }
    return Number.POSITIVE_INFINITY;
  }
}
