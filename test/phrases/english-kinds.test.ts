import { describe, expect, test } from 'vitest';
import { readAway } from '../../src/phrases/away/read-away.ts';
import { describeHours, readHours } from '../../src/phrases/hours/hours.ts';
import { readWhen } from '../../src/phrases/when/when.ts';
import { english } from '../../src/text/catalogue.ts';
import { at, outcome, shown } from './reading.ts';

const DENVER = 'America/Denver';

/** The start on the member's clock, for text typed at `typedAt` in 2027. The second of June is a Wednesday. */
function startOf(text: string, typedAt = '06-02T12:00', zone = DENVER) {
  const { startWindows, fixed } = readWhen(text, { now: at(`2027-${typedAt}`, zone), zone, locale: 'en-US' });
  return fixed ? shown(startWindows[0][0], zone).slice(5) : 'not fixed';
}

describe('on Wednesday at noon', () => {
  test.each([
    ['sat 9:45', '06-05 21:45'],
    ['sat at 9:00', '06-05 21:00'],
    ['sat 09:45', '06-05 09:45'],
    ['sat 9:30-11', '06-05 21:30'],
    ['sat 9:30-4', '06-05 09:30'],
    ['sat brunch at 9:30', '06-05 09:30'],
    ['sat evening at 12', '06-06 00:00'],
    ['sat 10 in the morning to 2 in the afternoon', '06-05 10:00'],
  ])('the half of the day: %s is %s', (text, start) => expect(startOf(text)).toBe(start));

  test.each([
    ['sat half 6', '06-05 18:30'],
    ['sat twenty past five', '06-05 17:20'],
    ['sat twenty-five to 9', '06-05 20:35'],
    ['sat ten to six', '06-05 17:50'],
    ['sat a quarter after 4', '06-05 16:15'],
    ['sat six thirty', '06-05 18:30'],
    ['sat half past midnight', '06-06 00:30'],
    ['2nite at 9', '06-02 21:00'],
    ['tomoz 645', '06-03 18:45'],
    ['nxt wensday 6p', '06-09 18:00'],
  ])('speech and chat: %s is %s', (text, start) => expect(startOf(text)).toBe(start));

  test.each([
    ['6pm pacific on sat', '06-05 19:00'],
    ['pdt sat 6pm', '06-05 19:00'],
    ['sat 6pm London time', '06-05 11:00'],
    ['sat 6pm in tokyo', '06-05 03:00'],
    ['sat 6pm central european time', '06-05 10:00'],
    ['sat 6pm utc+2 for 3 hours', '06-05 10:00'],
    ['sat 6pm my time', '06-05 18:00'],
    ['sat 6pm est to sat 9pm est', '06-05 16:00'],
  ])('a zone: %s is %s', (text, start) => expect(startOf(text)).toBe(start));

  test.each([
    '**<t:1812240000:F>**',
    '\\<t:1812240000:d> at <t:1812240000:t>',
    '<t:1812240000:f>, <t:1812240000:R>',
    'from <t:1812240000:t> to <t:1812243600:t>',
  ])('a timestamp: %s', (text) => expect(startOf(text, '06-01T12:00', 'UTC')).toBe('06-06 00:00'));

  test.each([
    '<t:1812240000> <t:1812243600>',
    '<t:1812243600> - <t:1812240000>',
    'not <t:1812240000>',
    'sat 6pm est / 4pm cet',
    'in 2-3 hours',
  ])('%s is refused', (text) => expect(outcome(startOf, text).refusal).toBeDefined());
});

test.each([
  ['9:15', '06-02T07:00', '06-02 09:15'],
  ['9:15', '06-02T10:00', '06-02 21:15'],
  ['at 11', '06-02T19:00', '06-02 23:00'],
  ['at 1', '06-02T23:30', '06-03 01:00'],
  ['at 4', '06-02T17:00', '06-03 16:00'],
  ['today at 11', '06-02T19:00', '06-02 23:00'],
  ['wed night at 3', '06-03T01:00', '06-03 03:00'],
  ['wed night at 11', '06-03T01:00', '06-09 23:00'],
  ['tomorrow 6pm jst', '06-02T20:00', '06-03 03:00'],
  ['tonight 1am est', '06-02T22:30', '06-02 23:00'],
])('%s, typed at %s, is %s', (text, typedAt, start) => {
  expect(startOf(text, typedAt)).toBe(start);
});

test.each([
  ['IST', 'Europe/Dublin', '18:00'],
  ['CST', 'Asia/Taipei', '18:00'],
  ['CST', 'America/Regina', '18:00'],
  ['EST', 'America/Panama', '18:00'],
  ['BST', 'Asia/Dhaka', '18:00'],
  ['GMT', 'Europe/London', '18:00'],
  ['UTC', 'Europe/London', '19:00'],
  ['PST', 'America/Lima', '20:00'],
  ['MDT', 'America/Phoenix', '17:00'],
])('6pm %s in %s is %s', (name, zone, time) => {
  expect(startOf(`sat 6pm ${name}`, '06-02T12:00', zone)).toBe(`06-05 ${time}`);
});

const home = { zone: DENVER, now: at('2027-06-02T12:00', DENVER) };

test.each([
  ['TTh 6:30-9', 'Tue, Thu 18:30–21:00'],
  ['M-Th after 9:15', 'Mon–Thu 21:15–24:00'],
  ['Sa/Su 08:30-11', 'weekends 08:30–11:00'],
  ['weekdays 6-11, no fridays', 'Mon–Thu 18:00–23:00'],
  ['daily 6-9pm mountain time', 'daily 18:00–21:00'],
])('the hours %s are %s', (text, hours) => {
  expect(describeHours(english, readHours(text, 'en-US', home))).toBe(hours);
});

test("hours in somebody else's zone are refused", () => {
  expect(outcome((text) => readHours(text, 'en-US', home), 'daily 6-9pm est').refusal).toContain(
    'your own clock',
  );
});

test.each([
  ['this and next week', '2027-06-13'],
  ['all week', '2027-06-06'],
])('away %s ends on %s', (text, to) => {
  expect(readAway(text, home)).toEqual([{ from: '2027-06-02', to }]);
});
