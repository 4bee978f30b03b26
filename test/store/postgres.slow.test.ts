import { execFileSync } from 'node:child_process';
import { chownSync, statSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { rotateKey } from '../../src/store/keys/rotate-key.ts';
import { StoreUnavailable } from '../../src/store/store.ts';
import { poolerKinds, serverKinds, useDatabases, useServer } from '../support/database-servers.ts';
import { TEST_KEY, tempStore } from '../support/temp-store.ts';
import { counter, increment, OTHER_KEY } from './support/records.ts';

const open = (databaseUrl: string) => tempStore({ databaseUrl, secretKey: TEST_KEY });
const as = (username: string, url: string) => Object.assign(new URL(url), { username }).href;
const nameOf = (url: string) => new URL(url).pathname.slice(1);

async function admin(url: string) {
  const client = new pg.Client(url);
  await client.connect();
  onTestFinished(() => client.end());
  return async (sql: string) => (await client.query({ text: sql, rowMode: 'array' })).rows?.flat();
}

const SCHEMAS = "SELECT schemaname FROM pg_tables WHERE tablename = 'convene'";
const installed = serverKinds().filter((kind) => kind === 'PostgreSQL');

describe.each([...installed, ...poolerKinds()])('the table through %s', (kind) => {
  const newDatabase = useDatabases(kind);

  test.each(['options=-c%20search_path%3D%22My%5C%20Bot%22,public', 'search_path=%22My%20Bot%22'])(
    'is made on the search path of ?%s',
    async (query) => {
      const url = await newDatabase();
      const sql = await admin(url);
      await sql('CREATE SCHEMA "My Bot"');
      await increment(await open(`${url}?${query}`), 'total');
      expect(await sql(SCHEMAS)).toEqual(['My Bot']);
      expect(await (await open(`${url}?${query}`)).get(counter, 'total')).toBe(1);
    },
  );

  test('stays in public, where version 0.1.0 put it whatever the search path', async () => {
    const url = await newDatabase();
    const sql = await admin(url);
    await sql('CREATE SCHEMA bot');
    await increment(await open(url), 'total');
    expect(await increment(await open(`${url}?search_path=bot`), 'total')).toBe(2);
    expect(await sql(SCHEMAS)).toEqual(['public']);
  });
});

describe.each(installed)('%s', (kind) => {
  const server = useServer(kind);

  async function fresh() {
    const url = await server.newDatabase();
    return { url, sql: await admin(url) };
  }

  test('tells a role without CREATE what to run, and then needs only rights on the table', async () => {
    const { url, sql } = await fresh();
    await sql(`CREATE ROLE bot LOGIN; CREATE SCHEMA app; GRANT USAGE ON SCHEMA app TO bot;
      ALTER ROLE bot SET search_path = app`);
    const refusal = await open(as('bot', url)).catch(String);
    const create = /`(CREATE TABLE .*)`/.exec(`${refusal}`)?.[1];
    await sql(`SET search_path = app; ${create}; GRANT SELECT, INSERT, UPDATE, DELETE ON convene TO bot`);

    expect(await increment(await open(as('bot', url)), 'total')).toBe(1);
    const access = { databaseUrl: as('bot', url), secretKey: TEST_KEY };
    expect(await rotateKey(access, OTHER_KEY)).toMatchObject({ records: 1 });
  });

  test('is unhealthy while read-only, and leaves read-only sessions behind', async () => {
    const { url, sql } = await fresh();
    await increment(await open(url), 'total');
    await sql(`ALTER DATABASE ${nameOf(url)} SET default_transaction_read_only = on`);
    const store = await open(url);
    await expect(store.ping()).rejects.toThrow(/read-only/);
    await Promise.all(['a', 'b', 'c'].map((id) => store.get(counter, id)));
    await sql(`ALTER DATABASE ${nameOf(url)} RESET default_transaction_read_only`);
    expect(await increment(store, 'total')).toBe(2);
  });

  test('does not leave abandoned reads waiting on the server', async () => {
    const { url, sql } = await fresh();
    const store = await open(url);
    await sql('BEGIN; LOCK TABLE convene');
    await expect(store.get(counter, 'total')).rejects.toThrow(StoreUnavailable);
    await expect.poll(() => sql('SELECT pid FROM pg_locks WHERE NOT granted')).toEqual([]);
  });

  test('reads sslmode as psql does', async () => {
    const { url, sql } = await fresh();
    let attempts = 0;
    async function outcome(query: string, host = '127.0.0.1') {
      const name = `attempt${++attempts}`;
      const store = await open(`${url.replace('127.0.0.1', host)}?${query}&application_name=${name}`).catch(
        String,
      );
      if (typeof store === 'string') return store;
      const [encrypted] = await sql(
        `SELECT ssl FROM pg_stat_ssl JOIN pg_stat_activity USING (pid) WHERE application_name = '${name}'`,
      );
      return encrypted ? 'encrypted' : 'plain';
    }
    expect(await outcome('sslmode=prefer')).toBe('plain');
    expect(await outcome('sslmode=require')).toMatch(/does not support SSL/);

    const [folder] = await sql('SHOW data_directory');
    for (const name of ['server', 'other']) {
      const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout ${name}.key -out ${name}.crt`;
      execFileSync('openssl', request.split(' '), { cwd: folder, stdio: 'pipe' });
    }
    chownSync(join(folder, 'server.key'), statSync(folder).uid, statSync(folder).gid);
    await sql('ALTER SYSTEM SET ssl = on');
    await sql('SELECT pg_reload_conf()');
    await expect.poll(() => outcome('sslmode=require')).toBe('encrypted');

    const root = (name: string) => `sslrootcert=${join(folder, `${name}.crt`)}`;
    expect(await outcome('')).toBe('encrypted');
    expect(await outcome('sslmode=no-verify')).toBe('encrypted');
    expect(await outcome('sslmode=allow')).toBe('plain');
    expect(await outcome('sslmode=disable')).toBe('plain');
    expect(await outcome(`sslmode=verify-ca&${root('server')}`)).toBe('encrypted');
    expect(await outcome(`sslmode=verify-full&${root('server')}`, 'localhost')).toBe('encrypted');
    for (const query of [
      `sslmode=verify-full&${root('server')}`,
      `sslmode=require&${root('other')}`,
      'sslmode=verify-full',
      'sslmode=verify-ca',
      'ssl=true',
    ])
      expect(await outcome(query), query).toMatch(/certificate.*sslrootcert/);
    expect(await outcome('sslmode=required')).toMatch(/must be disable, allow/);
    expect(await outcome(root('missing'))).toMatch(/missing\.crt cannot be read/);
  });
});
