import { expect, test } from 'vitest';
import { pauseBeforeLogin } from '../../src/discord/plumbing/logins.ts';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import { createWorld } from '../support/world.ts';

async function worldWithLogins(remaining) {
  const world = await createWorld({ now: '2027-03-01T09:00:00Z', start: false });
  const logins = { remaining, resetAt: world.clock.now() + HOUR_MS };
  world.discord.platform.logins = logins;
  return { world, logins };
}

test('a start whose commands Discord refuses uses up no login', async () => {
  const { world, logins } = await worldWithLogins(900);
  world.discord.faults.failNext(/PUT .*commands$/, { status: 400, code: 30034 });
  await expect(world.start()).rejects.toThrow('register the slash commands');
  expect(logins.remaining).toBe(900);

  await world.start();
  expect(logins.remaining).toBe(899);
});

test("with the day's logins nearly used up, a start waits for the next day's", async () => {
  const { world, logins } = await worldWithLogins(1);
  const started = world.start();
  await expect.poll(() => world.logs.map(({ message }) => message).join()).toContain('few logins');
  expect(world.discord.gateway.shardIds).toEqual([]);

  world.clock.advance(HOUR_MS);
  await started;
  expect(logins.remaining).toBe(1);
});

test.each([1, 4, 16])(
  'a process with %i shards that restarts without end never runs out of logins',
  (shards) => {
    let [remaining, leftMs] = [1000, DAY_MS];
    for (;;) {
      leftMs -= 1000 + pauseBeforeLogin({ total: 1000, remaining, reset_after: leftMs }, shards);
      if (leftMs <= 0) break;
      remaining -= shards;
    }
    expect(remaining).toBeGreaterThanOrEqual(20);
    expect(remaining).toBeLessThan(60);
  },
);
