import type { Window } from '../candidates/windows.ts';
import { takeBatch } from './batches.ts';
import { isLongAndLoose, type Task, VERY_LONG } from './task.ts';
import { Tree } from './tree.ts';
import { Walks } from './walks.ts';

/** Windows are batched once their searches average this much effort for each seat. */
const EFFORT_WORTH_BATCHING = 2;
/** How much effort, at least, after its first group a search surveys its windows by cost. */
const SURVEY_AFTER_GROUP = 1000;

/**
 * Takes the tree through every window. The cheapest people go first, until a long search makes a survey: it bounds
 * the root of each window, drops those that hold nothing and sorts the rest by their slack. Where groups are scarce,
 * that finds them much sooner. It does so once while it has no group, and once more when it has.
 */
export class Search {
  readonly #task: Task;
  readonly #tree: Tree;
  readonly #walks: Walks;
  /** The windows that wait, the next one last, and those that the tree is in. */
  #queue: Window[];
  #batch: readonly Window[] = [];
  #batches = 0;
  /** All that may hold a group, the most promising first. */
  #ranking: readonly Window[];
  #unsurveyed: Window[] = [];
  #surveyed: { window: Window; slack: number }[] = [];
  #surveyAt = 0;
  #hasGroup = false;

  constructor(task: Task) {
    this.#task = task;
    this.#tree = new Tree(task);
    this.#walks = new Walks(task);
    this.#ranking = task.timetable.windows;
    this.#queue = task.timetable.windows.toReversed();
  }

  /** Returns false if the budget ran out first. The next call then carries on from there. */
  run(): boolean {
    while (this.#hasWork()) {
      if (!this.#proceed()) return false;
      if (this.#isSurveyDue()) this.#beginSurvey();
      if (this.#unsurveyed.length > 0) this.#surveyNext();
      else if (this.#batch.length === 0) this.#enterNext();
      else if (!this.#tree.step()) this.#batch = [];
    }
    return true;
  }

  readonly #isPromising = ({ bound, first }: Window): boolean =>
    bound <= this.#task.shortlist.limit(this.#task.timetable.times[first] as number);

  #hasWork(): boolean {
    if (this.#batch.length > 0 || this.#unsurveyed.length > 0) return true;
    const queue = this.#queue;
    while (queue.length > 0 && !this.#isPromising(queue.at(-1) as Window)) queue.pop();
    return queue.length > 0;
  }

  /** Asks the budget for one more node. Now and then, a long search first lets the local search take a turn. */
  #proceed(): boolean {
    const { budget, shortlist } = this.#task;
    if (this.#walks.isDue) {
      const [window] = this.#batch;
      this.#walks.take(
        this.#ranking.filter(this.#isPromising),
        window && { window, sketch: this.#tree.sketch() },
      );
    }
    if (!this.#hasGroup && shortlist.entries.length > 0) {
      this.#hasGroup = true;
      this.#surveyAt = Math.max(budget.effort + SURVEY_AFTER_GROUP, 2 * VERY_LONG);
    }
    return budget.visit(this.#hasGroup);
  }

  #enterNext(): void {
    const { budget, rules, p } = this.#task;
    const worthBatching = rules.batching && budget.effort > EFFORT_WORTH_BATCHING * p * this.#batches++;
    const batch = worthBatching
      ? takeBatch(this.#queue, p, this.#isPromising)
      : this.#queue.splice(-1).filter(this.#isPromising);
    if (batch.length > 0 && this.#tree.enter(batch)) this.#batch = batch;
  }

  #isSurveyDue(): boolean {
    const { budget, rules } = this.#task;
    return (
      budget.effort >= this.#surveyAt && rules.survey && this.#queue.length > 0 && isLongAndLoose(this.#task)
    );
  }

  /** The batch under way is given up, and waits its turn with the rest. */
  #beginSurvey(): void {
    this.#surveyAt = Number.POSITIVE_INFINITY;
    this.#unsurveyed = [...this.#queue, ...this.#batch];
    this.#surveyed = [];
    this.#queue = [];
    this.#batch = [];
  }

  #surveyNext(): void {
    const window = this.#unsurveyed.pop() as Window;
    const slack = this.#isPromising(window) ? this.#tree.slackIn(window) : undefined;
    if (slack !== undefined) this.#surveyed.push({ window, slack });
    if (this.#unsurveyed.length > 0) return;
    this.#ranking = this.#surveyed.sort((a, b) => b.slack - a.slack).map((each) => each.window);
    this.#queue = this.#ranking.toReversed();
  }
}
