import { existsSync } from 'node:fs';
import { InputError } from '../../runtime/input-error.ts';
import { type Backend, stampOf } from '../backends/backend.ts';
import { Cipher } from '../cipher.ts';
import { describeStore, parseDatabaseUrl, type StoreLocation } from '../database-url.ts';
import { FORMAT, type Header, parseHeader } from '../format.ts';
import { Generation, HEADER_KEY } from '../generation.ts';
import { KeyFiles } from './key-files.ts';

export interface StoreAccess {
  databaseUrl: string;
  /** 64 hex digits. Without it, a SQLite store keeps a key in a file beside it. */
  secretKey?: string | undefined;
}

/** The store answers, but its key is wrong or missing. */
export class KeyRefusal extends InputError {}

/** Nothing has made a store there yet. */
export class NoStore extends InputError {}

export interface Unlocked {
  generation: Generation;
  secretKey: string;
  /** Set if that is where the key came from. */
  keyFiles: KeyFiles | undefined;
}

/** Connects and checks the key. It writes nothing, except the header of a new store. */
export async function unlock(access: StoreAccess, ifNew: 'create' | 'refuse'): Promise<Unlocked> {
  const location = parseDatabaseUrl(access.databaseUrl);
  const source = keySource(location, access.secretKey);
  if (ifNew === 'refuse' && location.backend === 'SQLite' && !existsSync(location.path))
    throw noStore(access);
  const backend = await connect(location);
  try {
    let [header] = await backend.read([HEADER_KEY]);
    if (header === undefined && ifNew === 'refuse') throw noStore(access);
    header ??= await createHeader(backend, typeof source === 'string' ? source : source.readOrCreate());
    const fields = parseHeader(header, 'store');
    const { cipher, secretKey } = matchKey(fields, source);
    return {
      generation: new Generation(backend, cipher, fields.format),
      secretKey,
      keyFiles: typeof source === 'string' ? undefined : source,
    };
  } catch (error) {
    await backend.close();
    throw error;
  }
}

/** Runs `task` on the store, and closes it again. */
export async function withUnlocked<T>(
  access: StoreAccess,
  ifNew: 'create' | 'refuse',
  task: (unlocked: Unlocked) => Promise<T>,
): Promise<T> {
  const unlocked = await unlock(access, ifNew);
  try {
    return await task(unlocked);
  } finally {
    await unlocked.generation.backend.close();
  }
}

function keySource(location: StoreLocation, secretKey: string | undefined): string | KeyFiles {
  if (secretKey !== undefined) return secretKey;
  if (location.backend === 'SQLite') return new KeyFiles(location.path);
  throw new KeyRefusal(
    `${location.backend} needs SECRET_KEY. For a new store, make one with \`openssl rand -hex 32\` and keep a copy.`,
  );
}

/** Only the driver in use is loaded. */
async function connect(location: StoreLocation): Promise<Backend> {
  switch (location.backend) {
    case 'SQLite':
      return (await import('../backends/sqlite.ts')).openSqlite(location.path);
    case 'PostgreSQL':
      return (await import('../backends/postgres.ts')).openPostgres(location.url);
    case 'Redis':
      return new (await import('../backends/redis.ts')).RedisBackend(location.url);
  }
}

/** Returns the header that stands, which is another process's if that one was quicker. */
async function createHeader(backend: Backend, secretKey: string): Promise<string> {
  if (await isEmpty(backend.list())) {
    await backend.commit({
      expected: new Map([[HEADER_KEY, stampOf(undefined)]]),
      writes: new Map([[HEADER_KEY, Cipher.create(secretKey).header(FORMAT)]]),
    });
  }
  const [header] = await backend.read([HEADER_KEY]);
  if (header !== undefined) return header;
  throw new InputError(
    'The store holds records but has lost its header. Restore a backup into an empty store.',
  );
}

async function isEmpty(items: AsyncIterable<unknown>): Promise<boolean> {
  for await (const _item of items) return false;
  return true;
}

function matchKey(header: Header, source: string | KeyFiles): { cipher: Cipher; secretKey: string } {
  const secretKey = typeof source === 'string' ? source : source.find((key) => !!Cipher.unlock(header, key));
  const cipher = secretKey === undefined ? undefined : Cipher.unlock(header, secretKey);
  if (secretKey !== undefined && cipher) return { cipher, secretKey };
  throw new KeyRefusal(`${keyProblem(source)} Nothing was changed.`);
}

function keyProblem(source: string | KeyFiles): string {
  if (typeof source === 'string') {
    return (
      "SECRET_KEY is not this store's key. Set it to the key that the store was made with or last rotated to, " +
      'or unset it if that key is in a file beside the store.'
    );
  }
  const fault = existsSync(source.path) ? "does not hold this store's key" : 'is missing';
  return `The store is encrypted, and ${source.path} ${fault}. Put the key file back, or set SECRET_KEY to the store's key.`;
}

function noStore({ databaseUrl }: StoreAccess): NoStore {
  return new NoStore(
    `There is no store yet in ${describeStore(databaseUrl)}. Run this in the bot's folder, or set DATABASE_URL.`,
  );
}
