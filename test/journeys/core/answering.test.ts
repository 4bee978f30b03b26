import { expect, test } from 'vitest';
import { readCalendar } from '../../../src/calendar/read-calendar.ts';
import { HOUR_MS, MINUTE_MS } from '../../../src/runtime/clock.ts';
import { removeReaction } from '../../../src/stand-in/discord/messages.ts';
import {
  at,
  expectListed,
  fiveFriends,
  guestsOf,
  ids,
  invite,
  meet,
  postsLike,
} from '../../support/friends.ts';

const NO = "Can't make it";

test('answers by button show on the invitation, can be changed, and survive a restart', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const invitation = await invite(world, ann);
  expect(invitation.buttons.slice(0, 3)).toEqual(['Going', 'Maybe', NO]);
  expect(invitation.embeds[0].fields.map(({ name }) => name)).toEqual(['Going (1)', 'Not answered (2)']);

  expect((await bo.press(invitation, 'Maybe')).ephemeral).toBe(true);
  await world.restart();
  await cy.press(invitation, 'Going');
  await expectListed(invitation, 'Going', ann, cy);
  await expectListed(invitation, 'Maybe', bo);
  await bo.press(invitation, 'Going');
  await expectListed(invitation, 'Going', ann, bo, cy);

  await bo.press(invitation, NO);
  expect((await world.post(/not confirmed any more.*looking for a replacement/s)).pinged).toEqual([ann.id]);
});

test('a reaction answers, taking it back undoes that, and a later button stands', async () => {
  const { world, ann, bo, cy, di } = await fiveFriends();
  const invitation = await invite(world, ann);
  await bo.press(invitation, 'Maybe');
  for (const person of [bo, cy, di]) person.react(invitation, '✅');
  await expectListed(invitation, 'Going', ann, bo, cy);

  await cy.press(invitation, 'Going');
  for (const person of [cy, bo]) person.unreact(invitation, '✅');
  await expectListed(invitation, 'Maybe', bo);
  await expectListed(invitation, 'Going', ann, cy);
});

test('reactions made and taken back while the bot was down are picked up', async () => {
  const { world, ann, bo, cy, di, ed } = await fiveFriends();
  const invitation = await invite(world, ann, { people: 4 });
  bo.react(invitation, '✅');
  await expectListed(invitation, 'Going', ann, bo);
  await expect.poll(() => Object.keys(invitation.reactions)).toEqual(['✅', '❌']);

  await world.stop();
  bo.unreact(invitation, '✅');
  cy.react(invitation, '✅');
  di.react(invitation, '❌');
  await world.start();
  await expectListed(invitation, 'Going', ann, cy);
  await expectListed(invitation, NO, di);
  await world.advance(MINUTE_MS);
  await expectListed(invitation, 'Not answered', bo, ed);
});

test('they are also picked up if Discord does not count ordinary and super reactions apart', async () => {
  const { world, ann, bo } = await fiveFriends();
  const invitation = await invite(world, ann);
  await world.stop();
  bo.react(invitation, '✅');
  world.discord.faults.afterRequest = (_request, answer) => {
    for (const reaction of answer?.reactions ?? []) reaction.count_details = undefined;
  };
  await world.start();
  await expectListed(invitation, 'Going', ann, bo);
});

test('answers stand when a moderator clears the reactions', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const invitation = await invite(world, ann);
  bo.react(invitation, '✅');
  await expectListed(invitation, 'Going', ann, bo);

  await world.stop();
  const { platform } = world.discord;
  for (const user of [bo.user, platform.bot]) removeReaction(platform, invitation.record, user, '✅');
  cy.react(invitation, '❌');
  await world.start();
  await expectListed(invitation, NO, cy);
  await expectListed(invitation, 'Going', ann, bo);
});

test('a decline offers the seat to the next closest, and never to the same person twice', async () => {
  const { world, ann, bo, cy, di, ed } = await fiveFriends();
  const invitation = await invite(world, ann);
  await bo.press(invitation, NO);
  await expectListed(invitation, 'Not answered', cy, di);
  expect((await world.post(/seat has opened/)).pinged).toEqual([di.id]);

  // Di lets the offer lapse.
  await world.advance(25 * HOUR_MS);
  await expectListed(invitation, 'Not answered', cy, ed);
  const offers = postsLike(world.channel, /seat has opened/);
  expect(offers.map(({ pinged }) => pinged)).toEqual([[ed.id]]);
  await ed.press(offers[0], 'Pass');
  const unfilled = await world.post(/found nobody/);
  expect(unfilled.pinged).toEqual([ann.id]);
  await world.advance(7 * HOUR_MS);
  expect(postsLike(world.channel, /seat has opened/)).toEqual([]);
  expect(postsLike(world.channel, /found nobody/)).toHaveLength(1);

  await cy.press(invitation, 'Going');
  await ann.press(unfilled, 'Keep the smaller group of 2');
  await expect.poll(() => invitation.text).toContain('Confirmed');
});

test('someone not invited asks for a seat, and the organiser decides', async () => {
  const { world, ann, bo, cy, di, ed } = await fiveFriends();
  const invitation = await invite(world, ann);
  await ed.press(await ed.press(invitation, 'Going'), 'Ask for a seat');
  await expectListed(invitation, 'Waiting list', ed);
  const request = await world.post(/would like a seat/);
  expect(request.pinged).toEqual([ann.id]);
  expect((await ed.press(request, 'Decide')).text).toContain('Only the organiser');

  await ann.press(await ann.press(request, 'Decide'), 'Give them the next free seat');
  await expectListed(invitation, 'Going', ann);
  await bo.press(invitation, NO);
  await expectListed(invitation, 'Going', ann, ed);

  await di.press(await di.press(invitation, 'Maybe'), 'Ask for a seat');
  await ann.press(await ann.press(invitation, 'Manage'), 'Add a seat for them');
  await expectListed(invitation, 'Going', ann, di, ed);
  await expectListed(invitation, 'Not answered', cy);
});

