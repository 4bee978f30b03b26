import type { Branch } from '../candidates/branch.ts';
import { Lineup } from '../candidates/lineup.ts';
import { clearBit, hasBit, lowestBit, setBit } from '../model/bits.ts';
import type { Pick } from './pick.ts';

/** Far more than the rounding error that refunds bring into the bound, as a share of their size. */
const ROUNDING = 1e-12;

/**
 * Brings a query's needs into the lower bound.
 *
 * The pick ignores roles. The cheapest choice of newcomers that meets the needs is found greedily (see lineup.ts), and
 * the bound rises to its cost. Probing relies on the pick being the cheapest candidates, so the rise is expressed as a
 * price on each role. A role's price is how long the greedy choice had to wait for it: the net cost at which the role
 * stopped being accepted, less the net cost at which the spare seats ran out. Each candidate is refunded the highest
 * price among their roles. No group that meets the needs gets less in refunds than the greedy choice does.
 */
export class RoleBound {
  readonly #branch: Branch;
  readonly #pick: Pick;
  readonly #lineup: Lineup;
  readonly #prices: Float64Array;
  /** The net cost at which the spare seats ran out. */
  #sparePrice = 0;
  /** The set of people in the greedy choice. */
  readonly #chosen: Int32Array;

  constructor(branch: Branch, pick: Pick, needs: readonly number[]) {
    this.#branch = branch;
    this.#pick = pick;
    this.#lineup = new Lineup(needs);
    this.#prices = new Float64Array(needs.length);
    this.#chosen = new Int32Array(pick.set.length);
  }

  /**
   * Once every open seat is needed, removes the candidates who would fill none. Returns false if the candidates cannot
   * meet the needs at a cost of at most `room`.
   */
  narrow(room: number): boolean {
    const branch = this.#branch;
    const { list, count, level, arena } = branch;
    const lineup = this.#seatMembers();
    if (lineup.isMet) return true;
    if (!lineup.hasSpareSeat) {
      branch.count = 0;
      for (let i = 0; i < count; i++) {
        const u = list[i] as number;
        if (lineup.accepts(arena.roles[u] as number)) list[branch.count++] = u;
        else clearBit(level.candidates, 0, u);
      }
    }
    let total = 0;
    for (let i = 0; i < branch.count && lineup.seats > 0; i++) {
      const u = list[i] as number;
      if (lineup.add(arena.roles[u] as number)) total += arena.costs[u] as number;
    }
    return lineup.seats === 0 && total <= room;
  }

  /**
   * Takes the refunds off the net costs and makes the pick again. Returns by how much the bound rises, which is
   * infinite if the needs cannot be met.
   */
  raise(): number {
    const lineup = this.#seatMembers();
    if (lineup.isMet) return 0;
    const { people, costs } = this.#pick;
    const { seats } = lineup;
    this.#chosen.fill(0, 0, this.#branch.level.words);
    this.#prices.fill(0);
    this.#sparePrice = costs[0] as number;
    let before = 0;
    for (let i = 0; i < seats; i++) {
      before += costs[i] as number;
      this.#offer(people[i] as number);
    }
    if (lineup.seats === 0) return 0;
    while (lineup.seats > 0) {
      const next = this.#cheapestHelpful();
      if (next < 0) return Number.POSITIVE_INFINITY;
      this.#offer(next);
    }
    return this.#applyRefunds() + this.#pick.make() - before;
  }

  #seatMembers(): Lineup {
    const { members, size, p, arena } = this.#branch;
    const lineup = this.#lineup;
    lineup.clear(p);
    for (let i = 0; i < size; i++) lineup.add(arena.roles[members[i] as number] as number);
    return lineup;
  }

  /** Offers the greedy choice its next cheapest candidate, and raises the prices of the roles that it still accepts. */
  #offer(u: number): void {
    const { hasSpareSeat, helpful } = this.#lineup;
    if (!this.#lineup.add(this.#branch.arena.roles[u] as number)) return;
    setBit(this.#chosen, 0, u);
    const cost = this.#pick.netCosts[u] as number;
    if (hasSpareSeat) this.#sparePrice = cost;
    for (let roles = helpful; roles !== 0; roles &= roles - 1)
      this.#prices[lowestBit(roles)] = cost - this.#sparePrice;
  }

  /** The candidate of least net cost who would fill one more needed seat, or -1. */
  #cheapestHelpful(): number {
    const { list, count, arena } = this.#branch;
    const { netCosts } = this.#pick;
    const { helpful } = this.#lineup;
    let cheapest = -1;
    let lowest = Number.POSITIVE_INFINITY;
    for (let i = 0; i < count; i++) {
      const u = list[i] as number;
      if ((netCosts[u] as number) >= lowest || ((arena.roles[u] as number) & helpful) === 0) continue;
      if (hasBit(this.#chosen, 0, u)) continue;
      cheapest = u;
      lowest = netCosts[u] as number;
    }
    return cheapest;
  }

  /** Returns the refunds of the greedy choice. Its people get a trifle more, so that they win ties for the pick. */
  #applyRefunds(): number {
    const { list, count, arena } = this.#branch;
    const { netCosts } = this.#pick;
    let charges = 0;
    for (let i = 0; i < count; i++) {
      const u = list[i] as number;
      let refund = 0;
      for (let roles = arena.roles[u] as number; roles !== 0; roles &= roles - 1)
        refund = Math.max(refund, this.#prices[lowestBit(roles)] as number);
      if (hasBit(this.#chosen, 0, u)) {
        charges += refund;
        refund += ROUNDING * (refund + Math.abs(netCosts[u] as number));
      }
      (netCosts[u] as number) -= refund;
    }
    return charges;
  }
}
