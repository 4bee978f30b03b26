import type { Branch } from '../candidates/branch.ts';
import { countShared, lowestBit } from '../model/bits.ts';
import type { Pick } from './pick.ts';
import type { RoleBound } from './roles.ts';

/** How often prices are corrected at a node. A node starts from the last node's, so a few corrections are enough. */
export const CORRECTIONS = 8;
/** Each correction aims past the budget, since a bound that only approaches it would never prune. */
const OVERSHOOT = 1.5;
const HEADROOM = 0.015;
/** Far more than the rounding error that prices bring into the bound, as a share of their size. */
const ROUNDING = 1e-12;

/**
 * A Lagrangian bound on the cost of filling the open seats.
 *
 * Give each member a price of 0 or more. Charge it for each acquaintance whom that member still needs, and
 * refund it for each newcomer whom they know. A valid group meets every need, so its refunds cover the charges
 * and its priced cost is at most its real cost. No choice of newcomers has a lower priced cost than the
 * candidates who are cheapest after refunds. So whatever the prices, theirs is a lower bound.
 *
 * Good prices are found by subgradient steps: up for members whom that pick leaves short, down for the others.
 */
export class Pricing {
  readonly #branch: Branch;
  readonly #pick: Pick;
  readonly #roleBound: RoleBound | undefined;
  readonly #shortfalls: Int32Array;

  constructor(branch: Branch, pick: Pick, roleBound?: RoleBound) {
    this.#branch = branch;
    this.#pick = pick;
    this.#roleBound = roleBound;
    this.#shortfalls = new Int32Array(branch.p);
  }

  /** By how much the bound stays below `budget`. Below 0, the seats cannot be filled within it. */
  slack(budget: number, corrections: number): number {
    for (let pass = 0; ; pass++) {
      const slack = budget - this.#applyPrices() - this.#pick.make() - (this.#roleBound?.raise() ?? 0);
      if (slack < 0 || pass === corrections || !this.#correctPrices(slack + HEADROOM * budget)) return slack;
    }
  }

  /** Works out each candidate's cost after refunds, and returns the charges. */
  #applyPrices(): number {
    const { list, count, members, deficits, prices, size, p, arena, level } = this.#branch;
    const { knows, costs } = arena;
    const { candidates, words } = level;
    const { netCosts } = this.#pick;
    for (let i = 0; i < count; i++) netCosts[list[i] as number] = costs[list[i] as number] as number;
    let charges = 0;
    for (let i = 0; i < size; i++) {
      const price = prices[i] as number;
      if (price === 0) continue;
      const v = members[i] as number;
      charges += price * ((deficits[v] as number) - ROUNDING * p);
      for (let w = 0, row = v * arena.words; w < words; w++) {
        for (
          let word = (candidates[w] as number) & (knows[row + w] as number);
          word !== 0;
          word &= word - 1
        ) {
          (netCosts[(w << 5) + lowestBit(word)] as number) -= price;
        }
      }
    }
    return charges;
  }

  /** Takes a Polyak step towards a bound that is higher by `rise`. Returns false if no prices are better. */
  #correctPrices(rise: number): boolean {
    const { members, deficits, prices, size, arena, level } = this.#branch;
    const shortfalls = this.#shortfalls;
    let squares = 0;
    for (let i = 0; i < size; i++) {
      const v = members[i] as number;
      const shortfall =
        (deficits[v] as number) - countShared(arena.knows, v * arena.words, this.#pick.set, level.words);
      shortfalls[i] = shortfall;
      if (shortfall > 0 || prices[i] !== 0) squares += shortfall * shortfall;
    }
    if (squares === 0) return false;
    const step = (OVERSHOOT * rise) / squares;
    for (let i = 0; i < size; i++)
      prices[i] = Math.max(0, (prices[i] as number) + step * (shortfalls[i] as number));
    return true;
  }
}
