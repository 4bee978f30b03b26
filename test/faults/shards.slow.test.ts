import { describe, expect, test } from 'vitest';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { serverKinds, useDatabases } from '../support/database-servers.ts';
import {
  askTimes,
  at,
  expectListed,
  guestsOf,
  invite,
  meet,
  NOW,
  pickDays,
  postsLike,
} from '../support/friends.ts';
import { shiftedDate } from '../support/shifted-date.ts';
import { TEST_KEY, tempStore } from '../support/temp-store.ts';
import { busyCalendar, createWorld } from '../support/world.ts';

describe.each(serverKinds())('two processes on one %s', { timeout: 300_000 }, (kind) => {
  const newDatabase = useDatabases(kind);

  /** Bo is on both servers, which are on different shards. */
  async function twoShards() {
    const databaseUrl = await newDatabase();
    const world = await createWorld({
      now: NOW,
      start: false,
      shardCount: 2,
      env: { DATABASE_URL: databaseUrl, SHARD_COUNT: '2' },
    });
    const far = world.addServer('Far', { shard: 1 });
    const spawnBoth = () =>
      Promise.all(['0', '1'].map((SHARD_IDS) => world.spawn({ SHARD_IDS, ...shiftedDate(world.clock) })));
    let bots = await spawnBoth();
    const [ann, bo] = await meet(world, ['Ann', 'Bo', 'Cy']);
    const [fay, boFar, gus] = await meet(world, [
      far.addMember('Fay'),
      far.addMember(bo),
      far.addMember('Gus'),
    ]);
    const stopBoth = () => Promise.all(bots.map((bot) => bot.stop()));
    async function restartLater(byMs) {
      await stopBoth();
      world.clock.advance(byMs);
      bots = await spawnBoth();
    }
    const store = await tempStore({ databaseUrl, secretKey: TEST_KEY });
    return { world, far, ann, bo, fay, boFar, gus, store, stopBoth, restartLater };
  }

  test('a member has one set of calendars, no update is lost, and forget reaches both', async () => {
    const { world, ann, bo, fay, boFar, gus, store, stopBoth } = await twoShards();
    await world.linkCalendar(bo, busyCalendar([['2027-03-06T18:00Z', '2027-03-06T23:00Z']]));
    const plan = async (when) => guestsOf(await fay.run('plan', { what: 'Tea', people: 2, when }), fay);
    expect([await plan('sat 7pm'), await plan('sun 7pm')]).toEqual([[gus.id], [bo.id]]);

    const days = Array.from({ length: 12 }, (_, index) => `2027-0${5 + (index % 2)}-${10 + index}`);
    await Promise.all(days.map((dates, index) => (index % 3 ? bo : boFar).run('me away', { dates })));
    const exported = Buffer.from((await boFar.run('me export')).files[0].data).toString();
    for (const day of days) expect(exported).toContain(day);

    const invitations = [
      await invite(world, ann, { people: 2 }),
      await invite(world, fay, { people: 2, when: 'sun 7pm' }),
    ];
    await Promise.all([bo.press(invitations[0], 'Going'), boFar.press(invitations[1], 'Going')]);
    expect((await bo.run('plans')).text.match(/you said going/g)).toHaveLength(2);

    // The far shard holds counts of theirs that it has not written yet.
    await world.befriend([fay, boFar]);
    await bo.press(await bo.run('me forget'), /erase|forget/i);
    await expectListed(invitations[1], 'Not answered', gus);
    expect(await plan('mon 7pm')).toEqual([gus.id]);
    await stopBoth();
    for await (const record of store.scan()) expect(JSON.stringify(record)).not.toContain(bo.id);
  });

  test('each feed is refreshed and each reminder sent by one of them, and a DM button works', async () => {
    const { world, far, ann, bo, fay, boFar, gus, stopBoth, restartLater } = await twoShards();
    const owners = [ann, bo, fay, gus];
    for (const owner of owners)
      await world.linkCalendar(owner, busyCalendar([['2027-03-20T18:00Z', '2027-03-20T19:00Z']]));
    await bo.run('me reminders', { dm: true });
    await invite(world, ann, { people: 2, when: 'today 7pm' });
    const invitation = await invite(world, fay, { people: 2, when: 'today 7pm' });
    await boFar.press(invitation, 'Going');

    world.feeds.requests.length = 0;
    await restartLater(9 * HOUR_MS + 10 * MINUTE_MS);
    await Promise.all([world.post(/Reminder/), world.post(/Reminder/, far.general)]);
    await expect.poll(() => new Set(world.feeds.requests).size).toBe(owners.length);

    // The click arrives on shard 0, and shard 1 redraws the invitation and refills the seat.
    await bo.in(bo.dm).press(await world.post(/Reminder/, bo.dm), "Can't make it");
    await expectListed(invitation, "Can't make it", bo);
    await expectListed(invitation, 'Not answered', gus);
    await stopBoth();
    expect([world.channel, far.general, bo.dm].map((room) => postsLike(room, /Reminder/).length)).toEqual([
      1, 1, 1,
    ]);
    expect(world.feeds.requests).toHaveLength(owners.length);
  });

  test('a question is posted and settled once, after a change by the other shard or at its deadline', async () => {
    const { world, far, ann, bo, fay, boFar, gus, stopBoth, restartLater } = await twoShards();
    const [hal, ivy, jo] = [far.addMember('Hal'), world.addMember('Ivy'), world.addMember('Jo')];
    const preview = await fay.run('plan', {
      what: 'Dinner',
      when: 'this week',
      with: [boFar, gus, hal],
      'at-least': 3,
    });
    await fay.press(preview, 'Ask which times work');
    const dinner = await world.post(/which times work/, far.general);
    const lunch = await askTimes(world, ann, { what: 'Lunch', with: [ivy, jo], 'at-least': 2 });
    await Promise.all([
      pickDays(gus, dinner, ['Wed', 'Fri']),
      pickDays(hal, dinner, ['Fri', 'Sat']),
      pickDays(ivy, lunch, ['Sat']),
    ]);
    await expectListed(dinner, 'Not answered', bo);

    // Shard 0 erases the last guest who has not answered, and shard 1 settles.
    await bo.press(await bo.run('me forget'), 'Erase my data');
    await expectListed(dinner, 'Going', fay, gus, hal);
    expect(dinner.times[0]).toBe(at('2027-03-05T18:30'));

    await restartLater(2 * DAY_MS);
    await expectListed(lunch, 'Going', ann, ivy);
    await world.post(/is set for/);
    await stopBoth();
    for (const room of [world.channel, far.general]) {
      expect(room.posts.filter(({ embeds }) => embeds.length > 0)).toHaveLength(1);
      expect(postsLike(room, /is set for/)).toHaveLength(1);
    }
  });
});
