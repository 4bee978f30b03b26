import { expect, test } from 'vitest';
import { at, fiveFriends, guestsOf, ids, invitationsIn, invite } from '../support/friends.ts';
import { busyCalendar } from '../support/world.ts';

test('the preview is private, and shows the closest group at the first good time that their calendars leave', async () => {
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

  await world.linkCalendar(bo, busyCalendar([['2027-03-01T00:00Z', '2027-03-03T10:05Z']]));
  const later = await ann.run('plan', { what: 'Lunch', people: 3 });
  expect(later.times[0]).toBe(at('2027-03-03T12:00'));
  expect(later.text).toContain('For one guest, I can only guess');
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

test('when and duration suggest readings as they are typed', async () => {
  const { ann } = await fiveFriends();
  expect((await ann.autocomplete('plan', 'when', 'fri 7pm'))[0].name).toMatch(/5 Mar.*19:00/);
  expect((await ann.autocomplete('plan', 'duration', '1h30'))[0].name).toMatch(/1.*30/);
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
