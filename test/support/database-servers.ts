import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import pg from 'pg';
import { afterAll, beforeAll, inject } from 'vitest';
import { tempSqliteUrl } from './temp-store.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** Whether this is the suite of `npm run test:slow`. */
    slow: boolean;
  }
}

export type ServerKind = 'PostgreSQL' | 'Redis';
export type BackendKind = 'SQLite' | ServerKind;
type ProgramKind = ServerKind | 'PgBouncer';

const PROGRAMS = { PostgreSQL: 'postgres', Redis: 'redis-server', PgBouncer: 'pgbouncer' };
const DEBIAN_POSTGRES = '/usr/lib/postgresql';
const REDIS_DATABASES = 256;

/** In the slow suite, the kinds that are installed. Those that are not get a notice, or with CI=true an error. */
export function serverKinds(): ServerKind[] {
  return installed(['PostgreSQL', 'Redis']);
}

/** Likewise PgBouncer, in transaction mode and in front of a PostgreSQL of its own. */
export function poolerKinds(): 'PgBouncer'[] {
  return programOf('PostgreSQL') ? installed(['PgBouncer']) : [];
}

function installed<Kind extends ProgramKind>(kinds: Kind[]): Kind[] {
  if (!inject('slow')) return [];
  return kinds.filter((kind) => {
    if (programOf(kind)) return true;
    if (process.env.CI === 'true')
      throw new Error(`${kind} is not installed, and CI may not skip its tests.`);
    console.warn(`Skipping the ${kind} tests: install postgresql, pgbouncer and redis-server to run them.`);
    return false;
  });
}

/** SQLite in the quick suite, and the servers in the slow one. */
export function backendKinds(): BackendKind[] {
  return inject('slow') ? serverKinds() : ['SQLite'];
}

/** Inside a `describe`: one server for all of its tests. */
export function useServer(kind: ServerKind): DatabaseServer {
  const server = new DatabaseServer(kind);
  beforeAll(() => server.start());
  afterAll(() => server.destroy());
  return server;
}

/** Inside a `describe`: returns a function that gives the DATABASE_URL of a new, empty database. */
export function useDatabases(kind: BackendKind | 'PgBouncer'): () => Promise<string> {
  if (kind === 'SQLite') return async () => tempSqliteUrl();
  if (kind === 'PgBouncer') return usePooledDatabases();
  const server = useServer(kind);
  return () => server.newDatabase();
}

function usePooledDatabases(): () => Promise<string> {
  const server = useServer('PostgreSQL');
  let child: ChildProcess | undefined;
  let folder = '';
  let port = 0;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'convene-pooler-'));
    const owner = postgresOwner();
    if (owner) chownSync(folder, owner.uid, owner.gid);
    port = await freePort();
    const settings = [
      '[databases]',
      `* = host=127.0.0.1 port=${new URL(await server.newDatabase()).port} user=convene`,
      '[pgbouncer]',
      'listen_addr = 127.0.0.1',
      `listen_port = ${port}`,
      'unix_socket_dir =',
      'auth_type = any',
      'pool_mode = transaction',
      // Fewer sessions than the bot has connections, each wiped after every transaction.
      'default_pool_size = 4',
      'server_reset_query_always = 1',
    ];
    writeFileSync(join(folder, 'pgbouncer.ini'), `${settings.join('\n')}\n`);
    child = spawn(programOf('PgBouncer') ?? 'pgbouncer', ['pgbouncer.ini'], { ...owner, cwd: folder });
    await readyLine(child);
  });
  afterAll(async () => {
    if (child?.kill('SIGKILL')) await once(child, 'exit');
    rmSync(folder, { recursive: true, force: true });
  });
  return async () => Object.assign(new URL(await server.newDatabase()), { port }).href;
}

export async function freePort(): Promise<number> {
  const listener = createServer().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const { port } = listener.address() as AddressInfo;
  await once(listener.close(), 'close');
  return port;
}

