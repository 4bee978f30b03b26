import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readCalendar } from '../../src/calendar/read-calendar.ts';
import { toCopy } from '../../src/feeds/busy-time.ts';
import { dueMembers } from '../../src/feeds/due-index.ts';
import { addFeed } from '../../src/feeds/edit-feeds.ts';
import { Feeds } from '../../src/feeds/feeds.ts';
import { COPY_DAYS, daysAround } from '../../src/feeds/timing.ts';
import { memberRecord } from '../../src/members/member.ts';
import { DAY_MS, systemClock } from '../../src/runtime/clock.ts';
import { calendarOf } from '../../src/stand-in/feed-server.ts';
import { sqliteUrl } from '../../src/store/database-url.ts';
import { openStore } from '../../src/store/open-store.ts';
import type { Store } from '../../src/store/store.ts';
import { PLAIN_MEMBER } from '../../test/support/members.ts';

const WORKING_WEEK = calendarOf([
  ['DTSTART:20200106T090000Z', 'DURATION:PT1H', 'RRULE:FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR;BYHOUR=9,14'],
]);
const PLANNED = 1000;
const BATCH = 500;

/** What stored feeds cost on SQLite, in CPU time, as the number of members grows. */
export async function measureStoredFeeds(sizes: readonly number[]): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'convene-bench-'));
  const store = await openStore({
    databaseUrl: sqliteUrl(join(folder, 'convene.db')),
    secretKey: '5e'.repeat(32),
  });
  try {
    console.table(await rowsFor(store, sizes));
  } finally {
    await store.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

async function rowsFor(store: Store, sizes: readonly number[]): Promise<object[]> {
  const now = Date.now();
  const covers = daysAround(now, COPY_DAYS);
  const { layers } = readCalendar(Buffer.from(WORKING_WEEK), { window: covers, zone: 'UTC' });
  const fetched = { copy: toCopy(layers, 'UTC'), covers, warnings: [] };
  const save = (userIds: readonly string[]): Promise<void> =>
    store.transact(async (tx) => {
      for (const userId of userIds) {
        tx.put(memberRecord, userId, PLAIN_MEMBER);
        await addFeed(
          tx,
          userId,
          { url: `https://feeds.invalid/${userId}`, name: 'Work', source: 'link' },
          fetched,
          now,
        );
      }
    });
  const feeds = new Feeds({ store, clock: systemClock, log: console, allowHosts: [] });

  const userIds: string[] = [];
  const rows: object[] = [];
  for (const members of sizes) {
    while (userIds.length < members) {
      const batch = Array.from(
        { length: BATCH },
        (_, n) => `1${String(userIds.length + n).padStart(17, '0')}`,
      );
      await save(batch);
      userIds.push(...batch);
    }
    rows.push({
      members,
      'look for what is due, ms': await cpuMs(() => dueMembers(store, now).next()),
      'save one reading, ms': await cpuMs(() => save(userIds.slice(0, 1))),
      [`busy time of ${PLANNED}, ms`]: await cpuMs(() =>
        feeds.busyOf(userIds.slice(0, PLANNED), [now, now + 14 * DAY_MS]),
      ),
    });
  }
  return rows;
}

async function cpuMs(task: () => Promise<unknown>, rounds = 20): Promise<number> {
  const before = process.cpuUsage();
  for (let round = 0; round < rounds; round++) await task();
  const { user, system } = process.cpuUsage(before);
  return Number(((user + system) / 1000 / rounds).toFixed(1));
}
