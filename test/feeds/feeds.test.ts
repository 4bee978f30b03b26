import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planMarker } from '../../src/calendar/own-entries.ts';
import { MAX_FEEDS } from '../../src/feeds/edit-feeds.ts';
import { pack, unpack } from '../../src/feeds/packed-intervals.ts';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { merge, within } from '../../src/runtime/interval.ts';
import { calendarOf } from '../../src/stand-in/feed-server.ts';
import { english } from '../../src/text/catalogue.ts';
import { busyCalendar } from '../support/busy-calendar.ts';
import { ANN, createRig, DINNER, LUNCH, noticesFrom, START, span } from './rig.ts';

test('a member’s busy time is that of all their feeds, and others have no entry', async () => {
  const { feeds, link, upload, busy } = await createRig();
  const { feed } = await link();
  await upload(busyCalendar([DINNER]));
  expect(await feeds.busyOf(['2', ANN], [START, START + 366 * DAY_MS])).toEqual(
    new Map([[ANN, { busy: [LUNCH, DINNER], confirmed: true }]]),
  );
  await feeds.unlink(ANN, feed.id);
  expect((await busy()).busy).toEqual([DINNER]);
});

test.each(['link', 'upload'])('a plan’s own entry in a %s is not busy, whatever the options', async (way) => {
  const rig = await createRig();
  const { feed } = await rig[way](
    calendarOf([
      ['DTSTART:20270310T120000Z', 'DURATION:PT1H'],
      ['DTSTART:20270310T180000Z', 'DURATION:PT2H', `DESCRIPTION:${planMarker('0123456789abcdef')}`],
    ]),
  );
  await rig.feeds.setOptions(ANN, feed.id, { countFree: true });
  expect((await rig.busy()).busy).toEqual([LUNCH]);
});

test('time that was never read counts as busy', async () => {
  const { link, busy } = await createRig();
  const { feed } = await link();
  const end = feed.coveredUntil + DAY_MS;
  expect(await busy([START, end])).toEqual({ busy: [LUNCH, [feed.coveredUntil, end]], confirmed: false });
});

test('a link that cannot be read stores nothing, and leaves an earlier copy alone', async () => {
  const { link, stored, busy } = await createRig();
  await expect(link('<html>')).rejects.toThrow(/web page.*iCal/);
  expect(await stored()).toEqual([]);
  await link();
  await expect(link('')).rejects.toThrow(/empty/);
  expect((await busy()).busy).toEqual([LUNCH]);
});

test('the same link, or a file of the same name, replaces the old one', async () => {
  const { link, upload, feeds, busy } = await createRig();
  await link();
  await upload(busyCalendar([LUNCH]));
  expect((await link(busyCalendar([DINNER]))).replaced).toBe(true);
  expect((await upload(busyCalendar([DINNER]))).replaced).toBe(true);
  expect(await feeds.list(ANN)).toHaveLength(2);
  expect((await busy()).busy).toEqual([DINNER]);
});

test('the number of feeds is limited, also when links race', async () => {
  const { link, feeds } = await createRig();
  const results = await Promise.allSettled(
    Array.from({ length: MAX_FEEDS + 1 }, (_, n) => link(undefined, `feed${n}`)),
  );
  expect(results.flatMap(({ reason }) => reason?.message ?? [])).toEqual([
    expect.stringContaining('the limit'),
  ]);
  expect(new Set((await feeds.list(ANN)).map(({ label }) => english.say(label))).size).toBe(MAX_FEEDS);
});

test('a calendar with too many separate times is refused', async () => {
  const crowded = calendarOf([
    ['DTSTART:20270301T000000Z', 'DURATION:PT1M', 'RRULE:FREQ=MINUTELY;INTERVAL=10'],
  ]);
  await expect((await createRig()).link(crowded)).rejects.toThrow(/repeat too often/);
});

test('options apply to an upload at once', async () => {
  const { upload, feeds, busy } = await createRig();
  const { feed } = await upload(
    calendarOf([['DTSTART:20270305'], ['DTSTART:20270310T120000Z', 'DURATION:PT1H', 'TRANSP:TRANSPARENT']]),
  );
  expect((await busy()).busy).toEqual([span('2027-03-05', '2027-03-06')]);
  await feeds.setOptions(ANN, feed.id, { countFree: true });
  await feeds.setOptions(ANN, feed.id, { ignoreAllDay: true });
  expect((await busy()).busy).toEqual([LUNCH]);
});

