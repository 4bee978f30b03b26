import { expect, test } from 'vitest';
import { WINDOWS_TO_IANA_MAP } from 'windows-iana';
import { ianaZone } from '../../src/calendar/model/zone.ts';
import { calendar, component, event, read, starts } from './samples.ts';

const noon = (tzid, day = '20270301') => event(`DTSTART;TZID=${tzid}:${day}T120000`, 'DURATION:PT1H');
const part = (name, start, from, to, ...more) =>
  component(name, `DTSTART:${start}`, `TZOFFSETFROM:${from}`, `TZOFFSETTO:${to}`, ...more);
const fixed = (tzid, offset) =>
  component('VTIMEZONE', `TZID:${tzid}`, part('STANDARD', '19700101T000000', offset, offset));

test.each([
  ['Europe/Berlin', '11:00'],
  ['"europe/berlin"', '11:00'],
  ['Asia/Kathmandu', '06:15'],
  ['W. Europe Standard Time', '11:00'],
  ['GMT Standard Time 1', '12:00'],
  ['Central Asia Standard Time', '06:00'],
  ['Pacific Daylight Time', '20:00'],
  ['/mozilla.org/20070129_1/America/Argentina/Cordoba', '15:00'],
  ['US-Eastern', '17:00'],
  ['"(UTC+01:00) Amsterdam, Berlin, Bern"', '11:00'],
  ['(GMT-05:00) Eastern Time (US & Canada)', '17:00'],
  ['GMT+05:30', '06:30'],
  ['tzone://Microsoft/Utc', '12:00'],
])('the zone %s needs no definition', (tzid, time) => {
  const { busy, warnings } = read(calendar(noon(tzid)), { zone: 'Pacific/Auckland' });
  expect([busy[0].slice(6, 11), warnings]).toEqual([time, []]);
});

test('every Windows name is known, those that end in a number too', () => {
  const names = new Set(WINDOWS_TO_IANA_MAP.map(({ windowsName }) => windowsName));
  expect(read(calendar(...[...names].map((name) => noon(`"${name}"`)))).warnings).toEqual([]);
  expect(starts(calendar(noon('Russia Time Zone 3')))).toEqual(['03-01 08:00']);
});

test('a name whose last byte looks like a space finds its definition', () => {
  expect(starts(calendar(fixed('Città', '+0300'), noon('Città')))).toEqual(['03-01 09:00']);
});

test('IANA’s rules beat the file’s, and the file’s beat the Windows table', () => {
  expect(starts(calendar(fixed('Europe/Berlin', '+0900'), noon('Europe/Berlin')))).toEqual(['03-01 11:00']);
  expect(starts(calendar(fixed('Tokyo Standard Time', '+0200'), noon('Tokyo Standard Time')))).toEqual([
    '03-01 10:00',
  ]);
});

test('BST as the file defines it is not Bangladesh', () => {
  expect(starts(calendar(fixed('BST', '+0100'), noon('BST')))).toEqual(['03-01 11:00']);
});

test('a zone defined by the file follows its rules and its eras', () => {
  const zone = component(
    'VTIMEZONE',
    'TZID:Home\\, sweet',
    part('STANDARD', '16010101T020000', '-0400', '-0500', 'RRULE:FREQ=YEARLY;BYDAY=1SU;BYMONTH=11'),
    part(
      'DAYLIGHT',
      '16010101T020000',
      '-0500',
      '-0400',
      'RRULE:FREQ=YEARLY;BYDAY=1SU;BYMONTH=3;UNTIL=20060402T070000Z',
    ),
    part('DAYLIGHT', '20070311T020000', '-0500', '-0400', 'RRULE:FREQ=YEARLY;BYDAY=2SU;BYMONTH=3'),
  );
  const file = calendar(noon('"Home, sweet"', '20270313'), noon('"Home, sweet"', '20270314'), zone);
  expect(starts(file)).toEqual(['03-13 17:00', '03-14 16:00']);
});

test('each calendar in a file keeps its own definition', () => {
  const file =
    calendar(fixed('Ours', '+0100'), noon('Ours')) + calendar(fixed('Ours', '-0300'), noon('Ours'));
  expect(starts(file)).toEqual(['03-01 11:00', '03-01 15:00']);
});

test('floating times are in the calendar’s zone, or else the member’s', () => {
  const floating = event('DTSTART:20270301T120000', 'DURATION:PT1H');
  expect(starts(calendar(floating), { zone: 'Asia/Tokyo' })).toEqual(['03-01 03:00']);
  expect(starts(calendar(floating, 'X-WR-TIMEZONE:Europe/Berlin'), { zone: 'Asia/Tokyo' })).toEqual([
    '03-01 11:00',
  ]);
});

test('an unknown zone falls back in the same way, with a warning', () => {
  expect(read(calendar(noon('Narnia')), { zone: 'Asia/Tokyo' })).toEqual({
    busy: ['03-01 03:00/03-01 04:00'],
    warnings: ['Did not recognise the time zone `Narnia`, so those times were read as `Asia/Tokyo` time.'],
  });
  expect(starts(calendar('X-WR-TIMEZONE:Europe/Berlin', noon('Narnia')))).toEqual(['03-01 11:00']);
});

test('a skipped time takes the earlier offset, and a repeated time is the first', () => {
  const at = (time) => calendar(event(`DTSTART;TZID=Europe/Berlin:${time}`, 'DURATION:PT1M'));
  const window = [Date.parse('2027-01-01'), Date.parse('2028-01-01')];
  expect(starts(at('20270328T023000'), { window })).toEqual(['03-28 01:30']);
  expect(starts(at('20271031T023000'), { window })).toEqual(['10-31 00:30']);
});

test.each([
  ['Europe/Berlin', '2027-03-28T01:00Z', 60, 120],
  ['America/St_Johns', '2027-11-07T04:30Z', -150, -210],
  ['Australia/Lord_Howe', '2027-10-02T15:30Z', 630, 660],
  ['Europe/Chisinau', '2021-03-28T00:00Z', 120, 180],
])('the clocks of %s change at exactly %s', (name, time, ...minutes) => {
  const offsets = [-1, 0].map((stepMs) => ianaZone(name).offsetAt(Date.parse(time) + stepMs) / 60_000);
  expect(offsets).toEqual(minutes);
});

test('a zone that changes every second is refused', () => {
  const restless = part('STANDARD', '20200101T000000', '+0100', '+0100', 'RRULE:FREQ=SECONDLY');
  expect(() => read(calendar(component('VTIMEZONE', 'TZID:x', restless), noon('x')))).toThrow(
    /too much work/,
  );
});
