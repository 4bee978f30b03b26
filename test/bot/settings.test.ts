import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { readSettings } from '../../src/bot/settings.ts';
import { loadEnvFile } from '../../src/cli/env-file.ts';
import { InputError } from '../../src/runtime/input-error.ts';
import { parseDatabaseUrl } from '../../src/store/database-url.ts';
import { tempFolder } from '../support/temp-store.ts';

describe('settings', () => {
  test('need no value at all, and empty ones count as unset', () => {
    const settings = readSettings({ DISCORD_TOKEN: '', DATABASE_URL: ' ', SECRET_KEY: '', SHARD_IDS: '' });
    expect(settings).toEqual({
      databaseUrl: expect.any(String),
      feedAllowHosts: [],
      counting: true,
      logLevel: 'info',
      metricsHost: '127.0.0.1',
    });
    expect(parseDatabaseUrl(settings.databaseUrl)).toEqual({
      backend: 'SQLite',
      path: resolve('data/convene.db'),
    });
  });

  test('are read as people write them', () => {
    const settings = readSettings({
      DISCORD_TOKEN: ' Bot abc.def ',
      DISCORD_API_URL: 'http://127.0.0.1:8080/api/v10/',
      SECRET_KEY: 'AB'.repeat(32),
      FEED_ALLOW_HOSTS: 'Cloud.example.org, 192.168.1.20:8080,[::1]:81,',
      SHARD_COUNT: '4',
      SHARD_IDS: '0, 3,0',
      COUNTING: 'OFF',
      LOG_LEVEL: 'Debug',
      METRICS_PORT: '9464',
      METRICS_HOST: '0.0.0.0',
    });
    expect(settings).toMatchObject({
      token: 'abc.def',
      apiUrl: 'http://127.0.0.1:8080/api',
      secretKey: 'ab'.repeat(32),
      feedAllowHosts: ['cloud.example.org', '192.168.1.20:8080', '[::1]:81'],
      shardCount: 4,
      shardIds: [0, 3],
      counting: false,
      logLevel: 'debug',
      metricsPort: 9464,
      metricsHost: '0.0.0.0',
    });
  });

  test('lose the quotes that Docker passes on', () => {
    const env = {
      DISCORD_TOKEN: '"Bot abc.def"',
      DATABASE_URL: "'redis://db'",
      COUNTING: '“off”',
      SECRET_KEY: '""',
    };
    expect(readSettings(env)).toMatchObject({
      token: 'abc.def',
      databaseUrl: 'redis://db',
      counting: false,
      secretKey: undefined,
    });
  });

  test('take PORT only when asked to', () => {
    expect(readSettings({ PORT: 'for another program' }).health).toBeUndefined();
    expect(readSettings({ PORT: '8080', HEALTH_ON_PORT: 'on' }).health).toEqual({ port: 8080 });
  });

  test.each([
    [{ PUBLIC_URL: 'https://example.org' }, /^PUBLIC_URL needs a port/],
    [{ PUBLIC_URL: 'https://example.org', PORT: '80', METRICS_PORT: '80' }, /are the same/],
    [{ PUBLIC_URL: 'example.org', PORT: '80' }, /^PUBLIC_URL .*must be a URL/],
    [{ PUBLIC_URL: 'https://me:swordfish@example.org', PORT: '80' }, /^PUBLIC_URL must be a URL/],
    [{ PUBLIC_URL: 'https://example.org/?a=b', PORT: '80' }, /^PUBLIC_URL must be a URL/],
    [{ HEALTH_ON_PORT: 'on' }, /PORT is not set/],
    [{ HEALTH_ON_PORT: 'on', PORT: '80', METRICS_PORT: '80' }, /are the same/],
    [{ DISCORD_TOKEN: 'swordfish two' }, /^DISCORD_TOKEN must be/],
    [{ SECRET_KEY: 'swordfish' }, /^SECRET_KEY must be 64 hex digits/],
    [{ DATABASE_URL: 'mysql://me:swordfish@db/convene' }, /^DATABASE_URL must look like sqlite:/],
    [{ DATABASE_URL: 'sqlite://relative.db' }, /sqlite:\/\/\/absolute/],
    [{ DATABASE_URL: 'sqlite:///a%2Fb%ff.db' }, /sqlite:\/\/\/absolute/],
    [{ DISCORD_API_URL: 'ftp://me:swordfish@proxy' }, /such as http:/],
    [{ FEED_ALLOW_HOSTS: 'https://cloud.example.org/swordfish' }, /such as cloud\.example\.org/],
    [{ SHARD_COUNT: '0' }, /^SHARD_COUNT is `0`, but must be a whole number from 1/],
    [{ SHARD_IDS: '0' }, /needs SHARD_COUNT/],
    [{ SHARD_COUNT: '2', SHARD_IDS: '2' }, /from 0 to 1/],
    [{ COUNTING: 'maybe' }, /on or off/],
    [{ METRICS_PORT: '70000' }, /such as 9464/],
  ])('%j is refused in one line that gives away no secret', (env, message) => {
    expect(() => readSettings(env)).toThrow(InputError);
    expect(() => readSettings(env)).toThrow(message);
    expect(() => readSettings(env)).not.toThrow(/swordfish|\n/);
  });
});

describe('.env', () => {
  const text =
    'FIRST=1\r\n# A comment = here\r\nstray\r\nexport SECOND="two words" # why\r\nEMPTY=\r\nTHIRD=file\r\nLAST=a\r\nLAST=b';

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a byte order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('in %s fills in what the environment lacks', (_name, bytes) => {
    const home = process.cwd();
    process.chdir(tempFolder());
    onTestFinished(() => {
      process.chdir(home);
      vi.unstubAllEnvs();
    });
    for (const name of ['FIRST', 'SECOND', 'EMPTY', 'LAST']) vi.stubEnv(name, '');
    vi.stubEnv('THIRD', 'environment');
    writeFileSync('.env', bytes);
    loadEnvFile();
    expect(process.env).toMatchObject({
      FIRST: '1',
      SECOND: 'two words',
      EMPTY: '',
      THIRD: 'environment',
      LAST: 'b',
    });
  });
});
