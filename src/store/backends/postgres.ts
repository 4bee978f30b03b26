import { KeyvPostgres } from '@keyv/postgres';
import type { Keyv } from 'keyv';
import pg from 'pg';
import {
  BATCH_DEADLINE_MS,
  type Backend,
  type Change,
  DEADLINE_MS,
  type Entry,
  keyvOver,
  type Listed,
  STAMP_LENGTH,
  unavailable,
  withDeadline,
} from './backend.ts';
import { inBatches } from './batches.ts';
import { PostgresPool } from './postgres-pool.ts';
import { findOrCreateTable, LOCK_CLASS } from './postgres-table.ts';
import { readPostgresUrl } from './postgres-url.ts';

/** Keys share this many locks, which is what PostgreSQL budgets for a transaction by default. */
const LOCK_COUNT = 64;

const PAGE_KEYS = 1000;

/** This comes after our own deadline, and clears up what it abandoned. */
const timeLimit = (deadlineMs: number): string => `SET LOCAL statement_timeout = ${2 * deadlineMs};`;

const begin = (deadlineMs: number): string => `
  BEGIN ISOLATION LEVEL READ COMMITTED;
  SET LOCAL synchronous_commit = on;
  ${timeLimit(deadlineMs)}`;

const compareAndWrite = (table: string, { expected, writes }: Change): string => `
  WITH verdict AS (
    SELECT NOT EXISTS (
      SELECT FROM unnest(${arrayOf(expected.keys())}, ${arrayOf(expected.values())}) AS expected (key, stamp)
      LEFT JOIN ${table} USING (key)
      WHERE coalesce(left(value, ${STAMP_LENGTH}), '') <> stamp
    ) AS unchanged
  ), writes AS (
    SELECT key, value FROM unnest(${arrayOf(writes.keys())}, ${arrayOf(writes.values())}) AS wanted (key, value), verdict WHERE unchanged
  ), deleted AS (
    DELETE FROM ${table} WHERE key IN (SELECT key FROM writes WHERE value IS NULL)
  ), saved AS (
    INSERT INTO ${table} SELECT key, value FROM writes WHERE value IS NOT NULL
    ON CONFLICT (key) DO UPDATE SET value = excluded.value
  )
  SELECT unchanged FROM verdict`;

type Select = <Row extends pg.QueryResultRow>(sql: string) => Promise<Row[]>;

export async function openPostgres(url: string): Promise<Backend> {
  const target = readPostgresUrl(url, process.env);
  const pool = new PostgresPool(target);
  try {
    return new PostgresBackend(pool, await findOrCreateTable(pool, target.searchPath));
  } catch (error) {
    await pool.close();
    throw error;
  }
}

class PostgresBackend implements Backend {
  readonly table: string;
  readonly #pool: PostgresPool;
  readonly #keyv: Keyv<string>;

  constructor(pool: PostgresPool, schema: string) {
    // The adapter's own pool is shared by the whole process, and crashes it when the server stops.
    class Adapter extends KeyvPostgres {
      override async connect(): ReturnType<KeyvPostgres['connect']> {
        return async (sql, values) => {
          // The adapter starts by creating the table, which takes a right that the role may lack.
          if (sql.startsWith('CREATE')) return [];
          const bound = sql.replace('ANY($1)', () => anyOf(values[0]));
          return selectOn(pool, DEADLINE_MS)(bound);
        };
      }
    }
    this.table = `${schema}.convene`;
    this.#pool = pool;
    this.#keyv = keyvOver(new Adapter({ schema, table: 'convene' }));
  }

  read(keys: string[]): Promise<(string | undefined)[]> {
    return this.#keyv.getMany(keys);
  }

  async readBatch(keys: string[]): Promise<(string | undefined)[]> {
    const values = await this.#values(selectOn(this.#pool, BATCH_DEADLINE_MS), keys);
    return keys.map((key) => values.get(key));
  }

  /** One message, and so one round trip. Each statement in it sees what was committed before the statement began. */
  async commit(change: Change, deadlineMs = DEADLINE_MS): Promise<boolean> {
    const sql = `${begin(deadlineMs)} ${lockStatement(change)}; ${compareAndWrite(this.table, change)}; COMMIT`;
    const results = await this.#pool.use((client) => client.query<{ unchanged?: boolean }>(sql), deadlineMs);
    return [results].flat().some(({ rows }) => rows[0]?.unchanged === true);
  }

  list(): AsyncIterable<Listed> {
    return this.#list(selectOn(this.#pool, BATCH_DEADLINE_MS));
  }

  /** One transaction sees one moment. Keyv's iterator does not, and it ends quietly when the server fails. */
  async *snapshot(): AsyncIterable<Entry> {
    let client: pg.PoolClient | undefined;
    try {
      const held = await this.#pool.connect();
      client = held;
      await withDeadline(
        held.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${timeLimit(BATCH_DEADLINE_MS)}`),
      );
      const select: Select = async (sql) => (await withDeadline(held.query(sql), BATCH_DEADLINE_MS)).rows;
      for await (const batch of inBatches(this.#list(select), ({ bytes }) => bytes)) {
        const keys = batch.map(({ key }) => key);
        yield* await this.#values(select, keys);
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

  async *#list(select: Select): AsyncIterable<Listed> {
    for (let after: string | undefined = ''; after !== undefined; ) {
      const page: Listed[] = await select<Listed>(
        `SELECT key, coalesce(octet_length(value), 0) AS bytes FROM ${this.table}
         WHERE key > ${pg.escapeLiteral(after)} ORDER BY key LIMIT ${PAGE_KEYS}`,
      );
      yield* page;
      after = page[PAGE_KEYS - 1]?.key;
    }
  }

  async #values(select: Select, keys: string[]): Promise<Map<string, string>> {
    const rows = await select<{ key: string; value: string }>(
      `SELECT key, value FROM ${this.table} WHERE key = ${anyOf(keys)}`,
    );
    return new Map(rows.map(({ key, value }) => [key, value]));
  }
}

/** A query and its time limit go in one message, which is one transaction but cannot have parameters. */
function selectOn(pool: PostgresPool, deadlineMs: number): Select {
  return async (sql) => {
    const results = await pool.use((client) => client.query(`${timeLimit(deadlineMs)} ${sql}`), deadlineMs);
    // The driver answers several statements with a list, which its types do not say.
    return [results].flat().flatMap(({ rows }) => rows);
  };
}

function anyOf(keys: string[]): string {
  return `ANY(${arrayOf(keys)})`;
}

function arrayOf(texts: Iterable<string | undefined>): string {
  return `ARRAY[${Array.from(texts, literalOf).join()}]::text[]`;
}

function literalOf(text: string | undefined): string {
  if (text === undefined) return 'NULL';
  // The driver escapes one character at a time, and a sealed value is long and has none that needs it.
  return /^[\w+/=.-]*$/.test(text) ? `'${text}'` : pg.escapeLiteral(text);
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
