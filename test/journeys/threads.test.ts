import { expect, test } from 'vitest';
import { MINUTE_MS } from '../../src/runtime/clock.ts';
import { fiveFriends, guestsOf, ids, invitationsIn, invite, more } from '../support/friends.ts';

const TEA = { what: 'Tea', people: 3, when: 'fri 7pm' };

/** Uses a control of the plan's panel, which may be behind More. */
async function manage(who, invitation, label) {
  const panel = await who.press(invitation, 'Manage');
  return who.press(panel.buttons.some((one) => label.test(one)) ? panel : await more(who, panel), label);
}

async function sendInPrivate(world, ann, options = {}) {
  await ann.press(await more(ann, await ann.run('plan', { ...TEA, ...options })), 'Send in a private thread');
  await world.idle();
  const thread = world.server.threads.at(-1);
  return { thread, invitation: invitationsIn(thread)[0] };
}

test('the invitation itself brings everyone into a private thread, with no line for each', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const { thread, invitation } = await sendInPrivate(world, ann);
  expect([thread.memberIds.sort(), invitation.pinged.toSorted()]).toEqual([
    ids(ann, bo, cy),
    ids(ann, bo, cy),
  ]);
  expect(thread.systemLines).toBe(0);
  expect(world.channel.posts.filter(({ text }) => text.includes('Tea'))).toEqual([]);
});

test('a replacement gets into a private thread that was archived and closed to newcomers', async () => {
  const { world, ann, bo, di } = await fiveFriends();
  const { thread, invitation } = await sendInPrivate(world, ann);
  thread.record.thread.invitable = false;
  thread.archive();
  await world.idle();
  await bo.press(invitation, "Can't make it");
  await world.idle();
  expect(thread.memberIds).toContain(di.id);
  expect(thread.systemLines).toBe(0);
});

test('someone who avoids the organiser is not brought into a private thread by an edit', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  await bo.run('me avoid', { member: ann });
  const { thread, invitation } = await sendInPrivate(world, ann, { with: [bo, cy] });
  await cy.press(invitation, 'Going');
  await world.idle();
  expect(invitation.mentions).toContain(bo.id);
  expect(thread.memberIds.sort()).toEqual(ids(ann, cy));
  expect(invitation.record.mentionIds.toSorted()).toEqual(ids(ann, cy));
});

test('nor into the public thread in which the plan was made', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  await bo.run('me avoid', { member: ann });
  const thread = ann.startThread('Plans');
  await invite(world, ann.in(thread), { ...TEA, with: [bo, cy] });
  await world.idle();
  expect(thread.memberIds.sort()).toEqual(ids(ann, cy));
});

test('a removed guest hears of it and stays out, although the notice had to be tried again', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const { thread, invitation } = await sendInPrivate(world, ann, { with: [bo, cy] });
  await bo.press(invitation, 'Going');
  const guests = await manage(ann, invitation, /^Guests/);
  world.discord.faults.onRequest = ({ method, path }) =>
    method === 'POST' && path === `/channels/${thread.id}/messages` ? { status: 500 } : undefined;
  await ann.choose(guests, 'Remove a guest', 'Bo');
  await world.idle();
  world.discord.faults.clear();
  await world.advance(5 * MINUTE_MS);
  await cy.press(invitation, 'Going');
  await world.idle();
  expect(thread.posts.filter(({ pinged }) => pinged.join() === bo.id)).toHaveLength(1);
  expect(thread.memberIds).not.toContain(bo.id);
});

test('a private thread whose making went unrecorded is used, and not made again', async () => {
  const { world, ann } = await fiveFriends();
  world.discord.faults.failNext(/POST .*threads$/, { status: 400, code: 130000, when: 'after' });
  await sendInPrivate(world, ann);
  await world.advance(MINUTE_MS);
  expect(world.server.threads.map((thread) => invitationsIn(thread).length)).toEqual([1]);
});

test('a plan does not take the still empty thread of another with the same title', async () => {
  const { world, ann } = await fiveFriends();
  world.discord.faults.failNext(/POST .*messages$/, { status: 400, code: 130000 }, 2);
  await sendInPrivate(world, ann);
  await sendInPrivate(world, ann, { when: 'sat 7pm' });
  await world.advance(MINUTE_MS);
  expect(world.server.threads.map((thread) => invitationsIn(thread).length)).toEqual([1, 1]);
});

test('a preview in a small private thread does not ask about everyone who is outside it', async () => {
  const { world, ann, bo, ed } = await fiveFriends();
  const outsiders = await world.join(Array.from({ length: 12 }, (_, index) => `Outsider ${index}`));
  for (const outsider of outsiders) await world.befriend([ann, outsider], 3);
  const thread = ann.startThread('Secret', { isPrivate: true });
  ann.in(thread).say({ mentions: [world.discord.platform.bot, bo, ed] });
  expect(guestsOf(await ann.in(thread).run('plan', TEA), ann)).toEqual(ids(bo, ed));
  const askedAbout = world.discord.requests.filter(({ path }) => path.includes('thread-members'));
  expect(askedAbout.length).toBeLessThan(outsiders.length);
});

test('a notice that pings everyone whom it names is not edited', async () => {
  const { world, ann, bo } = await fiveFriends();
  await bo.press(await invite(world, ann), "Can't make it");
  const offer = await world.post(/seat has opened/);
  await world.idle();
  expect(offer.record.editedAt).toBeUndefined();
});

test('the ping in each thread of a plan that is posted again counts against the organiser’s daily limit', async () => {
  const { world, ann, bo } = await fiveFriends({ rateLimits: false });
  await invite(world, ann);
  const pinged = [];
  for (let postings = 0; postings < 6; postings++) {
    const [invitation] = invitationsIn(world.channel);
    await manage(ann, invitation, /^Start a thread/);
    pinged.push(...invitation.pinged, ...world.server.threads.at(-1).posts.flatMap((post) => post.pinged));
    invitation.delete();
    await world.idle();
    await ann.press(await ann.run('plans'), 'Post it again here');
  }
  expect(pinged.filter((userId) => userId === bo.id)).toHaveLength(10);
});
