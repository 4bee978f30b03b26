import { expect, test } from 'vitest';
import { invite, meet } from '../support/friends.ts';
import { eventsIn, linkIn, servingEnv } from '../support/subscribing.ts';
import { createWorld } from '../support/world.ts';

test("a process that runs another shard serves a member's plans, and honours New link at once", async () => {
  const world = await createWorld({ start: false, shardCount: 2 });
  const own = Number((BigInt(world.server.id) >> 22n) % 2n);
  const [first, second] = [await servingEnv(), await servingEnv()];
  await world.start({ ...first, SHARD_COUNT: '2', SHARD_IDS: String(own) });
  await world.spawn({ ...second, SHARD_COUNT: '2', SHARD_IDS: String(1 - own) });
  const [ann, bo] = await meet(world, ['Ann', 'Bo']);
  await bo.press(await invite(world, ann, { people: 2 }), 'Going');

  const reply = await bo.run('calendar subscribe');
  const link = linkIn(reply).replace(first.PUBLIC_URL, second.PUBLIC_URL);
  expect(eventsIn(await (await fetch(link)).text())).toMatchObject([{ title: 'Board games' }]);
  await bo.press(reply, 'New link');
  expect((await fetch(link)).status).toBe(404);
});
