import { resolve } from 'node:path';
import { z } from 'zod';
import { LOG_LEVELS, type LogLevel } from '../operations/logger.ts';
import { InputError } from '../runtime/input-error.ts';
import { quoted, unquoted } from '../runtime/strings.ts';
import { SECRET_KEY_PATTERN } from '../store/cipher.ts';
import { parseDatabaseUrl, sqliteUrl } from '../store/database-url.ts';

export interface Settings {
  token?: string | undefined;
  apiUrl?: string | undefined;
  databaseUrl: string;
  secretKey?: string | undefined;
  feedAllowHosts: string[];
  feedUserAgent?: string | undefined;
  requestsPerSecond?: number | undefined;
  shardCount?: number | undefined;
  shardIds?: number[] | undefined;
  counting: boolean;
  logLevel: LogLevel;
  metricsPort?: number | undefined;
  metricsHost: string;
  /** Where a host's health check arrives. */
  health?: { host: string | undefined; port: number } | undefined;
  /** Where calendar apps reach members' plans. The port is also that of `health`. */
  subscriptions?: { publicUrl: string; host: string | undefined; port: number } | undefined;
  privacyPolicyUrl?: string | undefined;
}

type Environment = Readonly<Record<string, string | undefined>>;

const lowerCase = z.string().toLowerCase();
const wholeNumber = z.string().regex(/^\d+$/).transform(Number);
const commaList = z.string().transform((text) => text.split(/[\s,]+/).filter(Boolean));
const port = wholeNumber.pipe(z.int().min(1).max(65535));
const webUrl = z.url({ protocol: /^https?$/ });

const token = z
  .string()
  .transform((text) => text.replace(/^Bot\s+/i, ''))
  .pipe(z.string().regex(/^[!-~]+$/));
