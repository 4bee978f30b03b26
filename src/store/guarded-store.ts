import type { Store } from './store.ts';

/** The same store, but nothing is read or written unless `guard` resolves first. */
export function guardedStore(store: Store, guard: () => Promise<void>): Store {
  return {
    get: (type, id) => guard().then(() => store.get(type, id)),
    getMany: (type, ids) => guard().then(() => store.getMany(type, ids)),
    async transact(work) {
      await guard();
      return store.transact(async (tx) => {
        const result = await work(tx);
        // Again before the commit, since the process may have stalled in between.
        await guard();
        return result;
      });
    },
    ping: () => guard().then(() => store.ping()),
    scan: () => store.scan(),
    close: () => store.close(),
  };
}
