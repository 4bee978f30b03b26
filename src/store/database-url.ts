import { fileURLToPath, pathToFileURL } from 'node:url';
import { InputError } from '../runtime/input-error.ts';

export type StoreLocation =
  { backend: 'SQLite'; path: string } | { backend: 'PostgreSQL' | 'Redis'; url: string };

/** The message never repeats the URL, which may hold a password. */
export function parseDatabaseUrl(url: string): StoreLocation {
  const path = sqlitePath(url);
  if (path) return { backend: 'SQLite', path };
  if (URL.canParse(url) && /^postgres(ql)?:\/\//.test(url)) return { backend: 'PostgreSQL', url };
  if (URL.canParse(url) && /^rediss?:\/\//.test(url)) return { backend: 'Redis', url };
  throw new InputError(
    'DATABASE_URL must look like sqlite:///absolute/path.db, postgres://user:password@host/convene or ' +
      'redis://host:6379, with any special characters in a password percent-encoded.',
  );
}

export function sqliteUrl(path: string): string {
  return pathToFileURL(path).href.replace('file:', 'sqlite:');
}

/** Names a store for people, without its password. */
export function describeStore(databaseUrl: string, table?: string): string {
  const location = parseDatabaseUrl(databaseUrl);
  if (location.backend === 'SQLite') return `SQLite at ${location.path}`;
  const { host, pathname } = new URL(location.url);
  return `${location.backend} at ${host}${pathname}${table ? ` (table ${table})` : ''}`;
}

function sqlitePath(url: string): string | undefined {
  if (!/^sqlite:\/\/\/.*[^/]$/.test(url)) return undefined;
  // In a file name these are ordinary characters, as is a percent sign that starts no escape.
  const escaped = url.replace(/[#?]|%(?![0-9a-f]{2})/gi, encodeURIComponent);
  try {
    return fileURLToPath(escaped.replace('sqlite:', 'file:'));
  } catch {
    return undefined;
  }
}
