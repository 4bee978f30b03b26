import { expect, test } from 'vitest';
import { HOUR_MS } from '../../../src/runtime/clock.ts';
import {
  at,
  expectListed,
  fiveFriends,
  guestsOf,
  idOf,
  ids,
  invitationsIn,
  more,
  stored,
} from '../../support/friends.ts';
import { busyCalendar } from '../../support/world.ts';

const TEA = { what: 'Tea', people: 3, when: 'friday evening' };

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

test('a double click posts the group once, at the time that was picked, also after a restart', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const preview = await ann.run('plan', TEA);
  await ann.choose(preview, 'Other times', 'Fri 5 Mar, 20:00');
  const sendId = idOf(preview, 'Send invitations');
  await world.restart();
  await Promise.all([ann.use(preview, sendId), ann.use(preview, sendId)]);
  await ann.use(preview, sendId);

  expect(preview.text).toContain('has been sent');
  expect(invitationsIn(world.channel)).toHaveLength(1);
  const [invitation] = invitationsIn(world.channel);
  expect(invitation.times[0]).toBe(at('2027-03-05T20:00'));
  await expectListed(invitation, 'Not answered', bo, cy);
});

test('Other groups outdates an earlier click, which sends nothing, and says when there are no more', async () => {
  const { world, ann } = await fiveFriends();
  const preview = await ann.run('plan', TEA);
  const sendId = idOf(preview, 'Send invitations');
  await ann.press(await more(ann, preview), 'Other groups');

  expect((await ann.use(preview, sendId)).text).toContain('changed just before');
  expect(invitationsIn(world.channel)).toEqual([]);
  for (let shown = 2; shown <= 6; shown++) await ann.press(await more(ann, preview), 'Other groups');
  expect(preview.text).toContain('no other group');
});

test('sending notices that a guest has left the server, and posts nothing', async () => {
  const { world, ann, bo, cy, di } = await fiveFriends();
  const preview = await ann.run('plan', TEA);
  bo.leave();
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
