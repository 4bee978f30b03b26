import { expect, test } from 'vitest';
import { DAY_MS, HOUR_MS } from '../../../src/runtime/clock.ts';
import { recordsHolding } from '../../support/closeness.ts';
import {
  at,
  expectListed,
  fiveFriends,
  ids,
  invitationsIn,
  invite,
  more,
  pickDays,
  postsLike,
  stored,
} from '../../support/friends.ts';
import { busyCalendar, createWorld } from '../../support/world.ts';

const panel = async (who) => more(who, await who.run('plans'));
const edit = async (who, values) => who.submit(await who.press(await who.run('plans'), 'Edit'), values);

/** Ann invites Bo and Cy for Friday 5 March at seven, and then has it repeat weekly. */
async function series({ named = false } = {}) {
  const friends = await fiveFriends();
  const { world, ann, bo, cy } = friends;
  const first = await invite(world, ann, named ? { with: [bo, cy] } : {});
  const firstPanel = await ann.choose(await panel(ann), 'Repeat', 'Repeat weekly');
  const rounds = () => invitationsIn(world.channel);
  const starts = () => rounds().map(({ times }) => new Date(times[0]).toISOString().slice(5, 16));
  /** Lets the latest round end, and gives the next. */
  async function next() {
    const count = rounds().length;
    await world.advance(rounds().at(-1).times[0] + 3 * HOUR_MS - world.clock.now());
    expect(rounds()).toHaveLength(count + 1);
    return rounds().at(-1);
  }
  return { ...friends, first, firstPanel, starts, next };
}

test('a regular who is busy is stood in for at the usual hour, the other stays, and the organiser is told', async () => {
  const { world, ann, bo, cy, di, starts, next } = await series();
  await world.linkCalendar(bo, busyCalendar([['2027-03-12T17:00Z', '2027-03-12T23:00Z']]));
  await expectListed(await next(), 'Not answered', cy, di);
  const notice = await world.post(/The next round/);
  expect([notice.pinged, notice.text]).toEqual([
    [ann.id],
    expect.stringContaining(`without ${bo}.\nI have invited ${di}`),
  ]);

  await expectListed(await next(), 'Not answered', bo, cy);
  expect(starts()).toEqual(['03-05T19:00', '03-12T19:00', '03-19T19:00']);
  expect(postsLike(world.channel, /The next round/)).toHaveLength(1);
});

test('a New Yorker’s time that was typed in UTC stays there under Repeat, when their clocks change', async () => {
  const world = await createWorld();
  const [ann, bo] = await world.join(['Ann', 'Bo'], { timezone: 'America/New_York' });
  await invite(world, ann, { with: [bo], people: 2, when: 'saturday 19:00 UTC' });
  await ann.choose(await panel(ann), 'Repeat', 'Repeat weekly');
  await world.advance(14 * DAY_MS);
  expect(invitationsIn(world.channel).at(-1).times[0]).toBe(at('2027-03-20T19:00'));
});

test('cancelling a round asks which, and a skipped round is followed by the next', async () => {
  const { world, ann, starts, next } = await series();
  const asked = await ann.press(await ann.run('plans'), 'Cancel the plan');
  expect(asked.buttons).toEqual(['Skip this one', 'End the series', 'Back']);
  await ann.press(asked, 'Skip this one');
  await world.post(/The series goes on/);
  await next();
  await ann.press(await ann.press(await ann.run('plans'), 'Cancel the plan'), 'End the series');
  await world.post(/The series .* has ended, and the round on/);
  await world.advance(20 * DAY_MS);
  expect([starts(), await stored(world, 'series')]).toEqual([['03-05T19:00', '03-12T19:00'], []]);
});

test('last week’s panel does not say that a series has stopped while it goes on', async () => {
  const { world, ann, firstPanel, next } = await series();
  await next();
  const { content } = await ann.choose(firstPanel, 'Repeat', 'Does not repeat');
  const goesOn = (await stored(world, 'series')).length > 0;
  expect(goesOn ? content : '').not.toMatch(/does not repeat/);
});

test('a series follows its invitation out of a deleted channel', async () => {
  const { world, ann } = await fiveFriends();
  const games = world.server.addChannel('games');
  await invite(world, ann.in(games));
  await ann.choose(await panel(ann), 'Repeat', 'Repeat weekly');
  games.delete();
  await expect
    .poll(async () => (await ann.run('plans')).buttons, { interval: 500, timeout: 8000 })
    .toContain('Post it again here');
  await ann.press(await ann.run('plans'), 'Post it again here');
  const reposted = await world.post(/invites/);
  await world.advance(5 * DAY_MS);
  await expect.poll(() => world.channel.posts.at(-1).id).not.toBe(reposted.id);
  expect(world.channel.posts.at(-1).text).toContain('invites');
});

test('a typed time warns of a clash with another plan of the organiser’s', async () => {
  const { world, ann, ed } = await fiveFriends();
  await invite(world, ann);
  const form = await ann.press(await ann.run('plans'), 'Edit');
  await ann.press(
    await invite(world, ed, { what: 'Quiz', people: 2, with: [ann], when: 'sat 7pm' }),
    'Going',
  );
  expect((await ann.press(await ann.submit(form, { when: 'sat 7pm' }), /^Move to/)).text).toMatch(/overlap/);
});

