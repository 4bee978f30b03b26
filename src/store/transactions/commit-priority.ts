import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Change, stampOf } from '../backends/backend.ts';
import { type Generation, MAINTENANCE_KEY, underMaintenance } from '../generation.ts';

/** Processes of different releases can share a store, so the key keeps its first name. */
const KEY = 'right-of-way';

/** A holder that takes longer is taken for dead. Only fairness depends on this, never correctness. */
const LONGEST_HOLD_MS = 1000;
const LONGEST_POLL_MS = 10;

/**
 * One transaction's claim to priority. A transaction that keeps losing to other processes takes
 * it, and no one else's commit succeeds until it has had a clear run.
 */
export class CommitPriority {
  readonly #generation: Generation;
  #ticket: string | undefined;

  constructor(generation: Generation) {
    this.#generation = generation;
  }

  /** Commits unless someone else has priority, and gives it up in the same step. */
  async commit({ expected, writes }: Change): Promise<boolean> {
    const committed = await this.#generation.commit({
      expected: new Map(expected).set(KEY, stampOf(this.#ticket)),
      writes: this.#ticket ? new Map(writes).set(KEY, undefined) : writes,
    });
    if (committed) this.#ticket = undefined;
    return committed;
  }

  /** Waits for whoever has it now. */
  async giveWay(): Promise<void> {
    const holder = await this.#holder();
    if (holder === this.#ticket) return;
    this.#ticket = undefined;
    if (holder === undefined) return;
    const giveUpAt = performance.now() + LONGEST_HOLD_MS;
    while (performance.now() < giveUpAt) {
      await sleep(Math.random() * LONGEST_POLL_MS);
      if ((await this.#holder()) !== holder) return;
    }
    await this.#swap(holder, undefined);
  }

  async tryToTake(): Promise<void> {
    const ticket = randomUUID();
    if (!this.#ticket && (await this.#swap(undefined, ticket))) this.#ticket = ticket;
  }

  async release(): Promise<void> {
    // If this fails, the next transaction to be held up removes the ticket.
    if (this.#ticket) await this.#swap(this.#ticket, undefined).catch(() => {});
  }

  async #holder(): Promise<string | undefined> {
    const [holder, maintenance] = await this.#generation.read([KEY, MAINTENANCE_KEY]);
    if (maintenance === undefined) return holder;
    throw underMaintenance();
  }

  #swap(from: string | undefined, to: string | undefined): Promise<boolean> {
    return this.#generation.commit({
      expected: new Map([[KEY, stampOf(from)]]),
      writes: new Map([[KEY, to]]),
    });
  }
}
