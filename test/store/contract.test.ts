import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { InputError } from '../../src/runtime/input-error.ts';
import { openStore } from '../../src/store/open-store.ts';
import { RecordUnreadable } from '../../src/store/records.ts';
import { type RecordType, StoreUnavailable } from '../../src/store/store.ts';
import { backendKinds, poolerKinds, useDatabases } from '../support/database-servers.ts';
import { TEST_KEY, tempStore } from '../support/temp-store.ts';
import {
  contents,
  counter,
  fill,
  ids,
  keyOf,
  note,
  OTHER_KEY,
  put,
  rawEntries,
  writeRaw,
} from './support/records.ts';

const noteV3: RecordType<{ words: string[] }> = {
  kind: 'note',
  version: 3,
  schema: z.object({ words: z.array(z.string()) }),
  migrations: { 1: (old) => String(old).split(' '), 2: (words) => ({ words }) },
};

describe.each([...backendKinds(), ...poolerKinds()])('records in %s', (kind) => {
  const newDatabase = useDatabases(kind);

  async function fresh() {
    const access = { databaseUrl: await newDatabase(), secretKey: TEST_KEY };
    return { access, store: await tempStore(access) };
  }

  test('are there after a restart, whatever their ids and text', async () => {
    const { access, store } = await fresh();
    const awkward = ['', 'header', "'; --", '\0', '\ud800', '\ud801', '猫🙂', 'x'.repeat(300_000)];
    for (const text of awkward) await put(store, note, text, text);
    await store.close();

    const reopened = await tempStore(access);
    expect(await reopened.getMany(note, awkward)).toEqual(awkward);
    expect(await reopened.get(counter, 'header')).toBeUndefined();
    expect(await contents(reopened)).toHaveLength(awkward.length);
  });

  test('are read by the thousand, in order, with gaps and repeats', async () => {
    const { store } = await fresh();
    await fill(store, 3000);
    expect(await store.getMany(counter, ['nobody', ...ids(3000), 'id-7'])).toEqual([
      undefined,
      ...ids(3000).keys(),
      7,
    ]);
    expect(await store.getMany(counter, [])).toEqual([]);
  });

  test('are seen by the transaction that wrote them, as copies', async () => {
    const { store } = await fresh();
    await put(store, counter, 'old', 1);
    await store.transact(async (tx) => {
      tx.delete(counter, 'old');
      tx.put(noteV3, 'new', { words: ['a'] });
      (await tx.get(noteV3, 'new'))?.words.push('b');
      expect(await tx.get(counter, 'old')).toBeUndefined();
      expect(await tx.get(noteV3, 'new')).toEqual({ words: ['a'] });
      expect(await store.get(noteV3, 'new')).toBeUndefined();
    });
    expect(await contents(store)).toEqual([{ kind: 'note', id: 'new', version: 3, value: { words: ['a'] } }]);
  });

  test('are not written when the work throws, or when they could not be read back', async () => {
    const { store } = await fresh();
    const failing = store.transact(async (tx) => {
      tx.put(counter, 'a', 1);
      tx.afterCommit(() => expect.unreachable());
      throw new InputError('No.');
    });
    await expect(failing).rejects.toThrow(InputError);
    await expect(put(store, counter, 'a', Number.NaN)).rejects.toThrow(/does not fit its schema/);
    expect(await contents(store)).toEqual([]);
  });

  test('are left alone by a transaction that changes nothing', async () => {
    const { access, store } = await fresh();
    await put(store, counter, 'a', 1);
    const before = await rawEntries(access);
    await put(store, counter, 'a', 1);
    expect(await rawEntries(access)).toEqual(before);
  });

  test('are migrated when read', async () => {
    const { store } = await fresh();
    await put(store, note, 'a', 'board games');
    expect(await store.get(noteV3, 'a')).toEqual({ words: ['board', 'games'] });
    await expect(store.get({ ...noteV3, migrations: {} }, 'a')).rejects.toThrow(
      /no migration from version 1/,
    );
    await expect(store.get({ ...counter, kind: 'note' }, 'a')).rejects.toThrow(RecordUnreadable);
  });

  test('from a newer version are neither read, overwritten nor deleted', async () => {
    const { store } = await fresh();
    await put(store, noteV3, 'a', { words: [] });
    await expect(store.get(note, 'a')).rejects.toThrow(/newer version/);
    await expect(put(store, note, 'a', 'older')).rejects.toThrow(/newer version/);
    await expect(store.transact(async (tx) => tx.delete(note, 'a'))).rejects.toThrow(/newer version/);
    expect(await store.get(noteV3, 'a')).toEqual({ words: [] });
  });

  test('show neither id, kind nor text to someone without the key', async () => {
    const { access, store } = await fresh();
    await put(store, note, '123456789012345678', 'board games');
    const parts = [...(await rawEntries(access))].flat();
    const decoded = parts.map((part) => Buffer.from(part, 'base64').toString('latin1'));
    expect(parts).toHaveLength(4);
    expect([...parts, ...decoded].join()).not.toMatch(/123456789012345678|board games|"note"/);
  });

  test('that were moved or altered are refused, not taken for absent', async () => {
    const { access, store } = await fresh();
    await put(store, note, 'ann', 'hers');
    const annKey = await keyOf(access, 'note', 'ann');
    const sealed = (await rawEntries(access)).get(annKey) ?? '';
    await writeRaw(access, [
      [await keyOf(access, 'note', 'bo'), sealed],
      [annKey, sealed.slice(0, -8)],
    ]);
    await expect(store.get(note, 'bo')).rejects.toThrow(/damaged/);
    await expect(store.get(note, 'ann')).rejects.toThrow(/damaged/);
    await expect(contents(store)).rejects.toThrow(/damaged/);
  });

  test('are unharmed by a start with the wrong key', async () => {
    const { access, store } = await fresh();
    await put(store, note, 'a', 'kept');
    const before = await rawEntries(access);
    await expect(openStore({ ...access, secretKey: OTHER_KEY })).rejects.toThrow(
      /SECRET_KEY is not this store's key/,
    );
    expect(await rawEntries(access)).toEqual(before);
  });

  test('in a store of a newer format are refused', async () => {
    const { access, store } = await fresh();
    await writeRaw(access, [['header', '{"format":4}']]);
    await expect(openStore(access)).rejects.toThrow(/newer version of Convene/);
    await expect(put(store, note, 'a', 'late')).rejects.toThrow(StoreUnavailable);
  });

  test('that have lost their header are not taken for an empty store', async () => {
    const { access, store } = await fresh();
    await put(store, note, 'a', 'kept');
    await writeRaw(access, [['header', undefined]]);
    await expect(store.get(note, 'b')).rejects.toThrow(StoreUnavailable);
    await expect(contents(store)).rejects.toThrow(StoreUnavailable);
    await expect(openStore(access)).rejects.toThrow(/lost its header/);
  });

  test('are scanned as they stood at the start, whatever is changed, erased or added meanwhile', async () => {
    const { store } = await fresh();
    await fill(store, 2400);
    const values: unknown[] = [];
    for await (const { value } of store.scan()) {
      if (values.push(value) > 1) continue;
      await store.transact(async (tx) => {
        for (const [index, id] of ids(3000).entries()) {
          if (index % 2) tx.delete(counter, id);
          else tx.put(counter, id, -1);
        }
      });
    }
    expect(values.toSorted((a, b) => a - b)).toEqual([...ids(2400).keys()]);
  });

  test('make the difference between a new store and an existing one at start-up', async () => {
    const { access, store } = await fresh();
    const said: object[] = [];
    const log = { debug() {}, warn() {}, error() {}, info: (fields: object) => said.push(fields) };
    await (await openStore(access, log)).close();
    await put(store, note, 'a', 'kept');
    await (await openStore(access, log)).close();
    const name = expect.stringMatching(/^(SQLite|Redis|PostgreSQL) at [^@]+$/);
    expect(said).toEqual([
      { store: name, new: true },
      { store: name, new: false },
    ]);
  });

  test('are untouched by a health check, which fails while writes are stopped', async () => {
    const { access, store } = await fresh();
    const before = await rawEntries(access);
    await store.ping();
    expect(await rawEntries(access)).toEqual(before);
    await writeRaw(access, [['maintenance', 'ticket']]);
    await expect(store.ping()).rejects.toThrow(/being restored/);
  });

  test('are saved if the store is closed meanwhile, and out of reach after that', async () => {
    const { access, store } = await fresh();
    await Promise.all([put(store, note, 'a', 'last'), store.close()]);
    await expect(store.get(note, 'a')).rejects.toThrow(StoreUnavailable);
    await expect(put(store, note, 'a', 'late')).rejects.toThrow(StoreUnavailable);
    expect(await (await tempStore(access)).get(note, 'a')).toBe('last');
  });
});