test('a change can be kept for every round while a named guest’s seat is held', async () => {
  const { ann, bo, first } = await series({ named: true });
  await bo.press(first, "Can't make it");
  const edited = await edit(ann, { where: 'The pub' });
  expect([...edited.buttons, ...(await more(ann, edited)).buttons]).toContain('Keep for every round');
});

test('a form left open does not undo a later edit', async () => {
  const { world, ann, bo } = await fiveFriends();
  const invitation = await invite(world, ann);
  await bo.press(invitation, 'Going');
  const form = await ann.press(await ann.run('plans'), 'Edit');
  await edit(ann, { where: 'The pub' });
  await world.advance(at('2027-03-05T20:00') - world.clock.now());
  await ann.submit(form, { duration: '3h' });
  expect(invitation.text).toMatch(/for 3 hours[\s\S]*The pub/);
  expect(invitation.listed('Going (')).toContain(bo.id);
});

test('leaving and skipping are confirmed first, and /plans shows the series between its rounds', async () => {
  const { world, ann, bo, cy, first } = await series();
  expect((await ann.press(first, 'Leave the series')).text).toContain('You organise this series');
  const leaving = await cy.press(await cy.run('plans'), 'Leave the series');
  const skipping = await ann.press(await panel(ann), 'Skip this one');
  expect(world.channel.posts.at(-1).id).toBe(first.id);
  expect((await cy.press(leaving, 'Yes, leave it')).text).toContain('You have left');
  expect((await world.post(/has left the series/)).text).toContain(`${cy}`);
  await ann.press(skipping, 'Yes, skip it');
  expect((await bo.run('plans')).times).toEqual([at('2027-03-12T19:00')]);
});

test('erasure takes anyone out of the series, and a regular can then take it over', async () => {
  const { world, ann, bo, cy, next } = await series();
  await next();
  for (const person of [bo, ann]) {
    await person.press(await person.run('me forget'), 'Erase my data');
    expect(await recordsHolding(world.bot.store, person.id)).toEqual([]);
  }
  const notice = await world.post(/unless one of you takes it over/);
  expect((await cy.press(notice, 'Take it over')).text).toContain('You now organise every round');
  await world.idle();
  expect(invitationsIn(world.channel).at(-1).text).toContain(`${cy} invites`);
});

test('the notice of a pause that the organiser did not choose leads them, and nobody else, to resume', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const first = await invite(world, ann, { with: [bo], needs: `${cy}`, when: 'every friday 7pm' });
  await cy.press(await cy.press(first, 'Leave the series'), 'Yes, leave it');
  const notice = await world.post(/is paused. No new round/);
  await world.advance(8 * DAY_MS);
  expect((await bo.press(notice, 'Manage')).text).toContain('Only the organiser');
  await ann.press(await ann.press(notice, 'Manage'), 'Resume the series');
  await world.idle();
  expect([invitationsIn(world.channel).at(-1).times[0], notice.deleted]).toEqual([
    at('2027-03-12T19:00'),
    true,
  ]);
});

test('a round that is skipped because nobody holds a needed role any more names the role', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const role = world.server.addRole('GM');
  cy.setRoles([role]);
  const options = { what: 'Campaign', with: [bo, cy], needs: `<@&${role.id}>`, when: 'every week' };
  await ann.press(await ann.run('plan', options), 'Ask which times work');
  cy.setRoles([]);
  await world.advance(4 * DAY_MS);
  expect((await world.post(/that round is skipped/)).text).toContain(`short of 1 <@&${role.id}>.`);
});

test('a campaign takes one command and one press, and then asks every week by itself', async () => {
  const { world, ann, bo, cy, di } = await fiveFriends();
  const role = world.server.addRole('GM');
  di.setRoles([role]);
  const options = {
    what: 'Campaign',
    with: [bo, cy, di],
    needs: `<@&${role.id}>`,
    'at-least': 3,
    when: 'every week',
  };
  const ownMenu = await ann.press(await ann.run('plan', options), 'Ask which times work');
  const first = await world.post(/which times work/);
  await pickDays(ann, ownMenu, ['Sat']);
  for (const guest of [bo, cy, di]) await pickDays(guest, first, ['Sat']);
  await expectListed(first, 'Going', ann, bo, cy, di);

  await world.advance(4 * DAY_MS);
  const second = world.channel.posts.at(-1);
  expect(second.pinged.sort()).toEqual(ids(ann, bo, cy, di));
  expect((await ann.press(await ann.press(first, 'Manage'), 'Cancel the plan')).buttons).toContain(
    'Skip this one',
  );
  for (const guest of [ann, bo, cy])
    await guest.press(await guest.press(second, 'Pick my times'), 'Same as last time');
  await di.press(await di.press(second, 'Pick my times'), 'None of these');
  const short = await world.post(/suits everyone who is needed/);
  expect(short.buttons).toEqual(['Go ahead with 3', 'Add times', 'Call it off']);

  await world.advance(10 * DAY_MS);
  expect(new Date((await world.post(/that round is skipped/)).times[0]).getUTCDate()).toBe(8);
});
