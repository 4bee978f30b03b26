import { once } from 'node:events';
import { Cipher } from '../../../src/store/cipher.ts';
import { type StoreAccess, withUnlocked } from '../../../src/store/keys/unlock.ts';
import { replaceGeneration } from '../../../src/store/maintenance.ts';
import { openStore } from '../../../src/store/open-store.ts';
import { counter, ids, increment, OTHER_KEY } from './records.ts';

const report = (value: number): Promise<unknown> => new Promise((resolve) => process.send?.(value, resolve));

const jobs = {
  async 'add fifty at once'(access: StoreAccess) {
    const store = await openStore(access);
    await Promise.all(ids(50).map(() => increment(store, 'total')));
    await store.close();
  },

  /** Keeps two counters equal, and reports each value once it is confirmed. */
  async 'count for ever'(access: StoreAccess) {
    const store = await openStore(access);
    for (;;) {
      const confirmed = await store.transact(async (tx) => {
        const next = ((await tx.get(counter, 'left')) ?? 0) + 1;
        tx.put(counter, 'left', next);
        tx.put(counter, 'right', next);
        return next;
      });
      await report(confirmed);
    }
  },

  async 'die while rotating'(access: StoreAccess) {
    await withUnlocked(access, 'refuse', async ({ generation }) => {
      async function* records(): AsyncIterable<string> {
        let count = 0;
        for await (const plain of generation.plainRecords()) {
          if (++count === 700) process.kill(process.pid, 'SIGKILL');
          yield plain;
        }
      }
      await replaceGeneration(generation, Cipher.create(OTHER_KEY), records());
    });
  },

  async 'die after the switch'(access: StoreAccess) {
    await withUnlocked(access, 'refuse', async ({ generation, keyFiles }) => {
      const { backend } = generation;
      const commit = backend.commit.bind(backend);
      backend.commit = async (change) => {
        const committed = await commit(change);
        if (change.writes.has('header')) process.kill(process.pid, 'SIGKILL');
        return committed;
      };
      keyFiles?.stage(OTHER_KEY);
      await replaceGeneration(generation, Cipher.create(OTHER_KEY), generation.plainRecords());
    });
  },
};

export type Job = keyof typeof jobs;

const order = once(process, 'message');
await report(0);
const [{ job, access }] = (await order) as [{ job: Job; access: StoreAccess }];
await jobs[job](access);
process.disconnect();
