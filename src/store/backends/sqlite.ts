import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Keyv } from 'keyv';
import { TimeSlice } from '../../runtime/time-slice.ts';
import {
  type Backend,
  type Change,
  DEADLINE_MS,
  type Entry,
  keyvOver,
  type Listed,
  unavailable,
} from './backend.ts';
import { fullDisk, SqliteRoom } from './sqlite-room.ts';
import { SqliteTable } from './sqlite-table.ts';

const LONGEST_LOCK_POLL_MS = 4;
/** SQLite answers at once, so reading every server in turn would otherwise keep members waiting until the end. */
const LONGEST_RUN_OF_READS_MS = 5;

/** How long an erased or overwritten value may stay in the write-ahead log. */
const SCRUB_AFTER_MS = 5000;

export async function openSqlite(path: string): Promise<Backend> {
  try {
    return new SqliteBackend(path, await whenUnlocked(() => new SqliteTable(path)));
  } catch (error) {
    throw fullDisk(path, error) ?? error;
  }
}

class SqliteBackend implements Backend {
  readonly room: SqliteRoom;
  readonly #path: string;
  readonly #table: SqliteTable;
  readonly #keyv: Keyv<string>;
  readonly #reading = new TimeSlice(LONGEST_RUN_OF_READS_MS);
  /** Changes that arrive in the same turn of the event loop share one sync to disk. */
  #batch: { changes: Change[]; applied: Promise<boolean[]> } | undefined;
  #scrubTimer: NodeJS.Timeout | undefined;

  constructor(path: string, table: SqliteTable) {
    this.room = new SqliteRoom(path, table);
    this.#path = path;
    this.#table = table;
    this.#keyv = keyvOver(table);
    // A process that was killed may have left old values behind.
    this.#scrubSoon();
  }

  async read(keys: string[]): Promise<(string | undefined)[]> {
    await this.#reading.giveWayIfUsedUp();
    return whenUnlocked(() => this.#keyv.getMany(keys));
  }

  readBatch(keys: string[]): Promise<(string | undefined)[]> {
    return this.read(keys);
  }

  async *list(): AsyncIterable<Listed> {
    for (let after: string | undefined = ''; after !== undefined; ) {
      const last: string = after;
      const page = await whenUnlocked(() => this.#table.listAfter(last));
      yield* page;
      after = page.at(-1)?.key;
    }
  }

  async commit(change: Change): Promise<boolean> {
    if (!this.#batch) {
      const changes: Change[] = [];
      this.#batch = { changes, applied: this.#commitNextTurn(changes) };
    }
    const index = this.#batch.changes.push(change) - 1;
    return (await this.#batch.applied)[index] === true;
  }

  /** On a connection of its own, which does not see what is committed meanwhile. */
  async *snapshot(): AsyncIterable<Entry> {
    const table = await whenUnlocked(() => new SqliteTable(this.#path));
    try {
      yield* table.entries();
    } catch (error) {
      throw unavailable('SQLite', error);
    } finally {
      await table.disconnect();
    }
  }

  async risks(): Promise<string[]> {
    return [];
  }

  async close(): Promise<void> {
    await this.#batch?.applied.catch(() => {});
    clearTimeout(this.#scrubTimer);
    this.#scrub();
    await this.#keyv.disconnect();
  }

  async #commitNextTurn(changes: Change[]): Promise<boolean[]> {
    await nextTurn();
    this.#batch = undefined;
    return whenUnlocked(() => {
      const applied = this.#table.commitAll(changes);
      this.#scrubSoon();
      return applied;
    });
  }

  #scrubSoon(): void {
    this.#scrubTimer ??= setTimeout(() => {
      this.#scrubTimer = undefined;
      if (!this.#scrub()) this.#scrubSoon();
    }, SCRUB_AFTER_MS).unref();
  }

  #scrub(): boolean {
    try {
      return this.#table.truncateLog();
    } catch {
      // Nothing is lost by this, and the next commit reports whatever is wrong with the disk.
      return false;
    }
  }
}

/** Running `operation` again is safe, because one that met a lock has changed nothing. */
async function whenUnlocked<T>(operation: () => T | Promise<T>): Promise<T> {
  const giveUpAt = performance.now() + DEADLINE_MS;
  for (;;) {
    try {
      return await operation();
    } catch (error) {
      const locked = error instanceof Error && error.message.includes('database is locked');
      if (!locked || performance.now() > giveUpAt) throw unavailable('SQLite', error);
    }
    await sleep(Math.random() * LONGEST_LOCK_POLL_MS);
  }
}
