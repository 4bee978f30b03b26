// The host's date was ahead, and has been corrected.
import { expect, test } from 'vitest';
import { spendLooks, spentLooks } from '../../src/members/rations.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { withinCardLimit } from '../../src/servers/card-limit.ts';
import { expectListed, fiveFriends, invite, stored } from '../support/friends.ts';
import { busyCalendar, createWorld } from '../support/world.ts';

test('a reading of reactions that had failed is still tried again', async () => {
  const { world, ann, bo } = await fiveFriends();
  const invitation = await invite(world, ann);
  await world.stop();
  bo.react(invitation, '✅');
  world.discord.faults.onRequest = ({ method, path }) =>
    method === 'GET' && path.includes(invitation.id) ? { status: 400, code: 130000 } : undefined;
  await world.start();
  await world.advance(MINUTE_MS);
  await world.advance(-HOUR_MS);
  world.discord.faults.clear();
  await world.advance(MINUTE_MS);
  await expectListed(invitation, 'Going', ann, bo);
});

test('what is a day old is still deleted', async () => {
  const world = await createWorld();
  await world.advance(30 * DAY_MS);
  await world.advance(-30 * DAY_MS);
  const look = { by: 'ann', to: 'bo', occasion: 'tea', byStranger: false };
  await spendLooks(world.bot.store, [look], world.clock.now());
  await world.advance(DAY_MS + HOUR_MS);
  expect(await stored(world, 'ration')).toEqual([]);
});

test('what was done under the wrong date holds nobody up until that date comes', async () => {
  const { world, ann, bo } = await fiveFriends();
  const { store } = world.bot;
  await world.advance(30 * DAY_MS);
  await world.linkCalendar(bo, busyCalendar([]));
  await withinCardLimit(cardDeps(world), world.server.id, { byAdmin: false }, async () => {});
  const looks = Array.from({ length: 30 }, (_, n) => ({ by: ann.id, to: bo.id, occasion: `look ${n}` }));
  await spendLooks(store, looks, world.clock.now());
  await world.advance(-30 * DAY_MS);

  await withinCardLimit(cardDeps(world), world.server.id, { byAdmin: false }, async () => {});
  expect((await spentLooks(store, ann.id, world.clock.now())).byOrganiser(bo.id)).toBe(false);
  const fetches = world.feeds.requests.length;
  await world.advance(MINUTE_MS);
  await expect.poll(() => world.feeds.requests.length).toBe(fetches + 1);
});

function cardDeps({ bot, clock }) {
  return { store: bot.store, clock, signals: { send: async () => {} } };
}