test('once everyone is going, a calendar file is attached that our own reader reads back', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const invitation = await invite(world, ann, { what: 'Dice; cards, END:VEVENT', duration: '90 min' });
  await bo.press(invitation, 'Going');
  expect(invitation.files).toEqual([]);
  await cy.press(invitation, 'Going');
  await expect.poll(() => invitation.files).toHaveLength(1);

  const file = () => Buffer.from(invitation.files[0].data);
  const line = (name) =>
    file()
      .toString()
      .match(new RegExp(`^${name}:(.*)\r$`, 'm'))?.[1];
  const busy = () =>
    readCalendar(file(), { window: [at('2027-03-01T00:00'), at('2027-04-01T00:00')], zone: 'Asia/Tokyo' })
      .busy;
  expect(busy()).toEqual([[at('2027-03-05T19:00'), at('2027-03-05T20:30')]]);
  expect([line('DTSTART'), line('SUMMARY')]).toEqual(['20270305T190000Z', 'Dice\\; cards\\, END:VEVENT']);

  const [uid, sequence] = [line('UID'), Number(line('SEQUENCE'))];
  await ann.press(await ann.press(await ann.run('plans'), 'Reschedule'), /^Move to/);
  await expect.poll(busy).toEqual([[at('2027-03-06T19:00'), at('2027-03-06T20:30')]]);
  expect(invitation.files).toHaveLength(1);
  expect(line('UID')).toBe(uid);
  expect(Number(line('SEQUENCE'))).toBeGreaterThan(sequence);
});

test('an accepted plan blocks its time on every server, and accepting two at once brings a warning', async () => {
  const { world, ann, bo } = await fiveFriends();
  const other = world.addServer('Other server');
  const [fay, boThere, gus] = await meet(world, [
    other.addMember('Fay'),
    other.addMember(bo),
    other.addMember('Gus'),
  ]);
  const here = await invite(world, ann);
  const there = await invite(world, fay, { what: 'Quiz', people: 2, when: 'fri 8pm' });
  await bo.press(here, 'Going');

  expect(
    guestsOf(await gus.run('plan', { what: 'Darts', people: 2, when: 'fri 5pm', with: [boThere] }), gus),
  ).toEqual([bo.id]);
  expect(
    (await gus.run('plan', { what: 'Darts', people: 2, when: 'fri 6pm', with: [boThere] })).text,
  ).toContain('no common time');
  expect((await boThere.press(there, 'Going')).text).toMatch(/overlap: \*\*Board games.*Quiz/);
  expect((await bo.run('plans')).text).toContain('overlaps another plan');
});

test('25 people with long names fit, and their simultaneous answers are all kept', async () => {
  const { world, ann } = await fiveFriends({ rateLimits: false });
  const crowd = await world.join(Array.from({ length: 24 }, (_, index) => `${'W'.repeat(30)}${index}`));
  const invitation = await invite(world, ann, {
    what: '*'.repeat(100),
    where: '_'.repeat(100),
    people: 25,
    with: crowd,
  });
  expect(invitation.pinged.sort()).toEqual(ids(...crowd));

  await Promise.all(
    crowd.map(async (guest, index) =>
      index % 3 ? guest.press(invitation, 'Going') : guest.react(invitation, '✅'),
    ),
  );
  await expectListed(invitation, 'Going', ann, ...crowd);
});

test('someone who accepts two overlapping plans by reaction is warned at their next command, once', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const invitations = [
    await invite(world, ann, { people: 2 }),
    await invite(world, cy, { people: 2, with: [bo] }),
  ];
  for (const invitation of invitations) bo.react(invitation, '✅');
  await expect.poll(() => invitations.every(({ text }) => text.includes('Confirmed'))).toBe(true);

  const [first, second] = [await bo.run('help'), await bo.run('help')];
  const warnings = () =>
    [first, second].flatMap(({ followUps }) => followUps).filter(({ text }) => /overlap/.test(text));
  await expect.poll(warnings).toHaveLength(1);
  await world.stop();
  expect(warnings()).toHaveLength(1);
});

test('a button pressed after a restart beats a reaction made before it, however late that is read', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const invitation = await invite(world, ann);
  await world.stop();
  bo.react(invitation, '❌');
  cy.react(invitation, '✅');
  let letThrough: () => void;
  const held = new Promise<undefined>((resolve) => {
    letThrough = () => resolve(undefined);
  });
  world.discord.faults.onRequest = ({ method, path }) =>
    method === 'GET' && path.includes(invitation.id) ? held : undefined;
  await world.start();
  await bo.press(invitation, 'Going');
  letThrough();

  await expectListed(invitation, 'Going', ann, bo, cy);
});

test('a reaction made while the invitation is being read again beats an earlier press', async () => {
  const { world, ann, bo } = await fiveFriends();
  const invitation = await invite(world, ann);
  await world.stop();
  let letThrough: () => void;
  world.discord.faults.onRequest = ({ method, path }) => {
    if (letThrough || method !== 'GET' || !path.includes(invitation.id)) return undefined;
    return new Promise<undefined>((resolve) => {
      letThrough = () => resolve(undefined);
    });
  };
  await world.start();
  await bo.press(invitation, 'Maybe');
  await expect.poll(() => letThrough).toBeDefined();
  bo.react(invitation, '✅');
  await world.discord.gateway.delivered();
  letThrough();
  await expectListed(invitation, 'Going', ann, bo);
});
