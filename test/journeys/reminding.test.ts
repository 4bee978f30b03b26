import { expect, test } from 'vitest';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { at, expectListed, fiveFriends, ids, invite, more, postsLike, stored } from '../support/friends.ts';

const START = at('2027-03-05T19:00');
const reminders = (room) => postsLike(room, /Reminder/);

async function accepted() {
  const friends = await fiveFriends();
  const { world, ann, bo, cy, di } = friends;
  const invitation = await invite(world, ann, { people: 4 });
  for (const guest of [bo, cy]) await guest.press(invitation, 'Going');
  await di.press(invitation, 'Maybe');
  return { ...friends, invitation, goTo: (time) => world.advance(time - world.clock.now()) };
}

test('those going get one reminder an hour before, whatever restarts come between', async () => {
  const { world, ann, bo, cy, goTo } = await accepted();
  await goTo(START - 65 * MINUTE_MS);
  await world.restart();
  expect(reminders(world.channel)).toEqual([]);

  await goTo(START - 59 * MINUTE_MS);
  expect((await world.post(/Reminder/)).pinged.sort()).toEqual(ids(ann, bo, cy));
  await world.restart();
  await goTo(START + MINUTE_MS);
  expect(reminders(world.channel)).toHaveLength(1);
});

test('a DM goes to those who asked, its button works, and closed DMs fall back to the channel', async () => {
  const { world, ann, bo, cy, invitation, goTo } = await accepted();
  for (const guest of [bo, cy]) await guest.run('me reminders', { dm: true });
  cy.user.acceptsDms = false;
  await goTo(START - 59 * MINUTE_MS);

  expect((await world.post(/Reminder/)).pinged.sort()).toEqual(ids(ann, cy));
  expect([reminders(bo.dm).length, reminders(ann.dm).length]).toEqual([1, 0]);
  await bo.in(bo.dm).press(reminders(bo.dm)[0], "Can't make it");
  await expectListed(invitation, "Can't make it", bo);
});

test('a reminder that Discord held up is dropped once the plan has begun', async () => {
  const { world, goTo } = await accepted();
  await goTo(START - 2 * HOUR_MS);
  world.channel.overwrite(world.server.bot, { deny: ['SendMessages'] });
  await goTo(START - 59 * MINUTE_MS);
  await goTo(START + MINUTE_MS);
  world.channel.overwrite(world.server.bot, {});
  await goTo(START + 10 * MINUTE_MS);
  expect(reminders(world.channel)).toEqual([]);
});

test('the organiser chooses the reminder of a day before, which asks a Maybe to decide', async () => {
  const { world, ann, di, invitation, goTo } = await accepted();
  await ann.choose(await more(ann, await ann.run('plans')), 'Reminder', 'Remind a day before');
  await goTo(START - 23 * HOUR_MS);
  const reminder = await world.post(/Reminder/);
  expect(reminder.text).toContain(`${di}: you said maybe`);
  di.react(reminder, '✅');
  await expect.poll(() => invitation.text).toContain('everyone is going');
});

test('a reminder whose answer was lost is found in the channel long after its nonce has lapsed', async () => {
  const { world, goTo } = await accepted();
  world.discord.faults.onRequest = ({ method, path }) =>
    path.endsWith('/messages') ? { status: 500, when: method === 'POST' ? 'after' : 'before' } : undefined;
  await goTo(START - 59 * MINUTE_MS);
  await world.post(/Reminder/);
  await world.stop();
  world.discord.faults.clear();
  await goTo(START - 20 * MINUTE_MS);
  await world.start();

  await expect.poll(async () => (await stored(world, 'plan'))[0].delivery.notices).toEqual([]);
  expect(reminders(world.channel)).toHaveLength(1);
});

test('a finished plan loses its buttons, and is erased a month later', async () => {
  const { world, bo, invitation, goTo } = await accepted();
  const goingId = invitation.record.components[0].components[0].custom_id;
  await goTo(START + DAY_MS);
  await expect.poll(() => invitation.buttons).toEqual([]);
  expect(invitation.text).toContain('This plan is over');
  expect((await bo.use(invitation, goingId)).text).toContain('is over');

  await goTo(START + 31 * DAY_MS);
  await expect.poll(() => stored(world, 'plan')).toEqual([]);
  expect([await stored(world, 'diary'), await stored(world, 'agenda')]).toEqual([[], []]);
  expect((await bo.use(invitation, goingId)).text).toContain('no longer stored');
});
