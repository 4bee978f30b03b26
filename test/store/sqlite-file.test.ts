import {
  chownSync,
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import { expect, test, vi } from 'vitest';
import { restore } from '../../src/store/backups/backup.ts';
import { sqliteUrl } from '../../src/store/database-url.ts';
import { rotateKey } from '../../src/store/keys/rotate-key.ts';
import { openStore } from '../../src/store/open-store.ts';
import { TEST_KEY, tempFolder, tempStore } from '../support/temp-store.ts';
import { contents, keyOf, note, OTHER_KEY, put, rawEntries } from './support/records.ts';

async function closedStore() {
  const folder = join(tempFolder(), 'my data #1 100%');
  const path = join(folder, 'convene.db');
  const access = { databaseUrl: `sqlite://${path}` };
  const store = await tempStore(access);
  await put(store, note, 'a', 'kept');
  await store.close();
  return { folder, path, access };
}

test('a new store makes its folder and a key, for its owner only', async () => {
  const { folder, path, access } = await closedStore();
  const modes = readdirSync(folder).map((name) => statSync(join(folder, name)).mode & 0o777);
  expect(new Set(modes)).toEqual(new Set([0o600]));
  expect(await (await tempStore(access)).get(note, 'a')).toBe('kept');
  const secretKey = readFileSync(`${path}.key`, 'utf8').trim();
  expect(await (await tempStore({ ...access, secretKey })).get(note, 'a')).toBe('kept');
});

test.runIf(process.geteuid?.() === 0)("what root writes belongs to the store's owner", async () => {
  const folder = tempFolder();
  chownSync(folder, 4321, 4321);
  const access = { databaseUrl: sqliteUrl(join(folder, 'convene.db')) };
  await put(await tempStore(access), note, 'a', 'kept');
  chownSync(folder, 0, 0);
  await rotateKey(access, undefined);
  const owners = readdirSync(folder).map((name) => statSync(join(folder, name)).uid);
  // The store, its two companions, the key and the old key.
  expect(owners).toEqual([4321, 4321, 4321, 4321, 4321]);
});

test('a lost, wrong or damaged key file stops start-up, and is not replaced', async () => {
  const { path, access } = await closedStore();
  const before = readFileSync(path);
  rmSync(`${path}.key`);
  await expect(openStore(access)).rejects.toThrow(/convene\.db\.key is missing/);
  expect(existsSync(`${path}.key`)).toBe(false);
  writeFileSync(`${path}.key`, OTHER_KEY);
  await expect(openStore(access)).rejects.toThrow(/does not hold this store's key/);
  writeFileSync(`${path}.key`, '');
  await expect(openStore(access)).rejects.toThrow(/does not hold 64 hex digits/);
  expect(readFileSync(path).equals(before)).toBe(true);
});

test.each([
  [
    'from a newer version',
    /newer version/,
    (path: string) => {
      const db = new DatabaseSync(path);
      db.exec(`UPDATE convene SET value = '{"format":4}' WHERE key = 'header'; PRAGMA wal_checkpoint`);
      db.close();
    },
  ],
  ['that is no database', /not a database/, (path: string) => writeFileSync(path, 'Dear diary, '.repeat(50))],
])('a file %s is refused and keeps every byte', async (_name, message, alter) => {
  const { path, access } = await closedStore();
  alter(path);
  const before = readFileSync(path);
  await expect(openStore(access)).rejects.toThrow(message);
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('erased and overwritten values leave the files while the store is still open', async () => {
  const { folder, access } = await closedStore();
  const keys = [await keyOf(access, 'note', 'a'), await keyOf(access, 'note', 'long')];
  const store = await tempStore(access);
  await put(store, note, 'long', 'x'.repeat(20_000));
  const entries = await rawEntries(access);
  const traces = keys.map((key) => entries.get(key)?.slice(-24) ?? '');
  const left = () => {
    const text = readdirSync(folder)
      .map((name) => readFileSync(join(folder, name), 'latin1'))
      .join();
    return traces.filter((trace) => text.includes(trace));
  };
  await put(store, note, 'other', 'keeps the log in use');
  expect(left()).toHaveLength(2);

  await store.transact(async (tx) => {
    tx.put(note, 'a', 'changed');
    tx.delete(note, 'long');
  });
  await expect.poll(left).toEqual([]);
});

// Both fixtures were written by version 0.1.0. Never regenerate them.
const FIXTURE_RECORDS = [
  { kind: 'counter', id: '123456789012345678', version: 1, value: 42 },
  { kind: 'note', id: 'café/猫', version: 1, value: 'Board games 🎲' },
];
const fixture = (name: string) => join(import.meta.dirname, 'fixtures', name);

test('a store of format 1 opens', async () => {
  const path = join(tempFolder(), 'convene.db');
  copyFileSync(fixture('format-1.db'), path);
  const store = await tempStore({ databaseUrl: sqliteUrl(path), secretKey: TEST_KEY });
  expect(await contents(store)).toEqual(FIXTURE_RECORDS);
  expect(await store.get(note, 'café/猫')).toBe('Board games 🎲');
});

test('a backup of format 1 restores', async () => {
  const access = { databaseUrl: sqliteUrl(join(tempFolder(), 'convene.db')), secretKey: TEST_KEY };
  await restore(access, fixture('format-1.backup'));
  expect(await contents(await tempStore(access))).toEqual(FIXTURE_RECORDS);
});

test('a long run of reads lets other events in', async () => {
  const store = await tempStore();
  let nowMs = performance.now();
  vi.spyOn(performance, 'now').mockImplementation(() => nowMs);
  let reads = 0;
  const readsBeforeEvent = new Promise((resolve) => setImmediate(() => resolve(reads)));
  for (; reads < 100; reads++, nowMs++) await store.get(note, 'absent');
  expect(await readsBeforeEvent).toBeLessThan(20);
});
