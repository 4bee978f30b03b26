import type { ServerResponse } from 'node:http';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { MAX_FEEDS } from '../../src/feeds/edit-feeds.ts';
import { noticesRecord } from '../../src/feeds/records.ts';
import { HOUR_MS } from '../../src/runtime/clock.ts';
import { zipOf } from '../calendar/zip-file.ts';
import { busyCalendar, calendarOf, createWorld } from '../support/world.ts';

const now = '2027-03-01T09:00:00Z';
const LUNCH = busyCalendar([['2027-03-02T12:00Z', '2027-03-02T13:30Z']]);

test('linking shows where the link is kept, and then what was read', async () => {
  const world = await createWorld({ now });
  const [ann] = await world.join(['Ann']);
  const form = await ann.run('calendar link');
  for (const name of ['Google Calendar', 'Outlook', 'iCloud', 'Proton Calendar', 'Nextcloud', 'Fastmail'])
    expect(JSON.stringify(form.modal)).toContain(name);

  const linked = await ann.submit(form, {
    url: world.feeds.serve('secret', LUNCH),
    name: '**Work** @everyone',
  });
  expect(linked.ephemeral).toBe(true);
  expect(linked.text).toContain('\\*\\*Work\\*\\*');
  expect(linked.text).toContain('1 busy period in the next 14 days, 1.5 hours in all');
  expect(linked.files).toMatchObject([{ description: expect.stringMatching(/Busy: Tue.*12:00/) }]);

  expect((await ann.run('calendar unlink')).text).toMatch(/Removed.*no calendars/);
  expect(inspect([world.discord.requests, world.logs], { depth: 12, maxArrayLength: null })).not.toMatch(
    /secret\.ics|Dentist/,
  );
});

test('a wrong link is refused privately, and nothing is kept', async () => {
  const world = await createWorld({ now, env: { FEED_ALLOW_HOSTS: '' } });
  const [ann] = await world.join(['Ann']);
  const refused = await world.linkCalendar(ann, LUNCH);
  expect([refused.ephemeral, refused.text]).toEqual([true, expect.stringContaining('private address')]);
  expect(world.feeds.requests).toEqual([]);
  expect((await ann.run('calendar list')).text).toContain('no calendars');
});

test('a link given before joining is kept until the member has joined', async () => {
  const world = await createWorld({ now });
  const ann = world.addMember('Ann');
  expect((await world.linkCalendar(ann, LUNCH)).text).toContain('/join');
  expect(world.feeds.requests).toEqual([]);
  const joined = await ann.run('join', { timezone: 'UTC' });
  await expect.poll(() => joined.followUps[0]?.text).toContain('Calendar linked');
});

test('an uploaded timetable whose classes are marked free can be made to count', async () => {
  const world = await createWorld({ now, env: { FEED_ALLOW_HOSTS: '' } });
  const [ann] = await world.join(['Ann']);
  const data = calendarOf([
    ['DTSTART;TZID=Campus:20270302T100000', 'DURATION:PT1H', 'RRULE:FREQ=WEEKLY', 'TRANSP:TRANSPARENT'],
  ]);
  const uploaded = await ann.run('calendar upload', { file: { name: 'term.ics', data } });
  expect(uploaded.text).toMatch(/No busy time.*marked free.*time zone `Campus`/s);
  const counted = await ann.press(uploaded, 'Count events marked free');
  expect(counted.text).toContain('2 busy periods');
  expect(counted.files).toHaveLength(1);
  expect((await ann.run('calendar refresh')).text).toContain('no linked calendar');
});

test('a member is asked about all-day events that block much of the fortnight, and about no others', async () => {
  const world = await createWorld({ now });
  const [ann] = await world.join(['Ann']);
  const upload = (name, ...lines) =>
    ann.run('calendar upload', {
      file: { name, data: zipOf({ 'a.ics': calendarOf([['DTSTART:20270303', ...lines]]) }) },
    });
  expect((await upload('weekend.zip', 'DURATION:P3D')).text).not.toContain('really busy');

  const holiday = await upload('holiday.zip', 'DURATION:P7D');
  expect(holiday.text).toContain('All-day events block 7 of your next 14 days');
  const kept = await ann.press(holiday, 'Yes, I’m busy then');
  expect(kept.text).toContain('168 hours');
  expect(kept.text).not.toContain('really busy');
  expect(kept.buttons).toContain('Ignore all-day events');

  const term = await world.linkCalendar(ann, calendarOf([['DTSTART:20270201', 'DURATION:P90D']]));
  expect((await ann.press(term, 'No, ignore them')).text).toMatch(
    /No busy time.*All-day events are ignored/s,
  );
});

