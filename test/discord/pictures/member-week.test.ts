import { expect, test } from 'vitest';
import { weekPicture } from '../../../src/discord/pictures/member-week.ts';
import { diaryRecord } from '../../../src/members/diary.ts';
import { memberRecord } from '../../../src/members/member.ts';
import { readHours } from '../../../src/phrases/hours/hours.ts';
import type { Interval } from '../../../src/runtime/interval.ts';
import { MovableClock } from '../../../src/runtime/movable-clock.ts';
import { english } from '../../../src/text/catalogue.ts';
import { at } from '../../phrases/reading.ts';
import { tempStore } from '../../support/temp-store.ts';
import { paintReader } from './pixels.ts';

const ROW_PITCH = 48;
const march = (from: string, to: string): Interval => [at(`2027-03-${from}`), at(`2027-03-${to}`)];

async function pictureWith(
  calendar: () => Promise<{ busy: Interval[]; confirmed: boolean } | undefined>,
  userId = '1',
) {
  const store = await tempStore();
  await store.transact(async (tx) => {
    tx.put(memberRecord, '1', {
      zone: 'Europe/Berlin',
      hours: readHours('daily 17:00-23:00'),
      away: [{ from: '2027-03-29', to: '2027-03-29' }],
      remindByDm: false,
      servers: ['9'],
    });
    tx.put(diaryRecord, '1', [
      { planId: 'a', guildId: '9', time: march('26T19:00', '26T21:00'), going: true },
      { planId: 'b', guildId: '9', time: march('27T19:00', '27T21:00'), going: false },
    ]);
  });
  const busyOf = async () => {
    const time = await calendar();
    return new Map(time ? [['1', time]] : []);
  };
  const app = { store, clock: new MovableClock(at('2027-03-24T14:30')), feeds: { busyOf } };
  return weekPicture(app as Parameters<typeof weekPicture>[0], english, userId);
}

test('shows free, busy, planned and away time, and busy time outside usual hours', async () => {
  const picture = await pictureWith(async () => ({ busy: [march('24T09:00', '24T18:30')], confirmed: true }));
  const paintAt = await paintReader(picture, ROW_PITCH);
  expect([8.5, 9.5, 17.5, 19.5, 23.5].map((hour) => paintAt(0, hour))).toEqual([
    'empty',
    'busy',
    'busy',
    'free',
    'empty',
  ]);
  expect([paintAt(2, 19.5), paintAt(3, 19.5), paintAt(5, 19.5)]).toEqual(['plan', 'free', 'away']);
  expect(picture.name).toBe('week.png');
  expect(picture.description).toContain('Free: Wed 24 Mar 18:30–23:00; Thu 25 Mar 17:00–23:00;');
  expect(picture.description).toContain('Busy: Wed 24 Mar 09:00–18:30. Plans: Fri 26 Mar 19:00–21:00.');
});

test('keeps hours in their columns on the day that the clocks go forward', async () => {
  const paintAt = await paintReader(await pictureWith(async () => undefined), ROW_PITCH);
  expect([1.5, 2.5, 16.5, 17.5, 22.5, 23.5].map((hour) => paintAt(4, hour))).toEqual([
    'empty',
    'blank',
    'empty',
    'free',
    'free',
    'empty',
  ]);
});

test('says when the calendar is not up to date, and keeps a crowded week within the limit on alt text', async () => {
  const busy = Array.from({ length: 300 }, (_, index): Interval => {
    const start = at('2027-03-24') + index * 1_800_000;
    return [start, start + 600_000];
  });
  const { description } = await pictureWith(async () => ({ busy, confirmed: false }));
  expect(description).toMatch(/not up to date.*\d\. And more\.$/);
  expect(description?.length).toBeLessThanOrEqual(1024);
});

test('never draws a calendar that could not be read as a free week', async () => {
  await expect(pictureWith(() => Promise.reject(new Error('store down')))).rejects.toThrow('store down');
});

test('is refused to someone who has not joined', async () => {
  await expect(pictureWith(async () => undefined, '2')).rejects.toThrow('/join');
});
