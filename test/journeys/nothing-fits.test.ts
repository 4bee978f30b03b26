import { expect, test } from 'vitest';
import { at, expectListed, fiveFriends, guestsOf, ids, invitationsIn, NOW } from '../support/friends.ts';
import { busyCalendar, createWorld } from '../support/world.ts';

const OPEN_CALL = 'Make it an open call';

test('with too few joined, it offers a smaller group, the join card and an open call', async () => {
  const { ann } = await fiveFriends();
  const preview = await ann.run('plan', { what: 'Party', people: 12 });

  expect(preview.text).toContain('Too few people have joined');
  expect(preview.buttons).toEqual(['Fewer people: 5', OPEN_CALL, 'Post the join card', 'Discard']);
  expect(guestsOf(await ann.press(preview, 'Fewer people: 5'), ann)).toHaveLength(4);
});

test('with too few who know each other, it offers wider reach or more strangers where they work', async () => {
  const world = await createWorld({ now: NOW });
  const [ann, bo, cy] = await world.join(['Ann', 'Bo', 'Cy']);
  await world.befriend([ann, bo]);
  await world.befriend([bo, cy]);

  const narrow = await ann.run('plan', { what: 'Tea', people: 3, reach: 1 });
  expect(narrow.text).toContain('Too few people know each other');
  expect(narrow.buttons.filter((label) => /not met/.test(label))).toEqual([]);
  expect(guestsOf(await ann.press(narrow, /^Wider reach/), ann)).toEqual(ids(bo, cy));

  const strict = await ann.run('plan', { what: 'Tea', people: 3, strangers: 0 });
  expect(strict.buttons.filter((label) => /reach/.test(label))).toEqual([]);
  expect(guestsOf(await ann.press(strict, 'Allow people who have not met'), ann)).toEqual(ids(bo, cy));
});

test('with no common time, it offers the longest length and the first later time that work', async () => {
  const { world, ann, bo } = await fiveFriends();
  await world.linkCalendar(bo, busyCalendar([['2027-03-05T00:00Z', '2027-03-05T21:30Z']]));
  const ask = () => ann.run('plan', { what: 'Tea', people: 5, duration: '3h', when: 'friday' });
  const preview = await ask();

  expect(preview.text).toContain('no group of 5');
  expect(preview.mentions).toEqual([]);
  expect(preview.buttons).toEqual([
    'Fewer people: 4',
    expect.stringMatching(/^Shorter: 1.*30/),
    'Later: Fri 12 Mar, 12:00',
    OPEN_CALL,
    'Discard',
  ]);
  expect((await ann.press(preview, /^Shorter/)).times[0]).toBe(at('2027-03-05T21:30'));
  expect((await ann.press(await ask(), /^Later/)).times[0]).toBe(at('2027-03-12T12:00'));
});

test('an organiser who is the one not free can say that they will come anyway', async () => {
  const { ann, bo } = await fiveFriends();
  await ann.run('me hours', { hours: 'weekends 10:00-20:00' });
  const preview = await ann.run('plan', { what: 'Tea', people: 2, when: 'fri 7pm' });

  expect(preview.text).toContain('You are not free');
  expect(guestsOf(await ann.press(preview, 'I can make it anyway'), ann)).toEqual([bo.id]);
  expect((await ann.press(preview, 'Send invitations')).text).toContain('has been sent');
});

test('alone on a new server, an open call seats whoever answers first', async () => {
  const world = await createWorld({ now: NOW });
  const [ann] = await world.join(['Ann']);
  const preview = await ann.run('plan', { what: 'Tea', people: 3, when: 'friday evening' });
  await ann.press(await ann.press(preview, OPEN_CALL), 'Post the open call');
  const [call] = invitationsIn(world.channel);
  expect(call.pinged).toEqual([]);

  const bo = world.addMember('Bo');
  await bo.press(call, 'Going');
  await expectListed(call, 'Going', ann, bo);
  const [cy, di] = await world.join(['Cy', 'Di']);

  cy.react(call, '✅');
  await expectListed(call, 'Going', ann, bo, cy);
  expect((await di.press(call, 'Going')).text).toContain('waiting list');

  cy.unreact(call, '✅');
  await expectListed(call, 'Going', ann, bo, di);
});
