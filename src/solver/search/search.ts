import { narrow } from '../bounds/narrow.ts';
import { CORRECTIONS, Pricing } from '../bounds/prices.ts';
import { dropTooDear } from '../bounds/probing.ts';
import { narrowToWanted } from '../bounds/wanted.ts';
import { Arena } from '../candidates/arena.ts';
import { Branch } from '../candidates/branch.ts';
import { peel } from '../candidates/peel.ts';
import type { Pool } from '../candidates/pool.ts';
import { cheapestWithQuota, keepNearWanted } from '../candidates/quota.ts';
import type { Timetable, Window } from '../candidates/windows.ts';
import { hasBit, listBits, wordsFor } from '../model/bits.ts';
import type { Rules } from '../model/rules.ts';
import { addAll, takeBatch } from './batches.ts';
import { dropDominated, mostConflicted, wantedFirst } from './branching.ts';
import type { Budget } from './budget.ts';
import { LocalSearch } from './local-search.ts';
import type { Shortlist } from './shortlist.ts';

export interface Task {
  readonly pool: Pool;
  readonly timetable: Timetable;
  readonly p: number;
  readonly k: number;
  readonly shortlist: Shortlist;
  readonly budget: Budget;
  readonly rules: Rules;
}

const DEAD_END = -1;
const LOOK_AGAIN = -2;
/** Windows are batched once their searches average this much effort for each seat. */
const EFFORT_WORTH_BATCHING = 2;
/** After how much effort the local search first walks, and how much at least lies between its later walks. */
const FIRST_WALK = 200;
const WALK_EVERY = 400;

/** Branch and bound over every window. It offers the shortlist each group that could get onto it. */
export class Search {
  readonly #task: Task;
  readonly #arena: Arena;
  readonly #branch: Branch;
  readonly #pricing: Pricing;
  readonly #marks: Int32Array;
  readonly #free: Int32Array;
  #localSearch: LocalSearch | undefined;
  #walks = 0;
  #nextWalk = FIRST_WALK;

  constructor(task: Task) {
    this.#task = task;
    this.#arena = new Arena(task.pool, task.timetable);
    this.#branch = new Branch(this.#arena, task.p, task.k);
    this.#pricing = new Pricing(this.#branch);
    this.#marks = new Int32Array(task.pool.size);
    this.#free = new Int32Array(wordsFor(task.pool.size));
  }

  /** Returns false if the budget ran out first. */
  run(): boolean {
    const { timetable, budget, rules, p } = this.#task;
    const queue = timetable.windows.toReversed();
    for (let searches = 0; queue.length > 0; ) {
      const worthBatching = rules.batching && budget.effort > EFFORT_WORTH_BATCHING * p * searches;
      const batch = worthBatching
        ? takeBatch(queue, p, this.#isPromising)
        : queue.splice(-1).filter(this.#isPromising);
      if (batch.length === 0) continue;
      if (!this.#proceed() || (this.#enter(batch) && !this.#explore())) return false;
      searches++;
    }
    return true;
  }

  readonly #isPromising = ({ bound, first }: Window): boolean =>
    bound <= this.#task.shortlist.limit(this.#task.timetable.times[first] as number);

  /** Asks the budget for one more node. Now and then, a long search first lets the local search take a turn. */
  #proceed(): boolean {
    const { budget, shortlist, rules } = this.#task;
    if (rules.localSearch && budget.effort >= this.#nextWalk) this.#walk();
    return budget.visit(shortlist.entries.length > 0);
  }

  /** Visits the windows in turn, starting alternately from nobody and from the best group. */
  #walk(): void {
    const { pool, timetable, shortlist, budget, p, k } = this.#task;
    const turn = this.#walks++;
    // A walk takes longer in a larger pool, and should get only a small share of the time.
    this.#nextWalk = budget.effort + WALK_EVERY + (pool.size >>> 1);
    const windows = timetable.windows.filter(this.#isPromising);
    const window = windows[(turn >>> 1) % windows.length];
    const seed = turn % 2 === 1 ? shortlist.entries[0]?.ranks : undefined;
    this.#localSearch ??= new LocalSearch(pool, timetable, p, k);
    if (window) this.#localSearch.walk(window, seed ?? [], shortlist);
  }

  /** Sets up the root of the search in `batch`. Returns false if that already shows it to hold nothing. */
  #enter(batch: readonly Window[]): boolean {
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

  /** Depth first: with a candidate, then without. A loop, not recursion, so that no `p` overflows the stack. */
  #explore(): boolean {
    const { pool, shortlist, rules } = this.#task;
    const branch = this.#branch;
    const mayDominate = rules.dominance && shortlist.length === 1;
    while (this.#proceed()) {
      const next = this.#examine();
      if (next === LOOK_AGAIN) continue;
      if (next !== DEAD_END) branch.push(next);
      else if (branch.size === pool.fixed) return true;
      else if (mayDominate) dropDominated(branch, branch.pop());
      else branch.pop();
    }
    return false;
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
    if ((lacking > 0 && !narrowToWanted(branch, room)) || !narrow(branch, rules)) return DEAD_END;
    budget.charge(before * branch.level.words);
    // No group costs more than the dearest candidates, so a bound above that proves that there is none.
    const most = this.#costOfSeats(branch.count - seats) * (1 + 1e-9);
    const slack = this.#pricing.slack(Math.min(room, most), rules.prices ? CORRECTIONS : 0);
    if (slack < 0) return DEAD_END;
    // With the pick broken or a quarter of the candidates gone, another look does more than a branch would.
    if (!dropTooDear(branch, this.#pricing, slack, rules) || 4 * branch.count < 3 * before) return LOOK_AGAIN;
    const choice = rules.conflictFirst ? mostConflicted(branch, this.#pricing) : (branch.list[0] as number);
    return lacking > 0 ? (wantedFirst(branch, this.#pricing, choice) ?? DEAD_END) : choice;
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
