import type { Pick } from '../bounds/pick.ts';
import type { Branch } from '../candidates/branch.ts';
import { clearBit, countShared, hasBit, lowestBit } from '../model/bits.ts';

/**
 * Chooses whom to decide on next: the one in the bound's pick on whom it leans most and who fits it least.
 * Leaving that person out loses their saving, and taking them in brings their unmet need into the prices, so the
 * bound rises on both sides.
 */
export function mostConflicted(
  { arena, level, deficits, p, size }: Branch,
  pick: Pick,
  byFees: boolean,
): number {
  const { people, costs, set, dearest } = pick;
  const seats = p - size;
  // Keeps the shortfall in play where the savings are all nil. Fees level them out, so they count for less there.
  const floor = (arena.costs[people[seats - 1] as number] as number) / (byFees ? 25 : 256);
  let choice = people[0] as number;
  let highest = 0;
  for (let i = 0; i < seats; i++) {
    const u = people[i] as number;
    const deficit = deficits[u] as number;
    const shortfall = deficit > 0 ? deficit - countShared(arena.knows, u * arena.words, set, level.words) : 0;
    const weight = Math.max(shortfall, 0) + 0.5;
    // Fees spread the needs thinly over many people. The initiator's are the fewest, so deciding them tells most.
    const helpsInitiator = byFees && (deficits[0] as number) > 0 && hasBit(arena.knows, 0, u);
    const score = (helpsInitiator ? 4 : 1) * weight * weight * (dearest - (costs[i] as number) + floor);
    if (score > highest) {
      highest = score;
      choice = u;
    }
  }
  return choice;
}

/**
 * While the quota is not met, only wanted people are decided on: `choice` if they are wanted, or else the one whom
 * the prices make cheapest. If none is left, the branch has no group.
 */
export function wantedFirst(
  { arena, list, count }: Branch,
  { netCosts }: Pick,
  choice: number,
): number | undefined {
  if (hasBit(arena.wanted, 0, choice)) return choice;
  const wanted = list.subarray(0, count).filter((u) => hasBit(arena.wanted, 0, u));
  if (wanted.length === 0) return undefined;
  return wanted.reduce((best, u) => ((netCosts[u] as number) < (netCosts[best] as number) ? u : best));
}

/**
 * Once every group with `tried` has been seen, removes the candidates whom `tried` could replace: those who cost
 * no less, know nobody else who matters, have no other needed role and are free at no other time.
 * Swapping `tried` in turns any group with
 * one of them into one that is as good, and that has been seen. This holds for the best group only, not the next.
 * The swap keeps the quota, since either the members meet it already or `tried` is wanted.
 */
export function dropDominated(branch: Branch, tried: number): void {
  const { arena, deficits } = branch;
  if (arena.apart.has(tried)) return;
  const { costs } = arena;
  const { candidates, words } = branch.level;
  for (let w = 0; w < words; w++) {
    for (let word = candidates[w] as number; word !== 0; word &= word - 1) {
      const u = (w << 5) + lowestBit(word);
      if (
        (deficits[u] as number) < (deficits[tried] as number) ||
        (costs[u] as number) < (costs[tried] as number)
      )
        continue;
      if (covers(branch, tried, u)) clearBit(candidates, 0, u);
    }
  }
}

function covers({ arena, level, members, deficits, size }: Branch, better: number, worse: number): boolean {
  const { knows, words, suits, timeWords } = arena;
  if (arena.roles.length > 0 && ((arena.roles[worse] as number) & ~(arena.roles[better] as number)) !== 0)
    return false;
  for (let w = 0; w < level.words; w++) {
    const lost = (knows[worse * words + w] as number) & ~(knows[better * words + w] as number);
    if ((lost & (level.candidates[w] as number)) !== 0) return false;
  }
  for (let i = 0; i < size; i++) {
    const v = members[i] as number;
    if ((deficits[v] as number) > 0 && hasBit(knows, v * words, worse) && !hasBit(knows, v * words, better))
      return false;
  }
  for (let w = 0; w < timeWords; w++) {
    const lost = (suits[worse * timeWords + w] as number) & ~(suits[better * timeWords + w] as number);
    if ((lost & (level.times[w] as number)) !== 0) return false;
  }
  return true;
}
