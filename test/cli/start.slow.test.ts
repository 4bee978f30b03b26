import { expect, test } from 'vitest';
import { freePort } from '../support/database-servers.ts';
import { convene, failure } from '../support/run-cli.ts';
import { tempFolder } from '../support/temp-store.ts';
import { createWorld } from '../support/world.ts';

test('without a token it says how to get one', async () => {
  expect(await convene(tempFolder(), ['start'])).toMatchObject(
    failure(/DISCORD_TOKEN is not set.*developers/),
  );
});

test('a token that Discord refuses and a bad setting each get one line', async () => {
  const { env } = await createWorld({ start: false });
  const start = (changes) => convene(tempFolder(), ['start'], { ...env, ...changes });

  expect(await start({ DISCORD_TOKEN: 'wrong' })).toMatchObject(failure(/does not accept DISCORD_TOKEN/));
  expect(await start({ SHARD_COUNT: 'many' })).toMatchObject(failure(/SHARD_COUNT/));
});

test('wrong usage exits with status 2', async () => {
  for (const args of [[], ['nonsense'], ['start', '--nonsense']]) {
    expect(await convene(tempFolder(), args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--help'),
    });
  }
});

test('a blank SHARD_COUNT counts as unset, and the endpoints report on the running bot', async () => {
  const world = await createWorld({ start: false });
  const port = await freePort();
  await world.spawn({ SHARD_COUNT: '', METRICS_PORT: String(port) });
  const get = (path) => fetch(`http://127.0.0.1:${port}${path}`);
  await world.join(['Ann']);

  expect((await get('/healthz')).status).toBe(200);
  await expect
    .poll(async () => (await get('/metrics')).text())
    .toMatch(/interaction_seconds_count\{name="\/join",outcome="ok"\} 1/);
  await world.discord.stop();
  await expect
    .poll(async () => (await get('/healthz')).json())
    .toMatchObject({ checks: { discord: 'failing', store: 'ok' } });
});

test('commands are registered again only when Discord no longer has them', async () => {
  const world = await createWorld();
  const registrations = () =>
    world.discord.requests.filter(({ method, path }) => method === 'PUT' && path.endsWith('/commands'));
  await world.restart();
  expect(registrations()).toHaveLength(1);

  world.discord.platform.commands.pop();
  await world.restart();
  expect(registrations()).toHaveLength(2);
});
