import fc from 'fast-check';
import { expect, test } from 'vitest';
import { awayTime } from '../../src/members/away.ts';
import { describeAway } from '../../src/phrases/away/describe.ts';
import { readAway } from '../../src/phrases/away/read-away.ts';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import { english } from '../../src/text/catalogue.ts';
import { at, outcome, SEEDED, YEAR_2027 } from './reading.ts';

const wednesday = { now: at('2027-03-03T14:30'), zone: 'Europe/Berlin' };

test.each([
  ['tomorrow', '2027-03-04', '2027-03-04'],
  ['5-12 March', '2027-03-05', '2027-03-12'],
  ['March 5th – 12th', '2027-03-05', '2027-03-12'],
  ['between 5 and 12 march', '2027-03-05', '2027-03-12'],
  ['2027-03-05 to 2027-03-12', '2027-03-05', '2027-03-12'],
  ['friday to friday', '2027-03-05', '2027-03-12'],
  ['2027-03-05..2027-03-12', '2027-03-05', '2027-03-12'],
  ['today and tomorrow', '2027-03-03', '2027-03-04'],
  ['on fri, sat & sun', '2027-03-05', '2027-03-07'],
  ['back on monday', '2027-03-03', '2027-03-07'],
  ['last week of march', '2027-03-25', '2027-03-31'],
  ['next week', '2027-03-08', '2027-03-14'],
  ['from monday for a week', '2027-03-08', '2027-03-14'],
  ['until friday', '2027-03-03', '2027-03-05'],
  ['for 3 days', '2027-03-03', '2027-03-05'],
  ['fri-mon', '2027-03-05', '2027-03-08'],
  ['all of April', '2027-04-01', '2027-04-30'],
  ['10 jan to 10 march', '2027-03-03', '2027-03-10'],
  ['28 dec - 3 jan', '2027-12-28', '2028-01-03'],
  ['29 feb', '2028-02-29', '2028-02-29'],
])('%s runs from %s to %s', (text, from, to) => {
  expect(readAway(text, wednesday)).toEqual([{ from, to }]);
});

test('a holiday over New Year that is under way stays in this year', () => {
  const context = { now: at('2028-01-01T09:00'), zone: 'Europe/Berlin' };
  expect(readAway('28 dec - 3 jan', context)).toEqual([{ from: '2028-01-01', to: '2028-01-03' }]);
});

test("tomorrow is the member's own", () => {
  const tomorrowIn = (zone: string) =>
    readAway('tomorrow', { now: at('2027-12-31T10:30', 'UTC'), zone })[0].from;
  expect(['Pacific/Kiritimati', 'UTC', 'Pacific/Pago_Pago'].map(tomorrowIn)).toEqual([
    '2028-01-02',
    '2028-01-01',
    '2027-12-31',
  ]);
});

test.each([
  ['yesterday', 'in the past'],
  ['12-5 march', 'end before they start'],
  ['31 april', 'does not exist'],
  ['from friday', 'needs a last day'],
  ['5 march and whenever suits', 'could not read'],
  ['free on tuesday', 'could not read'],
  ['every weekend except 13 march', 'could not read `except 13 march`'],
  ['thu 7pm', 'need an end'],
  ['thu 6-2', '06:00 or 18:00'],
  ['evenings', 'on which days'],
  ['not tuesday', 'on which days'],
  ['every day', 'needs a last day'],
  ['4 on 4 off', 'needs a first day'],
  ['4 on 4 off until 1 june', 'needs a first day'],
  ['4 days off 4 days on from monday', 'could not read'],
  ['4 on 0 off from monday', 'do not fit'],
  ['tue, wed 10 march', 'do not fit'],
  ['every second tuesday of the month', 'not by months'],
  ['for 2 years', 'longer than a year'],
  ['2030-01-01', 'more than a year ahead'],
  ['04/05', 'either of two dates'],
])('%s is refused: %s', (text, cause) => {
  expect(outcome((typed) => readAway(typed, wednesday), text).refusal).toContain(cause);
});

test('any range reads back from its description', () => {
  fc.assert(
    fc.property(fc.integer(YEAR_2027), fc.nat(366), fc.nat(366), (now, lead, length) => {
      const date = (days: number) => new Date(now + days * DAY_MS).toISOString().slice(0, 10);
      const range = { from: date(lead), to: date(lead + length) };
      expect(readAway(describeAway(english, range), { now, zone: 'UTC' })).toEqual([range]);
    }),
    SEEDED,
  );
});

test('days away run from midnight to midnight, however long that is', () => {
  const hoursOf = (date: string, zone: string) =>
    awayTime([{ from: date, to: date }], zone).map(([start, end]) => (end - start) / HOUR_MS);
  expect(hoursOf('2027-10-31', 'Europe/Berlin')).toEqual([25]);
  // Chile skips midnight itself.
  expect(hoursOf('2027-09-05', 'America/Santiago')).toEqual([23]);
  expect(hoursOf('2027-09-04', 'America/Santiago')).toEqual([24]);
  const touching = [
    { from: '2027-03-07', to: '2027-03-08' },
    { from: '2027-03-05', to: '2027-03-06' },
  ];
  expect(awayTime(touching, 'Asia/Kathmandu')).toEqual([
    [at('2027-03-04T18:15', 'UTC'), at('2027-03-08T18:15', 'UTC')],
  ]);
});
