import type { Branch } from '../candidates/branch.ts';
import { fitsWith } from './cheapest.ts';
import type { Pick } from './pick.ts';

const ABSENT = Number.POSITIVE_INFINITY;

/** Looks up ties for probing.ts in adjacency lists. Among hundreds of people, those are quicker than bit sets. */
export class TieLists {
  /** For each person, how many people in the pick they know. */
  readonly knownInPick: Int32Array;
  readonly #branch: Branch;
  readonly #pick: Pick;
  /** The net cost of each candidate outside the pick, and `ABSENT` for everyone else. */
  readonly #outside: Float64Array;

  constructor(branch: Branch, pick: Pick) {
    this.#branch = branch;
    this.#pick = pick;
    this.knownInPick = new Int32Array(branch.list.length);
    this.#outside = new Float64Array(branch.list.length);
  }

  /** Sets up the lookups for the current pick. Candidates whose net cost is above `highestCost` are left out. */
  prepare(highestCost: number): void {
    const { arena, list, count, p, size } = this.#branch;
    const { offsets, neighbours } = arena.graph;
    const { netCosts, people } = this.#pick;
    const knownInPick = this.knownInPick.fill(0, 0, arena.size);
    const outside = this.#outside.fill(ABSENT, 0, arena.size);
    for (let i = 0; i < count; i++) {
      const u = list[i] as number;
      if ((netCosts[u] as number) <= highestCost) outside[u] = netCosts[u] as number;
    }
    for (let i = 0; i < p - size; i++) {
      const u = people[i] as number;
      outside[u] = ABSENT;
      for (let e = offsets[u] as number, end = offsets[u + 1] as number; e < end; e++)
        (knownInPick[neighbours[e] as number] as number)++;
    }
  }

  remove(u: number): void {
    this.#outside[u] = ABSENT;
  }

  /** Whether `u` knows `lacking` candidates outside the pick whose net costs add up to at most `room`. */
  canBring(u: number, lacking: number, room: number): boolean {
    const { offsets, neighbours } = this.#branch.arena.graph;
    const outside = this.#outside;
    const first = offsets[u] as number;
    const end = offsets[u + 1] as number;
    // A quick test that usually succeeds: enough acquaintances each cost no more than an equal share of the room.
    const share = room / lacking;
    let fitting = 0;
    for (let e = first; e < end && fitting < lacking; e++)
      fitting += Number((outside[neighbours[e] as number] as number) <= share);
    if (fitting === lacking) return true;
    for (let e = first, seen = 0; e < end; e++) {
      const cost = outside[neighbours[e] as number] as number;
      if (cost !== ABSENT && fitsWith(this.#pick.companyCosts, lacking, seen++, cost, room)) return true;
    }
    return false;
  }
}
