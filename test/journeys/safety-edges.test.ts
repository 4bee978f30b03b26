import { expect, test } from 'vitest';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { fiveFriends, invite, more } from '../support/friends.ts';

const panel = async (who) => more(who, await who.run('plans'));
const repeat = async (who) => who.choose(await panel(who), 'Repeat', 'Repeat weekly');
const skip = async (who) => who.press(await who.press(await repeat(who), 'Skip this one'), /^Yes/);

async function inviteInPrivate(world, ann, guests) {
  const preview = await ann.run('plan', {
    what: 'Tea',
    people: guests.length + 1,
    with: guests,
    when: 'fri 7pm',
  });
  const sent = await ann.press(await more(ann, preview), /private thread/);
  if (sent.buttons.includes('Send invitations')) await ann.press(sent, 'Send invitations');
  await world.idle();
  return world.server.threads[0];
}

test('a series makes no private thread for an organiser who may no longer make one', async () => {
  const { world, ann, bo } = await fiveFriends();
  await inviteInPrivate(world, ann, [bo]);
  await repeat(ann);
  world.channel.overwrite(ann, { deny: ['CreatePrivateThreads'] });
  await world.advance(5 * DAY_MS);
  expect(world.server.threads).toHaveLength(1);
});

test('an organiser who may no longer write can still end a series whose round is skipped', async () => {
  const { world, ann } = await fiveFriends();
  await invite(world, ann);
  const skipped = await skip(ann);
  world.channel.overwrite(ann, { deny: ['SendMessages'] });
  expect((await ann.choose(skipped, 'Repeat', 'Does not repeat')).text).toContain('It does not repeat');
});

test('a barred member’s series says that it is paused, and posts no round', async () => {
  const { world, ann } = await fiveFriends();
  const mod = world.addMember('Mod', { admin: true });
  await invite(world, ann, { what: 'Spam' });
  await skip(ann);
  const plan = await mod.choose(await mod.press(await mod.run('plans'), 'Moderate'), /^Open a plan/, 'Spam');
  await mod.press(plan, 'Bar the organiser');
  const before = world.channel.posts.length;
  await world.advance(5 * DAY_MS);
  expect(world.channel.posts.slice(before).map(({ text }) => text)).toEqual([
    expect.stringContaining('is paused'),
  ]);
});
