import { expect, test } from 'vitest';
import { groupPicture } from '../../../src/discord/pictures/group-time.ts';
import { usualTime } from '../../../src/members/usual-time.ts';
import { readHours } from '../../../src/phrases/hours/hours.ts';
import type { Interval } from '../../../src/runtime/interval.ts';
import { english } from '../../../src/text/catalogue.ts';
import { at } from '../../phrases/reading.ts';
import { paintReader } from './pixels.ts';

function pictureOf(proposed: [string, string], searched: [string, string], zone = 'Europe/Berlin') {
  const span = ([from, to]: [string, string]): Interval => [at(`2027-${from}`, zone), at(`2027-${to}`, zone)];
  const window = span(searched);
  const free = usualTime(readHours('daily 17:00-23:00'), zone, window);
  return groupPicture(english, { free, chosen: span(proposed), window, zone });
}

test("marks the proposed time within the group's free time, and leaves blank what was not searched", async () => {
  const picture = await pictureOf(['03-06T19:00', '03-06T21:00'], ['03-05T12:00', '03-07'], 'Asia/Kathmandu');
  const paintAt = await paintReader(picture, 48, 8);
  expect([10, 13, 19.5].map((hour) => paintAt(0, hour))).toEqual(['blank', 'empty', 'free']);
  expect([17.5, 19.5, 21.5].map((hour) => paintAt(1, hour))).toEqual(['free', 'plan', 'free']);
  expect(picture.name).toBe('group-time.png');
  expect(picture.description).toBe(
    'Proposed: Sat 6 Mar, 19:00–21:00, Asia/Kathmandu time. Everyone is free: Fri 5 Mar 17:00–23:00; Sat 6 Mar 17:00–23:00.',
  );
});

test.each([
  ['04-02', 'Thu 1 Apr', 'Wed 14 Apr'],
  ['04-20', 'Wed 14 Apr', 'Tue 27 Apr'],
  ['05-31', 'Tue 18 May', 'Mon 31 May'],
])('a proposal on %s in a long search shows %s to %s', async (date, first, last) => {
  const { description } = await pictureOf([`${date}T19:00`, `${date}T21:00`], ['04-01', '06-01']);
  const days = description?.match(/\w+ \d+ \w+(?= 17:00)/g) ?? [];
  expect([days.length, days[0], days.at(-1)]).toEqual([14, first, last]);
});

test('a proposal that runs past midnight and out of the window is shown whole', async () => {
  const paintAt = await paintReader(
    await pictureOf(['03-05T22:00', '03-06T02:00'], ['03-05T22:00', '03-05T22:01']),
    48,
  );
  expect([paintAt(0, 23.5), paintAt(1, 0.5), paintAt(1, 2.5)]).toEqual(['plan', 'plan', 'blank']);
});

test('keeps hours in their columns on the day that the clocks go back', async () => {
  const paintAt = await paintReader(
    await pictureOf(['10-31T19:00', '10-31T21:00'], ['10-31', '11-01']),
    48,
    8,
  );
  expect([8.5, 16.5, 17.5, 19.5, 23.5].map((hour) => paintAt(0, hour))).toEqual([
    'empty',
    'empty',
    'free',
    'plan',
    'empty',
  ]);
});
