import type { Branch } from '../candidates/branch.ts';
import { countShared, lowestBit } from '../model/bits.ts';
import type { Pick } from './pick.ts';
import type { RoleBound } from './roles.ts';

/**
 * How often prices are corrected at one node. Each node starts from the previous node's prices, so a few are enough.
 */
export const CORRECTIONS = 8;
/** Each correction aims above the budget, because a lower bound that only approaches the budget would never prune. */
const OVERSHOOT = 1.5;
const HEADROOM = 0.015;
/** A safety margin for floating-point error in the bound, relative to the prices. It is far larger than that error. */
const ROUNDING = 1e-12;

/**
 * A Lagrangian lower bound on the cost of filling the open seats.
 *
 * Each member has a deficit, which is the number of acquaintances that they still need in the group, and a price of 0
 * or more. The bound charges the price once for each missing acquaintance, and refunds it for each newcomer whom the
 * member knows. A valid group covers every deficit, so its refunds are at least the charges. Its cost after charges and
 * refunds is therefore at most its real cost. The pick (pick.ts) is the cheapest choice after refunds, so for any
 * prices, the charges plus the pick's net cost are a lower bound.
 *
 * Good prices are found by subgradient steps. A price goes up if the pick leaves that member short of acquaintances,
 * and down if the pick has more than enough.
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

  /** Returns `budget` minus the lower bound. If that is negative, the open seats cannot be filled within `budget`. */
  slack(budget: number, corrections: number): number {
    for (let pass = 0; ; pass++) {
      const slack = budget - this.#applyPrices() - this.#pick.make() - (this.#roleBound?.raise() ?? 0);
      if (slack < 0 || pass === corrections || !this.#correctPrices(slack + HEADROOM * budget)) return slack;
    }
  }

  /** Sets each candidate's net cost to their cost less refunds, and returns the total of the charges. */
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

  /** Takes a Polyak step that aims to raise the bound by `rise`. Returns false if the prices are already optimal. */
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
