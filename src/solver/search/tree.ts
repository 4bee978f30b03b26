import { Fees } from '../bounds/fees.ts';
import { narrow } from '../bounds/narrow.ts';
import { Pick } from '../bounds/pick.ts';
import { CORRECTIONS, Pricing } from '../bounds/prices.ts';
import { dropTooDear } from '../bounds/probing.ts';
import { RoleBound } from '../bounds/roles.ts';
import { TieLists } from '../bounds/tie-lists.ts';
import { narrowToWanted } from '../bounds/wanted.ts';
import { Arena } from '../candidates/arena.ts';
import { Branch } from '../candidates/branch.ts';
import { peel } from '../candidates/peel.ts';
import { cheapestWithQuota, keepNearWanted } from '../candidates/quota.ts';
import type { Window } from '../candidates/windows.ts';
import { hasBit, listBits, wordsFor } from '../model/bits.ts';
import { addAll } from './batches.ts';
import { dropDominated, mostConflicted, wantedFirst } from './branching.ts';
import { isLongAndLoose, type Task, VERY_LONG } from './task.ts';

const DEAD_END = -1;
const LOOK_AGAIN = -2;
/** With no more candidates than this for each of the group, prices do about as well as fees, and sooner. */
const FEW_PER_PERSON = 2;
/** Fees on a smaller scale than this would underflow. */
const LEAST_ROOM = 1e-100;

/** Branch and bound in one batch of windows. It offers the shortlist each group that could get onto it. */
export class Tree {
  readonly #task: Task;
  readonly #arena: Arena;
  readonly #branch: Branch;
  readonly #pick: Pick;
  readonly #roleBound: RoleBound | undefined;
  readonly #pricing: Pricing;
  readonly #marks: Int32Array;
  readonly #free: Int32Array;
  #fees: Fees | undefined;
  #tieLists: TieLists | undefined;
  #lastSlack = 0;

  constructor(task: Task) {
    this.#task = task;
    this.#arena = new Arena(task.pool, task.timetable);
    this.#branch = new Branch(this.#arena, task.p, task.k);
    this.#pick = new Pick(this.#branch);
    const { casting } = task.pool;
    this.#roleBound = casting && new RoleBound(this.#branch, this.#pick, casting.needs);
    this.#pricing = new Pricing(this.#branch, this.#pick, this.#roleBound);
    this.#marks = new Int32Array(task.pool.size);
    this.#free = new Int32Array(wordsFor(task.pool.size));
  }

