import { expect, test } from 'vitest';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import {
  at,
  expectListed,
  fiveFriends,
  guestsOf,
  idOf,
  ids,
  invitationsIn,
  invite,
  more,
  stored,
} from '../support/friends.ts';
import { busyCalendar } from '../support/world.ts';

const TEA = { what: 'Tea', people: 3, when: 'friday evening' };

test('another time keeps the group, and is the one that is sent', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const preview = await ann.run('plan', TEA);
  await ann.choose(preview, 'Other times', 'Fri 5 Mar, 20:00');
  await ann.press(preview, 'Send invitations');

  const [invitation] = invitationsIn(world.channel);
  expect(invitation.times[0]).toBe(at('2027-03-05T20:00'));
  await expectListed(invitation, 'Not answered', bo, cy);
});

test('other groups are distinct, and come round to the closest again', async () => {
  const { ann, bo, cy } = await fiveFriends();
  const preview = await ann.run('plan', TEA);
  const groups = [guestsOf(preview, ann).join()];
  for (let shown = 1; shown < 6; shown++)
    groups.push(guestsOf(await ann.press(await more(ann, preview), 'Other groups'), ann).join());

  expect(new Set(groups).size).toBe(6);
  await ann.press(await more(ann, preview), 'Other groups');
  expect(preview.text).toContain('no other group');
  expect(guestsOf(preview, ann)).toEqual(ids(bo, cy));
});

test('swapping someone out keeps the others and the time', async () => {
  const { ann, cy, di, ed } = await fiveFriends();
  const preview = await ann.run('plan', TEA);
  await ann.choose(preview, 'Other times', 'Fri 5 Mar, 20:00');
  await ann.choose(await more(ann, preview), 'Swap someone out', 'Bo');
  expect(guestsOf(preview, ann)).toEqual(ids(cy, di));
  expect(preview.times[0]).toBe(at('2027-03-05T20:00'));

  await ann.choose(await more(ann, preview), 'Swap someone out', 'Di');
  expect(guestsOf(preview, ann)).toEqual(ids(cy, ed));
  await ann.choose(await more(ann, preview), 'Swap someone out', 'Ed');
  expect(preview.text).toContain('Nobody else fits');
  expect(guestsOf(preview, ann)).toEqual(ids(cy, ed));
  await ann.press(preview, 'Go without Ed');
  expect([guestsOf(preview, ann), preview.times[0]]).toEqual([[cy.id], at('2027-03-05T20:00')]);
});

test('mixing it up favours those not invited lately, for a month', async () => {
  const { world, ann, bo, cy, di, ed } = await fiveFriends();
  await invite(world, ann);
  const mixed = async () =>
    guestsOf(
      await ann.press(await more(ann, await ann.run('plan', { what: 'Tea', people: 3 })), 'Mix it up'),
      ann,
    );

  expect(await mixed()).toEqual(ids(di, ed));
  await world.advance(36 * DAY_MS);
  expect(await mixed()).toEqual(ids(bo, cy));
});

test('a double click posts once, also after a restart', async () => {
  const { world, ann } = await fiveFriends();
  const preview = await ann.run('plan', TEA);
  const sendId = idOf(preview, 'Send invitations');
  await world.restart();
  await Promise.all([ann.use(preview, sendId), ann.use(preview, sendId)]);
  await ann.use(preview, sendId);

  expect(preview.text).toContain('has been sent');
  expect(invitationsIn(world.channel)).toHaveLength(1);
});

test('a click on an outdated preview sends nothing', async () => {
  const { world, ann } = await fiveFriends();
  const preview = await ann.run('plan', TEA);
  const sendId = idOf(preview, 'Send invitations');
  await ann.press(await more(ann, preview), 'Other groups');

  expect((await ann.use(preview, sendId)).text).toContain('changed just before');
  expect(invitationsIn(world.channel)).toEqual([]);
});

test.each([
  ['goes away', ({ bo }) => bo.run('me away', { dates: 'friday' })],
  ['leaves the server', ({ bo }) => bo.leave()],
  ['starts avoiding the organiser', ({ ann, bo }) => bo.run('me avoid', { member: ann })],
])('sending notices that a guest %s, and posts nothing', async (_, change) => {
  const friends = await fiveFriends();
  const { world, ann, cy, di } = friends;
  const preview = await ann.run('plan', TEA);
  await change(friends);
  await ann.press(preview, 'Send invitations');

  expect(preview.text).toContain('Nothing has been sent');
  expect(guestsOf(preview, ann)).toEqual(ids(cy, di));
  expect(invitationsIn(world.channel)).toEqual([]);
});

test('a preview can be discarded, and expires by itself', async () => {
  const { world, ann } = await fiveFriends();
  expect((await ann.press(await more(ann, await ann.run('plan', TEA)), 'Discard')).text).toContain(
    'Discarded',
  );

  const preview = await ann.run('plan', TEA);
  await world.advance(2 * HOUR_MS);
  expect((await ann.press(preview, 'Send invitations')).text).toContain('expired');
  await expect.poll(() => stored(world, 'preview')).toEqual([]);
});

test('a private thread holds the invitation, its guests and their replacements', async () => {
  const { world, ann, bo, cy, di } = await fiveFriends();
  await ann.press(await more(ann, await ann.run('plan', TEA)), 'Send in a private thread');
  const [thread] = world.server.threads;
  const [invitation] = invitationsIn(thread);
  expect(thread.memberIds.sort()).toEqual(ids(ann, bo, cy));

  await bo.press(invitation, "Can't make it");
  await expect.poll(() => thread.memberIds).toContain(di.id);
  expect(world.channel.posts.filter(({ text }) => text.includes('Tea'))).toEqual([]);
});

test('a preview for two does not trace the other person’s calendar', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  await world.linkCalendar(bo, busyCalendar([['2027-03-02T14:10Z', '2027-03-02T15:05Z']]));
  async function timesShown(guests) {
    const given = { what: 'Tea', people: guests.length + 1, with: guests, when: 'this week' };
    const preview = await ann.press(await ann.run('plan', given), 'Chart');
    return { picture: preview.files[0].description, menu: preview.selects[0].options };
  }
  const withBo = await timesShown([bo]);

  expect(withBo.picture).toContain('Wed 3 Mar 12:00–14:00');
  expect(withBo.menu).toHaveLength(5);
  expect(JSON.stringify(withBo)).not.toContain('15:30');
  // In a larger group the gap shows, since it could be anybody's.
  expect((await timesShown([bo, cy])).picture).toContain('Tue 2 Mar 08:00–14:00 and 15:30–23:00');
});
