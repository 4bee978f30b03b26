import type { Branch } from '../candidates/branch.ts';
import { clearBit, countShared, hasBit } from '../model/bits.ts';

/**
 * Prunes a branch that still needs more wanted people to meet its quota. Removes each candidate who would make the
 * quota impossible. Returns false if the open seats cannot be filled, quota included, at a cost of at most `room`.
 */
export function narrowToWanted(branch: Branch, room: number): boolean {
  const { arena, level, list, count, members, deficits, size } = branch;
  const wanted = list.subarray(0, count).filter((u) => hasBit(arena.wanted, 0, u));
  if (mostTogether(branch, wanted) < level.lacking) return false;

  // Spare seats are the open seats that the quota does not claim. If someone's deficit is larger than the spare seats,
  // the remainder must be covered by wanted people.
  const spare = branch.p - size - level.lacking;
  const wantedSet = arena.wanted
    .slice(0, level.words)
    .map((word, w) => word & (level.candidates[w] as number));
  const canCover = (v: number, spareSeats: number): boolean => {
    const beyond = (deficits[v] as number) - spareSeats;
    return beyond <= 0 || countShared(arena.knows, v * arena.words, wantedSet, level.words) >= beyond;
  };
  for (let i = 0; i < size; i++) if (!canCover(members[i] as number, spare)) return false;
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const u = list[i] as number;
    const spareBeside = hasBit(wantedSet, 0, u) ? spare : spare - 1;
    if (spareBeside >= 0 && canCover(u, spareBeside)) list[kept++] = u;
    else clearBit(level.candidates, 0, u);
  }
  branch.count = kept;
  return leastCost(branch, spare) <= room;
}

/**
 * An upper bound on how many of `people` can be in one group. Each disjoint pair that must stay apart counts as one.
 */
function mostTogether({ arena }: Branch, people: Int32Array): number {
  if (arena.apart.size === 0) return people.length;
  const unpaired = new Set(people);
  let most = 0;
  for (const u of unpaired) {
    unpaired.delete(u);
    const other = arena.apart.get(u)?.find((v) => unpaired.has(v));
    if (other !== undefined) unpaired.delete(other);
    most++;
  }
  return most;
}

/**
 * A lower bound on the cost of the open seats: the cheapest wanted candidates for the quota, and the cheapest of the
 * remaining candidates for the spare seats.
 */
function leastCost({ arena, list, count, level }: Branch, spare: number): number {
  let total = 0;
  for (let i = 0, wantedSeats = level.lacking, otherSeats = spare; i < count; i++) {
    const u = list[i] as number;
    if (wantedSeats > 0 && hasBit(arena.wanted, 0, u)) wantedSeats--;
    else if (otherSeats > 0) otherSeats--;
    else continue;
    total += arena.costs[u] as number;
    if (wantedSeats === 0 && otherSeats === 0) return total;
  }
  return Number.POSITIVE_INFINITY;
}
