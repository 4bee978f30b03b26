import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { FeedServer } from '../../src/stand-in/feed-server.ts';
import { calendar, event, NINE } from '../calendar/samples.ts';
import { convene } from '../support/run-cli.ts';
import { tempFolder } from '../support/temp-store.ts';

const WINDOW = ['--from', '2027-03-01', '--to', '2027-03-08T00:00:00Z', '--tz', 'Europe/Berlin'];
const JSON_OUTPUT = '{"busy":[["2027-03-01T09:00:00Z","2027-03-01T10:00:00Z"]]}\n';

function busy(args, env = {}) {
  return convene(process.cwd(), ['busy', ...args], env);
}

function fileOf(text) {
  const path = join(tempFolder(), 'calendar.ics');
  writeFileSync(path, text);
  return path;
}

test('it prints local times for people, and UTC as JSON with warnings apart', async () => {
  const file = fileOf(calendar(event(...NINE), event('DTSTART:soon')));
  expect((await busy([file, ...WINDOW])).stdout).toBe(
    'Busy, in Europe/Berlin time:\nMon 01 Mar 2027 10:00 – 11:00\n',
  );
  expect(await busy([file, ...WINDOW, '--json'])).toEqual({
    status: 0,
    stdout: JSON_OUTPUT,
    stderr: expect.stringContaining('line 6'),
  });
});

test('it counts a plan’s own entry unless told not to', async () => {
  const args = [fileOf(calendar(event('UID:0123456789abcdef@convene', ...NINE))), ...WINDOW, '--json'];
  expect((await busy(args)).stdout).toBe(JSON_OUTPUT);
  expect((await busy([...args, '--ignore-plans'])).stdout).toBe('{"busy":[]}\n');
});

test('it fetches a link under the same rules as the bot', async () => {
  const server = await FeedServer.start();
  onTestFinished(() => server.stop());
  const args = [server.serve('secret', calendar(event(...NINE))), ...WINDOW, '--json'];
  const refused = await busy(args, { FEED_ALLOW_HOSTS: 'elsewhere.invalid' });
  expect(refused).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('private address'),
  });
  expect(refused.stderr).not.toContain('secret');
  expect((await busy(args, { FEED_ALLOW_HOSTS: server.host })).stdout).toBe(JSON_OUTPUT);
});

test.each([
  [['missing.ics', ...WINDOW], 1, /does not exist/],
  [['package.json', ...WINDOW], 1, /not a calendar/],
  [['a.ics', ...WINDOW, '--tz', 'Mars'], 1, /Europe\/Berlin/],
  [['a.ics', ...WINDOW, '--from', '03/01/2027'], 1, /--from/],
  [['a.ics', ...WINDOW, '--to', '2027-01-01'], 1, /later than/],
  [['a.ics'], 2, /--from, --to and --tz/],
])('%j fails with status %i and one line', async (args, status, message) => {
  const result = await busy(args);
  expect(result).toEqual({ status, stdout: '', stderr: expect.stringMatching(message) });
  expect(result.stderr.trimEnd()).not.toContain('\n');
});

test('it stops at a rota whose dates could be either way round, until it is told which', async () => {
  const args = [fileOf('Date,Start,End\n01/03/2027,10:00,11:00\n'), ...WINDOW, '--json'];
  expect(await busy(args)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/line 2 could be 1 Mar or 3 Jan.*--dates day-first/),
  });
  expect((await busy([...args, '--dates', 'day-first'])).stdout).toBe(JSON_OUTPUT);
  expect((await busy([...args, '--dates', 'british'])).stderr).toContain('must be day-first or month-first');
});
