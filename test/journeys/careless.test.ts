import { expect, test, vi } from 'vitest';
import { DAY_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import {
  at,
  editPlan,
  expectListed,
  fiveFriends,
  invitationsIn,
  invite,
  meet,
  more,
  NOW,
  selectOf,
  stored,
} from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

const panel = async (who) => more(who, await who.run('plans'));
const guestsView = async (who, invitation) =>
  who.press(await more(who, await who.press(invitation, 'Manage')), 'Guests and seats');
const edit = async (who, invitation, fields) => editPlan(who, await who.press(invitation, 'Manage'), fields);

/** Ann has invited Bo and Cy, and Bo avoids Mo, who moderates. */
async function withAvoidedModerator() {
  const friends = await fiveFriends();
  const { world, ann, bo, cy } = friends;
  const mo = world.addMember('Mo', { admin: true });
  await bo.run('me avoid', { member: mo });
  return { ...friends, mo, invitation: await invite(world, ann, { with: [bo, cy] }) };
}

test('a moderator’s change does not ping someone who avoids that moderator', async () => {
  const { world, ann, bo, cy, mo, invitation } = await withAvoidedModerator();
  await mo.press(await mo.press(invitation, 'Manage'), 'Nudge');
  expect((await world.post(/Can you make .* on/)).pinged).toEqual([cy.id]);
  await edit(mo, invitation, { when: '20:00' });
  expect((await world.post(/has moved/)).pinged.toSorted()).toEqual([ann.id, cy.id]);

  // The organiser's own change still reaches him.
  await edit(ann, invitation, { duration: '3h' });
  expect((await world.post(/now lasts/)).pinged).toContain(bo.id);
  expect(JSON.stringify(await stored(world, 'plan'))).not.toContain(mo.id);
});

test('nor does a moderator’s thread or second posting', async () => {
  const { world, ann, bo, cy, mo, invitation } = await withAvoidedModerator();
  const controls = await more(mo, await mo.press(invitation, 'Manage'));
  await mo.press(controls, 'Start a thread');
  expect(world.server.threads[0].memberIds.filter((id) => [ann.id, bo.id, cy.id].includes(id))).toEqual([
    ann.id,
    cy.id,
  ]);

  invitation.delete();
  await world.idle();
  await mo.press(await mo.press(controls, 'Manage'), 'Post it again here');
  expect(invitationsIn(world.channel).at(-1).pinged).toEqual([cy.id]);
  expect(JSON.stringify(await stored(world, 'plan'))).not.toContain(mo.id);
});

test('whoever accepted a plan hears that a moderator has cancelled it, avoided or not', async () => {
  const { world, bo, mo, invitation } = await withAvoidedModerator();
  await bo.press(invitation, 'Going');
  await mo.press(await mo.press(await mo.press(invitation, 'Manage'), 'Cancel the plan'), 'Yes, cancel it');
  expect((await world.post(/on .* is cancelled/)).pinged).toContain(bo.id);
});

test('a moderator cannot use up the organiser’s pings', async () => {
  const { world, ann, cy, mo, invitation } = await withAvoidedModerator();
  for (let move = 0; move < 11; move++) await edit(mo, invitation, { when: move % 2 ? '19:00' : '20:00' });
  expect(world.channel.posts.at(-1).pinged).toEqual([]);
  await edit(ann, invitation, { duration: '3h' });
  expect((await world.post(/now lasts/)).pinged).toContain(cy.id);
});

test('a guest whom the organiser avoids does not ping them by declining with a reaction', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const invitation = await invite(world, ann, { with: [bo, cy] });
  await ann.run('me avoid', { member: cy });
  await bo.press(invitation, "Can't make it");
  expect((await world.post(/seat is held/)).pinged).toEqual([ann.id]);
  cy.react(invitation, '❌');
  await world.advance(MINUTE_MS);
  expect((await world.post(/> and <.*seat is held/)).pinged).toEqual([]);
});

test('sending reads no ended plan that is to be kept', async () => {
  const { world, ann } = await fiveFriends();
  await invite(world, ann, { when: 'tue 7pm' });
  await world.advance(2 * DAY_MS);
  await expect.poll(async () => (await stored(world, 'plan'))[0].delivery.meetingCounted).toBe(true);
  const [{ id }] = await stored(world, 'plan');
  const preview = await ann.run('plan', { what: 'Tea', people: 3 });
  const reads = vi.spyOn(world.bot.store, 'getMany');
  await ann.press(preview, 'Send invitations');
  expect(reads.mock.calls.flatMap(([, ids]) => ids)).not.toContain(id);
});

