import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { backendKinds, poolerKinds, useDatabases } from '../support/database-servers.ts';
import { TEST_KEY, tempStore } from '../support/temp-store.ts';
import { otherProcess } from './support/other-process.ts';
import { counter, fill, ids, increment, put, rawEntries, writeRaw } from './support/records.ts';

describe.each([...backendKinds(), ...poolerKinds()])('transactions in %s', (kind) => {
  const newDatabase = useDatabases(kind);
  const newAccess = async () => ({ databaseUrl: await newDatabase(), secretKey: TEST_KEY });

  test('keep fifty simultaneous changes to one record, at a cost that is not quadratic', async () => {
    const store = await tempStore(await newAccess());
    let runs = 0;
    const confirmed: number[] = [];
    await Promise.all(
      ids(50).map(() =>
        store.transact(async (tx) => {
          runs++;
          const next = ((await tx.get(counter, 'total')) ?? 0) + 1;
          tx.put(counter, 'total', next);
          tx.put(counter, `seat-${next}`, next);
          tx.afterCommit(() => confirmed.push(next));
        }),
      ),
    );
    expect(confirmed.sort((a, b) => a - b)).toEqual(ids(50).map((_, index) => index + 1));
    // A straggler from the first round can still cost one of those in line a third run.
    expect(runs).toBeLessThanOrEqual(150);
  });

  test('keep the changes of three processes that all start on an empty store', async () => {
    const { databaseUrl } = await newAccess();
    // With SQLite they must also agree on a key file.
    const access = { databaseUrl, secretKey: kind === 'SQLite' ? undefined : TEST_KEY };
    const others = await Promise.all(ids(3).map(() => otherProcess('add fifty at once', access)));
    for (const other of others) other.go();
    for (const other of others) expect(await other.exited).toEqual([0, null]);
    expect(await (await tempStore(access)).get(counter, 'total')).toBe(150);
  });

  test('give the last seat to one of many who each saw it absent under their own id', async () => {
    const access = await newAccess();
    const stores = await Promise.all(ids(4).map(() => tempStore(access)));
    for (const round of ids(10)) {
      const seats = stores.map((_, index) => `${round}/${index}`);
      const taken = await Promise.all(
        stores.map((store, index) =>
          store.transact(async (tx) => {
            if ((await tx.getMany(counter, seats)).some(Boolean)) return false;
            tx.put(counter, `${round}/${index}`, 1);
            return true;
          }),
        ),
      );
      expect(taken.filter(Boolean)).toHaveLength(1);
    }
  });

  test.each(['returns', 'throws'])(
    'run again when one that only reads %s on a mix of two moments',
    async (ending) => {
      const store = await tempStore(await newAccess());
      let runs = 0;
      const seen = await store.transact(async (tx) => {
        const first = await tx.get(counter, 'id-0');
        if (++runs === 1) await fill(store, 2);
        const second = await tx.get(counter, 'id-1');
        if (ending === 'throws' && first === undefined) throw new Error('Half of it is missing.');
        return [first, second];
      });
      expect(seen).toEqual([0, 1]);
    },
  );

  test('let a slow one through while another process never pauses', async () => {
    const access = await newAccess();
    const store = await tempStore(access);
    const other = await otherProcess('count for ever', access);
    other.go();
    await expect.poll(() => other.reports.length).toBeGreaterThan(5);

    const copied = await store.transact(async (tx) => {
      const left = (await tx.get(counter, 'left')) ?? 0;
      await sleep(100);
      tx.put(counter, 'copy', left);
      return left;
    });
    expect(await store.get(counter, 'copy')).toBe(copied);
    await expect.poll(() => other.reports.at(-1)).toBeGreaterThan(copied + 5);
  });

  test('go on after a process died holding priority', async () => {
    const access = await newAccess();
    const store = await tempStore(access);
    await writeRaw(access, [['right-of-way', 'a dead process']]);
    expect(await increment(store, 'total')).toBe(1);
    expect((await rawEntries(access)).has('right-of-way')).toBe(false);
  });

  test('that were confirmed before a kill -9 are there after it, and none is torn', async () => {
    const access = await newAccess();
    const other = await otherProcess('count for ever', access);
    other.go();
    await expect.poll(() => other.reports.length).toBeGreaterThan(20);
    other.child.kill('SIGKILL');
    await other.exited;

    const [left, right] = await (await tempStore(access)).getMany(counter, ['left', 'right']);
    expect(left).toBe(right);
    expect(left).toBeGreaterThanOrEqual(Math.max(...other.reports));
  });

  test('all succeed in a burst far larger than the pool of connections', async () => {
    const store = await tempStore(await newAccess());
    await Promise.all(ids(500).map((id) => put(store, counter, id, 1)));
    expect(await store.getMany(counter, ids(500))).toEqual(ids(500).map(() => 1));
  });
});
