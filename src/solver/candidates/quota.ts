import { hasBit, lowestBit } from '../model/bits.ts';
import type { Pool } from './pool.ts';

/**
 * The least that `count` of the set `ranks` can cost, acquainted or not, with those who must attend and the quota
 * of wanted people among them. It is infinite if there is no such choice. Any choice can swap its wanted people for
 * the cheapest wanted, and then its others for the cheapest who are left, without getting dearer.
 */
export function cheapestWithQuota({ costs, wanted, quota }: Pool, ranks: Int32Array, count: number): number {
  let total = 0;
  let lacking = quota;
  let open = count - quota;
  for (let w = 0; w < ranks.length; w++) {
    let word = (ranks[w] as number) & (open > 0 ? -1 : (wanted[w] as number));
    for (; word !== 0; word &= word - 1) {
      const rank = (w << 5) + lowestBit(word);
      if (lacking > 0 && hasBit(wanted, 0, rank)) lacking--;
      else if (open > 0) open--;
      else continue;
      total += costs[rank] as number;
      if (lacking === 0 && open === 0) return total;
    }
  }
  return Number.POSITIVE_INFINITY;
}

/**
 * Removes from `ranks`, in place and keeping their order, those who can be in no group that meets the quota, and
 * returns how many are left.
 *
 * - A member may not know `k` others, so knows all but `k` of the quota, not counting themselves.
 * - Someone who neither must attend nor is wanted comes on top of the quota, and so may cost at most `room`.
 */
export function keepNearWanted(
  pool: Pool,
  marks: Int32Array,
  ranks: Int32Array,
  k: number,
  room: number,
): number {
  const { graph, costs, fixed, wanted, quota } = pool;
  const friendsOfWanted = Array.from(
    ranks.filter((rank) => hasBit(wanted, 0, rank)),
    (rank) => graph.neighbours.subarray(graph.offsets[rank], graph.offsets[rank + 1]),
  );
  for (const friends of friendsOfWanted) for (const friend of friends) (marks[friend] as number)++;
  let kept = 0;
  for (let i = 0; i < ranks.length; i++) {
    const rank = ranks[i] as number;
    const isWanted = hasBit(wanted, 0, rank);
    if ((marks[rank] as number) + (isWanted ? 1 : 0) < quota - k) continue;
    if (isWanted || rank < fixed || (costs[rank] as number) <= room) ranks[kept++] = rank;
  }
  for (const friends of friendsOfWanted) for (const friend of friends) marks[friend] = 0;
  return kept;
}
