import { Routes } from 'discord.js';
import { expect, onTestFinished, test } from 'vitest';
import { createClient } from '../../src/discord/plumbing/client.ts';
import { MemberFetcher } from '../../src/discord/plumbing/member-fetcher.ts';
import { createWorld } from '../support/world.ts';

async function fetcherOnStoppedClock() {
  const world = await createWorld({ routeLimits: true });
  const ann = world.addMember('Ann');
  const client = createClient({ apiUrl: world.env.DISCORD_API_URL });
  client.rest.setToken(world.env.DISCORD_TOKEN);
  onTestFinished(() => client.destroy());

  // The gateway's budget comes back only when the test says so.
  const alarms: (() => void)[] = [];
  const clock = { now: 0, uptime: () => clock.now, after: (_, wake) => alarms.push(wake) };
  const overGateway: string[][] = [];
  const gateway = { isSilent: false };
  async function fetch({ user }) {
    if (!Array.isArray(user)) return client.rest.get(Routes.guildMember(world.server.id, user));
    overGateway.push(user);
    if (gateway.isSilent) throw new Error('Members did not arrive in time.');
    return new Map(user.map((id) => [id, { id }]));
  }
  const guild = { id: world.server.id, shardId: 0, members: { fetch } };
  const fetcher = new MemberFetcher(client, clock, { warn() {} });
  return { fetcher, guild, ann, clock, alarms, overGateway, gateway };
}

test('small look-ups leave the last of the gateway’s budget to those that REST would keep waiting', async () => {
  const { fetcher, guild, ann, overGateway } = await fetcherOnStoppedClock();
  for (let used = 0; used < 37; used++) await fetcher.fetch(guild, [ann.id]);
  expect(overGateway).toHaveLength(35);
  await fetcher.fetch(guild, [...'123456']);
  expect(overGateway.at(-1)).toEqual([...'123456']);
});

test('once REST is limited and the gateway is busy, look-ups on a server share one gateway request', async () => {
  const { fetcher, guild, ann, clock, alarms, overGateway } = await fetcherOnStoppedClock();
  for (let used = 0; used < 45; used++) await fetcher.fetch(guild, [...'123456']);
  await fetcher.fetch(guild, Array(12).fill(ann.id));
  overGateway.length = 0;

  const lookUps = [fetcher.fetch(guild, ['1', '2']), fetcher.fetch(guild, ['2', '3'])];
  clock.now += 1000;
  for (const wake of alarms) wake();
  expect(await Promise.all(lookUps)).toEqual([
    [{ id: '1' }, { id: '2' }],
    [{ id: '2' }, { id: '3' }],
  ]);
  expect(overGateway).toEqual([['1', '2', '3']]);
});

test('one silence of the gateway is soon forgiven, and a lasting one is tried ever more rarely', async () => {
  const { fetcher, guild, ann, clock, overGateway, gateway } = await fetcherOnStoppedClock();
  async function triesGatewayAfter(seconds: number) {
    clock.now += seconds * 1000;
    overGateway.length = 0;
    await Promise.all([fetcher.fetch(guild, [ann.id]), fetcher.fetch(guild, [ann.id])]);
    return overGateway.length > 0;
  }
  gateway.isSilent = true;
  const tried = [];
  for (const seconds of [0, 15, 15, 15]) tried.push(await triesGatewayAfter(seconds));
  expect(tried).toEqual([true, true, false, true]);

  gateway.isSilent = false;
  await triesGatewayAfter(60);
  gateway.isSilent = true;
  await triesGatewayAfter(0);
  expect(await triesGatewayAfter(15)).toBe(true);
});
