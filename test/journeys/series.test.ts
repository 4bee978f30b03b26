import { expect, test } from 'vitest';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import { recordsHolding } from '../support/closeness.ts';
import {
  at,
  expectListed,
  fiveFriends,
  ids,
  invitationsIn,
  invite,
  more,
  postsLike,
  stored,
} from '../support/friends.ts';
import { busyCalendar } from '../support/world.ts';

const NO = "Can't make it";

/** Ann invites Bo and Cy for Friday 5 March at seven, and then has it repeat. */
async function series({ plan = {}, rule = 'Repeat weekly', before = async () => {}, ...options } = {}) {
  const friends = await fiveFriends(options);
  const { world, ann } = friends;
  const first = plan.open
    ? await openCall(world, ann)
    : await invite(world, ann, typeof plan === 'function' ? plan(friends) : plan);
  await before({ ...friends, first });
  await ann.choose(await more(ann, await ann.run('plans')), 'Repeat', rule);
  const rounds = () => invitationsIn(world.channel);
  const starts = () => rounds().map(({ times }) => new Date(times[0]).toISOString().slice(5, 16));
  /** Lets the latest round end, and gives the next. */
  async function next() {
    const count = rounds().length;
    await world.advance(rounds().at(-1).times[0] + 3 * HOUR_MS - world.clock.now());
    await expect.poll(rounds).toHaveLength(count + 1);
    return rounds().at(-1);
  }
  return { ...friends, first, rounds, starts, next };
}

async function openCall(world, ann) {
  const preview = await ann.run('plan', { what: 'Party', people: 12, when: 'fri 7pm' });
  await ann.press(await ann.press(preview, 'Make it an open call'), 'Post the open call');
  return invitationsIn(world.channel)[0];
}

const moveTo = async (ann, time) =>
  ann.submit(await ann.press(await ann.run('plans'), 'Edit'), { when: time });

test('a regular who is busy is stood in for at the usual hour, the other stays, and the organiser is told', async () => {
  const { world, ann, bo, cy, di, starts, next } = await series();
  await world.linkCalendar(bo, busyCalendar([['2027-03-12T17:00Z', '2027-03-12T23:00Z']]));
  await expectListed(await next(), 'Not answered', cy, di);
  expect((await world.post(/One of the regulars is not free/)).pinged).toEqual([ann.id]);

  await expectListed(await next(), 'Not answered', bo, cy);
  expect(starts()).toEqual(['03-05T19:00', '03-12T19:00', '03-19T19:00']);
  expect(postsLike(world.channel, /The next round/)).toHaveLength(1);
});

test('a round moves to a like hour on a near day for a named regular, and the next is as usual', async () => {
  const { world, ann, bo, cy, starts, next } = await series({ plan: ({ bo, cy }) => ({ with: [bo, cy] }) });
  await bo.run('me away', { dates: '12 March' });
  await expectListed(await next(), 'Not answered', bo, cy);
  expect((await world.post(/not as usual/)).pinged).toEqual([ann.id]);
  await next();
  expect(starts()).toEqual(['03-05T19:00', '03-13T19:00', '03-19T19:00']);
});

test('moving a round onto the next leaves one round that week', async () => {
  const { ann, starts, next } = await series();
  await moveTo(ann, '12 March 7pm');
  await next();
  expect(starts()).toEqual(['03-12T19:00', '03-19T19:00']);
});

test('a change holds for its round alone, unless it is kept for every round', async () => {
  const { ann, starts, next } = await series();
  await ann.submit(await ann.press(await ann.run('plans'), 'Edit'), { what: 'Chess', when: '20:00' });
  expect((await next()).text).toContain('Board games');
  const panel = await ann.submit(await ann.press(await ann.run('plans'), 'Edit'), {
    what: 'Go',
    when: 'saturday 13 march 18:00',
  });
  await ann.press(panel, 'Keep for every round');
  expect((await next()).embeds[0].title).toBe('Go');
  expect(starts()).toEqual(['03-05T20:00', '03-13T18:00', '03-20T18:00']);
});

test('monthly from Friday 1 January is the first Friday of each month', async () => {
  const { starts, next, rounds, bo } = await series({ now: '2026-12-28T09:00Z', rule: 'Repeat monthly' });
  for (let month = 2; month <= 5; month++) {
    await bo.press(rounds().at(-1), 'Going');
    await next();
  }
  expect(starts().map((start) => start.slice(0, 5))).toEqual(['01-01', '02-05', '03-05', '04-02', '05-07']);
});

test('a seat added before repeating is kept, and `without` is not', async () => {
  const { bo, cy, di, ed, next } = await series({
    plan: ({ bo }) => ({ without: [bo] }),
    rule: 'Repeat fortnightly',
    async before({ ann, ed, first }) {
      await ed.press(await ed.press(first, 'Going'), 'Ask for a seat');
      await ann.press(await ann.run('plans'), 'Add a seat for them');
    },
  });
  const second = await next();
  await expectListed(second, 'Not answered', cy, di, ed);
  expect(second.times[0]).toBe(at('2027-03-19T19:00'));
  await cy.press(second, NO);
  await expectListed(second, 'Not answered', bo, di, ed);
});

test('an open call is skipped while its organiser is away, however long, and they are told once', async () => {
  const { world, ann, starts } = await series({ plan: { open: true } });
  await ann.run('me away', { dates: '8 March to 5 April' });
  for (let week = 0; week < 5; week++) await world.advance(week === 0 ? 5 * DAY_MS : 7 * DAY_MS);
  await expect.poll(starts).toEqual(['03-05T19:00', '04-09T19:00']);
  expect(postsLike(world.channel, /found no time/).map(({ pinged }) => pinged)).toEqual([[ann.id]]);
});

test('a regular can leave, and one who keeps declining is dropped', async () => {
  const { ann, bo, cy, di, ed, first, rounds, next } = await series();
  expect((await ann.press(first, 'Leave the series')).text).toContain('You organise this series');
  expect((await cy.press(await cy.run('plans'), 'Leave the series')).text).toContain('You have left');
  for (let round = 0; round < 3; round++) {
    await bo.press(rounds().at(-1), NO);
    for (const guest of [di, ed]) await guest.press(rounds().at(-1), 'Going');
    await next();
  }
  expect(
    rounds()
      .slice(1)
      .map(({ pinged }) => pinged.sort()),
  ).toEqual([ids(bo, di), ids(bo, di), ids(di, ed)]);
});

test('cancelling a round asks which, and a skipped round is followed by the next', async () => {
  const { world, ann, starts, next } = await series();
  const asked = await ann.press(await ann.run('plans'), 'Cancel the plan');
  expect(asked.buttons).toEqual(['Skip this one', 'End the series', 'Back']);
  await ann.press(asked, 'Skip this one');
  await world.post(/The series goes on/);
  await next();
  await ann.press(await ann.press(await ann.run('plans'), 'Cancel the plan'), 'End the series');
  await world.advance(20 * DAY_MS);
  expect([starts(), await stored(world, 'series')]).toEqual([['03-05T19:00', '03-12T19:00'], []]);
});

test('erasure takes a regular out of the series, and ends it with its organiser', async () => {
  const { world, ann, bo, next } = await series();
  await next();
  const forget = async (person) => person.press(await person.run('me forget'), 'Erase my data');
  await forget(bo);
  expect(await recordsHolding(world.bot.store, bo.id)).toEqual([]);
  await forget(ann);
  expect([await recordsHolding(world.bot.store, ann.id), await stored(world, 'series')]).toEqual([[], []]);
});
