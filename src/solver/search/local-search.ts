import { Lineup } from '../candidates/lineup.ts';
import type { Pool } from '../candidates/pool.ts';
import type { Timetable, Window } from '../candidates/windows.ts';
import { hasBit, listBits } from '../model/bits.ts';
import type { Entry, Shortlist } from './shortlist.ts';

/** How many swaps one walk makes. */
const SWAPS = 200;
/** For how many swaps someone who has left stays out, and someone who has joined stays in. */
const STAY_OUT = 5;
const STAY_IN = 2;
/** As shares of a typical cost: where a penalty starts, and what each swap that leaves a member short adds. */
const FIRST_PENALTY = 0.5;
const GROWTH = 0.1;
/** What is left of the members' penalties after a valid group, so that the walk turns back towards cheap people. */
const DECAY = 0.7;

/**
 * A tabu search that swaps one member at a time, minimising cost plus a penalty for each acquaintance whom a member
 * lacks. It proves nothing. It gives a long exact search a good total to beat, and a good answer at the deadline.
 */
export class LocalSearch {
  readonly #pool: Pool;
  readonly #timetable: Timetable;
  readonly #p: number;
  readonly #k: number;
  readonly #members: number[] = [];
  /** For everyone, how many more acquaintances they need than they have among the members. */
  readonly #deficits: Int32Array;
  /** For everyone, how many reasons there are not to join: being a member, and members whom they must not meet. */
  readonly #bars: Int32Array;
  readonly #frozenUntil: Int32Array;
  readonly #penalties: Float64Array;
  readonly #worth: Float64Array;
  readonly #lineup: Lineup | undefined;

  constructor(pool: Pool, timetable: Timetable, p: number, k: number) {
    this.#pool = pool;
    this.#timetable = timetable;
    this.#p = p;
    this.#k = k;
    this.#deficits = new Int32Array(pool.size);
    this.#bars = new Int32Array(pool.size);
    this.#frozenUntil = new Int32Array(pool.size);
    this.#penalties = new Float64Array(pool.size);
    this.#worth = new Float64Array(pool.size);
    this.#lineup = pool.casting && new Lineup(pool.casting.needs);
  }

