import type { Random } from '../model/random.ts';
import type { Conditions } from './conditions.ts';
import type { GroupPool } from './group-pool.ts';
import { type Layout, type Score, Seating, type Table } from './seating.ts';
import type { Ties } from './ties.ts';
import { Walk, type Weights } from './walk.ts';

/** An annealing run cools in this many stages. Temperatures and costs are in units of the mean closeness of a tie. */
export const STAGES = 100;
const HOT = 0.9;
/** Runs that fill a pool of groups start hotter, so that they pass through more varied groups. */
const HOT_WITH_POOL = 2;
const COLD = 0.22;
/** Cutting someone off is cheap at the start of a run, which lets close groups form, and dear at its end. */
const CUT_OFF_COST = 1.2;
const CUT_OFF_GROWTH = 3.5;
const MOVE_COST = 12;
const MANY_WAITING = 40;
/** Sums of closeness that differ by less than this share are equal but for rounding. */
const ROUNDING = 1e-9;

/** Simulated annealing over seatings. It may pass through seatings with faults, and remembers the best valid one. */
export class SplitSearch {
  best: Score & { layout: Layout };
  /** How often the best seating has been replaced. */
  improvements = 0;
  readonly #walk: Walk;
  readonly #seating: Seating;
  readonly #conditions: Conditions;
  readonly #random: Random;
  readonly #mix: boolean;
  readonly #unit: number;
  readonly #moveCost: number;
  readonly #hot: number;
  #isExhausted = false;

