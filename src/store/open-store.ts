import type { Log } from '../runtime/log.ts';
import { type StoreAccess, unlock } from './keys/unlock.ts';
import { recover } from './maintenance.ts';
import type { Store } from './store.ts';
import { OptimisticStore } from './transactions/optimistic-store.ts';

export type { StoreAccess };

/**
 * Opens the store, creating it if it is new. Throws `Refusal` for a wrong key or a store from a newer version,
 * and `StoreUnavailable` if the backend does not answer. `log` is warned of a backend set up to lose data.
 */
export async function openStore(access: StoreAccess, log?: Log): Promise<Store> {
  const { generation } = await unlock(access, 'create');
  try {
    await recover(generation);
    if (log) for (const risk of await generation.backend.risks()) log.warn({}, risk);
  } catch (error) {
    await generation.backend.close();
    throw error;
  }
  return new OptimisticStore(generation);
}
