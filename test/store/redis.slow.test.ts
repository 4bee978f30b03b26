import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { createServer } from 'node:tls';
import { createClient } from '@keyv/redis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { backUp, restore } from '../../src/store/backups/backup.ts';
import { rotateKey } from '../../src/store/keys/rotate-key.ts';
import { openStore } from '../../src/store/open-store.ts';
import { StoreUnavailable } from '../../src/store/store.ts';
import { freePort, serverKinds, useServer } from '../support/database-servers.ts';
import { relayTo } from '../support/relay.ts';
import { TEST_KEY, tempFolder, tempStore } from '../support/temp-store.ts';
import { contents, fill, ids, increment, note, OTHER_KEY, put, rawEntries } from './support/records.ts';

async function admin(url: string) {
  const client = await createClient({ url }).connect();
  onTestFinished(() => client.close());
  return client;
}

describe.runIf(serverKinds().includes('Redis'))('Redis', () => {
  const server = useServer('Redis');
  const standby = useServer('Redis');

  async function fresh() {
    const access = { databaseUrl: await server.newDatabase(), secretKey: TEST_KEY };
    return { access, store: await tempStore(access), client: await admin(access.databaseUrl) };
  }

  test('is unhealthy as a replica, can still be backed up, and follows a failover', async () => {
    const { access, client: first } = await fresh();
    const relay = await relayTo(access.databaseUrl);
    const store = await tempStore({ ...access, databaseUrl: relay.url });
    await increment(store, 'total');
    const standbyUrl = await standby.newDatabase();
    const second = await admin(standbyUrl);
    await first.configSet('repl-diskless-sync-delay', '0');
    await second.replicaOf('127.0.0.1', Number(new URL(access.databaseUrl).port));
    await expect.poll(() => second.info('replication')).toContain('master_link_status:up');
    await second.sendCommand(['REPLICAOF', 'NO', 'ONE']);
    await first.replicaOf('127.0.0.1', await freePort());
    onTestFinished(async () => void (await first.sendCommand(['REPLICAOF', 'NO', 'ONE'])));

    await expect(store.ping()).rejects.toThrow(/READONLY/);
    expect(await backUp(access, join(tempFolder(), 'b'))).toMatchObject({ records: 1 });
    expect(await contents(store)).toHaveLength(1);

    relay.pointAt(standbyUrl);
    const counts = await Promise.all(['total', ...ids(20)].map((id) => increment(store, id)));
    expect(counts).toEqual([2, ...ids(20).map(() => 1)]);
    await store.ping();
  });

  test('needs no dangerous command, and no key but its own', async () => {
    const { access, client } = await fresh();
    await client.aclSetUser('bot', ['on', '>word', '~convene::*', '+@all', '-@dangerous']);
    const databaseUrl = Object.assign(new URL(await server.newDatabase()), {
      username: 'bot',
      password: 'word',
    }).href;
    const limited = { ...access, databaseUrl };
    await fill(await tempStore(limited), 1200);
    const path = join(tempFolder(), 'b');
    expect(await backUp(limited, path)).toMatchObject({ records: 1200 });
    expect(await restore(limited, path, { replace: true })).toBe(1200);
    expect(await rotateKey(limited, OTHER_KEY)).toMatchObject({ records: 1200 });
  });

  test('sends a scan only its first batch until more is asked for, and keeps nothing after', async () => {
    const { store, client } = await fresh();
    for (const id of ids(12)) await put(store, note, id, 'x'.repeat(500_000));
    const sent = async () => Number(/total_net_output_bytes:(\d+)/.exec(await client.info('stats'))?.[1]);
    const before = await sent();
    for await (const _record of store.scan()) {
      await put(store, note, 'id-0', 'changed');
      break;
    }
    expect((await sent()) - before).toBeLessThan(3e6);
    expect(await client.dbSize()).toBe(13);
  });

  test('fails a scan rather than mix in a write that kept no old value', async () => {
    const { store, client } = await fresh();
    await fill(store, 3);
    const [key = ''] = await client.keys('convene::*.*');
    const scanning = async () => {
      for await (const _record of store.scan()) await client.del(key);
    };
    await expect(scanning()).rejects.toThrow(/changed while it was read/);
  });

  test('does not fail a scan over a renewed lease or a health check, as a replica would see them', async () => {
    const { store, client } = await fresh();
    await fill(store, 3);
    let records = 0;
    for await (const _record of store.scan())
      await client.mSet({ 'convene::leases': `${++records}`, 'convene::probe': 'written' });
    expect(records).toBe(3);
  });

  test('refuses a rotation that would pass maxmemory, and is unhealthy when full', async () => {
    const { access, store, client } = await fresh();
    for (const id of ids(8)) await put(store, note, id, 'x'.repeat(500_000));
    const before = await rawEntries(access);
    const used = Number(/used_memory:(\d+)/.exec(await client.info('memory'))?.[1]);
    onTestFinished(async () => void (await client.configSet('maxmemory', '0')));
    await client.configSet('maxmemory', `${used + 2e6}`);
    await expect(rotateKey(access, OTHER_KEY)).rejects.toThrow(/needs about 7 MB under Redis's maxmemory/);
    await client.configSet('maxmemory', '1');
    await expect(store.ping()).rejects.toThrow(/OOM/);
    expect(await rawEntries(access)).toEqual(before);
  });
});

test('rediss:// names its host in the handshake, unless that is an address', async () => {
  const names: string[] = [];
  const server = createServer({
    SNICallback(name, done) {
      names.push(name);
      done(new Error('No certificate'));
    },
  }).listen(0, 'localhost');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const { address, family, port } = server.address() as AddressInfo;
  for (const host of ['localhost', family === 'IPv6' ? `[${address}]` : address]) {
    const opening = openStore({ databaseUrl: `rediss://${host}:${port}`, secretKey: TEST_KEY });
    await expect(opening).rejects.toThrow(StoreUnavailable);
  }
  expect(names).toEqual(['localhost']);
});