  /** Sets up the root of the search in `batch`. Returns false if that already shows it to hold nothing. */
  enter(batch: readonly Window[]): boolean {
    const { pool, timetable, shortlist, rules, p, k } = this.#task;
    const { ranks } = this.#arena;
    const free = this.#free.fill(0);
    for (const window of batch) addAll(free, window.free);
    let count = listBits(free, free.length, ranks);

    // Nobody can join who is too dear even beside the cheapest p - 1.
    const limit = shortlist.limit(timetable.times[(batch[0] as Window).first] as number);
    let room = limit;
    for (let i = 0; i < p - 1; i++) room -= pool.costs[ranks[i] as number] as number;
    while (count > p && (pool.costs[ranks[count - 1] as number] as number) > room) count--;

    if (pool.quota > 0) {
      // Where the quota takes every open seat, the pool holds nobody else.
      const beside = pool.fixed + pool.quota < p ? cheapestWithQuota(pool, free, p - 1) : 0;
      count = keepNearWanted(pool, this.#marks, ranks.subarray(0, count), k, limit - beside);
      if (count < p || ranks[0] !== 0) return false;
    }
    if (rules.peeling) count = peel(pool.graph, this.#marks, ranks.subarray(0, count), p, k);
    if (count < p || ranks[pool.fixed - 1] !== pool.fixed - 1) return false;
    this.#arena.fill(count, batch, this.#marks);
    const branch = this.#branch;
    branch.reset(count);
    for (let v = 0; v < pool.fixed; v++) {
      if (!hasBit(branch.level.candidates, 0, v)) return false;
      branch.push(v);
    }
    return true;
  }

  /**
   * Visits one node, depth first: with a candidate, then without. Returns false once the batch is done. Steps, unlike
   * recursion, can be left and taken up again, and no `p` overflows the stack.
   */
  step(): boolean {
    const { pool, shortlist, rules } = this.#task;
    const branch = this.#branch;
    const next = this.#examine();
    if (next === LOOK_AGAIN) return true;
    if (next !== DEAD_END) branch.push(next);
    else if (branch.size === pool.fixed) return false;
    else if (rules.dominance && shortlist.length === 1) dropDominated(branch, branch.pop());
    else branch.pop();
    return true;
  }

  /** The bound's slack after two looks at the root of `window`, or nothing if they show that it holds no group. */
  slackIn(window: Window): number | undefined {
    const isOpen = this.enter([window]) && this.#examine() !== DEAD_END && this.#examine() !== DEAD_END;
    return isOpen ? this.#lastSlack : undefined;
  }

  /** The ranks of the members and of the bound's last pick. They are seldom a valid group, but often near one. */
  sketch(): number[] {
    const { members, size, p } = this.#branch;
    const people = [...members.subarray(0, size), ...this.#pick.people.subarray(0, p - size)];
    return people.map((v) => this.#arena.ranks[v] as number);
  }

  /** Bounds the current node, and returns the candidate to branch on, `DEAD_END` or `LOOK_AGAIN`. */
  #examine(): number {
    const { shortlist, budget, rules, p } = this.#task;
    const branch = this.#branch;
    const { total, start, lacking } = branch.level;
    const room = shortlist.limit(start) - total;
    const seats = p - branch.size;
    if (seats === 0) {
      if (room >= 0) this.#offer();
      return DEAD_END;
    }
    branch.relist();
    const before = branch.count;
    if (before < seats || this.#costOfSeats(0) > room) return DEAD_END;
    if (this.#roleBound && !this.#roleBound.narrow(room)) return DEAD_END;
    if ((lacking > 0 && !narrowToWanted(branch, room)) || !narrow(branch, rules)) return DEAD_END;
    budget.charge(before * branch.level.words);
    // No group costs more than the dearest candidates, so a bound above that proves that there is none.
    const most = this.#costOfSeats(branch.count - seats) * (1 + 1e-9);
    const byFees = this.#suitsFees(room, most);
    const slack = byFees
      ? this.#slackByFees(room, most)
      : this.#pricing.slack(Math.min(room, most), rules.prices ? CORRECTIONS : 0);
    if (slack < 0) return DEAD_END;
    this.#lastSlack = slack;
    // With the pick broken or a quarter of the candidates gone, another look does more than a branch would.
    if (!this.#dropTooDear(slack, byFees) || 4 * branch.count < 3 * before) return LOOK_AGAIN;
    const choice = rules.conflictFirst
      ? mostConflicted(branch, this.#pick, byFees)
      : (branch.list[0] as number);
    return lacking > 0 ? (wantedFirst(branch, this.#pick, choice) ?? DEAD_END) : choice;
  }

  #suitsFees(room: number, most: number): boolean {
    const { budget, rules, p } = this.#task;
    if (!rules.fees || !isLongAndLoose(this.#task)) return false;
    if (room >= most) return true;
    return budget.effort >= VERY_LONG && this.#branch.count > FEW_PER_PERSON * p && room > LEAST_ROOM;
  }

  /** Probing uses the arena's adjacency lists only after the fee bound, which has already paid for building them. */
  #dropTooDear(slack: number, byFees: boolean): boolean {
    const { rules } = this.#task;
    if (!byFees || !rules.probing) return dropTooDear(this.#branch, this.#pick, slack, rules);
    this.#tieLists ??= new TieLists(this.#branch, this.#pick);
    return dropTooDear(this.#branch, this.#pick, slack, rules, this.#tieLists);
  }

  /** While any group would do, only the seats are scarce. */
  #slackByFees(room: number, most: number): number {
    this.#fees ??= new Fees(this.#branch, this.#pick, this.#task.budget);
    const slack = room >= most ? this.#fees.spareSeats() : this.#fees.slack(room);
    return slack >= 0 && this.#roleBound ? slack - this.#roleBound.raise() : slack;
  }

  /** What it costs to fill the open seats with the candidates from place `from` of the list. */
  #costOfSeats(from: number): number {
    const { list, p, size } = this.#branch;
    const { costs } = this.#arena;
    let total = 0;
    for (let i = from; i < from + p - size; i++) total += costs[list[i] as number] as number;
    return total;
  }

  #offer(): void {
    const { members, level } = this.#branch;
    const ranks = members.map((v) => this.#arena.ranks[v] as number).sort();
    this.#task.shortlist.offer({ ranks, total: level.total, start: level.start });
  }
}
