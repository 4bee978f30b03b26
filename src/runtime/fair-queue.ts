export interface FairQueueLimits {
  /** Tasks that run at once. */
  running: number;
  runningPerKey: number;
  /** Tasks that may wait. */
  waiting: number;
  waitingPerKey: number;
}

interface Line {
  running: number;
  waiting: (() => void)[];
}

/** A bounded queue whose keys take turns, so that one key's backlog delays no other. */
export class FairQueue {
  readonly #limits: FairQueueLimits;
  /** In the order of their turns. */
  readonly #lines = new Map<string, Line>();
  #running = 0;
  #waiting = 0;

  constructor(limits: FairQueueLimits) {
    this.#limits = limits;
  }

  get waiting(): number {
    return this.#waiting;
  }

  /** The task's result, or `undefined` at once if there is no room for it. */
  offer<T>(key: string, task: () => Promise<T>): Promise<T> | undefined {
    const line = this.#lines.get(key) ?? { running: 0, waiting: [] };
    if (this.#waiting >= this.#limits.waiting || line.waiting.length >= this.#limits.waitingPerKey)
      return undefined;
    this.#lines.set(key, line);
    this.#waiting++;
    const turn = new Promise<void>((start) => line.waiting.push(start));
    this.#advance();
    return turn.then(task).finally(() => {
      this.#running--;
      line.running--;
      this.#lines.delete(key);
      if (line.running > 0 || line.waiting.length > 0) this.#lines.set(key, line);
      this.#advance();
    });
  }

  /** Called whenever one task arrives or ends, so at most one can start. */
  #advance(): void {
    if (this.#running >= this.#limits.running) return;
    for (const line of this.#lines.values()) {
      const start = line.running < this.#limits.runningPerKey ? line.waiting.shift() : undefined;
      if (!start) continue;
      this.#waiting--;
      this.#running++;
      line.running++;
      start();
      return;
    }
  }
}
