import { expect, test } from 'vitest';
import {
  guestsOf,
  rankedFriends,
  remediesOf,
  setBusy,
  startOf,
  strangers,
  talk,
} from '../support/circle/previews.ts';
import { circleOf } from '../support/circle.ts';
import { at, goAway, timeOf } from '../support/rounds.ts';

const WITH_BO = { with: ['Bo'] };

test('a group on three continents meets in the one window they share, across a clock change', async () => {
  const circle = await circleOf({
    Ann: { zone: 'Asia/Kathmandu', hours: 'daily 18:00-23:00' },
    Bo: { zone: 'America/New_York', hours: 'daily 12:00-18:00' },
    Cy: { zone: 'Europe/Berlin', hours: 'daily 16:00-22:00' },
  });
  await circle.advanceTo(at('03-10T09:00'));
  // Noon in New York is 17:00 UTC until its clocks change on 14 March, and Kathmandu stops at 17:15 UTC.
  expect(startOf(await circle.preview('Ann', { people: 3, duration: '1h' }))).toBe('03-14T16:15');
});

test('of several named times, one is proposed only if it is free to the minute', async () => {
  const circle = await circleOf(['Ann', 'Bo']);
  setBusy(circle, 'Bo', ['03-05T18:00', '03-05T23:00'], ['03-06T21:00', '03-06T23:00']);
  const start = async (when) => startOf(await circle.preview('Ann', { ...WITH_BO, when }));
  expect(await start('fri 7pm or sat 7:10pm')).toBe('no-common-time');
  expect(await start('fri 7pm or sat 7pm')).toBe('03-06T19:00');
});

test('a plan does not begin straight after something else', async () => {
  const circle = await circleOf(['Ann', 'Bo']);
  setBusy(circle, 'Bo', ['03-05T08:00', '03-05T15:00']);
  expect(startOf(await circle.preview('Ann', { ...WITH_BO, when: 'friday' }))).toBe('03-05T16:00');
});

test('a title that settles the half of the day needs no question', async () => {
  const circle = await circleOf(['Ann', 'Bo']);
  const preview = await circle.preview('Ann', { ...WITH_BO, what: 'Breakfast', when: 'sunday 9:30' });
  expect(startOf(preview)).toBe('03-07T09:30');
});

test('`asap` is tonight with whoever is free, although a closer friend is not', async () => {
  const circle = await strangers(['Ann', 'Bo', 'Cy'], { hours: 'default' });
  await talk(circle, ['Ann', 'Bo'], 8);
  await goAway(circle, 'Bo', 'today');
  const preview = await circle.preview('Ann', { people: 2, when: 'asap' });
  expect([startOf(preview), guestsOf(preview)]).toEqual(['03-01T18:00', ['Cy']]);
});

test('`weekdays` is not offered a weekend as the way out', async () => {
  const circle = await strangers(['Ann', 'Bo'], { hours: 'weekends 10:00-22:00' });
  const preview = await circle.preview('Ann', { ...WITH_BO, when: 'weekdays' });
  expect(preview.outcome.kind).toBe('no-match');
  expect(remediesOf(preview).flatMap(({ start }) => (start ? timeOf(start) : []))).toEqual([]);
});

test('a long hike is over before dusk', async () => {
  const circle = await strangers(['Ann', 'Bo'], { hours: 'default' });
  circle.now = at('01-08T17:00');
  const preview = await circle.preview('Ann', { ...WITH_BO, what: 'Hike', duration: '4h' });
  expect(startOf(preview)).toBe('01-10T11:00');
});

test('a night away runs past midnight', async () => {
  const circle = await strangers(['Ann', 'Bo'], { hours: 'sat 8pm-3am' });
  await goAway(circle, 'Bo', 'saturday');
  expect(startOf(await circle.preview('Ann', { ...WITH_BO, what: 'Raid' }))).toBe('03-13T21:00');
});

test('someone who works all week, with a split shift after it, is planned in the gap and in later weeks', async () => {
  const circle = await rankedFriends();
  await goAway(circle, 'Bo', 'all week 14-22');
  setBusy(circle, 'Bo', ['03-09T09:00', '03-09T12:00'], ['03-09T17:00', '03-09T21:00']);
  const chosen = [];
  for (const when of ['fri 7pm', '9 March 10:00', '9 March 14:00', '9 March 7pm', '12 March 7pm'])
    if (guestsOf(await circle.preview('Ann', { when, people: 2 })).includes('Bo')) chosen.push(when);
  expect(chosen).toEqual(['9 March 14:00', '12 March 7pm']);
});
