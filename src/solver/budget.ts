export interface NodeLimits {
  /** The deadline is ignored until this many nodes have been visited. */
  atLeast?: number;
  atMost?: number;
  /** How many more may be visited once there is a group. */
  afterFirstGroup?: number;
}

/** When a search must give up. Limits in nodes, unlike the deadline, act alike on every machine. */
export class Budget {
  /** How many nodes have been visited. */
  nodes = 0;
  readonly #deadline: number;
  readonly #atLeast: number;
  readonly #afterFirstGroup: number;
  #atMost: number;

  /** `deadline` is a reading of `performance.now()`. */
  constructor(deadline: number, limits: NodeLimits = {}) {
    this.#deadline = deadline;
    this.#atLeast = limits.atLeast ?? 0;
    this.#atMost = limits.atMost ?? Number.POSITIVE_INFINITY;
    this.#afterFirstGroup = limits.afterFirstGroup ?? Number.POSITIVE_INFINITY;
  }

  /** Counts one more node, and tells whether it may be visited. */
  spend(hasGroup: boolean): boolean {
    if (hasGroup) this.#atMost = Math.min(this.#atMost, this.nodes + this.#afterFirstGroup);
    if (++this.nodes <= this.#atLeast) return true;
    return this.nodes <= this.#atMost && performance.now() < this.#deadline;
  }
}
