import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { checkStore } from '../../src/operations/check-store.ts';
import { thisProcess } from '../../src/runtime/process-identity.ts';
import { backUp, restore } from '../../src/store/backups/backup.ts';
import { formatOfBackup, writeBackup } from '../../src/store/backups/backup-file.ts';
import { Cipher } from '../../src/store/cipher.ts';
import { sqliteUrl } from '../../src/store/database-url.ts';
import { FORMAT } from '../../src/store/format.ts';
import { rotateKey } from '../../src/store/keys/rotate-key.ts';
import { withUnlocked } from '../../src/store/keys/unlock.ts';
import { LeaseTable } from '../../src/store/lease-table.ts';
import { replaceGeneration } from '../../src/store/maintenance.ts';
import { backendKinds, useDatabases } from '../support/database-servers.ts';
import { sourceFiles } from '../support/source-files.ts';
import { TEST_KEY, tempFolder, tempStore } from '../support/temp-store.ts';
import { contents, note, OTHER_KEY, put, rawEntries, writeRaw } from './support/records.ts';
import { fixtureFile, RELEASES } from './support/upgraded-world.ts';

/** The version of each kind of record, by format. Once a format is released, leave its list and raise `FORMAT`. */
const RECORD_VERSIONS = {
  3: {
    agenda: 3,
    'agenda-message': 1,
    'agenda-page': 1,
    'avoid-edition': 1,
    'avoid-list': 1,
    'counted-until': 1,
    counts: 1,
    departure: 1,
    'departure-list': 1,
    diary: 1,
    'feed-busy': 1,
    'feed-copy': 1,
    'feed-due': 1,
    'feed-notices': 3,
    feeds: 3,
    history: 1,
    inbox: 1,
    'invitations-from': 1,
    member: 3,
    plan: 3,
    preview: 2,
    ration: 2,
    'registered-commands': 1,
    roster: 2,
    'roster-place': 1,
    series: 2,
    server: 3,
    'server-list': 1,
    subscriber: 1,
    subscription: 1,
  },
};

/** Reads the source, because most record types are private to their files. */
function declaredVersions() {
  const files = sourceFiles();
  const versions = {};
  for (const { path, text } of files) {
    for (const [, fields] of text.matchAll(/: RecordType<[^=;()]*> = \{([^;]*)/g)) {
      const [, kind, version] = /^\s*kind(?:: '(.+?)')?,\s*version: (\d+),/.exec(fields) ?? [];
      expect(
        version,
        `${path} must begin each record type with its kind and a literal version`,
      ).toBeDefined();
      // Only `idList` takes its kind as an argument.
      const kinds = kind ? [kind] : files.flatMap((file) => file.text.match(/(?<=idList\(').+?(?=')/g) ?? []);
      for (const one of kinds) versions[one] = Number(version);
    }
  }
  return versions;
}

const headerOf = async (access) => JSON.parse((await rawEntries(access)).get('header'));
const formatOf = async (access) => (await headerOf(access)).format;

test('the format lists every kind of record at its present version', () => {
  const advice = `List the change under format ${FORMAT}, or under a new format if that one has been released`;
  expect(declaredVersions(), advice).toEqual(RECORD_VERSIONS[FORMAT]);
});

test.each(RELEASES)('no record has changed since version %s unless the format has too', async (release) => {
  const path = join(tempFolder(), 'convene.db');
  writeFileSync(path, fixtureFile(release, 'convene.db'));
  const access = { databaseUrl: sqliteUrl(path), secretKey: TEST_KEY };
  const records = await contents(await tempStore(access));
  const hasChanged = records.some(({ kind, version }) => version !== RECORD_VERSIONS[FORMAT][kind]);
  expect(FORMAT).toBeGreaterThanOrEqual((await formatOf(access)) + (hasChanged ? 1 : 0));
});

describe.each(backendKinds())('the format of a store in %s', (kind) => {
  const newDatabase = useDatabases(kind);
  const newBackupPath = () => join(tempFolder(), 'convene.backup');

  async function storeOfFormat(format: number) {
    const access = { databaseUrl: await newDatabase(), secretKey: TEST_KEY };
    await put(await tempStore(access), note, 'a', 'kept');
    expect(await formatOf(access)).toBe(FORMAT);
    await writeRaw(access, [['header', JSON.stringify({ ...(await headerOf(access)), format })]]);
    return access;
  }

  async function leaseTable(access) {
    const table = await LeaseTable.open(access);
    onTestFinished(() => table.close());
    return table;
  }

  const lease = { id: 'mine', beat: 0, shards: { count: 1, ids: [0] }, process: thisProcess };
  const takeLease = async (access) => (await leaseTable(access)).change(() => [lease]);

  test.each([1, 2])('rises from %i with the first lease, and open connections carry on', async (format) => {
    const access = await storeOfFormat(format);
    const [reader, pinger, scanner] = await Promise.all([0, 1, 2].map(() => tempStore(access)));
    const waiting = await leaseTable(access);
    await waiting.change(() => undefined);
    await reader.ping();
    await checkStore(access);
    await backUp(access, newBackupPath());
    expect(await formatOf(access)).toBe(format);

    await takeLease(access);
    expect(await formatOf(access)).toBe(FORMAT);
    await put(reader, note, 'b', await reader.get(note, 'a'));
    await pinger.ping();
    expect((await contents(scanner)).map(({ value }) => value)).toEqual(['kept', 'kept']);
    expect(await waiting.change(() => [])).toBe(true);
  });

  test('goes with the records through a rotation, a backup and a restore', async () => {
    const old = await storeOfFormat(1);
    const [before, after] = [newBackupPath(), newBackupPath()];
    await rotateKey(old, OTHER_KEY);
    const access = { ...old, secretKey: OTHER_KEY };
    await backUp(access, before);
    await takeLease(access);
    await backUp(access, after);
    expect([await formatOfBackup(before), await formatOfBackup(after)]).toEqual([1, FORMAT]);

    await restore(access, before, { replace: true });
    expect(await formatOf(access)).toBe(1);
    await restore(access, after, { replace: true });
    expect(await formatOf(access)).toBe(FORMAT);
  });

  test('is not understated by a backup or a rotation that began before it rose', async () => {
    const access = await storeOfFormat(1);
    const path = newBackupPath();
    await withUnlocked(access, 'refuse', async ({ generation: rotating }) => {
      await withUnlocked(access, 'refuse', async ({ generation }) => {
        await takeLease(access);
        await expect(writeBackup(generation, path)).rejects.toThrow(/upgraded during the backup/);
      });
      await replaceGeneration(rotating, Cipher.create(TEST_KEY), rotating.plainRecordsAtRest());
    });
    expect(existsSync(path)).toBe(false);
    expect(await formatOf(access)).toBe(FORMAT);
  });

  test('stops a running bot when a later release raises it, and is then refused', async () => {
    const access = await storeOfFormat(FORMAT);
    const store = await tempStore(access);
    await writeRaw(access, [['header', JSON.stringify({ ...(await headerOf(access)), format: FORMAT + 1 })]]);
    await expect(put(store, note, 'a', 'late')).rejects.toThrow(/was upgraded/);
    await expect(tempStore(access)).rejects.toThrow(/newer version of Convene/);
  });
});