/** A private server on a loopback port. It keeps its port and its data when it is stopped and started. */
export class DatabaseServer {
  readonly #kind: ServerKind;
  #folder = '';
  #port = 0;
  #databases = 0;
  #child: ChildProcess | undefined;

  constructor(kind: ServerKind) {
    this.#kind = kind;
  }

  async start(): Promise<void> {
    if (this.#child) return;
    const program = programOf(this.#kind) ?? this.#kind;
    const owner = this.#kind === 'PostgreSQL' ? postgresOwner() : undefined;
    if (!this.#folder) {
      this.#folder = mkdtempSync(join(tmpdir(), 'convene-server-'));
      if (owner) chownSync(this.#folder, owner.uid, owner.gid);
      if (this.#kind === 'PostgreSQL') {
        const args = ['-D', '.', '-U', 'convene', '--auth=trust', '--no-sync', '--locale=C', '-E', 'UTF8'];
        execFileSync(join(dirname(program), 'initdb'), args, { ...owner, cwd: this.#folder, stdio: 'pipe' });
      }
      this.#port = await freePort();
    }
    this.#child = spawn(program, this.#arguments(), { ...owner, cwd: this.#folder });
    await readyLine(this.#child);
  }

  async newDatabase(): Promise<string> {
    const number = ++this.#databases;
    if (this.#kind === 'Redis') return `redis://127.0.0.1:${this.#port}/${number}`;
    const base = `postgres://convene@127.0.0.1:${this.#port}`;
    const client = new pg.Client(`${base}/postgres`);
    await client.connect();
    await client.query(`CREATE DATABASE test${number}`).finally(() => client.end());
    return `${base}/test${number}`;
  }

  /** As in a crash: the server gets no chance to save anything. */
  async stop(): Promise<void> {
    const child = this.#child;
    if (child?.exitCode !== null) return;
    this.thaw();
    this.#child = undefined;
    child.kill(this.#kind === 'PostgreSQL' ? 'SIGQUIT' : 'SIGKILL');
    await once(child, 'exit');
  }

  /** Connections stay open, and nothing answers. */
  freeze(): void {
    this.#signal('SIGSTOP');
  }

  thaw(): void {
    this.#signal('SIGCONT');
  }

  async destroy(): Promise<void> {
    await this.stop();
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
  }

  #arguments(): string[] {
    const port = String(this.#port);
    if (this.#kind === 'PostgreSQL') return ['-D', '.', '-h', '127.0.0.1', '-p', port, '-k', ''];
    const durable = ['--appendonly', 'yes', '--appendfsync', 'always', '--save', ''];
    return ['--bind', '127.0.0.1', '--port', port, '--databases', String(REDIS_DATABASES), ...durable];
  }

  /** PostgreSQL has a process for each connection, each in a process group of its own. */
  #signal(signal: NodeJS.Signals): void {
    const child = this.#child;
    if (!child?.kill(signal)) return;
    for (const line of execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).split('\n')) {
      const [pid, parent] = line.trim().split(/\s+/).map(Number);
      try {
        if (pid && parent === child.pid) process.kill(pid, signal);
      } catch {
        // It ended after it was listed.
      }
    }
  }
}

function programOf(kind: ProgramKind): string | undefined {
  const debian = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [];
  const folders = [
    ...debian.map((version) => join(DEBIAN_POSTGRES, version, 'bin')),
    ...(process.env.PATH ?? '').split(delimiter),
    '/usr/sbin',
  ];
  return folders.map((folder) => join(folder, PROGRAMS[kind])).find((path) => existsSync(path));
}

/** PostgreSQL and PgBouncer refuse to run as root. */
function postgresOwner(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

function readyLine(child: ChildProcess): Promise<void> {
  return new Promise((resolve, reject) => {
    let output = '';
    const listen = (chunk: Buffer): void => {
      output = `${output}${chunk}`.slice(-4000);
      if (/ready to accept connections|process up/i.test(output)) resolve();
    };
    child.stdout?.on('data', listen);
    child.stderr?.on('data', listen);
    child.once('error', reject).once('exit', () => reject(new Error(`The server did not start:\n${output}`)));
  });
}
