import { expect, test } from 'vitest';
import { avoidListRecord } from '../../src/members/avoid.ts';
import { serverRecord } from '../../src/servers/server.ts';
import { LOCALE_NAMES } from '../../src/text/spoken-locales.ts';
import { busyCalendar, createWorld } from '../support/world.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

// The stand-in refuses whatever passes one of Discord's limits. `convene selftest` does the same for public messages.
test('every private list can be shown at its limit in every language', async () => {
  const world = await createWorld({ now: '2027-03-01T09:00:00Z', rateLimits: false });
  const [ann] = await world.join([world.addMember('Ann', { admin: true })]);
  const friends = await world.join(times(75, (index) => `Friend ${index}`));
  const others = times(75, (index) => world.addMember(`Other ${index}`).id);
  const channels = times(25, (index) => world.server.addChannel(`room-${index}`).id);
  for (const from of [0, 25, 50]) await ann.run('me friend', { members: friends.slice(from, from + 25) });
  for (const month of ['09', '10', '11', '12']) {
    for (const day of [10, 13, 16, 19, 22, 25, 28])
      await ann.run('me away', { dates: `2027-${month}-${day} to 2027-${month}-${day + 1}` });
  }
  for (const day of times(10, (index) => `2027-03-1${index}`)) {
    const data = busyCalendar([[`${day}T09:00Z`, `${day}T10:00Z`]]);
    await ann.run('calendar upload', { file: { name: `${day}${'_'.repeat(40)}.ics`, data } });
  }
  await world.bot.store.transact(async (tx) => {
    const server = await tx.get(serverRecord, world.server.id);
    tx.put(avoidListRecord, ann.id, others);
    tx.put(serverRecord, world.server.id, {
      ...server,
      barredIds: others.slice(0, 70),
      ignoredChannels: channels,
    });
  });

  for (const locale of Object.keys(LOCALE_NAMES)) {
    ann.user.locale = locale;
    world.clock.advance(60_000);
    expect((await ann.run('me avoid')).text, locale).toContain(others.at(-1));
    expect((await ann.run('me friend')).text, locale).toContain(friends.at(-1).id);
    expect((await ann.run('me away')).selects[0].options, locale).toHaveLength(25);
    expect((await ann.run('me show')).embeds, locale).toHaveLength(1);
    expect((await ann.run('calendar list')).selects[0].options, locale).toHaveLength(10);
    const panel = await ann.run('setup');
    expect(panel.text, locale).toContain(channels.at(-1));
    expect((await ann.use(panel, 'moderate:page:0')).text, locale).toContain(others[69]);
  }
});
