import type { Branch } from '../candidates/branch.ts';
import { Lineup } from '../candidates/lineup.ts';
import { clearBit, hasBit, lowestBit, setBit } from '../model/bits.ts';
import type { Pick } from './pick.ts';

/** A safety margin for floating-point error in the bound, relative to the refunds. It is far larger than that error. */
const ROUNDING = 1e-12;

/**
 * Raises the lower bound so that it accounts for the roles that a query needs.
 *
 * The pick ignores roles. A greedy pass finds the cheapest newcomers who do fill the needed roles (see lineup.ts), and
 * their cost is a better lower bound. Probing assumes that the pick holds the cheapest candidates, so the greedy choice
 * is turned into the pick by giving each role a price.
 *
 * A role's price is the net cost of the last person whom the greedy pass took while the role was still useful, minus
 * the net cost of the person who took the last spare seat. Each candidate is refunded the highest price among their
 * roles, and the bound is charged the refunds of the greedy choice. Every group that fills the roles gets at least that
 * much in refunds, so the result is still a lower bound.
 */
export class RoleBound {
  readonly #branch: Branch;
  readonly #pick: Pick;
  readonly #lineup: Lineup;
  readonly #prices: Float64Array;
  /** The net cost of the person who took the last spare seat. A spare seat is one that no role needs. */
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
   * If every open seat is needed for a role, removes the candidates who cannot fill any. Returns false if the
   * candidates cannot fill the roles at a cost of at most `room`.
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
   * Subtracts the refunds from the net costs and makes the pick again. Returns how much the lower bound rises, which is
   * infinite if the roles cannot be filled.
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

  /**
   * Offers the next cheapest candidate to the greedy choice. If they are taken, updates the prices of the roles that
   * were still useful.
   */
  #offer(u: number): void {
    const { hasSpareSeat, helpful } = this.#lineup;
    if (!this.#lineup.add(this.#branch.arena.roles[u] as number)) return;
    setBit(this.#chosen, 0, u);
    const cost = this.#pick.netCosts[u] as number;
    if (hasSpareSeat) this.#sparePrice = cost;
    for (let roles = helpful; roles !== 0; roles &= roles - 1)
      this.#prices[lowestBit(roles)] = cost - this.#sparePrice;
  }

  /** The candidate with the lowest net cost who would fill one more needed seat, or -1 if there is none. */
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

  /**
   * Subtracts each candidate's refund from their net cost, and returns the total refund of the greedy choice. The
   * chosen people get a tiny extra refund, so that the pick prefers them to others of equal cost.
   */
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
