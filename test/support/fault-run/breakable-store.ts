import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import { sqliteUrl } from '../../../src/store/database-url.ts';
import { type BackendKind, DatabaseServer } from '../database-servers.ts';

export interface BreakableStore {
  create(): Promise<string>;
  fail(): Promise<void>;
  mend(): Promise<void>;
  destroy(): Promise<void>;
}

/** A server crashes and starts again. SQLite has none, so another program takes its write lock. */
export function breakableStore(kind: BackendKind): BreakableStore {
  if (kind === 'SQLite') return lockableFile();
  const server = new DatabaseServer(kind);
  return {
    create: () => server.start().then(() => server.newDatabase()),
    fail: () => server.stop(),
    mend: () => server.start(),
    destroy: () => server.destroy(),
  };
}

function lockableFile(): BreakableStore {
  const folder = mkdtempSync(join(tmpdir(), 'convene-faults-'));
  const path = join(folder, 'convene.db');
  let intruder: InstanceType<typeof DatabaseSync> | undefined;
  const unlock = () => {
    intruder?.close();
    intruder = undefined;
  };
  return {
    create: async () => sqliteUrl(path),
    async fail() {
      intruder = new DatabaseSync(path);
      intruder.exec('PRAGMA busy_timeout = 20000; BEGIN IMMEDIATE');
    },
    mend: async () => unlock(),
    async destroy() {
      unlock();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
