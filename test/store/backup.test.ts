import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { backUp, restore } from '../../src/store/backups/backup.ts';
import { sqliteUrl } from '../../src/store/database-url.ts';
import { StoreUnavailable } from '../../src/store/store.ts';
import { backendKinds, poolerKinds, useDatabases } from '../support/database-servers.ts';
import { TEST_KEY, tempFolder, tempSqliteUrl, tempStore } from '../support/temp-store.ts';
import { otherProcess } from './support/other-process.ts';
import {
  contents,
  counter,
  fill,
  keyOf,
  note,
  OTHER_KEY,
  put,
  rawEntries,
  writeRaw,
} from './support/records.ts';

const newPath = () => join(tempFolder(), 'convene.backup');

async function backedUp(count: number) {
  const access = { databaseUrl: tempSqliteUrl(), secretKey: TEST_KEY };
  const store = await tempStore(access);
  await fill(store, count);
  const path = newPath();
  await backUp(access, path);
  return { access, store, path };
}

describe.each([...backendKinds(), ...poolerKinds()])('backups of %s', (kind) => {
  const newDatabase = useDatabases(kind);
  const newAccess = async () => ({ databaseUrl: await newDatabase(), secretKey: TEST_KEY });

  test('carry data from SQLite and back', async () => {
    const source = await backedUp(1200);
    const middle = await newAccess();
    expect(await restore(middle, source.path)).toBe(1200);
    const path = newPath();
    expect(await backUp(middle, path)).toEqual({ records: 1200, damaged: 0 });
    const target = { databaseUrl: tempSqliteUrl(), secretKey: TEST_KEY };
    await restore(target, path);

    expect(await (await tempStore(middle)).get(counter, 'id-1199')).toBe(1199);
    expect(await contents(await tempStore(target))).toEqual(await contents(source.store));
  });

  test('show one moment of a store that is being written', async () => {
    const access = await newAccess();
    await fill(await tempStore(access), 1200);
    const other = await otherProcess('count for ever', access);
    other.go();
    await expect.poll(() => other.reports.length).toBeGreaterThan(5);
    const path = newPath();
    await backUp(access, path);

    const target = { databaseUrl: tempSqliteUrl(), secretKey: TEST_KEY };
    await restore(target, path);
    const [left, right] = await (await tempStore(target)).getMany(counter, ['left', 'right']);
    expect(left).toBeGreaterThan(5);
    expect(right).toBe(left);
  });

  test('replace existing data only when told to, and then all of it', async () => {
    const source = await backedUp(3);
    const access = await newAccess();
    const running = await tempStore(access);
    await put(running, note, 'mine', 'precious');

    await expect(restore(access, source.path)).rejects.toThrow(/already holds data.*--replace/);
    expect(await running.get(note, 'mine')).toBe('precious');

    await restore(access, source.path, { replace: true });
    await expect(running.get(note, 'mine')).rejects.toThrow(StoreUnavailable);
    expect((await rawEntries(access)).size).toBe(4);
    expect(await contents(await tempStore(access))).toEqual(await contents(source.store));
  });
});

test('a backup is private and encrypted, and never overwrites a file', async () => {
  const { access, path } = await backedUp(3);
  const text = readFileSync(path, 'utf8');
  expect(text).not.toMatch(/counter|"id-/);
  expect(statSync(path).mode & 0o777).toBe(0o600);
  await expect(backUp(access, path)).rejects.toThrow(/exists already/);
  expect(readFileSync(path, 'utf8')).toBe(text);
  expect(readdirSync(dirname(path))).toEqual(['convene.backup']);
});

test('a mistyped store or folder is named, and no empty backup is made', async () => {
  const folder = tempFolder();
  const missing = { databaseUrl: sqliteUrl(join(folder, 'typo.db')) };
  await expect(backUp(missing, join(folder, 'b'))).rejects.toThrow(/no store yet in SQLite at .*typo\.db/);
  const { access } = await backedUp(1);
  await expect(backUp(access, join(folder, 'typo', 'b'))).rejects.toThrow(/cannot be written: no such file/);
  await expect(restore(access, join(folder, 'b'))).rejects.toThrow(/cannot be read: no such file/);
  expect(readdirSync(folder)).toEqual([]);
});

test('a damaged record is counted, and does not cost the others their backup', async () => {
  const { access } = await backedUp(3);
  await writeRaw(access, [[await keyOf(access, 'counter', 'id-1'), 'noise']]);
  const path = newPath();
  expect(await backUp(access, path)).toEqual({ records: 2, damaged: 1 });
  expect(await restore(access, path, { replace: true })).toBe(2);
});

test.each<[string, (lines: string[]) => string[], RegExp]>([
  ['is cut short', (lines) => lines.slice(0, -2), /cut short/],
  ['lacks a record', (lines) => lines.toSpliced(2, 1), /damaged/],
  ['has a changed record', (lines) => lines.with(2, `${lines[2]?.slice(0, -8)}AAAAAAAA`), /damaged/],
  ['goes on after its end', (lines) => [...lines, ...lines], /damaged/],
  ['is empty', () => [], /is not a backup/],
  ['comes from a newer version', (lines) => lines.with(0, 'convene-backup {"format":4}'), /newer version/],
])('a backup that %s restores nothing', async (_name, alter, message) => {
  const { access, path } = await backedUp(3);
  writeFileSync(path, alter(readFileSync(path, 'utf8').split('\n')).join('\n'));
  const before = await rawEntries(access);
  await expect(restore(access, path, { replace: true })).rejects.toThrow(message);
  expect(await rawEntries(access)).toEqual(before);
});

test('a backup needs its own key, and is restored under the key of the store', async () => {
  const { path } = await backedUp(3);
  const folder = tempFolder();
  const target = { databaseUrl: sqliteUrl(join(folder, 'convene.db')), secretKey: OTHER_KEY };
  await expect(restore(target, path)).rejects.toThrow(/needs the key that it was made with/);
  expect(existsSync(join(folder, 'convene.db'))).toBe(false);

  const keyFile = join(folder, 'old.key');
  writeFileSync(keyFile, `${TEST_KEY}\r\n`);
  await restore(target, path, { keyFile });
  expect(await (await tempStore(target)).get(counter, 'id-2')).toBe(2);
});
