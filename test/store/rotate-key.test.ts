import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { backUp, restore } from '../../src/store/backups/backup.ts';
import { Cipher } from '../../src/store/cipher.ts';
import { sqliteUrl } from '../../src/store/database-url.ts';
import { LEASES_KEY } from '../../src/store/generation.ts';
import { KeyFiles } from '../../src/store/keys/key-files.ts';
import { rotateKey } from '../../src/store/keys/rotate-key.ts';
import { type StoreAccess, withUnlocked } from '../../src/store/keys/unlock.ts';
import { replaceGeneration } from '../../src/store/maintenance.ts';
import { openStore } from '../../src/store/open-store.ts';
import { StoreUnavailable } from '../../src/store/store.ts';
import { backendKinds, poolerKinds, useDatabases } from '../support/database-servers.ts';
import { TEST_KEY, tempFolder, tempStore } from '../support/temp-store.ts';
import { otherProcess } from './support/other-process.ts';
import { contents, counter, fill, increment, OTHER_KEY, rawEntries } from './support/records.ts';
import type { Job } from './support/worker.ts';

const RECORDS = 1200;

async function filled(access: StoreAccess) {
  const store = await tempStore(access);
  await fill(store, RECORDS);
  return { access, store, records: await contents(store), rotated: { ...access, secretKey: OTHER_KEY } };
}

async function killedRotation(job: Job, access: StoreAccess) {
  const other = await otherProcess(job, access);
  other.go();
  expect(await other.exited).toEqual([null, 'SIGKILL']);
}

describe.each([...backendKinds(), ...poolerKinds()])('a key rotation in %s', (kind) => {
  const newDatabase = useDatabases(kind);
  const fresh = async () => filled({ databaseUrl: await newDatabase(), secretKey: TEST_KEY });

  test('keeps every record, and nothing that the old key could open or recognise', async () => {
    const { access, store, records, rotated } = await fresh();
    await withUnlocked(access, 'refuse', ({ generation }) =>
      generation.commit({ expected: new Map(), writes: new Map([[LEASES_KEY, 'of a bot that was killed']]) }),
    );
    const before = await rawEntries(access);
    expect(await rotateKey(access, OTHER_KEY)).toEqual({ status: 'rotated', records: RECORDS });

    expect([...(await rawEntries(rotated)).keys()].filter((key) => before.has(key))).toEqual(['header']);
    expect(await contents(await tempStore(rotated))).toEqual(records);
    await expect(openStore(access)).rejects.toThrow(/not this store's key/);
    await expect(store.get(counter, 'id-1')).rejects.toThrow(StoreUnavailable);
  });

  test('that is killed half-way leaves the old key working', async () => {
    const { access, records } = await fresh();
    await killedRotation('die while rotating', access);
    expect((await rawEntries(access)).size).toBeGreaterThan(RECORDS + 2);

    const store = await tempStore(access);
    expect(await contents(store)).toEqual(records);
    expect((await rawEntries(access)).size).toBe(RECORDS + 1);
    expect(await increment(store, 'id-1')).toBe(2);
  });

  test('that is killed after the switch is finished by running it again', async () => {
    const { access, records, rotated } = await fresh();
    await killedRotation('die after the switch', access);
    expect(await rotateKey(access, OTHER_KEY)).toEqual({ status: 'already-rotated' });
    expect((await rawEntries(rotated)).size).toBe(RECORDS + 1);
    expect(await contents(await tempStore(rotated))).toEqual(records);
  });

  test("refuses a running bot's writes, and gives way to a bot that starts", async () => {
    const { access, store, records } = await fresh();
    const rotation = withUnlocked(access, 'refuse', ({ generation }) => {
      async function* slowly(): AsyncIterable<string> {
        yield* generation.plainRecords();
        await expect(increment(store, 'id-1')).rejects.toThrow(StoreUnavailable);
        await tempStore(access);
      }
      return replaceGeneration(generation, Cipher.create(OTHER_KEY), slowly());
    });
    await expect(rotation).rejects.toThrow(/Another Convene process/);
    expect(await contents(store)).toEqual(records);
    expect(await increment(store, 'id-1')).toBe(2);
  });
});

describe('a rotation of a key file', () => {
  async function fresh() {
    const path = join(tempFolder(), 'convene.db');
    const key = () => readFileSync(`${path}.key`, 'utf8').trim();
    return { key, ...(await filled({ databaseUrl: sqliteUrl(path) })) };
  }

  test('makes the new key, and keeps the old one for earlier backups', async () => {
    const { access, records, key } = await fresh();
    const oldKey = key();
    const backup = join(tempFolder(), 'convene.backup');
    await backUp(access, backup);
    await rotateKey(access, undefined);

    expect(key()).not.toBe(oldKey);
    expect(await contents(await tempStore(access))).toEqual(records);
    expect(await restore(access, backup, { replace: true })).toBe(RECORDS);
  });

  test("names the old key's file although a bot that restarted has already taken up the new key", async () => {
    const { access, key } = await fresh();
    const oldKey = key();
    vi.spyOn(KeyFiles.prototype, 'promote').mockImplementationOnce(function (this: KeyFiles, staged) {
      this.promote(staged);
      this.promote(staged);
    });
    const rotation = await rotateKey(access, undefined);
    const retired = rotation.status === 'rotated' && rotation.keyFiles?.retired;
    expect(readFileSync(`${retired}`, 'utf8').trim()).toBe(oldKey);
  });

  test('that is killed after the switch is finished by the next start', async () => {
    const { access, records, key } = await fresh();
    await killedRotation('die after the switch', access);
    expect(await contents(await tempStore(access))).toEqual(records);
    expect(key()).toBe(OTHER_KEY);
  });
});
