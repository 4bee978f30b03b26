// The words with which each person is told. Who is told, and when, is tested in `test/plans/`.

import { expect, test } from 'vitest';
import { recordsHolding } from '../../support/closeness.ts';
import { at, editPlan, fiveFriends, invite, postsLike } from '../../support/friends.ts';

const NO = "Can't make it";
const forget = async (person) => person.press(await person.run('me forget'), 'Erase my data');

test('whoever asks for a seat reads what the organiser decided, and the organiser sees who waits', async () => {
  const { world, ann, di, ed } = await fiveFriends();
  const invitation = await invite(world, ann);
  for (const asker of [di, ed]) {
    const reply = await asker.press(await asker.press(invitation, 'Going'), 'Ask for a seat');
    expect(reply.text).toContain('I will tell you what the organiser decides');
  }
  await ann.press(await ann.press(await ann.run('plans'), 'Not this time'), 'Give them the next free seat');
  expect((await world.post(/There is none for you this time/)).pinged).toEqual([di.id]);
  expect((await di.press(invitation, 'Going')).text).toContain('cannot ask for one again');
  expect((await world.post(/You are on the waiting list/)).pinged).toEqual([ed.id]);
  for (const panel of [await ann.run('plans'), await ann.press(invitation, 'Manage')])
    expect(panel.text).toMatch(new RegExp(`1 on the waiting list.*Waiting for a seat: ${ed}`, 's'));
});

test('an organiser who declines reads whether the plan goes ahead', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const invitation = await invite(world, ann, { with: [bo, cy] });
  await bo.press(invitation, 'Going');
  expect((await ann.press(invitation, NO)).text).toContain('not confirmed: it needs 2 people and has 1');
  await cy.press(invitation, 'Going');
  expect((await ann.press(invitation, NO)).text).toContain('it goes ahead without you');
  expect(invitation.text).toContain('Confirmed');
});

test('the organiser reads why a plan is off, with ways to mend it that work', async () => {
  const { world, ann, bo, cy, di, ed } = await fiveFriends();
  const invitation = await invite(world, ann, { people: 4, with: [bo, cy, di] });
  await forget(bo);
  await ann.press(await world.post(/no longer among its guests/), 'Find a replacement');
  await ed.press(await world.post(/A seat has opened/), 'Take the seat');
  for (const guest of [cy, di]) await guest.press(invitation, 'Going');
  await forget(cy);
  const notice = await world.post(/not confirmed any more: it needs 4 people and has 3/);
  expect(notice.pinged).toEqual([ann.id]);
  await ann.press(notice, 'Go on without');
  expect(invitation.text).toContain('Confirmed');
});

test('a new place is named, and a typed move is shown before anyone is pinged', async () => {
  const { world, ann, bo } = await fiveFriends();
  const invitation = await invite(world, ann, { people: 2, where: 'Home', when: 'next tuesday 7pm' });
  await bo.press(invitation, 'Going');
  const form = await ann.press(await ann.run('plans'), 'Edit');
  const question = await ann.submit(form, { where: 'The Crown', when: 'wednesday 8pm' });
  expect((await world.post(/has a new place.*The Crown/s)).pinged).toEqual([bo.id]);
  expect([invitation.times[0], postsLike(world.channel, /has moved/)]).toEqual([at('2027-03-09T19:00'), []]);
  await ann.press(question, 'Move to Wed 10 Mar, 20:00');
  expect((await world.post(/has moved.*The Crown/s)).pinged).toEqual([bo.id]);
});

test('an organiser is warned that erasure cancels their plans, and it takes their address off every message', async () => {
  const { world, ann, bo } = await fiveFriends();
  const invitation = await invite(world, ann, { people: 2, where: '1 Home Street' });
  await editPlan(ann, await ann.run('plans'), { note: 'Door code 4711' });
  await bo.press(invitation, 'Going');
  await world.advance(at('2027-03-05T18:30') - world.clock.now());
  await world.post(/Reminder.*Home Street/s);

  const warning = await ann.run('me forget');
  expect(warning.text).toContain('It also cancels the plan');
  await ann.press(warning, 'Erase my data');
  await world.idle();
  const files = invitation.files.map(({ data }) => Buffer.from(data).toString());
  expect([...world.channel.posts.map(({ text }) => text), ...files].join()).not.toMatch(
    /Home Street|code 4711|has left/,
  );
});

test('a moderator who has not joined is told truly whether anything is stored', async () => {
  const { world, ann } = await fiveFriends();
  const mo = world.addMember('Mo', { admin: true });
  const invitation = await invite(world, ann);
  expect((await mo.run('me forget')).text).toContain('nothing stored');

  // The notice cannot go out, and so keeps whose doing it is.
  world.channel.overwrite(world.server.bot, { deny: ['SendMessages'] });
  await mo.press(await mo.press(await mo.press(invitation, 'Manage'), 'Cancel the plan'), 'Yes, cancel it');
  expect(await recordsHolding(world.bot.store, mo.id)).toEqual(['plan']);
  await forget(mo);
  expect(await recordsHolding(world.bot.store, mo.id)).toEqual([]);
});

test('avoiding says what it does and does not do, and a warning follows the next press', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const invitation = await invite(world, ann, { with: [bo, cy] });
  expect((await bo.run('me avoid', { member: cy, remove: true })).text).toContain(
    'is not on your avoid list',
  );
  const added = await bo.run('me avoid', { member: cy });
  expect(added.text).toMatch(/never say.*determined person.*You both take part in \*\*Board games/s);
  expect(added.buttons).toContain("Can't make Board games");

  await cy.press(invitation, 'Going');
  const reply = await bo.press(invitation, 'Maybe');
  await world.idle();
  expect(reply.followUps).toMatchObject([
    { ephemeral: true, text: expect.stringContaining('from your avoid list') },
  ]);
});
