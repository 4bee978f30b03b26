import { describe, expect, test } from 'vitest';
import { MINUTE_MS } from '../../src/runtime/clock.ts';
import { at, fiveFriends, guestsOf, ids, invite, more, NOW, selectOf } from '../support/friends.ts';
import { busyCalendar, createWorld } from '../support/world.ts';

const TEA = { what: 'Tea', people: 3, when: 'next week' };
const ASK = 'Ask which times work';

describe('adding someone', () => {
  test('says that the time or a guest had to give way, and can be taken back if nothing fits', async () => {
    const { ann, bo, cy, di, ed } = await fiveFriends();
    await ed.run('me away', { dates: '8 March' });
    const moved = await ann.choose(await ann.run('plan', TEA), 'Add people', [ed]);
    expect(guestsOf(moved, ann)).toEqual(ids(bo, cy, ed));
    expect(moved.text).toContain('I moved it, because Mon 8 Mar, 12:00 does not work');

    await bo.run('me away', { dates: '9-14 March' });
    const changed = await ann.choose(await ann.run('plan', TEA), 'Add people', [ed]);
    expect(changed.text).toContain(`I had to leave out ${bo}.`);
    expect(guestsOf(changed, ann)).toEqual(ids(cy, di, ed));

    const stuck = await ann.choose(await ann.run('plan', { ...TEA, when: '8 March' }), 'Add people', [ed]);
    expect(guestsOf(await ann.press(stuck, 'Back'), ann)).toEqual(ids(bo, cy));
  });
});

test('a picked time outlasts other groups and mixing, is in the footer, and is asked about', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const exact = await ann.run('plan', { ...TEA, when: 'fri 7pm' });
  expect((await ann.choose(exact, 'Other times', 'Sat 6 Mar, 19:00')).text).toContain(
    'Looked at Sat 6 Mar, 19:00',
  );

  const preview = await ann.run('plan', { ...TEA, when: 'friday evening' });
  await ann.choose(preview, 'Other times', 'Fri 5 Mar, 19:30');
  await ann.press(await more(ann, preview), 'Other groups');
  expect(guestsOf(preview, ann)).not.toEqual(ids(bo, cy));
  await ann.press(preview, 'Mix it up');
  expect(preview.times[0]).toBe(at('2027-03-05T19:30'));
  await ann.press(preview, ASK);
  const menu = await bo.press(await world.post(/which times work/), 'Pick my times');
  expect(selectOf(menu, 'Times that work').options.map(({ label }) => label)).toContain('Fri 5 Mar, 19:30');
});

test('a preview is about 40 words, names each guest once, and explains only what the bot chose', async () => {
  const { ann, bo, cy } = await fiveFriends();
  const [chosen, named] = [await ann.run('plan', TEA), await ann.run('plan', { ...TEA, with: [bo, cy] })];
  // Discord draws a timestamp as five words.
  expect(chosen.text.match(/\S*\w\S*/g).length + 4).toBeLessThanOrEqual(45);
  expect([chosen.text.split(bo.id).length, chosen.files]).toEqual([2, []]);
  expect([chosen.text, named.text]).toEqual([
    expect.stringContaining('I chose'),
    expect.not.stringContaining('I chose'),
  ]);
  expect((await more(ann, named)).buttons.join()).not.toMatch(/Other groups|Mix it up/);
  expect((await ann.press(chosen, 'Chart')).files[0].description).toContain('Probably free');
});

test('asking pings nobody whom the organiser was not shown', async () => {
  const world = await createWorld({ now: NOW });
  const [ann] = await world.join(['Ann']);
  const others = await world.join(['Bo', 'Cy', 'Di'], { hours: 'daily 05:00-07:00' });
  for (const [what, named] of [
    ['Chosen', []],
    ['Named', others],
  ]) {
    const preview = await ann.run('plan', { ...TEA, what, ...(named.length > 0 && { with: named }) });
    const shown = guestsOf(preview, ann);
    await ann.press(preview, ASK);
    expect((await world.post(new RegExp(what))).pinged.sort()).toEqual(shown);
  }
});

test('where there is no common time, it says whom it would ask, and asks just those', async () => {
  const world = await createWorld({ now: NOW });
  const [ann, bo] = await world.join(['Ann', 'Bo']);
  const [cy, di] = await world.join(['Cy', 'Di'], { hours: 'daily 05:00-07:00' });
  await world.befriend([ann, bo, cy, di]);
  for (const wish of [{ what: 'Chosen' }, { what: 'Named', with: [bo, cy, di] }]) {
    const noMatch = await ann.run('plan', { ...TEA, ...wish });
    expect(noMatch.text).toContain('I would ask');
    const shown = guestsOf(noMatch, ann);
    await ann.press(noMatch, ASK);
    expect((await world.post(new RegExp(wish.what))).pinged.sort()).toEqual(shown);
  }
});

