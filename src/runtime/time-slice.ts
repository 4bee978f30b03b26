import { setImmediate as nextTurn } from 'node:timers/promises';

/** Keeps a long run of steps that never wait for anything from holding up the event loop. */
export class TimeSlice {
  readonly #longestMs: number;
  #current: { beganAt: number; ended: Promise<void> } | undefined;

  constructor(longestMs: number) {
    this.#longestMs = longestMs;
  }

  /** Await this before each step. Once the steps have had their time, it waits for the next turn of the event loop. */
  async giveWayIfUsedUp(): Promise<void> {
    this.#current ??= {
      beganAt: performance.now(),
      ended: nextTurn().then(() => {
        this.#current = undefined;
      }),
    };
    if (performance.now() - this.#current.beganAt > this.#longestMs) await this.#current.ended;
  }
}
