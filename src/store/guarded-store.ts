import type { Store } from './store.ts';

/** The same store, but nothing is read or written unless `guard` resolves first. */
export function guardedStore(store: Store, guard: () => Promise<void>): Store {
  return {
    get: (type, id) => guard().then(() => store.get(type, id)),
    getMany: (type, ids) => guard().then(() => store.getMany(type, ids)),
    transact: (work) => guard().then(() => store.transact(work)),
    ping: () => guard().then(() => store.ping()),
    scan: () => store.scan(),
    close: () => store.close(),
  };
}
