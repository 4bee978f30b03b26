import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { backUp, restore } from '../../src/store/backups/backup.ts';
import { BotProcess } from '../support/bot-process.ts';
import { freePort, serverKinds, useDatabases } from '../support/database-servers.ts';
import { expectListed, invite, meet } from '../support/friends.ts';
import { createWorld, type World } from '../support/world.ts';

/** Unlike `world.spawn`, it does not wait for the bot to connect. */
function launch(world: World, env = {}) {
  const bot = new BotProcess({ ...world.env, ...env });
  onTestFinished(async () => void (await bot.kill()));
  return bot;
}

const says = (bot: BotProcess, pattern: RegExp) =>
  expect.poll(() => bot.output, { timeout: 60_000 }).toMatch(pattern);

describe.each(['SQLite' as const, ...serverKinds()])('two processes on one shard and %s', (kind) => {
  const newDatabase = useDatabases(kind);

  test('one acts, and the other waits in good health until the first is killed', async () => {
    const world = await createWorld({ start: false, env: { DATABASE_URL: await newDatabase() } });
    const first = await world.spawn();
    const port = await freePort();
    const second = launch(world, { HEALTH_ON_PORT: 'on', PORT: String(port), METRICS_HOST: '127.0.0.1' });
    await says(second, RegExp(`"pid":${first.child.pid}.*waiting for another process`));
    const health = await fetch(`http://127.0.0.1:${port}/healthz`);
    expect([health.status, await health.json()]).toMatchObject([200, { checks: { discord: 'waiting' } }]);
    expect((await fetch(`http://127.0.0.1:${port}/metrics`)).status).toBe(404);

    const [ann, bo] = await meet(world);
    ann.setRoles([world.server.addRole('Hosts', ['CreateEvents'])]);
    const invitation = await invite(world, ann, { people: 2, when: 'tomorrow 7pm' });
    await bo.press(invitation, 'Going');
    await ann.press(await ann.press(await ann.press(invitation, 'Manage'), 'More'), /server event/);
    await expect.poll(() => world.server.events).toHaveLength(1);
    await world.idle();
    expect(
      world.discord.requests
        .filter(({ method }) => method !== 'GET')
        .filter(({ path }) => /scheduled-events/.test(path)),
    ).toHaveLength(1);
    expect(world.discord.gateway.shardIds).toEqual([0]);

    await first.kill();
    await says(second, /took over.*"msg":"ready"/s);
    await bo.press(invitation, 'Maybe');
    await expectListed(invitation, 'Maybe', bo);
  });
});

test('a frozen process loses its shard, and exits when it wakes', async () => {
  const world = await createWorld({ start: false });
  const first = await world.spawn();
  await says(first, /"msg":"ready"/);
  const second = launch(world);
  await says(second, /waiting for another process/);
  // Between two renewals, since a process frozen in a write keeps SQLite locked.
  await world.idle();
  first.child.kill('SIGSTOP');
  await says(second, /"msg":"ready"/);
  first.child.kill('SIGCONT');
  expect(await first.exited).toBe(1);
  expect(first.output).toMatch(/convene: Another Convene process has taken over/);
  await world.join(['Ann']);
});

test('a restore under a running bot makes it exit, and the next one has the restored data', async () => {
  const world = await createWorld({ start: false });
  const bot = await world.spawn();
  const [ann] = await world.join(['Ann'], { timezone: 'Asia/Tokyo' });
  const access = { databaseUrl: `${world.env.DATABASE_URL}`, secretKey: world.env.SECRET_KEY };
  const file = join(world.folder, 'backup');
  await backUp(access, file);
  await world.join([ann], { timezone: 'Europe/Oslo' });
  await restore(access, file, { replace: true });
  expect(await bot.exited).toBe(1);
  expect(bot.output).toMatch(/convene: The store .*restored/);
  await world.start();
  expect((await ann.run('me show')).text).toMatch(/Tokyo/);
});

test('a waiting process exits on SIGTERM, and one with a bad token does not wait', async () => {
  const world = await createWorld();
  const [waiting, wrong] = [launch(world), launch(world, { DISCORD_TOKEN: 'wrong' })];
  await says(waiting, /waiting for another process/);
  expect([await waiting.stop(), await wrong.exited]).toEqual([0, 1]);
  expect(wrong.output).toMatch(/does not accept DISCORD_TOKEN/);
  await world.join(['Ann']);
});

test.each(['starting', 'running'])('SIGTERM ends a process that is %s in a gateway outage', async (state) => {
  const world = await createWorld({ start: false });
  const running = state === 'running' ? await world.spawn() : undefined;
  world.discord.gateway.onHandshake = () => 503;
  world.discord.gateway.drop({ resumable: true });
  const bot = running ?? launch(world);
  await says(bot, /503/);
  expect(await bot.stop()).toBe(0);
});

test('SIGTERM ends a process whose request Discord never answers', async () => {
  const world = await createWorld({ start: false });
  const asked = new Promise((resolve) => {
    world.discord.faults.onRequest = ({ method }) =>
      method === 'PUT' ? new Promise(() => resolve(method)) : undefined;
  });
  const bot = launch(world);
  await asked;
  expect(await bot.stop()).toBe(0);
});
