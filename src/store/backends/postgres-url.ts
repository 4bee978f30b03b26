import { readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import { InputError } from '../../runtime/input-error.ts';
import { fileRefusal } from '../durable-file.ts';

type Tls = ConnectionOptions | false;

export interface PostgresTarget {
  /** Without the parameters below, which the driver would read differently. */
  connectionString: string;
  /** The ways to connect, in the order in which to try them. */
  tls: Tls[];
  /** Kept out of the start-up parameters, where PgBouncer refuses it. */
  searchPath: string | undefined;
}

const SEARCH_PATH_OPTION = /(?:^|\s)(?:-c\s*|--)search[_-]path=((?:\\.|[^\s\\])*)/;

/** Reads TLS settings and the search path as psql does. */
export function readPostgresUrl(databaseUrl: string, env: NodeJS.ProcessEnv): PostgresTarget {
  const url = new URL(databaseUrl);
  const take = (name: string): string | undefined => {
    const value = url.searchParams.get(name) || undefined;
    if (url.searchParams.has(name)) url.searchParams.delete(name);
    return value;
  };
  const setting = (name: string): string | undefined =>
    take(name) ?? (env[`PG${name.toUpperCase()}`] || undefined);

  const options = take('options') ?? '';
  const searchPath = take('search_path') ?? SEARCH_PATH_OPTION.exec(options)?.[1]?.replace(/\\(.)/g, '$1');
  const otherOptions = options.replace(SEARCH_PATH_OPTION, '').trim();
  if (otherOptions) url.searchParams.set('options', otherOptions);

  const implied = impliedMode(url.searchParams, take('ssl'));
  const mode = take('sslmode') ?? implied ?? setting('sslmode') ?? 'prefer';
  const root = setting('sslrootcert');
  const files = {
    ca: root === 'system' ? undefined : readPem('sslrootcert', root),
    cert: readPem('sslcert', setting('sslcert')),
    key: readPem('sslkey', setting('sslkey')),
  };
  const tls = waysToConnect(root === 'system' ? 'verify-full' : mode, files);
  const onSocket = /^(\/|%2f)/i.test(url.searchParams.get('host') ?? url.hostname);
  return { connectionString: url.href, tls: onSocket ? [false] : tls, searchPath };
}

/** What the driver makes of a URL without `sslmode`. */
function impliedMode(parameters: URLSearchParams, ssl: string | undefined): string | undefined {
  if (['sslrootcert', 'sslcert', 'sslkey'].some((name) => parameters.has(name))) return 'verify-full';
  if (ssl === undefined) return parameters.get('sslnegotiation') === 'direct' ? 'verify-full' : undefined;
  if (ssl === '0' || ssl === 'false') return 'disable';
  return ssl === 'no-verify' ? ssl : 'verify-full';
}

function waysToConnect(mode: string, files: ConnectionOptions): Tls[] {
  const unchecked = { ...files, rejectUnauthorized: false };
  const anyName = { ...files, checkServerIdentity: () => undefined };
  const encrypted = files.ca ? anyName : unchecked;
  switch (mode) {
    case 'disable':
      return [false];
    case 'allow':
      return [false, encrypted];
    case 'prefer':
      return [encrypted, false];
    case 'require':
      return [encrypted];
    case 'no-verify':
      return [unchecked];
    case 'verify-ca':
      // Anyone can get a certificate from a public authority, so there only the name proves anything.
      return [files.ca ? anyName : files];
    case 'verify-full':
      return [files];
    default:
      throw new InputError(
        'The sslmode in DATABASE_URL or PGSSLMODE must be disable, allow, prefer, require, verify-ca or verify-full.',
      );
  }
}

function readPem(setting: string, path: string | undefined): string | undefined {
  try {
    return path && readFileSync(path, 'utf8');
  } catch (error) {
    throw fileRefusal(`The ${setting} file ${path} cannot be read`, error);
  }
}
