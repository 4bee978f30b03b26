import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { calendarOf } from '../../src/stand-in/feed-server.ts';
import { busyCalendar } from '../support/busy-calendar.ts';
import { ANN, createRig, DINNER, LUNCH, noticesFrom } from './rig.ts';

const AMPLE_MS = 60_000;

test('two processes refresh each feed once between them, four at a time each', async () => {
  const { feeds, open, server, clock, setMember } = await createRig();
  const members = Array.from({ length: 24 }, (_, n) => `20000000000000${n}`);
  const waiting = [];
  for (const userId of members) {
    await setMember(userId);
    await feeds.link(userId, server.serve(userId, busyCalendar([LUNCH])));
    server.serve(userId, (_, response) => waiting.push(response));
  }
  server.requests.length = 0;
  const other = (await open()).feeds;
  feeds.start();
  other.start();
  clock.advance(4 * HOUR_MS);
  for (let round = 0; round < 3; round++) {
    await expect.poll(() => waiting.length).toBe(8);
    for (const response of waiting.splice(0)) response.end(busyCalendar([DINNER]));
  }
  await expect
    .poll(
      async () =>
        [...(await other.busyOf(members, DINNER)).values()].filter(({ busy }) => busy.length > 0).length,
    )
    .toBe(members.length);
  expect(server.requests.toSorted()).toEqual(members.map((userId) => `/${userId}.ics`).toSorted());
});

test('a plan refreshes only stale feeds, and says whether anything changed', async () => {
  const { link, feeds, server, clock, busy } = await createRig();
  await link();
  expect(await feeds.refreshStale([ANN, '2'], AMPLE_MS)).toBe(false);
  expect(server.requests).toHaveLength(1);

  clock.advance(DAY_MS);
  expect((await busy()).confirmed).toBe(false);
  expect(await feeds.refreshStale([ANN], AMPLE_MS)).toBe(false);
  expect((await busy()).confirmed).toBe(true);

  server.serve('secret', busyCalendar([DINNER]));
  clock.advance(HOUR_MS);
  expect(await Promise.all([1, 2].map(() => feeds.refreshStale([ANN], AMPLE_MS)))).toEqual([true, true]);
  expect(server.requests).toHaveLength(3);
});

test('a plan does not wait for a slow feed, whose answer is still kept', async () => {
  const { link, hold, feeds, clock, busy } = await createRig();
  await link();
  const asked = hold(busyCalendar([DINNER]));
  clock.advance(HOUR_MS);
  expect(await feeds.refreshStale([ANN], 10)).toBe(false);
  (await asked)();
  await expect.poll(async () => (await busy()).busy).toEqual([DINNER]);
});

test('an unchanged feed is not sent again, until its copy needs to reach further', async () => {
  const { link, feeds, clock, busy } = await createRig();
  const statuses = [];
  await link((request, response) => {
    statuses.push(request.headers['if-none-match'] === '"1"' ? 304 : 200);
    response.writeHead(statuses.at(-1), { etag: '"1"' }).end(busyCalendar([LUNCH]));
  });
  for (const days of [1, 1, 7]) {
    clock.advance(days * DAY_MS);
    await feeds.refreshStale([ANN], AMPLE_MS);
    expect(await busy()).toEqual({ busy: [LUNCH], confirmed: true });
  }
  expect(statuses).toEqual([200, 304, 304, 200]);
});

test('a failing feed serves its last good copy, backs off, and its owner is told once', async () => {
  const { link, fail, feeds, server, clock, busy, logs } = await createRig();
  await link();
  fail(500);
  const attemptsAfter = async (minutes) => {
    clock.advance(minutes * MINUTE_MS);
    await feeds.refreshStale([ANN], AMPLE_MS);
    return server.requests.length - 1;
  };
  expect(await attemptsAfter(60)).toBe(1);
  expect(await busy()).toEqual({ busy: [LUNCH], confirmed: false });
  expect(await noticesFrom(feeds)).toEqual([expect.stringMatching(/last good copy.*error 500/)]);

  expect([
    await attemptsAfter(1),
    await attemptsAfter(6),
    await attemptsAfter(6),
    await attemptsAfter(7),
  ]).toEqual([1, 2, 2, 3]);
  expect(await noticesFrom(feeds)).toEqual([]);
  expect(inspect(logs, { depth: 9 })).not.toMatch(/secret|127\.0/);
});

test('a feed that recovers takes back its notice, and a new warning is passed on', async () => {
  const { link, fail, feeds, server, clock } = await createRig();
  const noticesAfter = async (...changes) => {
    for (const change of changes) {
      change();
      clock.advance(HOUR_MS);
      await feeds.refreshStale([ANN], AMPLE_MS);
    }
    return noticesFrom(feeds);
  };
  await link();
  expect(
    await noticesAfter(
      () => fail(404),
      () => server.serve('secret', busyCalendar([LUNCH])),
    ),
  ).toEqual([]);
  const lost = () => server.serve('secret', calendarOf([['DTSTART;TZID=Narnia:20270310T120000']]));
  expect(await noticesAfter(lost)).toEqual([expect.stringContaining('Narnia')]);
  expect(await noticesAfter(lost)).toEqual([]);
});

test('Retry-After holds back even the owner', async () => {
  const { link, fail, feeds, server, clock } = await createRig();
  await link();
  fail(429, { 'retry-after': '7200' });
  await feeds.refresh(ANN);
  clock.advance(HOUR_MS);
  await feeds.refresh(ANN);
  await feeds.refreshStale([ANN], AMPLE_MS);
  expect(server.requests).toHaveLength(2);
  clock.advance(HOUR_MS);
  await feeds.refresh(ANN);
  expect(server.requests).toHaveLength(3);
});

test('refreshing by hand is rate-limited', async () => {
  const { link, feeds } = await createRig();
  await link();
  for (let n = 0; n < 6; n++) await feeds.refresh(ANN);
  await expect(feeds.refresh(ANN)).rejects.toThrow(/Try again in \d+ s/);
});

test('a slow old answer does not overwrite a newer one', async () => {
  const { link, hold, feeds, server, clock, busy } = await createRig();
  await link();
  const asked = hold(busyCalendar([LUNCH]));
  clock.advance(HOUR_MS);
  const slow = feeds.refreshStale([ANN], AMPLE_MS);
  const answer = await asked;
  server.serve('secret', busyCalendar([DINNER]));
  await feeds.refresh(ANN);
  answer();
  await slow;
  expect((await busy()).busy).toEqual([DINNER]);
});

test('a refresh that a stop cuts short is no failure, and another process takes it up', async () => {
  const { link, hold, feeds, open, server, clock, busy } = await createRig();
  await link();
  const asked = hold('');
  feeds.start();
  clock.advance(4 * HOUR_MS);
  await asked;
  await feeds.stop();
  expect(await noticesFrom(feeds)).toEqual([]);

  server.serve('secret', busyCalendar([DINNER]));
  (await open()).feeds.start();
  clock.advance(10 * MINUTE_MS);
  await expect.poll(busy).toEqual({ busy: [DINNER], confirmed: true });
});

test('what fell due while the bot was down is refreshed within seconds of its start', async () => {
  const { link, feeds, server, clock, busy } = await createRig();
  await link();
  server.serve('secret', busyCalendar([DINNER]));
  clock.advance(4 * HOUR_MS);
  feeds.start();
  clock.advance(5000);
  await expect.poll(busy, { timeout: 20_000 }).toEqual({ busy: [DINNER], confirmed: true });
});
