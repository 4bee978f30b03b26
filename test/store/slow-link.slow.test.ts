import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DEADLINE_MS } from '../../src/store/backends/backend.ts';
import { backUp, restore } from '../../src/store/backups/backup.ts';
import { serverKinds, useDatabases } from '../support/database-servers.ts';
import { relayTo } from '../support/relay.ts';
import { TEST_KEY, tempFolder, tempStore } from '../support/temp-store.ts';
import { note, put } from './support/records.ts';

describe.each(serverKinds())('%s over a slow link', (kind) => {
  const newDatabase = useDatabases(kind);

  test('is backed up and restored, though a batch takes longer than a member may wait', async () => {
    const relay = await relayTo(await newDatabase());
    const access = { databaseUrl: relay.url, secretKey: TEST_KEY };
    await put(await tempStore(access), note, 'long', 'x'.repeat(300_000));
    const path = join(tempFolder(), 'convene.backup');
    relay.stallBatches(DEADLINE_MS + 500);
    expect(await backUp(access, path)).toMatchObject({ records: 1 });
    expect(await restore(access, path, { replace: true })).toBe(1);
  });
});
