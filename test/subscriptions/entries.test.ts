import { expect, test, vi } from 'vitest';
import { askAgain } from '../../src/plans/use-cases/asking.ts';
import { chooseTime } from '../../src/plans/use-cases/settling.ts';
import { StoreUnavailable } from '../../src/store/store.ts';
import { linkOf, subscribe } from '../../src/subscriptions/links.ts';
import { Subscriptions } from '../../src/subscriptions/subscriptions.ts';
import { planned } from '../support/circle/steps.ts';
import { pickDays, startsOn } from '../support/rounds.ts';
import { eventsIn } from '../support/subscribing.ts';

/** Ann has invited Bo and Cy, of whom one is enough, and Bo has subscribed. */
async function subscribed(wish = {}) {
  const { circle, plan } = await planned({ with: ['Bo', 'Cy'], people: 3, atLeast: 2, ...wish });
  const secret = await circle.store.transact((tx) => subscribe(tx, 'Bo', circle.now));
  const log = { warn: vi.fn() };
  const subscriptions = new Subscriptions({ ...circle.deps, log });
  const request = (etag?: string) => subscriptions.answer(linkOf('', secret), etag);
  let held = await request();
  /** Asks as an app does, so a tag that fails to change shows as a stale entry. */
  async function events() {
    const reply = await request(held.headers.etag);
    if (reply.status !== 304) held = reply;
    return eventsIn(held.text);
  }
  return { circle, plan, secret, log, request, events };
}

test('a plan that is on is tentative for a maybe, and leaves a decliner’s calendar', async () => {
  const { circle, plan, events } = await subscribed();
  await circle.answer('Cy', plan, 'going');
  const statuses = [];
  for (const answer of ['maybe', 'going', 'maybe', 'no']) {
    await circle.answer('Bo', plan, answer);
    statuses.push((await events())[0]?.status);
  }
  expect(statuses).toEqual(['TENTATIVE', 'CONFIRMED', 'TENTATIVE', undefined]);
});

test('a plan that is a question again has no entry, and is back as tentative once settled without them', async () => {
  const { circle, plan, events } = await subscribed();
  await circle.answer('Bo', plan, 'going');
  const [before] = await events();
  await circle.manage('Ann', plan, askAgain);
  expect(await events()).toEqual([]);
  await pickDays(circle, plan, { Cy: 'Sat' });
  await circle.manage('Ann', plan, chooseTime, startsOn(circle, plan, 'Sat')[0]);
  const [after] = await events();
  expect(after).toMatchObject({
    uid: before.uid,
    status: 'TENTATIVE',
    start: expect.stringContaining('03-06'),
  });
  expect(after.sequence).toBeGreaterThan(before.sequence);
});

test('it has a name and a refresh interval, names no guest, and keeps members’ text as text', async () => {
  const what = 'Pie; tea, \\n END:VEVENT 🥧';
  const { circle, plan, request } = await subscribed({ what });
  await circle.answer('Bo', plan, 'going');
  const { text } = await request();
  expect(text).toMatch(/X-WR-CALNAME:Convene.*REFRESH-INTERVAL;VALUE=DURATION:PT1H.*X-PUBLISHED-TTL:PT1H/s);
  expect(eventsIn(text).map(({ title }) => title)).toEqual([what]);
  expect(text).not.toMatch(/ATTENDEE|Ann|Cy/);
});

test('an unchanged calendar costs no plan’s reading, even after another guest has answered', async () => {
  const { circle, plan, request } = await subscribed();
  await circle.answer('Bo', plan, 'going');
  const { etag } = (await request()).headers;
  await circle.answer('Cy', plan, 'maybe');
  const reads = [vi.spyOn(circle.store, 'get'), vi.spyOn(circle.store, 'getMany')];
  expect((await request(`"other", ${etag}`)).status).toBe(304);
  expect(reads.flatMap(({ mock }) => mock.calls.map(([{ kind }]) => kind))).toEqual(['subscriber', 'diary']);
});

test.each(['get', 'getMany'])(
  'a store whose %s fails gives 503, and the link stays out of the log',
  async (read) => {
    const { circle, plan, secret, log, request } = await subscribed();
    await circle.answer('Bo', plan, 'going');
    vi.spyOn(circle.store, read).mockRejectedValueOnce(new StoreUnavailable('It is down'));
    const { status, headers, text } = await request();
    expect([status, headers['retry-after'], text.includes('VCALENDAR')]).toEqual([503, '60', false]);
    expect(log.warn).toHaveBeenCalledOnce();
    expect(JSON.stringify(log.warn.mock.calls)).not.toContain(secret);
    expect((await request()).status).toBe(200);
  },
);
