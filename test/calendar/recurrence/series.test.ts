import { describe, expect, test } from 'vitest';
import { calendar, event, NINE, read, starts } from '../samples.ts';

const berlin = (name, time) => `${name};TZID=Europe/Berlin:${time}`;
const weekly = (...more) =>
  event('UID:s', berlin('DTSTART', '20270301T100000'), 'DURATION:PT1H', 'RRULE:FREQ=WEEKLY;COUNT=3', ...more);
const override = (id, start, ...more) => event('UID:s', id, `DTSTART:${start}`, 'DURATION:PT1H', ...more);
const SECOND = berlin('RECURRENCE-ID', '20270308T100000');
const days = (...lines) =>
  starts(calendar(event(...NINE, ...lines))).map((start) => Number(start.slice(3, 5)));

describe('rules', () => {
  test('a weekday’s number may have a leading zero', () => {
    expect(days('RRULE:FREQ=MONTHLY;BYDAY=02MO,-01FR')).toEqual([1, 8, 26]);
  });

  test.each([
    ['RRULE:FREQ=DAILY;UNTIL=20270303T090000Z', [1, 2, 3]],
    ['RRULE:FREQ=DAILY;UNTIL=20270303', [1, 2, 3]],
    ['RRULE:FREQ=DAILY;UNTIL=20270303T085959Z', [1, 2]],
    ['RRULE:FREQ=DAILY;COUNT=-1;UNTIL=20270302', [1, 2]],
    ['RRULE:FREQ=DAILY;UNTIL=20270228T235959Z', []],
    ['RRULE:FREQ=WEEKLY;BYDAY=WE, FR;COUNT=2;', [1, 3, 5]],
    ['RRULE:FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1', [1, 31]],
    ['RRULE:FREQ=DAILY;COUNT=2\r\nRRULE:FREQ=WEEKLY;COUNT=2', [1, 2, 8]],
    ['RRULE:FREQ=DAILY;COUNT=5\r\nEXRULE:FREQ=WEEKLY;BYDAY=TU,TH', [1, 3, 5]],
    ['RDATE:20270305T090000Z,20270307', [1, 5, 7]],
    [
      'RRULE:FREQ=DAILY;COUNT=3\r\nRDATE:20270302T090000Z\r\nEXDATE:20270220T090000Z,20270302T090000Z',
      [1, 3],
    ],
  ])('%s', (lines, expected) => {
    expect(days(lines)).toEqual(expected);
  });

  test('a series keeps its time on the clock when the clocks change', () => {
    const file = calendar(event(berlin('DTSTART', '19800301T100000'), 'DURATION:PT1H', 'RRULE:FREQ=DAILY'));
    expect(starts(file).slice(26, 28)).toEqual(['03-27 09:00', '03-28 08:00']);
  });

  test('an UNTIL without a zone is in the series’ own', () => {
    const lines = [
      'DTSTART;TZID=America/Denver:20270301T100000',
      'DURATION:PT1H',
      'RRULE:FREQ=DAILY;UNTIL=20270302T100000',
    ];
    expect(starts(calendar(event(...lines)))).toEqual(['03-01 17:00', '03-02 17:00']);
  });

  test('a listed period has a length of its own', () => {
    const file = calendar(
      weekly('RDATE;VALUE=PERIOD:20270303T090000Z/PT3H,20270308T090000Z/20270308T091500Z'),
    );
    expect(read(file).busy.slice(1, 3)).toEqual(['03-03 09:00/03-03 12:00', '03-08 09:00/03-08 09:15']);
  });
});

describe('exceptions', () => {
  test.each([
    'EXDATE:20270308T090000Z',
    'EXDATE;TZID=Asia/Tokyo:20270308T180000',
    'EXDATE:20270308T100000',
    'EXDATE;VALUE=DATE:20270308',
  ])('%s removes the second week', (line) => {
    expect(starts(calendar(weekly(line)))).toEqual(['03-01 09:00', '03-15 09:00']);
  });

  test.each([berlin('EXDATE', '20270308T000000'), 'EXDATE:20270307T230000Z'])(
    '%s removes a whole day',
    (line) => {
      const file = calendar(event('DTSTART;VALUE=DATE:20270301', 'RRULE:FREQ=WEEKLY;COUNT=3', line));
      expect(starts(file, { zone: 'Europe/Berlin' })).toEqual(['03-01 00:00', '03-14 23:00']);
    },
  );
});

describe('overrides', () => {
  const [FIRST, THIRD] = ['03-01 09:00', '03-15 09:00'];
  test.each([
    ['moves its occurrence', [weekly(), override(SECOND, '20270309T150000Z')], [FIRST, '03-09 15:00', THIRD]],
    ['can cancel it', [weekly(), override(SECOND, '20270308T090000Z', 'STATUS:CANCELLED')], [FIRST, THIRD]],
    ['can move it out of the window', [weekly(), override(SECOND, '20290309T150000Z')], [FIRST, THIRD]],
    ['needs no series', [override(SECOND, '20270309T150000Z')], ['03-09 15:00']],
    [
      'can be busy in a free series',
      [weekly('TRANSP:TRANSPARENT'), override(SECOND, '20270309T150000Z')],
      ['03-09 15:00'],
    ],
    [
      'goes with its excluded occurrence',
      [weekly('EXDATE:20270308T090000Z'), override(SECOND, '20270309T150000Z')],
      [FIRST, THIRD],
    ],
    [
      'does not repeat by itself',
      [override(SECOND, '20270309T150000Z', 'RRULE:FREQ=DAILY')],
      ['03-09 15:00'],
    ],
    [
      'without times keeps those of the series',
      [weekly(), event('UID:s', SECOND)],
      [FIRST, '03-08 09:00', THIRD],
    ],
    [
      'leaves other series alone',
      [weekly().replace('UID:s', 'UID:t'), override(SECOND, '20270309T150000Z')],
      [FIRST, '03-08 09:00', '03-09 15:00', THIRD],
    ],
    [
      'gives way to a later version, however its id is written',
      [
        weekly(),
        override(SECOND, '20270309T150000Z', 'SEQUENCE:1'),
        override('RECURRENCE-ID:20270308T090000Z', '20270310T150000Z', 'SEQUENCE:2'),
      ],
      [FIRST, '03-10 15:00', THIRD],
    ],
    [
      'can move all later occurrences',
      [weekly(), override('RECURRENCE-ID;RANGE=THISANDFUTURE:20270308T090000Z', '20270309T150000Z')],
      [FIRST, '03-09 15:00', '03-16 15:00'],
    ],
    [
      'can move a series in from before the window',
      [
        weekly().replace('20270301', '20270101'),
        override('RECURRENCE-ID;RANGE=THISANDFUTURE:20270108T090000Z', '20270222T150000Z'),
      ],
      ['03-01 15:00'],
    ],
  ])('an override %s', (_, events, expected) => {
    expect(starts(calendar(...events))).toEqual(expected);
    expect(starts(calendar(...events.toReversed()))).toEqual(expected);
  });
});

describe('versions', () => {
  test('the highest SEQUENCE wins, even from far outside the window', () => {
    const moved = event('UID:a', 'SEQUENCE:2', 'DTSTART:20290301T090000Z', 'DTEND:20290301T100000Z');
    expect(starts(calendar(moved, event('UID:a', ...NINE)))).toEqual([]);
  });

  test('events that share a UID and a SEQUENCE all count', () => {
    const other = event('UID:a', 'DTSTART:20270302T090000Z', 'DURATION:PT1H');
    expect(starts(calendar(other, event('UID:a', ...NINE)))).toHaveLength(2);
  });
});
