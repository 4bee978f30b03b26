import timers from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { HOUR_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { freePort } from '../support/database-servers.ts';
import { createWorld, type World } from '../support/world.ts';

const logged = (world: World, pattern: RegExp) => world.logs.filter(({ message }) => pattern.test(message));

/** Refuses this many handshakes, and counts them all. */
function refuseHandshakes(world: World, times = Number.POSITIVE_INFINITY) {
  const seen = { handshakes: 0 };
  world.discord.gateway.onHandshake = () => (++seen.handshakes <= times ? 503 : undefined);
  return seen;
}

/** discord.js waits half a second of real time before it connects again. */
function skipPauseBetweenTries() {
  const { setTimeout } = timers;
  // The other timer is the first heartbeat's. Unreferenced, it does not keep `world.idle` waiting.
  vi.spyOn(timers, 'setTimeout').mockImplementation((ms, value, options) =>
    ms === 500 ? setTimeout(1, value, options) : setTimeout(ms, value, { ...options, ref: false }),
  );
}

test('passing faults at every step of starting are tried again', async () => {
  const world = await createWorld({ start: false });
  world.discord.faults.failNext(/GET \/gateway/, { status: 503 }, 4);
  world.discord.faults.failNext(/PUT .*commands$/, { status: 502 }, 4);
  refuseHandshakes(world, 1);
  await world.start();
  await world.join(['Ann']);
  expect(world.discord.gateway.shardIds).toEqual([0]);
  expect(logged(world, /try again/).map(({ message }) => message)).toEqual([
    expect.stringContaining('connect to Discord'),
    expect.stringContaining('register the slash commands'),
  ]);
});

test('a gateway that refuses for a minute ends the start with its reason, and is then left alone', async () => {
  const world = await createWorld({ start: false });
  const seen = refuseHandshakes(world);
  const outcome = world.start().catch(String);
  await expect.poll(() => logged(world, /connection closed/).length).toBeGreaterThan(0);
  world.clock.advance(MINUTE_MS);
  expect(await outcome).toMatch(/Could not connect to Discord.*503/);

  const before = seen.handshakes;
  await world.advance(MINUTE_MS);
  expect(seen.handshakes).toBe(before);
});

test('an API that cannot be reached for a minute ends the start with its reason', async () => {
  const world = await createWorld({ start: false });
  const outcome = world.start({ DISCORD_API_URL: `http://127.0.0.1:${await freePort()}/api` }).catch(String);
  await expect.poll(() => logged(world, /try again/).length).toBeGreaterThan(0);
  world.clock.advance(MINUTE_MS);
  expect(await outcome).toMatch(/Could not connect to Discord.*ECONNREFUSED/);
});

test('a refusal ends the start at once, and says what was being done', async () => {
  const world = await createWorld({ start: false });
  world.discord.faults.failNext(/PUT .*commands$/, { status: 403, code: 50001 });
  await expect(world.start()).rejects.toThrow(/Could not register the slash commands \(HTTP 403/);
});

test('an outage of any length is outlasted, and its close codes are logged', async () => {
  skipPauseBetweenTries();
  const world = await createWorld();
  const seen = refuseHandshakes(world);
  world.discord.gateway.drop({ resumable: true, code: 4009 });
  for (let tries = 1; tries <= 12; tries++) {
    await expect.poll(() => logged(world, /connection closed/).length).toBeGreaterThan(tries);
    await expect
      .poll(async () => {
        await world.advance(8000);
        return seen.handshakes;
      })
      .toBeGreaterThan(tries);
  }
  world.discord.gateway.onHandshake = undefined;
  await expect
    .poll(async () => {
      await world.advance(8000);
      return world.discord.gateway.shardIds;
    })
    .toEqual([0]);
  await world.join(['Ann']);
  expect(logged(world, /connection closed/).slice(0, 2)).toMatchObject([
    { fields: { shard: 0, code: 4009 } },
    { level: 'warn', fields: { code: 1006, err: { message: expect.stringContaining('503') } } },
  ]);
});

test('a bot stopped between two tries does not log in again', async () => {
  const world = await createWorld();
  const seen = refuseHandshakes(world, 0);
  world.discord.gateway.drop({ resumable: true });
  await expect.poll(() => logged(world, /connection closed/)).toHaveLength(1);
  await world.stop();
  const before = seen.handshakes;
  await world.advance(MINUTE_MS);
  expect([seen.handshakes, world.discord.gateway.shardIds]).toEqual([before, []]);
});

test.each([
  [4004, /does not accept DISCORD_TOKEN/],
  [4011, /shard 0 for good, with code 4011 \(ShardingRequired\)/],
])('close code %i ends the bot', async (code, reason) => {
  const world = await createWorld();
  world.discord.gateway.drop({ resumable: false, code });
  expect(String(await world.bot.ended)).toMatch(reason);
});

test('a connection that discord.js no longer tries to mend ends the bot', async () => {
  const world = await createWorld();
  let reason = '';
  void world.bot.ended.then((error) => {
    reason = String(error);
  });
  // discord.js takes this code for its own doing, and waits for itself to reconnect.
  world.discord.gateway.drop({ resumable: true, code: 4200 });
  await expect
    .poll(() => {
      world.clock.advance(MINUTE_MS);
      return reason;
    })
    .toMatch(/stuck/);
});

test('a session that keeps being ended does not use up the last of the day’s logins', async () => {
  const world = await createWorld();
  const logins = { remaining: 5, resetAt: world.clock.now() + HOUR_MS };
  world.discord.platform.logins = logins;
  world.discord.gateway.drop({ resumable: false, code: 4009 });
  await expect.poll(() => logins.remaining < 5 || logged(world, /few logins/).length > 0).toBe(true);
  for (let minutes = 0; minutes < 15; minutes++) await world.advance(MINUTE_MS);
  expect(logins.remaining).toBe(5);

  await world.advance(HOUR_MS);
  await expect.poll(() => world.discord.gateway.shardIds).toEqual([0]);
  expect(await Promise.race([world.bot.ended, Promise.resolve('running')])).toBe('running');
});