const apiUrl = webUrl.transform((url) => url.replace(/(\/v\d+)?\/*$/, ''));
/** Members' links are made by adding to it, and are shown to them. */
const publicUrl = webUrl
  .transform((text) => new URL(text))
  .refine((url) => url.href === url.origin + url.pathname && url.href.length <= 500)
  .transform((url) => url.href.replace(/\/+$/, ''));
const host = lowerCase.refine((text) => !/[/@?#*\\]/.test(text) && URL.canParse(`http://${text}`));
const shardIds = commaList.pipe(z.array(wholeNumber).min(1)).transform((ids) => [...new Set(ids)]);

export function readSettings(env: Environment): Settings {
  const metricsHost = read(
    env,
    'METRICS_HOST',
    z.union([z.ipv6(), z.hostname()]),
    'an address such as 127.0.0.1',
  );
  const settings: Settings = {
    token: read(
      env,
      'DISCORD_TOKEN',
      token,
      'the token on the Bot page of the Discord Developer Portal, without spaces',
    ),
    apiUrl: read(env, 'DISCORD_API_URL', apiUrl, 'a URL such as http://127.0.0.1:8080/api'),
    databaseUrl: unquoted(env.DATABASE_URL ?? '') || sqliteUrl(resolve('data', 'convene.db')),
    secretKey: readKey(env, 'SECRET_KEY'),
    feedAllowHosts:
      read(
        env,
        'FEED_ALLOW_HOSTS',
        commaList.pipe(z.array(host)),
        'a list of hosts such as cloud.example.org,192.168.1.20:8080',
      ) ?? [],
    feedUserAgent: read(
      env,
      'FEED_USER_AGENT',
      z.string().regex(/^[ -~]+$/),
      'one line of ASCII such as Convene (+https://example.org)',
    ),
    requestsPerSecond: read(
      env,
      'DISCORD_REQUESTS_PER_SECOND',
      wholeNumber.pipe(z.number().min(1)),
      'a whole number such as 50',
    ),
    shardCount: read(
      env,
      'SHARD_COUNT',
      wholeNumber.pipe(z.int().min(1)),
      'a whole number from 1, such as 2',
    ),
    shardIds: read(env, 'SHARD_IDS', shardIds, 'a list of shard numbers such as 0,1'),
    counting: read(env, 'COUNTING', z.stringbool(), 'on or off') ?? true,
    logLevel:
      read(env, 'LOG_LEVEL', lowerCase.pipe(z.enum(LOG_LEVELS)), `one of ${LOG_LEVELS.join(', ')}`) ?? 'info',
    metricsPort: read(env, 'METRICS_PORT', port, 'a port from 1 to 65535, such as 9464'),
    metricsHost: metricsHost ?? '127.0.0.1',
    privacyPolicyUrl: read(env, 'PRIVACY_POLICY_URL', webUrl, 'a URL such as https://example.org/privacy'),
  };
  parseDatabaseUrl(settings.databaseUrl);
  checkShards(settings);
  if (read(env, 'HEALTH_ON_PORT', z.stringbool(), 'on or off'))
    settings.health = { host: metricsHost, port: readHostsPort(env, settings, 'HEALTH_ON_PORT') };
  const url = read(
    env,
    'PUBLIC_URL',
    publicUrl,
    'a URL such as https://convene.example.org, with no password, ? or #',
  );
  if (url)
    settings.subscriptions = {
      publicUrl: url,
      host: metricsHost,
      port: readHostsPort(env, settings, 'PUBLIC_URL'),
    };
  return settings;
}

export function readKey(env: Environment, name: 'SECRET_KEY' | 'NEW_SECRET_KEY'): string | undefined {
  return read(
    env,
    name,
    lowerCase.regex(SECRET_KEY_PATTERN),
    '64 hex digits, such as `openssl rand -hex 32` prints',
  );
}

function read<T>(
  env: Environment,
  name: string,
  schema: z.ZodType<T, string>,
  wanted: string,
): T | undefined {
  const text = unquoted(env[name] ?? '');
  if (!text) return undefined;
  const parsed = schema.safeParse(text);
  if (parsed.success) return parsed.data;
  // Only a short word is echoed. Anything else may be a secret, even if it is under the wrong name.
  const harmless = !/TOKEN|KEY/.test(name) && /^[\w ,.-]{1,16}$/.test(text);
  throw new InputError(`${name}${harmless ? ` is ${quoted(text)}, but` : ''} must be ${wanted}.`);
}

/** `PORT` is read only on request, since many machines set it for some other program. */
function readHostsPort(
  env: Environment,
  { metricsPort }: Settings,
  wantedBy: 'HEALTH_ON_PORT' | 'PUBLIC_URL',
): number {
  const given = read(env, 'PORT', port, 'a port from 1 to 65535, such as 8080');
  if (given === undefined)
    throw new InputError(`${wantedBy} needs a port, but PORT is not set. Set it, such as PORT=8080.`);
  if (given === metricsPort)
    throw new InputError(
      `PORT and METRICS_PORT are the same, and metrics must not be public. Change one, or unset ${wantedBy}.`,
    );
  return given;
}

function checkShards({ shardCount, shardIds }: Settings): void {
  if (!shardIds) return;
  if (shardCount === undefined) {
    throw new InputError('SHARD_IDS needs SHARD_COUNT too, such as SHARD_COUNT=4 with SHARD_IDS=0,1.');
  }
  if (shardIds.some((id) => id >= shardCount)) {
    throw new InputError(
      `With SHARD_COUNT=${shardCount}, SHARD_IDS must be from 0 to ${shardCount - 1}, such as SHARD_IDS=0.`,
    );
  }
}

export function requireToken({ token }: Settings): string {
  if (!token) {
    throw new InputError(
      'DISCORD_TOKEN is not set. Create an application at https://discord.com/developers/applications, reset the token on its Bot page, and put DISCORD_TOKEN=… in .env. To try Convene without one, run `convene playground`.',
    );
  }
  return token;
}
