import { setTimeout as sleep } from 'node:timers/promises';

/** A command that has run for longer is waiting for something. Background work is never held up for longer either. */
const LONGEST_PRECEDENCE_MS = 500;
const LOOK_EVERY_MS = 10;

/** Lets background work stand aside while a member waits. Otherwise each step of their command would wait for a batch. */
export class Foreground {
  readonly #running = new Set<{ until: number }>();

  async run<T>(command: () => Promise<T>): Promise<T> {
    const precedence = { until: performance.now() + LONGEST_PRECEDENCE_MS };
    this.#running.add(precedence);
    try {
      return await command();
    } finally {
      this.#running.delete(precedence);
    }
  }

  /** Background work awaits this before each batch. */
  async giveWay(): Promise<void> {
    const giveUpAt = performance.now() + LONGEST_PRECEDENCE_MS;
    while (this.#isBusy() && performance.now() < giveUpAt) await sleep(LOOK_EVERY_MS);
  }

  #isBusy(): boolean {
    const now = performance.now();
    return [...this.#running].some(({ until }) => until > now);
  }
}
