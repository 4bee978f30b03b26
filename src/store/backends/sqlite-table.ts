import { EventEmitter } from 'node:events';
import { closeSync, existsSync, mkdirSync, openSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { DatabaseSync, type DatabaseSyncInstance, type StatementSyncInstance } from '@photostructure/sqlite';
import type { KeyvStoreAdapter, StoredData } from 'keyv';
import { matchOwner } from '../file-owner.ts';
import { type Change, type Entry, type Listed, STAMP_LENGTH } from './backend.ts';

const SET_UP = `
  PRAGMA journal_mode = WAL;
  PRAGMA synchronous = FULL;
  PRAGMA secure_delete = ON;
  -- A checkpoint holds up the event loop, so many short ones are better than a few long ones.
  PRAGMA wal_autocheckpoint = 200;
  CREATE TABLE IF NOT EXISTS convene (key TEXT PRIMARY KEY, value TEXT NOT NULL);`;

/** A Keyv adapter for one SQLite file. It never waits for a lock, as that would block the event loop. */
export class SqliteTable extends EventEmitter implements KeyvStoreAdapter {
  readonly opts = { dialect: 'sqlite' };
  readonly #db: DatabaseSyncInstance;
  readonly #select: StatementSyncInstance;
  readonly #stamp: StatementSyncInstance;
  readonly #upsert: StatementSyncInstance;
  readonly #remove: StatementSyncInstance;

  constructor(path: string) {
    super();
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    // Only a new file is touched: closing an existing one would drop the locks this process holds on it.
    if (!existsSync(path)) createFile(path);
    this.#db = new DatabaseSync(path);
    try {
      this.#db.exec(SET_UP);
      this.#select = this.#db.prepare(
        `SELECT convene.value FROM json_each(?) AS wanted
         LEFT JOIN convene ON convene.key = wanted.value ORDER BY wanted.key`,
      );
      this.#stamp = this.#db.prepare(
        `SELECT substr(value, 1, ${STAMP_LENGTH}) AS stamp FROM convene WHERE key = ?`,
      );
      this.#upsert = this.#db.prepare(
        'INSERT INTO convene VALUES (?, ?) ON CONFLICT (key) DO UPDATE SET value = excluded.value',
      );
      this.#remove = this.#db.prepare('DELETE FROM convene WHERE key = ?');
    } catch (error) {
      this.#db.close();
      throw error;
    }
  }

  async get<Value>(key: string): Promise<StoredData<Value> | undefined> {
    return (await this.getMany<Value>([key]))[0] as StoredData<Value> | undefined;
  }

  async getMany<Value>(keys: string[]): Promise<StoredData<Value | undefined>[]> {
    return this.#select.all(JSON.stringify(keys)).map((row) => row.value ?? undefined);
  }

  async set(key: string, text: string): Promise<void> {
    this.#upsert.run(key, text);
  }

  async delete(key: string): Promise<boolean> {
    return this.#remove.run(key).changes > 0;
  }

  async clear(): Promise<void> {
    this.#db.exec('DELETE FROM convene');
  }

  async disconnect(): Promise<void> {
    this.#db.close();
  }

  /** Applies, in order and with one sync to disk, each change whose expectations hold. */
  commitAll(changes: readonly Change[]): boolean[] {
    this.#db.exec('BEGIN IMMEDIATE');
    try {
      const applied = changes.map((change) => this.#apply(change));
      this.#db.exec('COMMIT');
      return applied;
    } finally {
      this.#rollBack();
    }
  }

  /** In pages, because the driver's `iterate` crashes the process if its statement is garbage-collected. */
  *entries(): Iterable<Entry> {
    const page = this.#db.prepare('SELECT key, value FROM convene WHERE key > ? ORDER BY key LIMIT 500');
    this.#db.exec('BEGIN');
    try {
      for (let rows = page.all(''); rows.length > 0; rows = page.all(rows.at(-1).key)) {
        for (const { key, value } of rows) yield [key, value];
      }
    } finally {
      this.#rollBack();
    }
  }

  /** The next keys in order. Between pages no read is open, so the log can be emptied. */
  listAfter(key: string): Listed[] {
    return this.#db
      .prepare('SELECT key, octet_length(value) AS bytes FROM convene WHERE key > ? ORDER BY key LIMIT 500')
      .all(key);
  }

  space(): { usedBytes: number; reusableBytes: number } {
    const pragma = (name: string): number => this.#db.prepare(`PRAGMA ${name}`).get()[name];
    const reusableBytes = pragma('freelist_count') * pragma('page_size');
    return { usedBytes: pragma('page_count') * pragma('page_size') - reusableBytes, reusableBytes };
  }

  /** Empties the write-ahead log, which holds old values. False if another connection is in the way. */
  truncateLog(): boolean {
    return this.#db.prepare('PRAGMA wal_checkpoint(TRUNCATE)').get().busy === 0;
  }

  #rollBack(): void {
    // After some failures, a full disk among them, SQLite has already rolled back.
    if (this.#db.isTransaction) this.#db.exec('ROLLBACK');
  }

  #apply({ expected, writes }: Change): boolean {
    for (const [key, stamp] of expected) {
      if ((this.#stamp.get(key)?.stamp ?? '') !== stamp) return false;
    }
    for (const [key, text] of writes) {
      if (text === undefined) this.#remove.run(key);
      else this.#upsert.run(key, text);
    }
    return true;
  }
}

function createFile(path: string): void {
  const descriptor = openSync(path, 'a', 0o600);
  try {
    // Through a link, the file may be in someone else's folder.
    matchOwner(descriptor, dirname(realpathSync(path)));
  } catch {
    // A root that may not give files away, as in some containers, keeps the store for itself.
  } finally {
    closeSync(descriptor);
  }
}