test('all-day and floating times follow a new zone, and other times stay', async () => {
  const { upload, feeds, busy, setMember } = await createRig();
  await setMember(ANN, { zone: 'Europe/London' });
  const hour = (start) => [start, 'DURATION:PT1H'];
  await upload(
    calendarOf([
      ['DTSTART:20270305'],
      hour('DTSTART:20270308T120000'),
      hour('DTSTART;TZID=Europe/London:20270310T120000'),
    ]),
  );
  await setMember(ANN, { zone: 'Asia/Tokyo' });
  await feeds.zoneChanged(ANN);
  expect((await busy()).busy).toEqual([
    span('2027-03-05T00:00+09:00', '2027-03-06T00:00+09:00'),
    span('2027-03-08T12:00+09:00', '2027-03-08T13:00+09:00'),
    LUNCH,
  ]);
});

test('an upload stays right as the years pass, and its owner hears before it runs out', async () => {
  const { upload, feeds, busy, clock } = await createRig();
  const { feed } = await upload(
    calendarOf([['DTSTART;TZID=Europe/Berlin:20270301T100000', 'DURATION:PT1H', 'RRULE:FREQ=WEEKLY']]),
  );
  feeds.start();
  clock.advance(1000 * DAY_MS);
  await expect
    .poll(() => busy(span('2030-07-01', '2030-07-08')))
    .toEqual({ busy: [span('2030-07-01T08:00Z', '2030-07-01T09:00Z')], confirmed: false });
  expect(await noticesFrom(feeds)).toEqual([]);
  clock.advance(feed.coveredUntil - clock.now() - 10 * DAY_MS);
  await expect.poll(() => noticesFrom(feeds)).toEqual([expect.stringContaining('running out')]);
});

test('no title is stored, and no URL is described', async () => {
  const { link, stored, feeds } = await createRig();
  await link();
  expect(JSON.stringify(await stored())).not.toMatch(/Dentist|sample\.invalid/);
  const described = await feeds.describe(ANN);
  expect(described).toMatchObject([
    { kind: 'link', health: 'fresh', busy: [['2027-03-10T12:00:00Z', '2027-03-10T13:00:00Z']] },
  ]);
  expect(JSON.stringify(described)).not.toMatch(/secret|127\.0/);
});

test.each(['refresh', 'link'])('erasure leaves nothing, even with a %s under way', async (action) => {
  const { link, hold, feeds, stored, setMember, server } = await createRig();
  await link();
  const asked = hold(busyCalendar([DINNER]));
  const pending =
    action === 'link' ? feeds.link(ANN, `http://${server.host}/secret.ics`) : feeds.refresh(ANN);
  const answer = await asked;
  await setMember(ANN, { servers: [], erasing: ['1'] });
  await feeds.erase(ANN);
  answer();
  await Promise.allSettled([pending]);
  expect(await stored()).toEqual([]);
  await feeds.erase(ANN);
});

test('packed intervals unpack to any window', () => {
  const second = fc.integer({ min: 0, max: 2 ** 33 }).map((seconds) => seconds * 1000);
  const interval = fc
    .tuple(second, fc.integer({ min: 1, max: 2 ** 28 }))
    .map(([start, size]) => [start, start + size * 1000]);
  const property = fc.property(fc.array(interval).map(merge), interval, (intervals, window) => {
    expect(unpack(pack(intervals), window)).toEqual(within(intervals, window));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a webcal link to a listed plain http host is refreshed, and is the same calendar as its http link', async () => {
  const { feeds, server, busy } = await createRig();
  const url = server.serve('secret', busyCalendar([LUNCH]));
  await feeds.link(ANN, url.replace('http:', 'webcal:'));
  server.serve('secret', busyCalendar([DINNER]));
  await feeds.refresh(ANN);
  expect((await busy()).busy).toEqual([DINNER]);
  expect((await feeds.link(ANN, url)).replaced).toBe(true);
});
