import { expect, test } from 'vitest';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { editPlan, fiveFriends, invitationsIn, invite, more, stored } from '../support/friends.ts';

const panel = async (who) => more(who, await who.run('plans'));
const guestsView = async (who) => who.press(await panel(who), 'Guests and seats');
const handTo = async (who, name) => who.choose(await guestsView(who), 'Hand the plan over', name);
const repeat = async (who) => who.choose(await panel(who), 'Repeat', 'Repeat weekly');
const skip = async (who) => who.press(await who.press(await repeat(who), 'Skip this one'), /^Yes/);
const pingsOf = (world, person) => world.channel.posts.filter(({ pinged }) => pinged.includes(person.id));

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

test('a removed guest is taken out of the private thread', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const thread = await inviteInPrivate(world, ann, [bo, cy]);
  await ann.choose(await guestsView(ann), 'Remove a guest', 'Bo');
  await world.idle();
  expect(thread.memberIds).not.toContain(bo.id);
});

test('a series makes no private thread for an organiser who may no longer make one', async () => {
  const { world, ann, bo } = await fiveFriends();
  await inviteInPrivate(world, ann, [bo]);
  await repeat(ann);
  world.channel.overwrite(ann, { deny: ['CreatePrivateThreads'] });
  await world.advance(5 * DAY_MS);
  expect(world.server.threads).toHaveLength(1);
});

test('handing a round over gives its series’ organiser no more pings', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const invitation = await invite(world, ann, { with: [bo, cy] });
  await repeat(ann);
  const moveOften = async () => {
    for (let move = 0; move < 10; move++) {
      await editPlan(ann, await ann.press(invitation, 'Manage'), { when: move % 2 ? '19:00' : '20:00' });
      world.clock.advance(60_000);
    }
  };
  await moveOften();
  await bo.press(invitation, 'Going');
  await handTo(ann, 'Bo');
  await moveOften();
  expect(pingsOf(world, cy).length).toBe(10);
});

test('the organiser of a series cannot ping someone who avoids them through a round they handed over', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  await cy.run('me avoid', { member: ann });
  const invitation = await invite(world, ann, { with: [bo, cy] });
  await repeat(ann);
  await bo.press(invitation, 'Going');
  await ann.press(await handTo(ann, 'Bo'), 'Nudge');
  expect(pingsOf(world, cy).map(({ text }) => text)).toEqual([]);
});

test('handing a plan over does not ping someone who avoids the giver', async () => {
  const { world, ann, bo } = await fiveFriends();
  await bo.press(await invite(world, ann), 'Maybe');
  await bo.run('me avoid', { member: ann });
  await handTo(ann, 'Bo');
  expect((await world.post(/You now organise/)).pinged).toEqual([]);
});

test('stopping the plans of someone who was handed one round leaves its organiser’s series', async () => {
  const { world, ann, bo } = await fiveFriends();
  const mod = world.addMember('Mod', { admin: true });
  await bo.press(await invite(world, ann), 'Going');
  await repeat(ann);
  await handTo(ann, 'Bo');
  const plan = await mod.choose(
    await mod.press(await mod.run('plans'), 'Moderate'),
    /^Open a plan/,
    'Board games',
  );
  await mod.press(await mod.press(plan, 'Bar the organiser'), /^Cancel their/);
  expect(await stored(world, 'series')).toHaveLength(1);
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

test('a guest cannot dodge being removed by declining for the moment', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const invitation = await invite(world, ann, { with: [bo, cy] });
  const view = await guestsView(ann);
  await bo.press(invitation, "Can't make it");
  await ann.choose(view, 'Remove a guest', 'Bo');
  await bo.press(invitation, 'Going');
  expect(invitation.listed('Going (')).not.toContain(bo.id);
});

test('a series stops posting once its organiser lacks the role for planning', async () => {
  const { world, ann } = await fiveFriends();
  const mod = world.addMember('Mod', { admin: true });
  await invite(world, ann);
  await repeat(ann);
  const role = world.server.addRole('Hosts');
  const setup = await mod.press(await mod.run('setup'), 'Who may plan');
  await mod.choose(setup, setup.selects.find(({ type }) => type === 6).custom_id, [role]);
  expect((await ann.run('plan', { what: 'Tea', people: 2 })).buttons).not.toContain('Send invitations');
  await world.advance(5 * DAY_MS);
  expect(invitationsIn(world.channel)).toHaveLength(1);
});
