import { type Backoff, NotYet, pauseAfter } from '../../runtime/backoff.ts';
import { MINUTE_MS, SECOND_MS } from '../../runtime/clock.ts';

const PAUSES: Backoff = { firstMs: SECOND_MS, longestMs: 5 * MINUTE_MS };

/** When each task that has failed is to be tried again. Times are those of `Clock.uptime`. */
export class Retries<Task> {
  readonly #failed = new Map<Task, { failures: number; at: number; isTold?: boolean }>();

  /** How long until the task may be retried. */
  restMs(task: Task, uptime: number): number {
    return Math.max(0, (this.#failed.get(task)?.at ?? uptime) - uptime);
  }

  /** Whether Discord has asked for a wait. If so, not even a member's action triggers an early retry. */
  mustWait(task: Task, uptime: number): boolean {
    return this.#failed.get(task)?.isTold === true && this.restMs(task, uptime) > 0;
  }

  /** Gives the pause before the next try. A try that came early, because a member acted, does not lengthen it. */
  noteFailure(task: Task, error: unknown, uptime: number): number {
    const earlier = this.#failed.get(task) ?? { failures: 0, at: uptime };
    if (error instanceof NotYet)
      this.#failed.set(task, { ...earlier, at: uptime + error.waitMs, isTold: true });
    else if (earlier.at <= uptime) {
      const failures = earlier.failures + 1;
      this.#failed.set(task, { failures, at: uptime + pauseAfter(failures, PAUSES) });
    }
    return this.restMs(task, uptime);
  }

  forget(task: Task): void {
    this.#failed.delete(task);
  }

  keepOnly(tasks: readonly Task[]): void {
    for (const task of this.#failed.keys()) if (!tasks.includes(task)) this.forget(task);
  }
}
