import { KeyvPostgres } from '@keyv/postgres';
import type { Keyv } from 'keyv';
import type pg from 'pg';
import {
  type Backend,
  type Change,
  DEADLINE_MS,
  type Entry,
  keyvOver,
  STAMP_LENGTH,
  unavailable,
  withDeadline,
} from './backend.ts';
import { PostgresPool } from './postgres-pool.ts';

/** Sets our advisory locks apart from other applications'. It spells "conv". */
const LOCK_CLASS = 0x636f6e76;
/** Keys share this many locks, which is what PostgreSQL budgets for a transaction by default. */
const LOCK_COUNT = 64;

/** Without the lock, two processes that create the table at once collide. */
const SET_UP = `
  SELECT pg_advisory_xact_lock(${LOCK_CLASS}, -1);
  CREATE TABLE IF NOT EXISTS public.convene (key VARCHAR(255) PRIMARY KEY, value TEXT)`;

/** The timeout frees the locks of a process that stalls in the middle of a commit. */
const BEGIN = `
  BEGIN ISOLATION LEVEL READ COMMITTED;
  SET LOCAL synchronous_commit = on;
  SET LOCAL idle_in_transaction_session_timeout = ${2 * DEADLINE_MS};`;

const COMPARE_AND_WRITE = `
  WITH verdict AS (
    SELECT NOT EXISTS (
      SELECT FROM unnest($1::text[], $2::text[]) AS expected (key, stamp)
      LEFT JOIN public.convene USING (key)
      WHERE coalesce(left(value, ${STAMP_LENGTH}), '') <> stamp
    ) AS unchanged
  ), writes AS (
    SELECT key, value FROM unnest($3::text[], $4::text[]) AS wanted (key, value), verdict WHERE unchanged
  ), deleted AS (
    DELETE FROM public.convene WHERE key IN (SELECT key FROM writes WHERE value IS NULL)
  ), saved AS (
    INSERT INTO public.convene SELECT key, value FROM writes WHERE value IS NOT NULL
    ON CONFLICT (key) DO UPDATE SET value = excluded.value
  )
  SELECT unchanged FROM verdict`;

export async function openPostgres(url: string): Promise<Backend> {
  const pool = new PostgresPool(url);
  try {
    await pool.use((client) => client.query(SET_UP));
  } catch (error) {
    await pool.close();
    throw error;
  }
  return new PostgresBackend(pool);
}

class PostgresBackend implements Backend {
  readonly #pool: PostgresPool;
  readonly #keyv: Keyv<string>;

  constructor(pool: PostgresPool) {
    // The adapter's own pool is shared by the whole process, and crashes it when the server stops.
    class Adapter extends KeyvPostgres {
      override async connect(): ReturnType<KeyvPostgres['connect']> {
        return async (sql, values) => (await pool.use((client) => client.query(sql, values))).rows;
      }
    }
    this.#pool = pool;
    this.#keyv = keyvOver(new Adapter({ table: 'convene' }));
  }

  read(keys: string[]): Promise<(string | undefined)[]> {
    return this.#keyv.getMany(keys);
  }

  commit(change: Change): Promise<boolean> {
    const { expected, writes } = change;
    return this.#pool.use(async (client) => {
      await client.query(`${BEGIN} ${lockStatement(change)}`);
      const { rows } = await client.query<{ unchanged: boolean }>(COMPARE_AND_WRITE, [
        [...expected.keys()],
        [...expected.values()],
        [...writes.keys()],
        [...writes.values()],
      ]);
      await client.query('COMMIT');
      return rows[0]?.unchanged === true;
    });
  }

  /** A cursor sees one moment. Keyv's iterator does not, and it ends quietly when the server fails. */
  async *snapshot(): AsyncIterable<Entry> {
    let client: pg.PoolClient | undefined;
    try {
      client = await this.#pool.connect();
      await withDeadline(
        client.query('BEGIN; DECLARE entries CURSOR FOR SELECT key, value FROM public.convene'),
      );
      for (;;) {
        const page = client.query<[string, string]>({ text: 'FETCH 500 FROM entries', rowMode: 'array' });
        const { rows } = await withDeadline(page);
        if (rows.length === 0) return;
        yield* rows;
      }
    } catch (error) {
      throw unavailable('PostgreSQL', error);
    } finally {
      client?.release(true);
    }
  }

  async risks(): Promise<string[]> {
    const { rows } = await this.#pool.use((client) => client.query<{ fsync: string }>('SHOW fsync'));
    return rows[0]?.fsync === 'on' ? [] : ['A power cut can corrupt this PostgreSQL. Set `fsync = on`.'];
  }

  close(): Promise<void> {
    return this.#pool.close();
  }
}

/**
 * Advisory locks, because a row that is absent cannot be locked: shared for what was only read, exclusive
 * for what is written, and always taken in the same order so that commits cannot deadlock.
 */
function lockStatement({ expected, writes }: Change): string {
  const exclusive = new Set([...writes.keys()].map(lockOf));
  const locks = [...new Set([...[...expected.keys()].map(lockOf), ...exclusive])].sort((a, b) => a - b);
  const calls = locks.map(
    (lock) => `pg_advisory_xact_lock${exclusive.has(lock) ? '' : '_shared'}(${LOCK_CLASS}, ${lock})`,
  );
  return `SELECT ${calls.join(', ')}`;
}

/** Processes that share a store must agree on this, so changing it takes a new store format. */
function lockOf(key: string): number {
  return Buffer.from(key).reduce((sum, byte) => sum + byte, 0) % LOCK_COUNT;
}