test('a plan stays confirmed when a guest is added', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const invitation = await invite(world, ann, { people: 2, with: [bo] });
  await bo.press(invitation, 'Going');
  await ann.choose(await guestsView(ann, invitation), 'Add people', [cy]);
  await expectListed(invitation, 'Not answered', cy);
  expect(invitation.text).toContain('Confirmed');
  expect(invitation.buttons).toEqual(['Going', 'Maybe', "Can't make it", 'Manage']);
});

test('someone who is removed from an open call is told', async () => {
  const { world, ann, bo } = await fiveFriends();
  const call = await ann.press(
    await ann.run('plan', { what: 'Quiz', people: 9, when: 'fri 7pm' }),
    /open call/,
  );
  await ann.press(call, 'Post the open call');
  const invitation = await world.post(/Open call/);
  await bo.press(invitation, 'Going');
  await ann.choose(await guestsView(ann, invitation), 'Remove a guest', 'Bo');
  expect(world.channel.posts.at(-1).text).toContain('no longer have a seat');
  await bo.press(invitation, 'Going');
  await expectListed(invitation, 'Going', ann);
});

test('whoever is handed one round is offered nothing that only the series’ organiser may do', async () => {
  const { world, ann, bo } = await fiveFriends();
  const invitation = await invite(world, ann, { with: [bo] });
  await bo.press(invitation, 'Going');
  await ann.choose(await panel(ann), 'Repeat', 'Repeat weekly');
  await ann.choose(await guestsView(ann, invitation), 'Hand the plan over', 'Bo');
  const [hers, his] = [await panel(ann), await panel(bo)];
  expect([hers.buttons.includes('Keep for every round'), selectOf(hers, 'Repeat')]).toEqual([
    true,
    expect.anything(),
  ]);
  expect([his.buttons.includes('Keep for every round'), selectOf(his, 'Repeat')]).toEqual([false, undefined]);
  expect((await bo.press(await bo.run('plans'), 'Cancel the plan')).buttons).toEqual([
    'Skip this one',
    'Back',
  ]);
});

test('an old confirmation does not end a series that has begun since', async () => {
  const { world, ann } = await fiveFriends();
  await invite(world, ann);
  const confirmation = await ann.press(await ann.run('plans'), 'Cancel the plan');
  await ann.choose(await panel(ann), 'Repeat', 'Repeat weekly');
  expect((await ann.press(confirmation, 'Yes, cancel it')).buttons).toContain('End the series');
  expect(await stored(world, 'series')).toHaveLength(1);
});

test('two parts of a form that cannot be read are told of together', async () => {
  const { world, ann } = await fiveFriends();
  const { text } = await edit(ann, await invite(world, ann), { when: 'xyzzy', duration: 'plugh' });
  expect(text.match(/I left .*? as/g)).toEqual(['I left 2 parts as']);
  expect(text).toMatch(/plugh.*xyzzy/s);
});

test.each([
  ['fr', 'fri 7pm', '8h', '05T20:00'],
  ['fr', 'fri 7pm', 'samedi 8h30', '06T20:30'],
  ['fr', 'fri 7pm', '8h du matin', '05T08:00'],
  ['fr', 'fri 7pm', '08h', '05T08:00'],
  ['fr', 'fri 10am', '9h', '05T09:00'],
  ['en-GB', 'fri 10am', '7:30', '05T07:30'],
  ['en-GB', 'fri 7pm', '2027-03-06 8:30', '06T20:30'],
  ['en-GB', 'fri 7pm', '2027-03-06 08:30', '06T08:30'],
  ['en-GB', 'fri 7pm', '9:30', '05T21:30'],
  ['en-GB', 'fri 10am', '3:30', '05T15:30'],
])('in %s, a plan at %s is moved by "%s" to the %s', async (locale, when, typed, expected) => {
  const world = await createWorld({ now: NOW });
  const mo = world.addMember('Mo', { admin: true, locale });
  const [ann] = await meet(world, ['Ann', 'Bo', 'Cy']);
  const controls = await mo.press(await invite(world, ann, { when }), 'Manage');
  const question = await mo.submit(await mo.press(controls, controls.buttons[0]), { when: typed });
  expect(question.times[0]).toBe(at(`2027-03-${expected}`));
});
