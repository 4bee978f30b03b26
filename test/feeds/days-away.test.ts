import { expect, test } from 'vitest';
import { daysAway } from '../../src/feeds/days-away.ts';
import { calendarOf } from '../support/world.ts';
import { ANN, createRig } from './rig.ts';

const WEEK = { from: '2027-03-08', to: '2027-03-14', useCalendars: true };
const CALENDAR = calendarOf([
  ['DTSTART;VALUE=DATE:20270312'],
  ['DTSTART;VALUE=DATE:20270313', 'TRANSP:TRANSPARENT'],
  ['DTSTART:20270313T200000Z', 'DURATION:P2D'],
]);

test('only whole days away and all-day events count, under the calendar’s options', async () => {
  const { store, feeds, link, setMember } = await createRig();
  const away = [
    { from: '2027-03-01', to: '2027-04-01', repeat: { everyDays: 7, on: [0] } },
    { from: '2027-03-09', to: '2027-03-09', hours: [0, 1380] },
  ];
  await setMember(ANN, { zone: 'Pacific/Auckland', away });
  const { feed } = await link(CALENDAR);
  expect(await daysAway(store, ANN, WEEK)).toEqual({ away: ['2027-03-08', '2027-03-12'], unknown: [] });
  expect((await daysAway(store, ANN, { ...WEEK, useCalendars: false })).away).toEqual(['2027-03-08']);
  await feeds.setOptions(ANN, feed.id, { countFree: true });
  expect((await daysAway(store, ANN, WEEK)).away).toContain('2027-03-13');
  await feeds.setOptions(ANN, feed.id, { ignoreAllDay: true });
  expect((await daysAway(store, ANN, WEEK)).away).toEqual(['2027-03-08']);
});

test('days are unknown past what was read, while a calendar fails, and for someone who has not joined', async () => {
  const { store, feeds, link, fail } = await createRig();
  await link(CALENDAR);
  const edge = { ...WEEK, from: '2028-04-04', to: '2028-04-05' };
  expect(await daysAway(store, ANN, edge)).toEqual({ away: [], unknown: ['2028-04-05'] });
  fail(500);
  await feeds.refresh(ANN);
  const two = { ...WEEK, from: '2027-03-11', to: '2027-03-12' };
  expect(await daysAway(store, ANN, two)).toEqual({ away: ['2027-03-12'], unknown: ['2027-03-11'] });
  expect((await daysAway(store, '2', two)).unknown).toHaveLength(2);
});
