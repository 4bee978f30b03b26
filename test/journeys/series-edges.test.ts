import { expect, test } from 'vitest';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import { at, fiveFriends, invitationsIn, invite, more, postsLike, stored } from '../support/friends.ts';

const panel = async (who) => more(who, await who.run('plans'));
const edit = async (who, values) => who.submit(await who.press(await who.run('plans'), 'Edit'), values);
const guestsView = async (who) => who.press(await panel(who), 'Guests and seats');
const keep = async (who) => who.press(await who.run('plans'), 'Keep for every round');
const named = ({ bo, cy }) => ({ with: [bo, cy] });

/** Ann invites Bo and Cy for Friday 5 March at seven, and has it repeat weekly. */
async function weekly(optionsFor = () => ({})) {
  const friends = await fiveFriends();
  const { world, ann } = friends;
  const first = await invite(world, ann, optionsFor(friends));
  const firstPanel = await ann.choose(await panel(ann), 'Repeat', 'Repeat weekly');
  const rounds = () => invitationsIn(world.channel);
  /** Lets the latest round end, and gives the next. */
  async function next() {
    const count = rounds().length;
    await world.advance(rounds().at(-1).times[0] + 3 * HOUR_MS - world.clock.now());
    await expect.poll(rounds).toHaveLength(count + 1);
    return rounds().at(-1);
  }
  return { ...friends, first, firstPanel, rounds, next };
}

test('a guest who is removed for every round is not invited to the next', async () => {
  const { ann, bo, next } = await weekly();
  await ann.choose(await guestsView(ann), 'Remove a guest', 'Bo');
  await keep(ann);
  expect((await next()).pinged).not.toContain(bo.id);
});

test('a named regular who has left stays out when a change is kept for every round', async () => {
  const { ann, bo, first, next } = await weekly(named);
  await bo.press(first, 'Going');
  await bo.press(first, 'Leave the series');
  await edit(ann, { where: 'The pub' });
  await keep(ann);
  expect((await next()).pinged).not.toContain(bo.id);
});

test('a regular who has left stays out when Repeat is turned off and on', async () => {
  const { ann, bo, first, next } = await weekly(named);
  await bo.press(first, 'Leave the series');
  await ann.choose(
    await ann.choose(await panel(ann), 'Repeat', 'Does not repeat'),
    'Repeat',
    'Repeat weekly',
  );
  expect((await next()).pinged).not.toContain(bo.id);
});

test('last week’s panel does not say that a series has stopped while it goes on', async () => {
  const { world, ann, firstPanel, next } = await weekly();
  await next();
  const { content } = await ann.choose(firstPanel, 'Repeat', 'Does not repeat');
  const goesOn = (await stored(world, 'series')).length > 0;
  expect(goesOn ? content : '').not.toMatch(/does not repeat/);
});

test('nobody stands in unasked for a named regular who erases their data', async () => {
  const { bo, cy, next } = await weekly(named);
  await bo.press(await bo.run('me forget'), 'Erase my data');
  expect((await next()).pinged).toEqual([cy.id]);
});

test('a series whose last regular has left ends, and says why', async () => {
  const { world, bo, first } = await weekly(({ bo }) => ({ people: 2, with: [bo] }));
  await bo.press(first, 'Leave the series');
  await world.advance(5 * DAY_MS);
  await world.post(/Nobody is left/);
  expect([await stored(world, 'series'), postsLike(world.channel, /found no time/)]).toEqual([[], []]);
});

test('a series of two outlasts the guest’s three weeks away', async () => {
  const { world, bo } = await weekly(({ bo }) => ({ people: 2, with: [bo] }));
  await bo.run('me away', { dates: '8 March to 29 March' });
  for (const round of [1, 2, 3]) {
    await world.advance((round === 1 ? 5 : 7) * DAY_MS);
    await expect.poll(async () => (await stored(world, 'series'))[0]?.round ?? round).toBe(round);
  }
  expect(await stored(world, 'series')).toHaveLength(1);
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

test('whoever is handed a whole series is told so', async () => {
  const { world, ann, bo, first } = await weekly();
  await bo.press(first, 'Going');
  const handed = await ann.choose(await guestsView(ann), 'Hand the plan over', 'Bo');
  await ann.press(handed, 'Keep for every round');
  await world.idle();
  const told = world.channel.posts.filter(({ id, pinged }) => id !== first.id && pinged.includes(bo.id));
  expect(told.map(({ text }) => text).join('\n')).toMatch(/series|every/i);
});

test('a typed time warns of a clash with another plan of the organiser’s', async () => {
  const { world, ann, ed } = await fiveFriends();
  await invite(world, ann);
  const form = await ann.press(await ann.run('plans'), 'Edit');
  await ann.press(
    await invite(world, ed, { what: 'Quiz', people: 2, with: [ann], when: 'sat 7pm' }),
    'Going',
  );
  expect((await ann.submit(form, { when: 'sat 7pm' })).text).toMatch(/overlap/);
});

test('a round that is moved weeks ahead and then skipped costs no other round', async () => {
  const { world, ann, rounds } = await weekly();
  await edit(ann, { when: '2027-04-05 19:00' });
  await ann.press(await panel(ann), 'Skip this one');
  await world.advance(6 * DAY_MS);
  await expect.poll(() => rounds().at(-1).times[0], { timeout: 5000 }).toBe(at('2027-03-12T19:00'));
});

test('a bare time typed for an evening plan stays in that evening', async () => {
  const { world, ann } = await fiveFriends();
  const invitation = await invite(world, ann);
  await edit(ann, { when: '7:30' });
  expect.soft(new Date(invitation.times[0])).toEqual(new Date(at('2027-03-05T19:30')));
  await edit(ann, { when: 'friday 11pm' });
  await edit(ann, { when: '12:30am' });
  expect(new Date(invitation.times[0])).toEqual(new Date(at('2027-03-06T00:30')));
});

test('a change can be kept for every round while a named guest’s seat is held', async () => {
  const { ann, bo, first } = await weekly(named);
  await bo.press(first, "Can't make it");
  const edited = await edit(ann, { where: 'The pub' });
  expect([...edited.buttons, ...(await more(ann, edited)).buttons]).toContain('Keep for every round');
});

test('a regular who leaves before a round is moved is not asked about its new time', async () => {
  const { world, ann, bo, first } = await weekly(named);
  await bo.press(first, 'Leave the series');
  await edit(ann, { when: 'sat 7pm' });
  expect((await world.post(/has moved/)).pinged).not.toContain(bo.id);
});

test('a form left open does not undo a later edit, and a plan under way is lengthened without asking', async () => {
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
