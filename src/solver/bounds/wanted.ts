import type { Branch } from '../candidates/branch.ts';
import { clearBit, countShared, hasBit } from '../model/bits.ts';

/**
 * For a branch that still lacks wanted people: removes the candidates who leave no way to bring them in, and returns
 * false if the branch has no group that costs at most `room` more.
 */
export function narrowToWanted(branch: Branch, room: number): boolean {
  const { arena, level, list, count, members, deficits, size } = branch;
  const wanted = list.subarray(0, count).filter((u) => hasBit(arena.wanted, 0, u));
  if (mostTogether(branch, wanted) < level.lacking) return false;

  // All but the spare seats go to wanted people, so a need beyond the spare seats must be met by them.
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

/** Of two who must not meet at most one comes, so each such pair, sharing nobody with another, counts as one. */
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

/** No way to fill the seats costs less than the cheapest wanted candidates, with the cheapest of the rest. */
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