test.each(['a command', 'a button'])('a slow link begun by %s shows its progress', async (way) => {
  const world = await createWorld({ now });
  const [ann] = await world.join(['Ann']);
  let response: ServerResponse | undefined;
  const url = world.feeds.serve('slow', (_, opened) => {
    response = opened;
  });
  const list = await ann.run('calendar list');
  const listText = list.text;
  const form = await (way === 'a button' ? ann.press(list, 'Link a calendar') : ann.run('calendar link'));
  const submitted = ann.submit(form, { url });
  await expect.poll(() => response).toBeDefined();
  world.clock.advance(5000);
  const reply = await submitted;
  expect([reply.ephemeral, reply.text]).toEqual([true, expect.stringMatching(/Waiting.*60 seconds/)]);

  response.write(LUNCH);
  await expect
    .poll(() => {
      world.clock.advance(5000);
      return reply.text;
    })
    .toContain('0.1 MB so far');
  response.end();
  await expect
    .poll(() => (way === 'a button' ? reply.followUps[0] : reply)?.text)
    .toContain('Calendar linked');
  expect(list.text).toBe(listText);
});

test('the owner hears of a failing calendar at their next command, and can refresh it', async () => {
  const world = await createWorld({ now });
  const [ann] = await world.join(['Ann']);
  await world.linkCalendar(ann, LUNCH);
  world.feeds.serve('Ann', '<html>Sign in</html>');
  await world.advance(4 * HOUR_MS);
  await expect.poll(() => world.bot.store.get(noticesRecord, ann.id)).toBeDefined();
  const help = await ann.run('help');
  await expect.poll(() => help.followUps[0]?.text).toMatch(/last good copy.*web page/);
  expect((await ann.run('calendar list')).text).toMatch(/Could not be refreshed.*1 busy period/s);

  world.feeds.serve('Ann', busyCalendar([]));
  expect((await ann.run('calendar refresh')).text).toMatch(/Refreshed.*No busy time/s);
});

test('the longest list fits Discord’s limits, and unlink asks which calendar', async () => {
  const world = await createWorld({ now });
  const [ann] = await world.join(['Ann']);
  const troubled = calendarOf([
    ['DTSTART:x'],
    ...[...'abcd'].map((letter) => [`DTSTART;TZID=${letter.repeat(70)}:20270302T100000`, 'RRULE:x']),
  ]);
  for (let n = 0; n < MAX_FEEDS; n++) {
    await ann.run('calendar upload', { file: { name: `${n}${'_'.repeat(90)}.ics`, data: troubled } });
  }
  const list = await ann.run('calendar list');
  expect(list.embeds[0].fields).toHaveLength(MAX_FEEDS);
  const shown = await ann.choose(list, 'See or change a calendar', list.selects[0].options[0].value);

  const question = await ann.run('calendar unlink');
  const after = await ann.choose(question, /unlink/, question.selects[0].options[0].value);
  expect(after.embeds[0].fields).toHaveLength(MAX_FEEDS - 1);
  expect((await ann.press(shown, 'Unlink')).text).toContain('has been removed');
});

test('/plan refreshes a guest’s stale calendar and plans around the change', async () => {
  const world = await createWorld({ now });
  const [ann, bo] = await world.join(['Ann', 'Bo']);
  await world.befriend([ann, bo]);
  await world.linkCalendar(bo, LUNCH);
  world.feeds.serve('Bo', busyCalendar([['2027-03-01T00:00Z', '2027-03-05T15:00Z']]));
  await world.advance(HOUR_MS);
  // On a slow machine the first plan may not wait for the feed, but it does start the refresh.
  await ann.run('plan', { what: 'Tea', people: 2 });
  await expect
    .poll(async () => (await bo.run('calendar list')).text, { interval: 1000 })
    .toContain('101 hours');
  expect((await ann.run('plan', { what: 'Tea', people: 2 })).times).toContain(
    Date.parse('2027-03-05T16:00Z'),
  );
});
