// The host's date was ahead, and has been corrected.
import { expect, test } from 'vitest';
import { spendLooks } from '../../src/members/rations.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { expectListed, fiveFriends, invite, stored } from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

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
