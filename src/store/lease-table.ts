import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { type Backoff, pauseAfter } from '../runtime/backoff.ts';
import { stampOf } from './backends/backend.ts';
import { type Generation, LEASES_KEY, MAINTENANCE_KEY, underMaintenance } from './generation.ts';
import { type StoreAccess, unlock } from './keys/unlock.ts';
import { StoreUnavailable } from './store.ts';

const MOST_ATTEMPTS = 40;
const RETRIES: Backoff = { firstMs: 1, longestMs: 128 };

/** Loose, so that a process keeps what a later release has added to another's entry. */
const leaseSchema = z.looseObject({
  id: z.string(),
  /** Goes up with each renewal. No date is kept, since machines' clocks differ. */
  beat: z.int(),
  shards: z.object({ count: z.int(), ids: z.array(z.int()).readonly() }),
  process: z.object({ host: z.string(), space: z.string(), pid: z.int(), run: z.string() }),
});
export type LeaseEntry = z.infer<typeof leaseSchema>;

/** Which processes run which shards. It has its own connection, so that a renewal never queues behind the bot. */
export class LeaseTable {
  readonly #generation: Generation;

  static async open(access: StoreAccess): Promise<LeaseTable> {
    return new LeaseTable((await unlock(access, 'refuse')).generation);
  }

  private constructor(generation: Generation) {
    this.#generation = generation;
  }

  /**
   * Replaces the entries in one step and gives true, unless `edit`, which may run again, gives `undefined`.
   * The same step raises the store's format. The bot writes no record without a lease, so an older release is shut
   * out before the first new record, but not while this process only waits for it to stop.
   */
  async change(edit: (entries: LeaseEntry[]) => LeaseEntry[] | undefined): Promise<boolean> {
    const { cipher } = this.#generation;
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const [sealed, maintenance] = await this.#generation.read([LEASES_KEY, MAINTENANCE_KEY]);
      if (maintenance !== undefined) throw underMaintenance();
      // A table that is damaged counts as empty: whoever was in it finds that out, and stops.
      const entries = edit(
        z.array(leaseSchema).parse(JSON.parse((sealed && cipher.unseal(LEASES_KEY, sealed)) || '[]')),
      );
      if (!entries) return false;
      const text = entries.length > 0 ? cipher.seal(LEASES_KEY, JSON.stringify(entries)) : undefined;
      const change = {
        expected: new Map([[LEASES_KEY, stampOf(sealed)]]),
        writes: new Map([[LEASES_KEY, text]]),
      };
      if (await this.#generation.commitAndRaiseFormat(change)) return true;
      // Every process writes this one key, so those that start together must fall out of step.
      await sleep(Math.random() * pauseAfter(attempt + 1, RETRIES));
    }
    throw new StoreUnavailable('The store is too busy: other processes kept changing their leases.');
  }

  close(): Promise<void> {
    return this.#generation.backend.close();
  }
}
