/**
 * Effort counts a small node as 1, and a large one in proportion to its work. Unlike time, it is the same on every
 * machine, so what it decides does not change an answer from one run to the next.
 */
export interface Allowance {
  /** The deadline is ignored until this many nodes have been visited. */
  leastNodes?: number;
  mostEffort?: number;
  /** How much more effort may be spent once there is a group. */
  effortAfterGroup?: number;
}

/** When a search must give up. */
export class Budget {
  nodes = 0;
  effort = 0;
  #deadline = 0;
  #leastNodes = 0;
  #effortAfterGroup = 0;
  #mostEffort = 0;

  /** `deadline` is a reading of `performance.now()`. */
  constructor(deadline: number, allowance: Allowance = {}) {
    this.renew(deadline, allowance);
  }

  /** Replaces the limits. The allowance comes on top of what has been spent. */
  renew(deadline: number, allowance: Allowance = {}): void {
    this.#deadline = deadline;
    this.#leastNodes = this.nodes + (allowance.leastNodes ?? 0);
    this.#mostEffort = this.effort + (allowance.mostEffort ?? Number.POSITIVE_INFINITY);
    this.#effortAfterGroup = allowance.effortAfterGroup ?? Number.POSITIVE_INFINITY;
  }

  /** Counts one more node, and tells whether it may be visited. */
  visit(hasGroup: boolean): boolean {
    this.effort++;
    if (hasGroup) this.#mostEffort = Math.min(this.#mostEffort, this.effort + this.#effortAfterGroup);
    if (++this.nodes <= this.#leastNodes) return true;
    return this.effort <= this.#mostEffort && performance.now() < this.#deadline;
  }

  /** Counts work beyond that of a small node, which looks at about a thousand words. */
  charge(words: number): void {
    this.effort += words >>> 10;
  }
}