test('a swap without a replacement keeps the preview, and offers to go without that guest', async () => {
  const { ann, bo, cy, di, ed } = await fiveFriends();
  const preview = await more(ann, await ann.run('plan', { ...TEA, people: 5 }));
  const [start] = preview.times;
  await ann.choose(preview, 'Swap someone out', 'Bo');
  expect([preview.text, guestsOf(preview, ann)]).toEqual([
    expect.stringContaining('I changed nothing'),
    ids(bo, cy, di, ed),
  ]);
  await ann.press(preview, 'Go without Bo');
  expect([preview.times[0], guestsOf(preview, ann)]).toEqual([start, ids(cy, di, ed)]);
});

test('an organiser who would come anyway is told which plan they would miss', async () => {
  const { world, ann } = await fiveFriends();
  await invite(world, ann);
  const preview = await ann.run('plan', { ...TEA, when: 'fri 8pm' });
  expect(preview.text).toContain('You are going to **Board games** then');
  expect((await ann.press(preview, 'I can make it anyway')).text).toContain('going to **Board games**');
});

test('a weekend away heeds all-day events and no appointments, and a stretch is one tap away', async () => {
  const { world, ann, bo } = await fiveFriends();
  const allDay = ['BEGIN:VEVENT', 'UID:away', 'DTSTART;VALUE=DATE:20270307', 'END:VEVENT', 'END:VCALENDAR'];
  const calendar = busyCalendar([['2027-03-13T10:00Z', '2027-03-13T12:00Z']]);
  await world.linkCalendar(bo, calendar.replace('END:VCALENDAR', allDay.join('\r\n')));
  const trip = { what: 'Cabin', people: 2, with: [bo] };
  const preview = await ann.run('plan', { ...trip, duration: '2 nights', when: 'next 3 months' });
  expect(preview.text).toContain('Fri 12 Mar to Sun 14 Mar');
  expect(selectOf(preview, 'Other times').options[0].label).toBe('Fri 19 Mar to Sun 21 Mar');
  expect((await ann.run('plan', { ...trip, duration: '15 days' })).text).toContain('14 days');

  const short = await ann.run('plan', { ...trip, when: '12 March 6pm to 14 March 4pm' });
  const long = await ann.press(short, 'Plan the whole stretch');
  expect(long.times).toEqual([at('2027-03-12T18:00'), at('2027-03-14T16:00')]);
  expect(long.buttons).toContain('Send invitations');

  await ann.press(preview, 'Send invitations');
  expect((await world.post(/Cabin/)).text).toContain('🗓️ Fri 12 Mar to Sun 14 Mar');
});

test('a series says how it repeats, and without a set time can always be asked about', async () => {
  const { world, ann, bo } = await fiveFriends();
  const series = { what: 'Campaign', people: 2, with: [bo] };
  const set = await ann.run('plan', { ...series, when: 'every thursday 8pm' });
  expect([set.text, set.buttons]).toEqual([
    expect.stringContaining('Repeats every week, Thu, 20:00'),
    ['Send invitations', 'More'],
  ]);

  await bo.run('me away', { dates: 'this month' });
  const asking = await ann.run('plan', { ...series, when: 'every week' });
  expect([asking.text, asking.buttons]).toEqual([
    expect.stringContaining('Repeats every week.'),
    [ASK, 'More'],
  ]);
  await ann.press(asking, ASK);
  expect((await world.post(/Campaign/)).pinged).toContain(bo.id);
});

test('asking about other weekends begins with the very next one', async () => {
  const { world, ann, bo } = await fiveFriends();
  const trip = { what: 'Cabin', duration: '2 nights', when: 'april', people: 2, with: [bo] };
  await ann.press(await ann.run('plan', trip), ASK);
  const question = await world.post(/Cabin/);
  await bo.press(await bo.press(question, 'Pick my times'), 'None of these');
  await world.advance(3 * MINUTE_MS);
  await ann.press(world.channel.posts.at(-1), 'Ask about other days');
  const menu = await bo.press(question, 'Pick my times');
  expect(selectOf(menu, 'Times that work').options[0].label).toMatch(/^Fri 30 Apr/);
});
