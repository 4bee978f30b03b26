import { expect, test } from 'vitest';
import { at, fiveFriends, guestsOf, ids, invitationsIn, invite, NOW } from '../support/friends.ts';
import { busyCalendar, createWorld } from '../support/world.ts';

test('the preview is private, and shows the closest group on the first afternoon that gives a day’s notice', async () => {
  const { world, ann, bo, cy, di } = await fiveFriends();
  const preview = await ann.run('plan', { what: 'Board games', where: 'The Crown' });

  expect(preview.ephemeral).toBe(true);
  expect(guestsOf(preview, ann)).toEqual(ids(bo, cy, di));
  expect(preview.times[0]).toBe(at('2027-03-02T12:00'));
  expect(preview.text).toMatch(/The Crown.*Everyone knows everyone.*the next 14 days/s);
  expect((await ann.press(preview, 'Chart')).files.map(({ name }) => name)).toEqual([
    expect.stringMatching(/\.png$/),
  ]);
  expect(invitationsIn(world.channel)).toEqual([]);
});

test('a calendar moves the time, and the time of a guest without one is called a guess', async () => {
  const { world, ann, bo } = await fiveFriends();
  await world.linkCalendar(bo, busyCalendar([['2027-03-01T00:00Z', '2027-03-03T10:05Z']]));
  const preview = await ann.run('plan', { what: 'Lunch', people: 3 });

  expect(preview.times[0]).toBe(at('2027-03-03T12:00'));
  expect(preview.text).toContain('For one guest, I can only guess');
});

test('a fixed time takes the closest of those who are free then, even off the quarter hour', async () => {
  const { world, ann, bo, cy, di } = await fiveFriends();
  await world.linkCalendar(bo, busyCalendar([['2027-03-05T21:05Z', '2027-03-05T22:00Z']]));
  const preview = await ann.run('plan', { what: 'Film', people: 3, when: '2027-03-05 19:10' });

  expect(guestsOf(preview, ann)).toEqual(ids(cy, di));
  expect(preview.times[0]).toBe(at('2027-03-05T19:10'));
});

test('a calendar that changed since it was last read is refreshed, and the group solved again', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  await world.linkCalendar(bo, busyCalendar([['2027-03-20T10:00Z', '2027-03-20T11:00Z']]));
  world.feeds.serve('Bo', busyCalendar([['2027-03-05T18:00Z', '2027-03-05T23:00Z']]));
  await world.advance(45 * 60_000);

  expect(guestsOf(await ann.run('plan', { what: 'Film', people: 2, when: 'fri 7pm' }), ann)).toEqual([cy.id]);
});

test('with, without and role choose the guests', async () => {
  const { world, ann, bo, cy, di, ed } = await fiveFriends();
  const chess = world.server.addRole('Chess');
  for (const player of [di, ed]) player.setRoles([chess]);
  const plan = async (options) =>
    guestsOf(await ann.run('plan', { what: 'Chess', people: 3, ...options }), ann);

  expect(await plan({ with: [ed] })).toEqual(ids(bo, ed));
  expect(await plan({ without: [bo, world.addMember('Stranger')] })).toEqual(ids(cy, di));
  expect(await plan({ role: chess })).toEqual(ids(di, ed));
  expect(await plan({ role: chess, with: [cy] })).toEqual(ids(cy, di));
});

test('with, role and a declared friend each work with no history and counting off', async () => {
  const world = await createWorld({ now: NOW, env: { COUNTING: 'off' } });
  const [ann, bo, cy, di] = await world.join(['Ann', 'Bo', 'Cy', 'Di']);
  const chess = world.server.addRole('Chess');
  cy.setRoles([chess]);
  const plan = async (who, options) =>
    guestsOf(await who.run('plan', { what: 'Chess', people: 2, ...options }), who);

  expect(await plan(ann, { with: [bo] })).toEqual([bo.id]);
  expect(await plan(ann, { role: chess })).toEqual([cy.id]);
  await ann.run('me friend', { member: di });
  expect(await plan(ann, {})).toEqual([di.id]);
  // Declaring someone a friend does not put you into their plans.
  expect(await plan(di, { reach: 1 })).toEqual([]);
});

test('automatic strangers prefers a tight group to a closer, looser one', async () => {
  const world = await createWorld({ now: NOW });
  const [ann, bo, cy, di, ed] = await world.join(['Ann', 'Bo', 'Cy', 'Di', 'Ed']);
  for (const friend of [bo, cy]) await world.befriend([ann, friend], 8);
  await world.befriend([ann, di, ed]);

  expect(guestsOf(await ann.run('plan', { what: 'Tea', people: 3 }), ann)).toEqual(ids(di, ed));
  expect(guestsOf(await ann.run('plan', { what: 'Tea', people: 3, strangers: 1 }), ann)).toEqual(ids(bo, cy));
});

test('a group on three continents meets in the one window they share, across a clock change', async () => {
  const world = await createWorld({ now: '2027-03-10T09:00:00Z' });
  const [ann] = await world.join(['Ann'], { timezone: 'Kathmandu', hours: 'daily 18:00-23:00' });
  const [bo] = await world.join(['Bo'], { timezone: 'New York', hours: 'daily 12:00-18:00' });
  const [cy] = await world.join(['Cy'], { timezone: 'Berlin', hours: 'daily 16:00-22:00' });
  await world.befriend([ann, bo, cy]);
  const preview = await ann.run('plan', { what: 'Call', people: 3, duration: '1h' });

  // Noon in New York is 17:00 UTC until its clocks change on 14 March, and Kathmandu stops at 17:15 UTC.
  expect(preview.times[0]).toBe(at('2027-03-14T16:15'));
});

