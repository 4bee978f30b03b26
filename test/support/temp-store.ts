import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { sqliteUrl } from '../../src/store/database-url.ts';
import { openStore, type StoreAccess } from '../../src/store/open-store.ts';
import type { Store } from '../../src/store/store.ts';

export const TEST_KEY = '5e'.repeat(32);

/** An empty folder that is removed when the test ends. */
export function tempFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'convene-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function tempSqliteUrl(): string {
  return sqliteUrl(join(tempFolder(), 'convene.db'));
}

/** A real store, by default a new SQLite file, that is closed when the test ends. */
export async function tempStore(
  access: StoreAccess = { databaseUrl: tempSqliteUrl(), secretKey: TEST_KEY },
): Promise<Store> {
  const store = await openStore(access);
  onTestFinished(() => store.close());
  return store;
}
