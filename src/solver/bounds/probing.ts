import type { Branch } from '../candidates/branch.ts';
import { clearBit, countShared, hasBit, lowestBit } from '../model/bits.ts';
import type { Rules } from '../model/rules.ts';
import { fitsWith } from './cheapest.ts';
import type { Pick } from './pick.ts';
import type { TieLists } from './tie-lists.ts';

/**
 * Removes each candidate who would raise the lower bound by more than `slack` if they joined. Returns false if one of
 * the removed candidates was in the pick.
 *
 * A candidate outside the pick can at best replace its most expensive person. A candidate who knows too few people in
 * the pick must also bring acquaintances from outside it, and those replace more of the pick.
 *
 * Ties are looked up in `lists` if it is given, and otherwise in the arena's bit sets.
 */
export function dropTooDear(
  branch: Branch,
  pick: Pick,
  slack: number,
  rules: Rules,
  lists?: TieLists,
): boolean {
  const { list, count, deficits, level, arena } = branch;
  const { netCosts, set: picked } = pick;
  const highestCost = pick.dearest + slack;
  lists?.prepare(highestCost);
  let isPickIntact = true;
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const u = list[i] as number;
    let fits = (netCosts[u] as number) <= highestCost;
    if (rules.probing && fits && (deficits[u] as number) > 0) {
      const known = lists
        ? (lists.knownInPick[u] as number)
        : countShared(arena.knows, u * arena.words, picked, level.words);
      const lacking = (deficits[u] as number) - known;
      if (lacking > 0) {
        const room = slack + savedBy(branch, pick, u, lacking);
        fits = lists ? lists.canBring(u, lacking, room) : canBring(branch, pick, u, lacking, room);
      }
    }
    if (fits) list[kept++] = u;
    else {
      lists?.remove(u);
      clearBit(level.candidates, 0, u);
      if (hasBit(picked, 0, u)) isPickIntact = false;
    }
  }
  branch.count = kept;
  return isPickIntact;
}

/**
 * The net cost that is saved by changing the pick so that it holds `u` and has `lacking` empty seats for acquaintances
 * of `u`. The most is saved by dropping the most expensive strangers to `u`. The pick has enough of those, because no
 * candidate needs more acquaintances than there are other seats.
 */
function savedBy(branch: Branch, { people, costs, set, netCosts }: Pick, u: number, lacking: number): number {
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

/** Whether `u` knows `lacking` candidates outside the pick whose net costs add up to at most `room`. */
function canBring({ arena, level }: Branch, pick: Pick, u: number, lacking: number, room: number): boolean {
  const { knows } = arena;
  const { candidates, words } = level;
  const { netCosts, set: picked, companyCosts: cheapest } = pick;
  for (let w = 0, row = u * arena.words, seen = 0; w < words; w++) {
    let word = (knows[row + w] as number) & (candidates[w] as number) & ~(picked[w] as number);
    for (; word !== 0; word &= word - 1) {
      if (fitsWith(cheapest, lacking, seen++, netCosts[(w << 5) + lowestBit(word)] as number, room))
        return true;
    }
  }
  return false;
}