test('people who have left, cannot see the channel, or avoid each other are not proposed', async () => {
  const { world, ann, bo, cy, di, ed } = await fiveFriends();
  const plan = async (who = ann) => guestsOf(await who.run('plan', { what: 'Tea', people: 3 }), ann);

  await cy.run('me avoid', { member: bo });
  expect(await plan()).toEqual(ids(bo, di));
  const room = world.server.addChannel('back-room', { visibleTo: [ann, cy, di, ed, world.server.bot] });
  expect(await plan(ann.in(room))).toEqual(ids(cy, di));
  di.leave();
  expect(await plan()).toEqual(ids(bo, ed));
});

test('in a private thread only its members are proposed', async () => {
  const { world, ann, ed } = await fiveFriends();
  const thread = ann.startThread('Plotting', { isPrivate: true });
  for (const id of [ed.id, world.discord.platform.bot.id]) thread.record.thread.memberIds.add(id);

  expect(guestsOf(await ann.in(thread).run('plan', { what: 'Tea', people: 2 }), ann)).toEqual([ed.id]);
});

test('bad options get a private message that names the cause', async () => {
  const { world, ann, bo, cy, di } = await fiveFriends();
  const robot = world.addMember('Robot', { bot: true });
  const cases = [
    [{ when: 'whenever the moon is blue' }, /whenever|moon/],
    [{ when: '2020-01-01 19:00' }, /pass|past/],
    [{ duration: 'forever' }, /forever/],
    [{ what: ' \u202e\u200b ' }, /Say what/],
    [{ with: 'Bo' }, /cannot tell who `Bo`/],
    [{ without: '@everyone' }, /not roles/],
    [{ with: [bo], without: [bo] }, /both/],
    [{ with: [bo, cy, di], 'at-least': 4, people: 2 }, /`people: 4`/],
    [{ without: [ann] }, /your own plan/],
    [{ with: [robot] }, /is a bot/],
  ];
  for (const [options, cause] of cases) {
    const answer = await ann.run('plan', { what: 'Tea', ...options });
    expect(answer.text).toMatch(cause);
    expect(answer.ephemeral).toBe(true);
    expect(answer.buttons).not.toContain('Send invitations');
  }
});

test('a title cannot ping or format, and only the guests are pinged', async () => {
  const { world, ann, bo, cy, di } = await fiveFriends();
  const invitation = await invite(world, ann, {
    what: `@everyone ${di} **[x](https://a.example)**`,
    where: `@here in ${world.channel}`,
  });

  expect(invitation.pinged.sort()).toEqual(ids(bo, cy));
  expect(invitation.record.mentionsEveryone).toBe(false);
  expect(invitation.embeds[0].title).toBe('@everyone @Di \\*\\*\\[x\\](https://a.example)\\*\\*');
  expect(invitation.text).toContain(`@here in ${world.channel}`);
});

test('someone who has not joined is led through joining, and their plan carries on', async () => {
  const { world, bo } = await fiveFriends();
  const newcomer = world.addMember('Newcomer');
  const prompt = await newcomer.run('plan', { what: 'Tea', people: 2, with: [bo] });
  const joined = await newcomer.submit(await newcomer.press(prompt, 'Count me in'), 'Berlin');

  await expect.poll(() => joined.followUps.at(-1)?.buttons).toContain('Send invitations');
  expect(guestsOf(joined.followUps.at(-1), newcomer)).toEqual([bo.id]);
});

test('when and duration suggest readings as they are typed', async () => {
  const { ann } = await fiveFriends();
  expect((await ann.autocomplete('plan', 'when', 'fri 7pm'))[0].name).toMatch(/5 Mar.*19:00/);
  expect((await ann.autocomplete('plan', 'duration', '1h30'))[0].name).toMatch(/1.*30/);
});

test('of several named times, one is proposed only if it is free to the minute', async () => {
  const { world, ann, bo } = await fiveFriends();
  await world.linkCalendar(
    bo,
    busyCalendar([
      ['2027-03-05T18:00Z', '2027-03-05T23:00Z'],
      ['2027-03-06T21:00Z', '2027-03-06T23:00Z'],
    ]),
  );
  const preview = await ann.run('plan', {
    what: 'Tea',
    people: 2,
    with: [bo],
    when: 'fri 7pm or sat 7:10pm',
  });
  expect(preview.text).toContain('no common time');
});

test('someone who plans without pause is asked to wait, while others are not', async () => {
  const { world, ann, bo } = await fiveFriends({ rateLimits: false });
  const answers = await Promise.all(
    Array.from({ length: 60 }, () => ann.run('plan', { what: 'Tea', duration: 'forever' })),
  );
  expect(answers.at(-1).text).toContain('faster than I allow');
  expect((await bo.run('plan', { what: 'Tea' })).buttons).toContain('Send invitations');

  await world.advance(10_000);
  expect((await ann.run('plan', { what: 'Tea' })).buttons).toContain('Send invitations');
});
