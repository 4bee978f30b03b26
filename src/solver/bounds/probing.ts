import type { Branch } from '../candidates/branch.ts';
import { clearBit, countShared, hasBit, lowestBit } from '../model/bits.ts';
import type { Rules } from '../model/rules.ts';
import type { Pricing } from './prices.ts';

/**
 * Removes the candidates whose joining would raise the priced bound by more than `slack`, and tells whether the
 * bound's pick is still whole. Someone outside the pick can at best displace its dearest.
 */
export function dropTooDear(branch: Branch, pricing: Pricing, slack: number, rules: Rules): boolean {
  const { list, count, needs, level, arena } = branch;
  const { netCosts, picked } = pricing;
  const dearest = pricing.pickCosts[branch.p - branch.size - 1] as number;
  let whole = true;
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const u = list[i] as number;
    let rise = (netCosts[u] as number) - dearest;
    if (rules.probing && rise <= slack && (needs[u] as number) > 0) {
      const lacking = (needs[u] as number) - countShared(arena.knows, u * arena.words, picked, level.words);
      if (lacking > 0) rise = riseWithCompany(branch, pricing, u, lacking);
    }
    if (rise <= slack) list[kept++] = u;
    else {
      clearBit(level.candidates, 0, u);
      if (hasBit(picked, 0, u)) whole = false;
    }
  }
  branch.count = kept;
  return whole;
}

/**
 * Someone who lacks acquaintances in the pick must bring that many from outside it. The cheapest choice of
 * newcomers that allows for this takes the cheapest such people, in place of the pick's dearest strangers. There
 * are enough of those, since no candidate needs more acquaintances than there are other seats.
 */
function riseWithCompany(branch: Branch, pricing: Pricing, u: number, lacking: number): number {
  const { knows, words } = branch.arena;
  const { pick, pickCosts } = pricing;
  const isPicked = hasBit(pricing.picked, 0, u);
  let rise = costOfCompany(branch, pricing, u, lacking) + (isPicked ? 0 : (pricing.netCosts[u] as number));
  let displacing = isPicked ? lacking : lacking + 1;
  for (let i = branch.p - branch.size - 1; i >= 0 && displacing > 0; i--) {
    if (pick[i] === u || hasBit(knows, u * words, pick[i] as number)) continue;
    rise -= pickCosts[i] as number;
    displacing--;
  }
  return rise;
}

/** The net cost of the `wanted` cheapest candidates outside the pick whom `u` knows; infinite if there are fewer. */
function costOfCompany({ arena, level }: Branch, pricing: Pricing, u: number, wanted: number): number {
  const { knows } = arena;
  const { candidates, words } = level;
  const { netCosts, picked, companyCosts: cheapest } = pricing;
  let found = 0;
  for (let w = 0, row = u * arena.words; w < words; w++) {
    let word = (knows[row + w] as number) & (candidates[w] as number) & ~(picked[w] as number);
    for (; word !== 0; word &= word - 1) {
      const cost = netCosts[(w << 5) + lowestBit(word)] as number;
      if (found === wanted && cost >= (cheapest[wanted - 1] as number)) continue;
      let place = found < wanted ? found++ : wanted - 1;
      for (; place > 0 && (cheapest[place - 1] as number) > cost; place--)
        cheapest[place] = cheapest[place - 1] as number;
      cheapest[place] = cost;
    }
  }
  if (found < wanted) return Number.POSITIVE_INFINITY;
  let total = 0;
  for (let i = 0; i < wanted; i++) total += cheapest[i] as number;
  return total;
}
