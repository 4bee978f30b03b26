import { expect, test } from 'vitest';
import { HOUR_MS } from '../../src/runtime/clock.ts';
import { expectListed, fiveFriends, invite, postsLike } from '../support/friends.ts';
import { busyCalendar } from '../support/world.ts';

const CLASH = /Your calendar now has something during \*\*Board games/;
const DENTIST = ['2027-03-05T19:30Z', '2027-03-05T20:00Z'] as const;
const LONGER_DENTIST = ['2027-03-05T19:00Z', '2027-03-05T20:30Z'] as const;

/** Bo has a calendar, and is going to Ann's plan for Friday at seven. */
async function answered() {
  const friends = await fiveFriends();
  const { world, ann, bo, cy } = friends;
  await world.linkCalendar(bo, busyCalendar([]));
  const invitation = await invite(world, ann, { with: [bo, cy] });
  async function refreshWith(...busy: (readonly [string, string])[]) {
    const fetches = world.feeds.requests.length;
    world.feeds.serve('Bo', busyCalendar(busy));
    await world.advance(4 * HOUR_MS);
    expect(world.feeds.requests.length).toBeGreaterThan(fetches);
  }
  async function news() {
    const reply = await bo.run('help');
    await world.idle();
    return reply.followUps.filter(({ text }) => CLASH.test(text));
  }
  await bo.press(invitation, 'Going');
  return { ...friends, invitation, refreshWith, news };
}

test("a clash is told once and privately, with Can't make it", async () => {
  const { world, bo, invitation, refreshWith, news } = await answered();
  await refreshWith(DENTIST);
  await world.restart();
  const [warning, ...others] = await news();
  expect([warning.ephemeral, others]).toEqual([true, []]);
  await refreshWith(LONGER_DENTIST);
  expect([await news(), bo.dm.posts, postsLike(world.channel, CLASH)]).toEqual([[], [], []]);
  await bo.press(warning, "Can't make it");
  await expectListed(invitation, "Can't make it", bo);
});

test('it comes by direct message to whoever allows that, and its button works there', async () => {
  const { world, bo, invitation, refreshWith, news } = await answered();
  await bo.run('me reminders', { dm: true });
  await refreshWith(DENTIST);
  const warning = await world.post(CLASH, bo.dm);
  expect(await news()).toEqual([]);
  await bo.press(warning, "Can't make it");
  await expectListed(invitation, "Can't make it", bo);
});

test('a calendar that cannot be read is no clash, and an uploaded rota can bring one', async () => {
  const { world, bo, news } = await answered();
  world.feeds.serve('Bo', '<html>Sign in</html>');
  await world.advance(4 * HOUR_MS);
  expect(await news()).toEqual([]);
  const data = 'Date,Start,End\n2027-03-05,14:00,22:00\n';
  const reply = await bo.run('calendar upload', { file: { name: 'rota.csv', data } });
  await expect.poll(() => reply.followUps.map(({ text }) => text).join()).toMatch(CLASH);
});
