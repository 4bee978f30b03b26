import { listBits, wordsFor } from './bits.ts';
import type { Pool } from './pool.ts';
import type { Shortlist } from './shortlist.ts';
import type { Timetable } from './windows.ts';

/** Offers the shortlist every group that could get onto it. Returns false if the deadline came first. */
export function search(
  pool: Pool,
  timetable: Timetable,
  p: number,
  k: number,
  shortlist: Shortlist,
  deadline: number,
): boolean {
  const { offsets, neighbours } = pool.graph;
  const around = (v: number): Int32Array => neighbours.subarray(offsets[v], offsets[v + 1]);
  const known = new Int32Array(pool.size);
  const list = new Int32Array(pool.size);
  const chosen: number[] = [];
  return timetable.windows.every((window) => {
    const extend = (candidates: number[], total: number, start: number): boolean => {
      const r = p - chosen.length;
      if (r === 0) {
        shortlist.offer({ ranks: [...chosen], total, start });
        return true;
      }
      for (let i = 0; i + r <= candidates.length; i++) {
        const u = candidates[i] as number;
        if (chosen.length < pool.fixed && u !== chosen.length) break;
        const bound = candidates.slice(i, i + r).reduce((sum, v) => sum + (pool.costs[v] as number), total);
        if (bound > shortlist.limit(start)) break;
        chosen.push(u);
        for (const v of around(u)) (known[v] as number)++;
        const spent = chosen.filter((v) => chosen.length - 1 - (known[v] as number) === k).map(around);
        const rest = candidates
          .slice(i + 1)
          .filter(
            (v) =>
              chosen.length - (known[v] as number) <= k &&
              !pool.apart.get(u)?.includes(v) &&
              spent.every((set) => set.includes(v)),
          );
        const done = extend(
          rest,
          total + (pool.costs[u] as number),
          Math.max(start, timetable.freeSince(u, window)),
        );
        for (const v of around(u)) (known[v] as number)--;
        chosen.pop();
        if (!done || performance.now() > deadline) return false;
      }
      return true;
    };
    return extend(Array.from(list.subarray(0, listBits(window.free, 0, wordsFor(pool.size), list))), 0, 0);
  });
}
