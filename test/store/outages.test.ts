import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { createClient } from '@keyv/redis';
import { DatabaseSync } from '@photostructure/sqlite';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { sqliteUrl } from '../../src/store/database-url.ts';
import { Generation } from '../../src/store/generation.ts';
import { withUnlocked } from '../../src/store/keys/unlock.ts';
import { openStore } from '../../src/store/open-store.ts';
import { type Store, StoreUnavailable } from '../../src/store/store.ts';
import { OptimisticStore } from '../../src/store/transactions/optimistic-store.ts';
import { serverKinds, useServer } from '../support/database-servers.ts';
import { TEST_KEY, tempFolder, tempSqliteUrl, tempStore } from '../support/temp-store.ts';
import { contents, counter, fill, ids, increment } from './support/records.ts';

/** So many that, if each waited out a deadline in turn, the test would time out. */
const CROWD = 600;
/** One increment came before the outage and one after. Of the crowd's, only the commit that was on its way may land. */
const AFTER_AN_OUTAGE = [2, 3];

async function expectUnavailable(calls: Promise<unknown>[]): Promise<void> {
  for (const outcome of await Promise.allSettled(calls)) {
    expect(outcome).toEqual({ status: 'rejected', reason: expect.any(StoreUnavailable) });
  }
}

const crowd = (store: Store) => ids(CROWD).map(() => increment(store, 'total'));

describe.each(serverKinds())('%s', (kind) => {
  const server = useServer(kind);

  async function fresh() {
    onTestFinished(async () => {
      server.thaw();
      await server.start();
    });
    const access = { databaseUrl: await server.newDatabase(), secretKey: TEST_KEY };
    const store = await tempStore(access);
    await increment(store, 'total');
    return { access, store };
  }

  test.each([
    { state: 'stopped', fail: () => server.stop(), mend: () => server.start() },
    { state: 'frozen', fail: async () => server.freeze(), mend: async () => server.thaw() },
  ])('is unavailable while $state, and has lost nothing when it is back', async ({ fail, mend }) => {
    const { access, store } = await fresh();
    await fail();
    const reads = [
      store.get(counter, 'total'),
      store.getMany(counter, ids(3)),
      store.ping(),
      contents(store),
    ];
    await expectUnavailable([...reads, ...crowd(store), openStore(access)]);
    await mend();
    await expect.poll(() => store.get(counter, 'total')).toBeDefined();
    expect(AFTER_AN_OUTAGE).toContain(await increment(store, 'total'));
  });

  test('fails those in line together when it freezes, and applies no change twice', async () => {
    const { store } = await fresh();
    const calls = crowd(store);
    await Promise.race(calls);
    await store.ping();
    server.freeze();
    const outcomes = await Promise.allSettled(calls);
    server.thaw();

    const confirmed = outcomes.filter(({ status }) => status === 'fulfilled').length;
    expect(confirmed).toBeLessThan(CROWD);
    // The one commit that was on its way may have landed.
    expect([0, 1]).toContain((await increment(store, 'total')) - 2 - confirmed);
  });

  test('can be closed while frozen', async () => {
    const { store } = await fresh();
    server.freeze();
    await expect(store.close()).resolves.toBeUndefined();
  });

  test('asks for SECRET_KEY, and never shows its password', async () => {
    const url = new URL(await server.newDatabase());
    await expect(openStore({ databaseUrl: url.href })).rejects.toThrow(/needs SECRET_KEY/);
    Object.assign(url, { username: 'nobody', password: 'swordfish' });
    const error = await openStore({ databaseUrl: url.href, secretKey: TEST_KEY }).catch(
      (cause: unknown) => cause,
    );
    expect(error).toBeInstanceOf(StoreUnavailable);
    expect(String(error)).not.toContain('swordfish');
  });

  if (kind === 'PostgreSQL') {
    test('is unavailable while its table is locked', async () => {
      const { access, store } = await fresh();
      const client = new pg.Client(access.databaseUrl);
      await client.connect();
      await client.query('BEGIN; LOCK TABLE convene');
      await expectUnavailable(crowd(store)).finally(() => client.end());
      expect(AFTER_AN_OUTAGE).toContain(await increment(store, 'total'));
    });

    test('does not end a scan quietly when it stops half-way', async () => {
      const { store } = await fresh();
      await fill(store, 1200);
      const scanning = async () => {
        for await (const _record of store.scan()) await server.stop();
      };
      await expectUnavailable([scanning()]);
    });
  } else {
    test('refuses writes when its memory is full, and warns of settings that lose data', async () => {
      const { access, store } = await fresh();
      const risks = () => withUnlocked(access, 'refuse', ({ generation }) => generation.backend.risks());
      const client = await createClient({ url: access.databaseUrl }).connect();
      onTestFinished(() => client.close());
      await client.configSet('maxmemory', '1');
      await expectUnavailable([increment(store, 'total')]);
      await client.configSet('maxmemory', '0');
      expect(await increment(store, 'total')).toBe(2);

      expect(await risks()).toEqual([]);
      await client.configSet({ appendfsync: 'everysec', 'maxmemory-policy': 'allkeys-lru' });
      expect(await risks()).toEqual([
        expect.stringContaining('appendfsync'),
        expect.stringContaining('noeviction'),
      ]);
    });
  }
});

describe('SQLite', () => {
  test('refuses writes while another program holds its lock, and goes on reading', async () => {
    const path = join(tempFolder(), 'convene.db');
    const store = await tempStore({ databaseUrl: sqliteUrl(path) });
    await increment(store, 'total');
    const other = new DatabaseSync(path);
    other.exec('BEGIN IMMEDIATE');
    const refused = expectUnavailable(crowd(store));
    expect(await store.get(counter, 'total')).toBe(1);
    await refused;
    other.close();
    expect(await increment(store, 'total')).toBe(2);
  });

  test.skipIf(process.platform === 'win32')('confirms nothing that did not fit on the disk', async () => {
    const access = { databaseUrl: tempSqliteUrl(), secretKey: TEST_KEY };
    const script = `
      import { openStore } from './src/store/open-store.ts';
      import { note, put } from './test/store/support/records.ts';
      const store = await openStore(${JSON.stringify(access)});
      await put(store, note, 'before', 'fits');
      await put(store, note, 'large', 'x'.repeat(5e6)).catch((error) => console.log(error.name));
      await put(store, note, 'after', 'fits');`;
    // A limit on the size of files stands in for a full disk.
    const shell = 'ulimit -f 2000; exec "$0" --import tsx --input-type=module -e "$1"';
    expect(execFileSync('sh', ['-c', shell, process.execPath, script], { encoding: 'utf8' })).toBe(
      'StoreUnavailable\n',
    );
    expect((await contents(await tempStore(access))).map(({ id }) => id)).toEqual(['after', 'before']);
  });

  test('does not repeat a commit whose answer was lost', async () => {
    await withUnlocked({ databaseUrl: tempSqliteUrl() }, 'create', async ({ generation }) => {
      class AnswerLost extends Generation {
        override async commit(...args: Parameters<Generation['commit']>): Promise<boolean> {
          await super.commit(...args);
          throw new StoreUnavailable('The answer was lost.');
        }
      }
      const store = new OptimisticStore(new AnswerLost(generation.backend, generation.cipher));
      await expectUnavailable([increment(store, 'total')]);
      expect(await store.get(counter, 'total')).toBe(1);
    });
  });
});
