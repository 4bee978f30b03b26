import { z } from 'zod';
import { stampOf } from './backends/backend.ts';
import type { Generation } from './generation.ts';
import { type StoreAccess, unlock } from './keys/unlock.ts';
import { StoreUnavailable } from './store.ts';

/** Outside every generation, so that it is no record: backups, restores and scans pass it by. */
const KEY = 'leases';
const MOST_ATTEMPTS = 20;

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

  /** Replaces the entries in one step and gives true, unless `edit`, which may run again, gives `undefined`. */
  async change(edit: (entries: LeaseEntry[]) => LeaseEntry[] | undefined): Promise<boolean> {
    const { cipher } = this.#generation;
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const [sealed] = await this.#generation.read([KEY]);
      // A table that is damaged counts as empty: whoever was in it finds that out, and stops.
      const entries = edit(
        z.array(leaseSchema).parse(JSON.parse((sealed && cipher.unseal(KEY, sealed)) || '[]')),
      );
      if (!entries) return false;
      const text = entries.length > 0 ? cipher.seal(KEY, JSON.stringify(entries)) : undefined;
      const change = { expected: new Map([[KEY, stampOf(sealed)]]), writes: new Map([[KEY, text]]) };
      if (await this.#generation.commit(change)) return true;
    }
    throw new StoreUnavailable('The store takes no writes. It may be being restored or given a new key.');
  }

  close(): Promise<void> {
    return this.#generation.backend.close();
  }
}
