import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { conveneArguments } from '../support/convene-arguments.ts';
import { convene, failure } from '../support/run-cli.ts';
import { shiftedDate } from '../support/shifted-date.ts';
import { createWorld } from '../support/world.ts';

async function setUp() {
  const world = await createWorld({ start: false });
  // The checks of the views take longest, and are tested in test/bot/selftest.slow.test.ts.
  world.channel.overwrite(world.server.bot, { deny: ['EmbedLinks'] });
  const run = (args: string[], env = {}) =>
    convene(world.folder, ['selftest', ...args], { ...shiftedDate(world.clock), ...world.env, ...env });
  return { world, run };
}

test('it prints a line for each check, and ends with what only a person can try', async () => {
  const { world, run } = await setUp();
  const { status, stdout, stderr } = await run(['--channel', world.channel.id]);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(
    /^ok +commands$.*^skipped +views in fr +The bot lacks Embed Links.*^Only a person/ms,
  );
  expect(stdout).not.toContain(world.env.DISCORD_TOKEN);
});

test('with --json each line is a check, and one that failed gives status 1', async () => {
  const { world, run } = await setUp();
  world.discord.faults.failNext(/PUT .*reactions/, { status: 403, code: 90001 });
  const result = await run(['--channel', world.channel.id, '--json']);
  expect(result).toMatchObject(failure(/1 of the checks failed/));
  const lines = result.stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines.filter(({ status }) => !['ok', 'skipped'].includes(status))).toEqual([
    {
      check: 'reactions',
      status: 'failed',
      expected: expect.any(String),
      got: expect.stringContaining('90001'),
    },
  ]);
});

test('wrong usage gives status 2, and a bad token one line', async () => {
  const { world, run } = await setUp();
  expect((await run([])).status).toBe(2);
  expect(await run(['--channel', 'general'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Discord id'),
  });
  expect(await run(['--channel', world.channel.id], { DISCORD_TOKEN: 'wrong' })).toMatchObject(
    failure(/does not accept DISCORD_TOKEN/),
  );
});

test.each([
  ['its reader stops reading', (child) => child.stdout.destroy()],
  ['its terminal is closed', (child) => child.kill('SIGHUP')],
])('when %s, it removes what it made and does not claim success', async (_, interrupt) => {
  const { world } = await setUp();
  const child = spawn(process.execPath, conveneArguments(['selftest', '--channel', world.channel.id]), {
    cwd: world.folder,
    env: { ...shiftedDate(world.clock), ...world.env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  world.discord.faults.afterRequest = () => world.channel.posts.length > 0 && interrupt(child);
  const [status] = await once(child, 'exit');
  await world.discord.idle();
  expect([status, world.channel.posts.length]).toEqual([1, 0]);
});
