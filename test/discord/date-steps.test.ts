import { Routes } from 'discord.js';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createClient } from '../../src/discord/plumbing/client.ts';
import { followDateSteps } from '../../src/discord/plumbing/date-steps.ts';
import { HOUR_MS } from '../../src/runtime/clock.ts';
import { createWorld } from '../support/world.ts';

/** Uses up a limit, sets the date back an hour, and makes one more request, which fails if it would wait long. */
async function requestAcrossStep(requestsPerSecond: number, request: (rest, world) => Promise<unknown>) {
  const world = await createWorld({ start: false, routeLimits: true });
  const client = createClient({ apiUrl: world.env.DISCORD_API_URL, requestsPerSecond });
  onTestFinished(() => client.destroy());
  const rest = client.rest.setToken(world.env.DISCORD_TOKEN);
  rest.options.rejectOnRateLimit = ({ retryAfter }) => retryAfter > HOUR_MS / 2;
  followDateSteps(rest);

  // The first answer only tells discord.js which limit the route has.
  await request(rest, world);
  await request(rest, world);
  const realNow = Date.now;
  vi.spyOn(Date, 'now').mockImplementation(() => realNow() - HOUR_MS);
  world.clock.advance(HOUR_MS);
  return request(rest, world);
}

test('setting the date back does not prolong the limit for the bot as a whole', async () => {
  expect(await requestAcrossStep(1, (rest) => rest.get(Routes.user()))).toMatchObject({ bot: true });
});

test('nor that of a route', async () => {
  const reacted = [];
  await requestAcrossStep(50, async (rest, world) => {
    const message = world.addMember('Ann').say();
    await rest.put(Routes.channelMessageOwnReaction(world.channel.id, message.id, encodeURIComponent('✅')));
    reacted.push(message.record.reactions.size);
  });
  expect(reacted).toEqual([1, 1, 1]);
});
