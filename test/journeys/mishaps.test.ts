import { expect, test } from 'vitest';
import { HOUR_MS } from '../../src/runtime/clock.ts';
import { at, expectListed, fiveFriends, invitationsIn, invite, more, stored } from '../support/friends.ts';

const TEA = { what: 'Tea', people: 3 };
const POSTS = /POST \/channels\/\d+\/messages$/;

test('a missing permission is named, and the preview works once it is granted', async () => {
  const { world, ann } = await fiveFriends();
  const hidden = world.server.addChannel('secret', { visibleTo: [ann] });
  expect((await ann.in(hidden).run('plan', TEA)).text).toContain('**View Channel**');

  const preview = await ann.run('plan', TEA);
  world.channel.overwrite(world.server.bot, { deny: ['EmbedLinks', 'CreatePrivateThreads'] });
  expect((await ann.press(preview, 'Send invitations')).text).toContain('**Embed Links**');
  expect((await ann.press(await more(ann, preview), 'Send in a private thread')).text).toContain(
    '**Create Private Threads**',
  );

  world.channel.overwrite(world.server.bot, {});
  await ann.press(preview, 'Send invitations');
  expect(invitationsIn(world.channel)).toHaveLength(1);
});

test('without the lesser permissions a plan still runs its course', async () => {
  const { world, ann, bo } = await fiveFriends();
  world.server.denyBot('AddReactions', 'AttachFiles', 'CreateEvents', 'CreatePublicThreads');
  world.channel.overwrite(world.server.bot, { deny: ['ReadMessageHistory'] });
  const invitation = await invite(world, ann, { people: 2 });
  await bo.press(invitation, 'Going');
  await expect.poll(() => invitation.text).toMatch(/Confirmed.*Attach Files/);
  const rare = await more(ann, await ann.press(invitation, 'Manage'));
  expect((await ann.press(rare, /server event/)).text).toContain('**Create Events**');
  expect((await ann.press(rare, 'Start a thread')).text).toContain('**Create Public Threads**');

  await world.advance(at('2027-03-05T18:30') - world.clock.now());
  await world.post(/Reminder/);
  expect(world.discord.requests.filter(({ status }) => status === 403)).toEqual([]);
});

test('while Discord fails, the plan is saved and then posted once', async () => {
  const { world, ann } = await fiveFriends();
  const preview = await ann.run('plan', TEA);
  world.discord.faults.failNext(POSTS, { status: 503 }, 6);

  expect((await ann.press(preview, 'Send invitations')).text).toContain('is saved');
  await world.post(/invites .* to \*\*Tea/);
  await world.advance(HOUR_MS / 4);
  expect(invitationsIn(world.channel)).toHaveLength(1);
});

test.each(['message', 'channel'])(
  'after its %s is deleted, a plan keeps its answers and can be posted again',
  async (what) => {
    const { world, ann, bo } = await fiveFriends();
    const room = world.server.addChannel('games');
    const invitation = await invite(world, ann.in(room));
    bo.react(invitation, '✅');
    await expectListed(invitation, 'Going', ann, bo);
    (what === 'message' ? invitation : room).delete();

    await expect.poll(async () => (await stored(world, 'plan'))[0].delivery.invitation.why).toBe('deleted');
    await ann.press(await ann.run('plans'), 'Post it again here');
    await world.advance(5000);
    await expectListed(invitationsIn(world.channel)[0], 'Going', ann, bo);
  },
);

test('an invitation in a thread that has been archived is still kept up to date', async () => {
  const { world, ann } = await fiveFriends();
  const thread = ann.startThread('Games');
  const invitation = await invite(world, ann.in(thread));
  thread.archive();
  await ann.press(await ann.press(await ann.run('plans'), 'Cancel the plan'), 'Yes, cancel it');
  await expect.poll(() => invitation.text).toContain('Cancelled');
});

test('a guest who asks to be forgotten is replaced, and an organiser who does ends the plan', async () => {
  const { world, ann, bo, cy, di } = await fiveFriends();
  const forget = async (person) => person.press(await person.run('me forget'), /erase|forget/i);
  const invitation = await invite(world, ann);
  await forget(bo);
  await expectListed(invitation, 'Not answered', cy, di);
  expect(JSON.stringify(await stored(world, 'plan'))).not.toContain(bo.id);

  await forget(ann);
  expect((await world.post(/no longer has an organiser/)).pinged).toHaveLength(2);
  expect(invitation.mentions).not.toContain(ann.id);
  await expect.poll(() => stored(world, 'plan')).toEqual([]);
});

test('a button that the bot does not know is answered', async () => {
  const { world, ann } = await fiveFriends();
  const invitation = await invite(world, ann);
  for (const id of ['nonsense', 'manage:0:show', 'rsvp:0:going', 'preview:0:0:send']) {
    expect((await ann.use(invitation, id)).text).toMatch(/<\/(help|plan):/);
  }
  expect(invitation.buttons).toContain('Going');
});

test('a retried invitation is not mistaken for an earlier one with the same words', async () => {
  const { world, ann } = await fiveFriends();
  await invite(world, ann);
  world.discord.faults.failNext(POSTS, { status: 503 }, 4);
  await invite(world, ann, { when: 'sat 7pm' });
  expect(invitationsIn(world.channel).map(({ times }) => times[0])).toEqual([
    at('2027-03-05T19:00'),
    at('2027-03-06T19:00'),
  ]);
});

test('a change made while the bot is shut out of the channel says so, and goes out once it is let back in', async () => {
  const { world, ann } = await fiveFriends();
  const room = world.server.addChannel('games');
  const invitation = await invite(world, ann.in(room));
  room.overwrite(world.server.bot, { deny: ['ViewChannel'] });
  const done = await ann.press(await ann.press(await ann.run('plans'), 'Cancel the plan'), 'Yes, cancel it');
  expect(done.text).toMatch(/cannot tell the guests yet.*View Channel/);

  room.overwrite(world.server.bot, {});
  await world.advance(HOUR_MS);
  expect((await world.post(/ on <t:\d+:F> is cancelled/, room)).pinged).toHaveLength(2);
  expect(invitation.buttons).toEqual([]);
});

test('guests can still answer after the invitation is deleted', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  (await invite(world, ann)).delete();
  await expect.poll(async () => (await stored(world, 'plan'))[0].delivery.invitation.why).toBe('deleted');
  await ann.press(await ann.run('plans'), 'Nudge');

  expect((await bo.press(await world.post(/Can you make/), 'Going')).text).toContain('You are going');
  expect((await cy.press(await cy.run('plans'), "Can't make Board games")).text).toContain('Noted');
});