  /** Walks in `window` from those of `seed` who are free in it, offering the valid groups that it passes. */
  walk(window: Window, seed: Iterable<number>, shortlist: Shortlist): void {
    const members = this.#members;
    const everyone = new Int32Array(this.#pool.size);
    const free = everyone.subarray(0, listBits(window.free, window.free.length, everyone));
    const freeWanted = this.#pool.quota > 0 ? free.filter((v) => hasBit(this.#pool.wanted, 0, v)) : free;
    const typicalCost = window.bound / this.#p || 1;
    members.length = 0;
    this.#deficits.fill(this.#p - 1 - this.#k);
    this.#bars.fill(0);
    this.#frozenUntil.fill(0);
    this.#penalties.fill(FIRST_PENALTY * typicalCost);
    for (let v = 0; v < this.#pool.fixed; v++) this.#move(v, 1);
    for (const v of seed) if (this.#mayJoin(v) && hasBit(window.free, 0, v)) this.#move(v, 1);

    for (let swap = 0; swap < SWAPS; swap++) {
      while (members.length < this.#p) {
        // Wanted people and role holders are few, so one who has just left may come back if there is no other.
        const lacksWanted = this.#lacksWanted();
        const among = lacksWanted ? freeWanted : free;
        const isScarce = lacksWanted || this.#lineup !== undefined;
        if (!this.#addBest(among, swap) && !(isScarce && this.#addBest(among, swap, true))) return;
      }
      const short = members.filter((v) => (this.#deficits[v] as number) > 0);
      for (const v of short) (this.#penalties[v] as number) += GROWTH * typicalCost;
      if (short.length === 0 && !this.#lacksWanted()) {
        const entry = this.#entry(window);
        if (entry.total <= shortlist.limit(entry.start)) shortlist.offer(entry);
        for (const v of members) (this.#penalties[v] as number) *= DECAY;
      }
      if (!this.#dropWorst(swap)) return;
    }
  }

  #mayJoin(v: number): boolean {
    return this.#bars[v] === 0 && (this.#lineup?.accepts(this.#rolesOf(v)) ?? true);
  }

  #rolesOf(v: number): number {
    return this.#pool.casting?.roles[v] ?? 0;
  }

  #lacksWanted(): boolean {
    const { wanted, quota } = this.#pool;
    return quota > 0 && this.#members.filter((v) => hasBit(wanted, 0, v)).length < quota;
  }

  #addBest(free: Int32Array, swap: number, evenFrozen = false): boolean {
    const worth = this.#weigh(1);
    let best = -1;
    let lowest = Number.POSITIVE_INFINITY;
    for (let i = 0; i < free.length; i++) {
      const u = free[i] as number;
      const burden = this.#burden(u) - (worth[u] as number);
      if (burden >= lowest || !this.#mayJoin(u)) continue;
      if (!evenFrozen && (this.#frozenUntil[u] as number) > swap) continue;
      lowest = burden;
      best = u;
    }
    if (best < 0) return false;
    this.#move(best, 1);
    this.#frozenUntil[best] = swap + STAY_IN;
    return true;
  }

  #dropWorst(swap: number): boolean {
    const worth = this.#weigh(0);
    let worst = -1;
    let highest = Number.NEGATIVE_INFINITY;
    for (const v of this.#members) {
      const burden = this.#burden(v) - (worth[v] as number);
      const frozen = swap >= STAY_IN && (this.#frozenUntil[v] as number) > swap;
      if (burden <= highest || v < this.#pool.fixed || frozen) continue;
      highest = burden;
      worst = v;
    }
    if (worst < 0) return false;
    this.#move(worst, -1);
    // The spell varies, or the walk would go round in circles.
    this.#frozenUntil[worst] = swap + STAY_OUT + ((swap * worst) % STAY_OUT);
    return true;
  }

  #burden(v: number): number {
    return (
      (this.#pool.costs[v] as number) +
      (this.#penalties[v] as number) * Math.max(0, this.#deficits[v] as number)
    );
  }

  /** For everyone, the sum of the penalties of the members whom they know and who need at least `need`. */
  #weigh(deficit: number): Float64Array {
    const { offsets, neighbours } = this.#pool.graph;
    const worth = this.#worth.fill(0);
    for (const v of this.#members) {
      if ((this.#deficits[v] as number) < deficit) continue;
      const penalty = this.#penalties[v] as number;
      for (let e = offsets[v] as number, end = offsets[v + 1] as number; e < end; e++) {
        (worth[neighbours[e] as number] as number) += penalty;
      }
    }
    return worth;
  }

  /** Moves `v` into the group (1) or out of it (-1). */
  #move(v: number, way: 1 | -1): void {
    const { graph, apart } = this.#pool;
    if (way === 1) this.#members.push(v);
    else this.#members.splice(this.#members.indexOf(v), 1);
    for (let e = graph.offsets[v] as number, end = graph.offsets[v + 1] as number; e < end; e++) {
      (this.#deficits[graph.neighbours[e] as number] as number) -= way;
    }
    (this.#bars[v] as number) += way;
    for (const other of apart.get(v) ?? []) (this.#bars[other] as number) += way;
    if (!this.#lineup) return;
    this.#lineup.clear(this.#p);
    for (const member of this.#members) this.#lineup.add(this.#rolesOf(member));
  }

  #entry({ first, free }: Window): Entry {
    const { times, rows } = this.#timetable;
    let time = first;
    let total = 0;
    for (const v of this.#members) {
      while (!hasBit(rows, time * free.length, v)) time++;
      total += this.#pool.costs[v] as number;
    }
    return { ranks: Int32Array.from(this.#members).sort(), total, start: times[time] as number };
  }
}
