import type { Log } from '../runtime/log.ts';
import { describeStore } from './database-url.ts';
import type { Generation } from './generation.ts';
import { type StoreAccess, unlock } from './keys/unlock.ts';
import { recover } from './maintenance.ts';
import type { Store } from './store.ts';
import { OptimisticStore } from './transactions/optimistic-store.ts';

export type { StoreAccess };

/**
 * Opens the store, creating it if it is new. Throws `Refusal` for a wrong key or a store from a newer version,
 * and `StoreUnavailable` if the backend does not answer. `log` is told which store this is.
 */
export async function openStore(access: StoreAccess, log?: Log): Promise<Store> {
  const { generation } = await unlock(access, 'create');
  try {
    await recover(generation);
    if (log) await announce(access, generation, log);
  } catch (error) {
    await generation.backend.close();
    throw error;
  }
  return new OptimisticStore(generation);
}

/** A store without records is new even if `doctor` made it a moment ago, so that a wiped disk always shows. */
async function announce({ databaseUrl }: StoreAccess, generation: Generation, log: Log): Promise<void> {
  const fields = {
    store: describeStore(databaseUrl, generation.backend.table),
    new: await generation.isEmpty(),
  };
  log.info(fields, fields.new ? 'using a new, empty store' : 'using an existing store');
  for (const risk of await generation.backend.risks()) log.warn({}, risk);
}
