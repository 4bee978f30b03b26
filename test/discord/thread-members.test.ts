import { expect, test } from 'vitest';
import { fiveFriends, ids, invitationsIn, more } from '../support/friends.ts';
import type { World } from '../support/world.ts';

/** Makes a Discord on which only the route for it adds somebody to a thread. */
function withoutAddingByMention({ discord, server }: World): void {
  const added = new Set([discord.platform.bot.id]);
  discord.faults.afterRequest = ({ method, path }) => {
    if (method === 'PUT' && path.includes('/thread-members/')) added.add(path.split('/').at(-1));
    for (const { memberIds } of server.threads.map(({ record }) => record.thread))
      for (const id of memberIds) if (!added.has(id)) memberIds.delete(id);
  };
}

async function sendInPrivate(world: World, ann) {
  const preview = await ann.run('plan', { what: 'Tea', people: 3, when: 'fri 7pm' });
  await ann.press(await more(ann, preview), 'Send in a private thread');
  await world.idle();
  return world.server.threads[0];
}

test('guests and replacements get into a private thread even if a ping does not add them', async () => {
  const { world, ann, bo, cy, di } = await fiveFriends();
  withoutAddingByMention(world);
  const thread = await sendInPrivate(world, ann);
  expect(thread.memberIds.sort()).toEqual(ids(ann, bo, cy));
  await bo.press(invitationsIn(thread)[0], "Can't make it");
  await world.idle();
  expect(thread.memberIds).toContain(di.id);
});

test('a private thread is made although Discord will not list the open ones', async () => {
  const { world, ann } = await fiveFriends();
  world.discord.faults.failNext(/GET .*threads\/active/, { status: 403, code: 50001 });
  expect(invitationsIn(await sendInPrivate(world, ann))).toHaveLength(1);
});