  constructor(
    ties: Ties,
    conditions: Conditions,
    random: Random,
    mix: boolean,
    previous: Layout,
    pool?: GroupPool,
  ) {
    this.#conditions = conditions;
    this.#random = random;
    this.#mix = mix;
    this.#unit = ties.meanCloseness;
    this.#moveCost = previous.flat().length > 0 ? MOVE_COST : 0;
    this.#seating = new Seating(ties, conditions, mix, previous);
    this.#walk = new Walk(this.#seating, ties, conditions, random);
    this.#walk.onValidGroup = pool && ((people) => pool.add(people));
    this.#hot = pool ? HOT_WITH_POOL : HOT;
    const isValid = (group: readonly number[]): boolean =>
      group.length <= conditions.most && conditions.faults(group) === 0;
    this.#seating.arrange(
      previous.map((group) => (isValid(group) ? group : [])),
      0,
    );
    this.best = this.#snapshot();
  }

  get steps(): number {
    return this.#walk.steps;
  }

  /** Whether no seating can be better than the best: all have been tried, or it meets a bound on every score. */
  get isProven(): boolean {
    if (this.#isExhausted) return true;
    const { seated, moved, cutOff, closeness } = this.best;
    if (seated < this.#conditions.mostSeated) return false;
    if (seated === 0) return true;
    const isClosest = this.#unit === 0 || (this.#mix && closeness === 0);
    return moved === 0 && cutOff === 0 && isClosest;
  }

  /** Keeps a valid layout that was found elsewhere, if it is the best so far. */
  offer(layout: Layout): void {
    this.#seating.arrange(layout, 0);
    this.#keepIfBest();
  }

  /** Takes a valid layout that is proven to be the best of all. */
  acceptOptimum(layout: Layout): void {
    this.offer(layout);
    this.#isExhausted = true;
  }

  /** Seats more people, at new tables or the present ones, until that has failed for about `steps` steps. */
  seatMore(steps: number, deadline: number): void {
    const { mostGroups, mostSeated, most, stepsPerCheck } = this.#conditions;
    const until = this.steps + steps;
    const weights = { closeness: 0, cutOff: 0, moved: this.#moveCost / 4, fault: 8 };
    const stepsPerTable = Math.max(2000, 20 * most * stepsPerCheck);
    // While many are waiting, half of them are seated at once, or fewer after a failure. Seating them singly
    // would take quadratic time.
    for (let batch = mostGroups; batch > 0 && performance.now() < deadline; ) {
      const waiting = mostSeated - this.best.seated;
      if (waiting < MANY_WAITING) break;
      const newTables = Math.min(batch, Math.ceil(waiting / most / 2));
      const layout = this.#withFullTables(newTables);
      this.#seating.arrange(layout, layout.flat().length, 0);
      const before = this.best.seated;
      this.#repair(stepsPerTable * newTables, weights, deadline);
      if (this.best.seated === before) batch = newTables >>> 1;
    }
    const seatsOneMore = (newTables: number, patience: number): boolean => {
      const { layout, seated } = this.best;
      const tables = layout.filter((group) => group.length > 0).length + newTables;
      if (tables > mostGroups || tables * most <= seated) return false;
      this.#seating.arrange(layout, seated + 1, newTables);
      return this.#repair(patience, weights, deadline);
    };
    for (let patience = stepsPerTable; this.best.seated < mostSeated && performance.now() < deadline; ) {
      if (seatsOneMore(0, patience) || seatsOneMore(1, patience)) continue;
      patience *= 2;
      if (this.steps + patience > until) break;
    }
  }

  /** The best layout, with up to `count` of its empty tables filled by unseated people, whatever the faults. */
  #withFullTables(count: number): Layout {
    const { eligible, most } = this.#conditions;
    const seated = new Set(this.best.layout.flat());
    const waiting = eligible.filter((v) => !seated.has(v)).slice(0, count * most);
    return this.best.layout.map((group) => (group.length > 0 ? group : waiting.splice(0, most)));
  }

  /**
   * Heats the best seating and cools it again in about `steps` steps. A stage is cut short at its deadline, so a slow
   * machine cools faster and still ends cold. `stress` multiplies the cost of cutting someone off.
   */
  anneal(steps: number, stress: number, deadlineOf: (stage: number) => number): void {
    const seating = this.#seating;
    const walk = this.#walk;
    const { eligible } = this.#conditions;
    seating.arrange(this.best.layout, this.best.seated);
    let faultCost = 5 * stress;
    for (let stage = 0; stage < STAGES && !this.isProven; stage++) {
      const progress = stage / STAGES;
      const deadline = deadlineOf(stage);
      const until = walk.steps + steps / STAGES;
      const temperature = this.#hot * (COLD / this.#hot) ** progress * (progress > 0.96 ? 0.3 : 1);
      // The cost of a fault adapts so that a few remain early in the run, and none in its last fifth.
      const tolerated = (eligible.length / 35) * Math.max(0, 1 - progress / 0.8);
      const isTooFaulty = seating.faults > tolerated;
      faultCost = isTooFaulty ? Math.min(1e3, faultCost * 1.15) : Math.max(1, faultCost / 1.15);
      const weightsAt = (heat: number): Weights => ({
        closeness: (this.#mix ? -1 : 1) / (this.#unit || 1) / heat,
        cutOff: this.#mix ? 0 : (stress * CUT_OFF_COST * CUT_OFF_GROWTH ** progress) / heat,
        moved: this.#moveCost / heat,
        fault: (faultCost + 2 * this.#moveCost) / heat,
      });
      if (isTooFaulty)
        this.#repair(steps / STAGES / 8, weightsAt(temperature * Math.max(1, faultCost / 10)), deadline);
      const weights = weightsAt(temperature);
      while (walk.steps < until && performance.now() < deadline) {
        for (let i = 0; i < 200; i++)
          if (walk.step(eligible, weights) && seating.faults === 0) this.#keepIfBest();
      }
    }
  }

  /** Works on the faulty tables for at most `steps` steps. Returns whether no fault is left. */
  #repair(steps: number, weights: Weights, deadline: number): boolean {
    const until = this.steps + steps;
    let faulty = this.#faultyTables();
    for (let i = 1; faulty.length > 0 && this.steps < until; i++) {
      if (this.#walk.mend(this.#random.oneOf(faulty), weights)) faulty = this.#faultyTables();
      if (i % 256 === 0 && performance.now() >= deadline) break;
    }
    if (faulty.length === 0) this.#keepIfBest();
    return faulty.length === 0;
  }

  #faultyTables(): Table[] {
    const { tables, bench } = this.#seating;
    const faulty = tables.filter((table) => table.faults > 0);
    if (bench.faults > 0) faulty.push(bench);
    return faulty;
  }

  #keepIfBest(): void {
    const now = this.#seating;
    const { best } = this;
    const closer = (this.#mix ? -1 : 1) * (now.closeness - best.closeness) - ROUNDING * this.#unit;
    if ((now.seated - best.seated || best.moved - now.moved || best.cutOff - now.cutOff || closer) <= 0)
      return;
    this.best = this.#snapshot();
    this.improvements++;
  }

  #snapshot(): Score & { layout: Layout } {
    const { seated, moved, cutOff, layout, tables } = this.#seating;
    // The running sum of closeness gathers rounding errors, so the tables are summed afresh.
    return {
      seated,
      moved,
      cutOff,
      closeness: tables.reduce((sum, table) => sum + table.closeness, 0),
      layout,
    };
  }
}
