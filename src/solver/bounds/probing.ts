import type { Branch } from '../candidates/branch.ts';
import { clearBit, countShared, hasBit, lowestBit } from '../model/bits.ts';
import type { Rules } from '../model/rules.ts';
import type { Pick } from './pick.ts';

/**
 * Removes the candidates whose joining would raise the priced bound by more than `slack`, and tells whether the
 * bound's pick is still whole. Someone outside the pick can at best displace its dearest.
 */
export function dropTooDear(branch: Branch, pick: Pick, slack: number, rules: Rules): boolean {
  const { list, count, deficits, level, arena } = branch;
  const { netCosts, set: picked, dearest } = pick;
  let whole = true;
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const u = list[i] as number;
    let fits = (netCosts[u] as number) - dearest <= slack;
    if (rules.probing && fits && (deficits[u] as number) > 0) {
      const lacking =
        (deficits[u] as number) - countShared(arena.knows, u * arena.words, picked, level.words);
      if (lacking > 0) fits = hasCompany(branch, pick, u, lacking, slack + savedBy(branch, pick, u, lacking));
    }
    if (fits) list[kept++] = u;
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
 * newcomers that allows for this drops the pick's dearest strangers. There are enough of those, since no candidate
 * needs more acquaintances than there are other seats. This is what it saves, with `u` in and before their company.
 */
export function savedBy(
  branch: Branch,
  { people, costs, set, netCosts }: Pick,
  u: number,
  lacking: number,
): number {
  const { knows, words } = branch.arena;
  const isPicked = hasBit(set, 0, u);
  let saved = isPicked ? 0 : -(netCosts[u] as number);
  let displacing = isPicked ? lacking : lacking + 1;
  for (let i = branch.p - branch.size - 1; i >= 0 && displacing > 0; i--) {
    if (people[i] === u || hasBit(knows, u * words, people[i] as number)) continue;
    saved += costs[i] as number;
    displacing--;
  }
  return saved;
}

/** Whether `u` knows `wanted` candidates outside the pick whose net costs come to at most `room`. */
function hasCompany({ arena, level }: Branch, pick: Pick, u: number, wanted: number, room: number): boolean {
  const { knows } = arena;
  const { candidates, words } = level;
  const { netCosts, set: picked, companyCosts: cheapest } = pick;
  for (let w = 0, row = u * arena.words, seen = 0; w < words; w++) {
    let word = (knows[row + w] as number) & (candidates[w] as number) & ~(picked[w] as number);
    for (; word !== 0; word &= word - 1) {
      if (fitsWith(cheapest, seen++, wanted, netCosts[(w << 5) + lowestBit(word)] as number, room))
        return true;
    }
  }
  return false;
}

/** Adds `cost` to the `wanted` cheapest of the `seen` before it, and tells whether those now fit into `room`. */
export function fitsWith(
  cheapest: Float64Array,
  seen: number,
  wanted: number,
  cost: number,
  room: number,
): boolean {
  const last = wanted - 1;
  if (seen > last && cost >= (cheapest[last] as number)) return false;
  let place = Math.min(seen, last);
  for (; place > 0 && (cheapest[place - 1] as number) > cost; place--)
    cheapest[place] = cheapest[place - 1] as number;
  cheapest[place] = cost;
  if (seen < last) return false;
  let total = 0;
  for (let i = 0; i < wanted; i++) total += cheapest[i] as number;
  return total <= room;
}
