import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createClient } from '@keyv/redis';
import pg from 'pg';
import { sqliteUrl } from '../../src/store/database-url.ts';
import { DatabaseServer, type ServerKind } from '../../test/support/database-servers.ts';

export interface Database {
  url: string;
  /** On disk, or for Redis in memory. */
  bytes(): Promise<number>;
  destroy(): Promise<void>;
}

/** Each makes an empty database that syncs every commit to disk. */
export const STORES: Record<string, () => Promise<Database>> = {
  async sqlite() {
    const folder = mkdtempSync(join(tmpdir(), 'convene-load-'));
    const path = join(folder, 'convene.db');
    return {
      url: sqliteUrl(path),
      bytes: async () => statSync(path).size,
      destroy: async () => rmSync(folder, { recursive: true, force: true }),
    };
  },

  postgresql: () =>
    onServer('PostgreSQL', async (url) => {
      const client = await new pg.Client(url).connect();
      const size = "SELECT pg_total_relation_size('convene') AS bytes";
      return Number((await client.query(size).finally(() => client.end())).rows[0].bytes);
    }),

  redis: () =>
    onServer('Redis', async (url) => {
      const client = await createClient({ url }).connect();
      return Number(/used_memory:(\d+)/.exec(await client.info('memory').finally(() => client.destroy()))[1]);
    }),
};

async function onServer(kind: ServerKind, bytesAt: (url: string) => Promise<number>): Promise<Database> {
  const server = new DatabaseServer(kind);
  await server.start();
  const url = await server.newDatabase();
  return { url, bytes: () => bytesAt(url), destroy: () => server.destroy() };
}
