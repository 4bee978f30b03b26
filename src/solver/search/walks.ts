import type { Window } from '../candidates/windows.ts';
import { LocalSearch } from './local-search.ts';
import type { Task } from './task.ts';

/** After how much effort the first walk comes, and how much at least lies between later ones. */
const FIRST_WALK = 300;
const WALK_EVERY = 400;

/** Where the exact search stands. */
export interface Position {
  readonly window: Window;
  readonly sketch: readonly number[];
}

/** Decides when the local search takes a turn, where, and from what. */
export class Walks {
  readonly #task: Task;
  #localSearch: LocalSearch | undefined;
  #dueAt = FIRST_WALK;
  #turns = 0;
  #fromNobody = 0;
  #fromBest = 0;

  constructor(task: Task) {
    this.#task = task;
  }

  get isDue(): boolean {
    return this.#task.rules.localSearch && this.#task.budget.effort >= this.#dueAt;
  }

  /** Starts by turns from nobody and from the best group, each going through `windows`. `position` stands in for the group. */
  take(windows: readonly Window[], position: Position | undefined): void {
    const { pool, timetable, shortlist, budget, p, k } = this.#task;
    // A walk takes longer in a larger pool, and should get only a small share of the time.
    this.#dueAt = budget.effort + WALK_EVERY + (pool.size >>> 1);
    const best = shortlist.entries[0]?.ranks;
    const isSeeded = this.#turns++ % 2 === 1;
    const walk = (window: Window | undefined, seed: Iterable<number>): void => {
      this.#localSearch ??= new LocalSearch(pool, timetable, p, k);
      if (window) this.#localSearch.walk(window, seed, shortlist);
    };
    if (isSeeded && best) walk(windows[this.#fromBest++ % windows.length], best);
    else if (isSeeded && position) walk(position.window, position.sketch);
    else walk(windows[this.#fromNobody++ % windows.length], []);
  }
}
