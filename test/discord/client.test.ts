import { getGlobalDispatcher, MockAgent, setGlobalDispatcher } from 'undici';
import { expect, onTestFinished, test } from 'vitest';
import { readSettings } from '../../src/bot/settings.ts';
import { createClient } from '../../src/discord/plumbing/client.ts';
import { withLibraryFixes } from '../../src/discord/plumbing/library-fixes.ts';
import { createWorld } from '../support/world.ts';

test.each([
  [{}, 50],
  [{ SHARD_COUNT: '4', SHARD_IDS: '0,1' }, 25],
  [{ SHARD_COUNT: '40', SHARD_IDS: '7', DISCORD_REQUESTS_PER_SECOND: '1200' }, 30],
])('with %o a process takes %i requests a second', (env, share) => {
  const client = createClient(readSettings({ DISCORD_API_URL: 'http://127.0.0.1:1/api', ...env }));
  onTestFinished(() => client.destroy());
  expect(client.rest.options.globalRequestsPerSecond).toBe(share);
});

test("it does not use the global dispatcher, which from Node 24 on may be Node's own", async () => {
  const { env } = await createWorld({ start: false });
  const client = createClient(readSettings(env));
  const [usual, refusing] = [getGlobalDispatcher(), new MockAgent()];
  refusing.disableNetConnect();
  setGlobalDispatcher(refusing);
  onTestFinished(() => setGlobalDispatcher(usual));

  expect(await client.rest.setToken(env.DISCORD_TOKEN).get('/users/@me')).toMatchObject({ bot: true });
});

test('it keeps nothing about who is in voice', async () => {
  const world = await createWorld({ start: false });
  world.addMember('Ann').joinVoice(world.server.addChannel('Den', { type: 'voice' }));
  const client = createClient(readSettings(world.env));
  onTestFinished(() => client.destroy());
  await client.login(world.env.DISCORD_TOKEN);
  await expect.poll(() => client.isReady()).toBe(true);

  expect(client.guilds.cache.get(world.server.id).voiceStates.cache.size).toBe(0);
});

test("it builds no object for a member's message, but knows each channel's latest", async () => {
  const world = await createWorld({ start: false });
  const client = withLibraryFixes(createClient(readSettings(world.env)));
  onTestFinished(() => client.destroy());
  const built = [];
  client.on('messageCreate', (message) => built.push(message));
  await client.login(world.env.DISCORD_TOKEN);
  await expect.poll(() => client.isReady()).toBe(true);

  const { id } = world.addMember('Ann').say();
  await expect.poll(() => client.channels.cache.get(world.channel.id).lastMessageId).toBe(id);
  expect(built).toEqual([]);
});
