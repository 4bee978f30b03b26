import { onTestFinished } from 'vitest';
import { Feeds } from '../../src/feeds/feeds.ts';
import { memberRecord } from '../../src/members/member.ts';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { MovableClock } from '../../src/runtime/movable-clock.ts';
import { FeedServer } from '../../src/stand-in/feed-server.ts';
import { english } from '../../src/text/catalogue.ts';
import { busyCalendar } from '../support/busy-calendar.ts';
import { PLAIN_MEMBER } from '../support/members.ts';
import { TEST_KEY, tempSqliteUrl, tempStore } from '../support/temp-store.ts';

export const ANN = '100000000000000001';
export const START = Date.parse('2027-03-01T08:00Z');

export const span = (from, to) => [Date.parse(from), Date.parse(to)] as const;
export const LUNCH = span('2027-03-10T12:00Z', '2027-03-10T13:00Z');
export const DINNER = span('2027-03-10T18:00Z', '2027-03-10T20:00Z');

/** Takes what Ann has yet to be told, in English. */
export const noticesFrom = async (feeds) => (await feeds.takeNotices(ANN)).map(english.say);

/** Feeds on a real store, with a feed server and Ann as a member in UTC. */
export async function createRig() {
  const access = { databaseUrl: tempSqliteUrl(), secretKey: TEST_KEY };
  const server = await FeedServer.start();
  onTestFinished(() => server.stop());
  const clock = new MovableClock(START);
  const logs = [];
  const record = (fields, message) => logs.push({ fields, message });
  const log = { debug: record, info: record, warn: record, error: record };

  /** As a process of its own would have it: a separate connection to the same store. */
  async function open() {
    const store = await tempStore(access);
    const feeds = new Feeds({ store, clock, log, allowHosts: [server.host] });
    onTestFinished(() => feeds.stop());
    return { store, feeds };
  }

  const { store, feeds } = await open();
  const setMember = (userId, changes = {}) => {
    return store.transact(async (tx) => tx.put(memberRecord, userId, { ...PLAIN_MEMBER, ...changes }));
  };
  await setMember(ANN);

  return {
    server,
    clock,
    logs,
    store,
    feeds,
    open,
    setMember,
    link: (calendar = busyCalendar([LUNCH]), name = 'secret') =>
      feeds.link(ANN, server.serve(name, calendar)),
    upload: (calendar, name = 'term.ics') =>
      feeds.upload(ANN, { url: server.serve('file', calendar), name, size: 1 }),
    fail: (status, headers = {}) =>
      server.serve('secret', (_, response) => response.writeHead(status, headers).end()),
    busy: async (window = [clock.now(), clock.now() + 14 * DAY_MS]) =>
      (await feeds.busyOf([ANN], window)).get(ANN),
    /** Makes the feed wait. Resolves, once it is asked for, to a function that lets it answer. */
    hold: (calendar) =>
      new Promise((resolve) =>
        server.serve('secret', (_, response) => resolve(() => response.end(calendar))),
      ),
    /** Everything in the store but the members' own records. */
    async stored() {
      const records = [];
      for await (const one of store.scan()) if (one.kind.startsWith('feed')) records.push(one);
      return records;
    },
  };
}
