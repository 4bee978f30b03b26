import { expect, test } from 'vitest';
import { MINUTE_MS } from '../../src/runtime/clock.ts';
import { fiveFriends, ids, invitationsIn, more } from '../support/friends.ts';
import { withoutAddingByMention } from '../support/threads.ts';
import type { World } from '../support/world.ts';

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

test('so does a newcomer who is pinged beside others, and a guest who is invited back', async () => {
  const { world, ann, bo, cy, di } = await fiveFriends();
  withoutAddingByMention(world);
  const thread = await sendInPrivate(world, ann);
  const [invitation] = invitationsIn(thread);
  const guestList = async () => ann.press(await more(ann, await ann.press(invitation, 'Manage')), /^Guests/);
  await ann.choose(await guestList(), 'Remove a guest', 'Bo');
  expect(thread.memberIds.sort()).toEqual(ids(ann, cy));
  await ann.choose(await guestList(), 'Add people', [di, bo]);
  expect(thread.memberIds.sort()).toEqual(ids(ann, bo, cy, di));
});

test('an interrupted try at adding the guests leaves none outside', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  withoutAddingByMention(world);
  world.discord.faults.failNext(new RegExp(`PUT .*thread-members/${cy.id}`), { status: 500 }, 4);
  const thread = await sendInPrivate(world, ann);
  await world.advance(MINUTE_MS);
  expect(thread.memberIds.sort()).toEqual(ids(ann, bo, cy));
});

test('Discord is not asked again about those who have been brought in', async () => {
  const { world, ann } = await fiveFriends();
  const thread = await sendInPrivate(world, ann);
  await ann.press(await ann.press(invitationsIn(thread)[0], 'Manage'), 'Nudge');
  expect(thread.posts.at(-1).pinged).toHaveLength(2);
  expect(world.discord.requests.filter(({ path }) => path.includes('/thread-members/'))).toHaveLength(1);
});

test('a private thread is made although Discord will not list the open ones', async () => {
  const { world, ann } = await fiveFriends();
  world.discord.faults.failNext(/GET .*threads\/active/, { status: 403, code: 50001 });
  expect(invitationsIn(await sendInPrivate(world, ann))).toHaveLength(1);
});
