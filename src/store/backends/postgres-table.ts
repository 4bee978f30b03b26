import pg from 'pg';
import { hasCode } from '../../runtime/has-code.ts';
import { InputError } from '../../runtime/input-error.ts';
import { DEADLINE_MS } from './backend.ts';
import type { PostgresPool } from './postgres-pool.ts';

/** Sets our advisory locks apart from other applications'. It spells "conv". */
export const LOCK_CLASS = 0x636f6e76;

const CREATE = 'CREATE TABLE convene (key VARCHAR(255) PRIMARY KEY, value TEXT)';
const NOT_ALLOWED = '42501';
const NO_SCHEMA = '3F000';

/** Version 0.1.0 kept its table in `public` whatever the search path, so that is looked at last. */
const FIND = `
  SELECT quote_ident(nspname) AS schema FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
  WHERE relname = 'convene' AND relkind IN ('r', 'p', 'v') AND (
    nspname = ANY (current_schemas(false)) OR nspname = 'public' AND has_table_privilege(pg_class.oid, 'SELECT')
  )
  ORDER BY array_position(current_schemas(false), nspname) NULLS LAST LIMIT 1`;

/** The quoted schema of the table `convene`, which is created only if there is none. */
export async function findOrCreateTable(pool: PostgresPool, searchPath: string | undefined): Promise<string> {
  const schema = await pool.use(async (client) => {
    const find = async (): Promise<string | undefined> =>
      (await client.query<{ schema: string }>(FIND)).rows[0]?.schema;
    // Without the lock, two processes that create the table at once collide.
    await client.query(`
      BEGIN ISOLATION LEVEL READ COMMITTED;
      SET LOCAL statement_timeout = ${2 * DEADLINE_MS};
      SET LOCAL idle_in_transaction_session_timeout = ${2 * DEADLINE_MS};
      ${searchPath ? `SELECT set_config('search_path', ${pg.escapeLiteral(searchPath)}, true);` : ''}
      SELECT pg_advisory_xact_lock(${LOCK_CLASS}, -1)`);
    const found = (await find()) ?? (await client.query(CREATE).then(find, ignoreRefusal));
    await client.query('COMMIT');
    return found;
  });
  if (schema !== undefined) return schema;
  throw new InputError(
    "PostgreSQL has no table `convene` on this role's search_path, and no schema there in which the role may " +
      `create it. Grant CREATE on one, or run \`${CREATE}\` and grant SELECT, INSERT, UPDATE and DELETE on it.`,
  );
}

function ignoreRefusal(error: unknown): undefined {
  if (!hasCode(error, NOT_ALLOWED) && !hasCode(error, NO_SCHEMA)) throw error;
  return undefined;
}
