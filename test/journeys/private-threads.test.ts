// A mention adds somebody to a thread, so every message and every edit there is a way in.
import { expect, test } from 'vitest';
import { MINUTE_MS } from '../../src/runtime/clock.ts';
import { fiveFriends, ids, invitationsIn, more } from '../support/friends.ts';

async function teaInPrivate(friends) {
  const { world, ann, bo, cy } = friends;
  const preview = await ann.run('plan', { what: 'Tea', people: 3, with: [bo, cy], when: 'fri 7pm' });
  await ann.press(await more(ann, preview), 'Send in a private thread');
  await world.idle();
  const [thread] = world.server.threads;
  const [invitation] = invitationsIn(thread);
  const panel = async () => more(ann, await ann.press(invitation, 'Manage'));
  const remove = async ({ name }) =>
    ann.choose(await ann.press(await panel(), /^Guests/), 'Remove a guest', name);
  return { ...friends, thread, invitation, panel, remove };
}

test('a regular who was removed from a round is not brought back by news of the series', async () => {
  const { world, ann, bo, cy, thread, panel, remove } = await teaInPrivate(await fiveFriends());
  await ann.choose(await panel(), 'Repeat', 'Repeat weekly');
  await remove(bo);
  await ann.press(await panel(), /^Pause/);
  await world.idle();
  expect(thread.posts.at(-1).pinged).toContain(bo.id);
  expect(thread.memberIds.sort()).toEqual(ids(ann, cy));
});

test('a regular who is dropped hears of it, and is taken out of the round’s thread', async () => {
  const { world, ann, bo, cy, thread, invitation, panel } = await teaInPrivate(await fiveFriends());
  const controls = await ann.choose(await panel(), 'Repeat', 'Repeat weekly');
  const [, planId] = invitation.record.components[0].components[0].custom_id.split(':');
  await ann.use(controls, `manage:${planId}:drop-regular:${bo.id}`);
  await world.idle();
  expect(thread.posts.at(-1).pinged).toContain(bo.id);
  expect(thread.memberIds.sort()).toEqual(ids(ann, cy));
});

test('a removed guest whom their notice brought back is taken out, although that fails at first', async () => {
  const { world, bo, thread, invitation, remove } = await teaInPrivate(await fiveFriends());
  await bo.press(invitation, 'Going');
  world.discord.faults.failNext(/POST .*messages$/, { status: 400, code: 130000 });
  await remove(bo);
  world.discord.faults.failNext(/DELETE .*thread-members/, { status: 400, code: 130000 });
  await world.advance(MINUTE_MS);
  await world.advance(MINUTE_MS);
  expect(thread.posts.filter(({ pinged }) => pinged.join() === bo.id)).toHaveLength(1);
  expect(thread.memberIds).not.toContain(bo.id);
});

test('a guest who said no and left the thread is not brought back by the next edit', async () => {
  const { world, bo, cy, thread, invitation } = await teaInPrivate(await fiveFriends());
  await bo.press(invitation, "Can't make it");
  await world.idle();
  thread.record.thread.memberIds.delete(bo.id);
  await cy.press(invitation, 'Going');
  await world.idle();
  expect(thread.memberIds).not.toContain(bo.id);
});

test('an organiser who erases their data does not thereby bring in someone who avoids them', async () => {
  const friends = await fiveFriends();
  await friends.bo.run('me avoid', { member: friends.ann });
  const { world, ann, bo, thread } = await teaInPrivate(friends);
  await ann.press(await ann.run('me forget'), /^Erase|^Yes/);
  await world.idle();
  expect(thread.posts.at(-1).text).toMatch(/cancelled/);
  expect(thread.memberIds).not.toContain(bo.id);
});
