import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DiscordAPIError } from 'discord.js';
import { expect, test } from 'vitest';
import { createLog, type LogLevel } from '../../src/operations/logger.ts';
import { tempFolder } from '../support/temp-store.ts';

function capture(level: LogLevel = 'info') {
  const lines: string[] = [];
  return { lines, log: createLog(level, { write: (line) => lines.push(line) }) };
}

test('a line is JSON with its level, time, fields and message, and lower levels are dropped', () => {
  const { lines, log } = capture('warn');
  log.info({}, 'quiet');
  log.warn({ guildId: '1' }, 'two\nlines');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { level: 'warn', time: expect.stringMatching(/Z$/), guildId: '1', msg: 'two\nlines' },
  ]);
});

test("a Discord error keeps its code and route, and loses the request's body and token", () => {
  const { lines, log } = capture();
  const url = 'https://discord.com/api/v10/webhooks/1/swordfish';
  const body = { body: { content: 'swordfish' } };
  log.error(
    { err: new DiscordAPIError({ code: 10015, message: 'Unknown Webhook' }, 10015, 404, 'POST', url, body) },
    'failed',
  );
  expect(JSON.parse(lines.join()).err).toEqual({
    type: 'DiscordAPIError[10015]',
    code: 10015,
    status: 404,
    request: 'POST /webhooks/1/[token]',
    message: 'Unknown Webhook',
    stack: expect.stringContaining('logger.test.ts'),
  });
});

test.each([
  'webcal://calendar.example.org/swordfish.ics',
  'postgres://me:swordfish@db/convene',
  '/interactions/1/swordfish/callback',
  'Bot swordfish-swordfish-swordfish',
  `${'M'.repeat(24)}.abcdef.${'swordfish'.repeat(4)}`,
])('%s is scrubbed from messages, stacks and causes', (secret) => {
  const { lines, log } = capture();
  const cause = new AggregateError([new Error(`inner ${secret}`), secret]);
  log.error({ err: new Error(`outer ${secret} failed`, { cause }) }, `while at ${secret}`);
  expect(lines.join()).not.toContain('swordfish');
  expect(JSON.parse(lines.join()).err.cause.errors[0].message).toMatch(/^inner /);
});

test('an error that is its own cause is logged', () => {
  const { lines, log } = capture();
  const err = new Error('loop');
  err.cause = err;
  log.error({ err }, 'failed');
  expect(JSON.parse(lines.join()).err.cause.message).toBe('loop');
});

test.skipIf(process.platform === 'win32')(
  'logging outlives a full disk, and resumes when there is room',
  () => {
    const path = join(tempFolder(), 'log');
    const script = `
    import { ftruncateSync, writeFileSync } from 'node:fs';
    import { createLog } from './src/operations/logger.ts';
    const log = createLog('info');
    try { writeFileSync(1, Buffer.alloc(1e7)); } catch {}
    for (let line = 0; line < 3000; line++) log.info({}, 'no room '.repeat(100));
    ftruncateSync(1);
    log.info({}, 'may be dropped '.repeat(100));
    log.info({}, 'room again');`;
    // A limit on the size of files stands in for a full disk.
    const shell = 'ulimit -f 4000; exec "$0" --import tsx --input-type=module -e "$1" >>"$2"';
    expect(spawnSync('sh', ['-c', shell, process.execPath, script, path]).status).toBe(0);
    expect(readFileSync(path, 'utf8').slice(-100)).toContain('room again');
  },
);
