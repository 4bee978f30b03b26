import type { Branch } from '../candidates/branch.ts';
import { clearBit, hasBit } from '../model/bits.ts';
import type { Pick } from './pick.ts';
import { fitsWith, savedBy } from './probing.ts';

const ABSENT = Number.POSITIVE_INFINITY;

/** The rule of probing.ts on the arena's lists, which are quicker than its sets among hundreds of people. */
export class SparseProbing {
  readonly #branch: Branch;
  readonly #pick: Pick;
  readonly #knownInPick: Int32Array;
  /** The net cost of each candidate outside the pick, and `ABSENT` for everyone else. */
  readonly #outside: Float64Array;

  constructor(branch: Branch, pick: Pick) {
    this.#branch = branch;
    this.#pick = pick;
    this.#knownInPick = new Int32Array(branch.list.length);
    this.#outside = new Float64Array(branch.list.length);
  }

  dropTooDear(slack: number): boolean {
    const branch = this.#branch;
    const pick = this.#pick;
    const { list, count, deficits, level } = branch;
    const dearestToFit = pick.dearest + slack;
    this.#prepare(dearestToFit);
    let whole = true;
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const u = list[i] as number;
      const lacking = (deficits[u] as number) - (this.#knownInPick[u] as number);
      const fits =
        (pick.netCosts[u] as number) <= dearestToFit &&
        (lacking <= 0 || this.#hasCompany(u, lacking, slack + savedBy(branch, pick, u, lacking)));
      if (fits) list[kept++] = u;
      else {
        this.#outside[u] = ABSENT;
        clearBit(level.candidates, 0, u);
        if (hasBit(pick.set, 0, u)) whole = false;
      }
    }
    branch.count = kept;
    return whole;
  }

  #prepare(dearestToFit: number): void {
    const { arena, list, count, p, size } = this.#branch;
    const { offsets, neighbours } = arena.graph;
    const { netCosts, people } = this.#pick;
    const knownInPick = this.#knownInPick.fill(0, 0, arena.size);
    const outside = this.#outside.fill(ABSENT, 0, arena.size);
    for (let i = 0; i < count; i++) {
      const u = list[i] as number;
      if ((netCosts[u] as number) <= dearestToFit) outside[u] = netCosts[u] as number;
    }
    for (let i = 0; i < p - size; i++) {
      const u = people[i] as number;
      outside[u] = ABSENT;
      for (let e = offsets[u] as number, end = offsets[u + 1] as number; e < end; e++)
        (knownInPick[neighbours[e] as number] as number)++;
    }
  }

  #hasCompany(u: number, wanted: number, room: number): boolean {
    const { offsets, neighbours } = this.#branch.arena.graph;
    const outside = this.#outside;
    const first = offsets[u] as number;
    const end = offsets[u + 1] as number;
    // Mostly there are enough who each fit into an even share of the room.
    const share = room / wanted;
    let fitting = 0;
    for (let e = first; e < end && fitting < wanted; e++)
      fitting += Number((outside[neighbours[e] as number] as number) <= share);
    if (fitting === wanted) return true;
    for (let e = first, seen = 0; e < end; e++) {
      const cost = outside[neighbours[e] as number] as number;
      if (cost !== ABSENT && fitsWith(this.#pick.companyCosts, seen++, wanted, cost, room)) return true;
    }
    return false;
  }
}
