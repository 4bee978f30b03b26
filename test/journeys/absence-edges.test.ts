import { describe, expect, test } from 'vitest';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import {
  expectListed,
  fiveFriends,
  invitationsIn,
  invite,
  more,
  NOW,
  pickDays,
  postsLike,
  selectOf,
} from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

const NO = "Can't make it";

/** Only Ann has joined. */
async function annAlone() {
  const world = await createWorld({ now: NOW });
  const [ann] = await world.join([world.addMember('Ann', { admin: true })]);
  const [bo, cy, di] = ['Bo', 'Cy', 'Di'].map((name) => world.addMember(name));
  return { world, ann, bo, cy, di };
}

describe('a named guest', () => {
  test('gets their held seat back ahead of the waiting list', async () => {
    const { world, ann, bo, cy, di } = await annAlone();
    const invitation = await invite(world, ann, { with: [bo, cy] });
    await di.press(await di.press(invitation, 'Going'), 'Ask for a seat');
    await ann.press(await ann.run('plans'), 'Give them the next free seat');
    await bo.press(invitation, NO);
    await world.post(/their seat is held/);
    expect((await bo.press(invitation, 'Going')).text).toContain('You are going');
    await expectListed(invitation, 'Waiting list', di);
  });

  test('who declines, accepts and declines again leaves a short plan that the organiser hears of', async () => {
    const { world, ann, bo, cy } = await annAlone();
    const invitation = await invite(world, ann, { with: [bo, cy] });
    await cy.press(invitation, 'Going');
    await bo.press(invitation, NO);
    const notice = await world.post(/You named them/);
    await bo.press(invitation, 'Going');
    await expect.poll(() => notice.deleted).toBe(true);
    await world.advance(2 * DAY_MS);
    await bo.press(invitation, NO);
    await world.advance(2 * DAY_MS);
    expect(world.channel.posts.filter(({ buttons }) => buttons.includes('Go on without'))).toHaveLength(1);
  });

  test('who erases themselves is not replaced by an outsider unasked', async () => {
    const { world, ann, bo, cy } = await fiveFriends();
    await invite(world, ann, { with: [bo, cy] });
    await bo.press(await bo.run('me forget'), 'Erase my data');
    await world.advance(HOUR_MS);
    await ann.press(await ann.run('plans'), 'Nudge');
    expect(postsLike(world.channel, /A seat has opened/).map(({ text }) => text)).toEqual([]);
  });

  test('whose time is unknown is not said to be suited by another time', async () => {
    const { world, ann, bo, cy } = await annAlone();
    await bo.press(await invite(world, ann, { with: [bo, cy] }), NO);
    const times = await ann.press(await world.post(/You named them/), 'Reschedule');
    expect(times.text).not.toContain('suits everyone');
  });

  test('who is the only guest leaves no "Go on without" that is then refused', async () => {
    const { world, ann, bo } = await annAlone();
    await bo.press(await invite(world, ann, { people: 2, with: [bo] }), NO);
    expect((await world.post(/You named them/)).buttons).not.toContain('Go on without');
  });

  test('who had no seat and avoids the organiser is offered a freed seat without a ping', async () => {
    const { world, ann, bo, cy, di } = await annAlone();
    const invitation = await invite(world, ann, { people: 3, with: [bo, cy, di] });
    const hasSeat = (guest) => invitation.listed('Not answered (').includes(guest.id);
    const [seated, spare] = [[bo, cy, di].find(hasSeat), [bo, cy, di].find((guest) => !hasSeat(guest))];
    const other = world.addServer('Other');
    const [, spareThere] = await world.join([other.addMember(ann), other.addMember(spare)]);
    await spareThere.run('me avoid', { member: ann });
    await seated.press(invitation, NO);
    await ann.press(await world.post(/You named them/), 'Find a replacement');
    expect((await world.post(/A seat has opened/)).pinged).toEqual([]);
  });
});

describe('the menu that follows declining', () => {
  test('does not read a pick as "none of these" once the plan has moved', async () => {
    const { world, ann, bo, cy } = await annAlone();
    const menu = await bo.press(await invite(world, ann, { with: [bo, cy] }), NO);
    await ann.press(await ann.press(await world.post(/You named them/), 'Reschedule'), /^Move to/);
    expect((await pickDays(bo, menu, ['Tue 9'])).text).not.toContain('none of these works');
  });

  test('promises no seat to a guest who has been replaced', async () => {
    const { world, ann, bo, di } = await fiveFriends();
    const invitation = await invite(world, ann);
    const menu = await bo.press(invitation, NO);
    await di.press(await world.post(/A seat has opened/), 'Take the seat');
    const promised = (await pickDays(bo, menu, ['Sat 6'])).text.includes('you are **Going**');
    await ann.press(await ann.press(await ann.run('plans'), 'Reschedule'), 'Move to Sat 6 Mar, 19:00');
    await world.post(/has moved/);
    expect(invitation.listed('Going (').includes(bo.id)).toBe(promised);
  });
});

test('someone who takes no invitations but took a seat is pinged when the plan moves', async () => {
  const { world, ann, bo } = await annAlone();
  await bo.run('me invitations', { from: 'nobody' });
  const preview = await ann.run('plan', { what: 'Party', people: 6, when: 'fri 7pm' });
  await ann.press(await ann.press(preview, 'Make it an open call'), 'Post the open call');
  await bo.press(invitationsIn(world.channel).at(-1), 'Going');
  await ann.press(await ann.press(await ann.run('plans'), 'Reschedule'), /^Move to/);
  expect((await world.post(/has moved/)).pinged).toEqual([bo.id]);
});

test('a server event does not keep a time that the plan has given up', async () => {
  const { world, ann, bo, cy } = await annAlone();
  const invitation = await invite(world, ann, { with: [bo, cy] });
  ann.setRoles([world.server.addRole('Hosts', ['CreateEvents'])]);
  await ann.press(await more(ann, await ann.run('plans')), /^Add a server event/);
  expect(world.server.events).toHaveLength(1);
  await bo.press(invitation, NO);
  await ann.press(await world.post(/You named them/), 'Ask which times work');
  await world.advance(HOUR_MS);
  expect(world.server.events).toHaveLength(0);
});

describe('a preview', () => {
  test('keeps the time that the organiser picked when people are added', async () => {
    const { ann, bo, cy } = await annAlone();
    const preview = await ann.run('plan', { what: 'Dinner', people: 2, with: [bo], when: 'this week' });
    const { value } = selectOf(preview, 'Other times').options.at(-1);
    await ann.choose(preview, 'Other times', [value]);
    expect(preview.times[0]).toBe(Number(value));
    await ann.choose(preview, 'Add people', [cy]);
    expect(preview.times[0]).toBe(Number(value));
  });

  test('is not sent to guests who have not joined once the server keeps to members', async () => {
    const { world, ann, bo } = await annAlone();
    const preview = await ann.run('plan', { what: 'Tea', people: 2, with: [bo] });
    await ann.press(await ann.press(await ann.run('setup'), 'Who may plan'), 'Joined members only');
    await ann.press(preview, 'Send invitations');
    expect(invitationsIn(world.channel).map(({ pinged }) => pinged)).toEqual([]);
  });
});
