import { describe, expect, test } from 'vitest';
import { calendar, component, event, NINE, read, starts } from './samples.ts';

const busy = (lines, options) => read(calendar(event(...lines)), options).busy;

describe('what counts as busy', () => {
  test.each([
    ['STATUS:TENTATIVE', 1],
    ['TRANSP:OPAQUE', 1],
    ['TRANSP:TRANSPARENT', 0],
    ['STATUS:CANCELLED', 0],
    ['X-MICROSOFT-CDO-BUSYSTATUS:FREE', 0],
  ])('%s', (line, count) => {
    expect(busy([...NINE, line])).toHaveLength(count);
  });

  test('events marked free can be counted, but cancelled ones never', () => {
    expect(busy([...NINE, 'TRANSP:TRANSPARENT'], { countFree: true })).toHaveLength(1);
    expect(busy([...NINE, 'STATUS:CANCELLED'], { countFree: true })).toEqual([]);
  });

  test('all-day events can be ignored, Exchange’s timed ones too', () => {
    const exchange = ['DTSTART:20270304T230000Z', 'DURATION:P1D', 'X-MICROSOFT-CDO-ALLDAYEVENT:TRUE'];
    const file = calendar(event(...NINE), event('DTSTART:20270303'), event(...exchange));
    expect(starts(file)).toHaveLength(3);
    expect(starts(file, { ignoreAllDay: true })).toEqual(['03-01 09:00']);
  });

  test('tasks, journals and events of no length add nothing', () => {
    expect(
      starts(calendar(component('VTODO', ...NINE), component('VJOURNAL', ...NINE), event(NINE[0]))),
    ).toEqual([]);
  });

  test('free/busy periods count unless they are free', () => {
    const periods = component(
      'VFREEBUSY',
      'FREEBUSY:20270301T090000Z/PT1H,20270302T090000Z/20270302T093000Z',
      'FREEBUSY;FBTYPE=FREE:20270303T090000Z/PT1H',
    );
    expect(read(calendar(periods)).busy).toEqual(['03-01 09:00/03-01 10:00', '03-02 09:00/03-02 09:30']);
  });

  test('an invitation is free only if the calendar’s own owner declined it', () => {
    const declined = event(
      ...NINE,
      'ATTENDEE;CN="Ann: A";PARTSTAT=DECLINED:mailto:Ann@example.org',
      'ATTENDEE:mailto:bo@example.org',
    );
    expect(starts(calendar(declined), { owner: 'ann@example.org' })).toEqual([]);
    expect(starts(calendar('X-WR-CALNAME:ann@example.org', declined))).toEqual([]);
    expect(starts(calendar('X-WR-CALNAME:bo@example.org', declined))).toHaveLength(1);
    expect(starts(calendar(declined))).toHaveLength(1);
  });
});

describe('lengths', () => {
  test.each([
    [['DTSTART;VALUE=DATE:20270303']],
    [['DTSTART:20270303', 'DTEND:20270304']],
    [['DTSTART;VALUE=DATE:20270303', 'DTEND;VALUE=DATE:20270303']],
    [['DTSTART;VALUE=DATE;TZID=Asia/Tokyo:20270303', 'DURATION:P1D']],
    [['DTSTART;VALUE=DATE:20270303T000000Z']],
  ])('%j is one whole day in the member’s zone', (lines) => {
    expect(busy(lines, { zone: 'America/New_York' })).toEqual(['03-03 05:00/03-04 05:00']);
  });

  test('across a clock change, hours are elapsed and days keep the time', () => {
    const start = 'DTSTART;TZID=Europe/Berlin:20270327T120000';
    expect(busy([start, 'DURATION:PT24H'])).toEqual(['03-27 11:00/03-28 11:00']);
    expect(busy([start, 'DURATION:P1D'])).toEqual(['03-27 11:00/03-28 10:00']);
  });

  test('an end wins over a duration, and may be in another zone or in none', () => {
    const start = 'DTSTART;TZID=Europe/Berlin:20270301T100000';
    expect(busy([start, 'DURATION:PT5H', 'DTEND;TZID=Europe/London:20270301T100000'])).toEqual([
      '03-01 09:00/03-01 10:00',
    ]);
    expect(busy([start, 'DTEND:20270301T110000'])).toEqual(['03-01 09:00/03-01 10:00']);
  });

  test('an event that began years before the window is clipped to it', () => {
    expect(busy(['DTSTART:20200101T000000Z', 'DTEND:20270302T000000Z'])).toEqual(['03-01 00:00/03-02 00:00']);
  });
});

test.each(['Status: Cancelled', 'Duration: 2 hours'])(
  '%j, astray from a description, is not a property',
  (line) => {
    const file = calendar(event('DESCRIPTION:Order 17', line, NINE[0], 'DURATION:PT1H'));
    expect(read(file)).toEqual({ busy: ['03-01 09:00/03-01 10:00'], warnings: [] });
  },
);

test('an event of long ago is reported only if its date does not exist', () => {
  const isReported = (date) =>
    read(calendar(event(...NINE), event(`DTSTART:${date}`, `DTEND:${date}`))).warnings.length > 0;
  const dates = ['20190131', '20190229', '20200229', '20190230', '20190430', '20190431', '20191131'];
  expect(dates.filter(isReported)).toEqual(['20190229', '20190230', '20190431', '20191131']);
});

test('working elsewhere is marked free, and being out of the office is busy', () => {
  const shownAs = (status) =>
    calendar(event(...NINE, 'TRANSP:OPAQUE', `X-MICROSOFT-CDO-BUSYSTATUS:${status}`));
  expect(starts(shownAs('WorkingElsewhere'))).toEqual([]);
  expect(starts(shownAs('WORKINGELSEWHERE'), { countFree: true })).toEqual(['03-01 09:00']);
  expect(starts(shownAs('OOF'))).toEqual(['03-01 09:00']);
});

test.each([
  ['event-assignment-7', ['DTSTART;VALUE=DATE:20270301'], []],
  [
    'event-assignment-override-7',
    ['DTSTART;VALUE=DATE:20270301T000000', 'DTEND;VALUE=DATE:20270301T000000'],
    [],
  ],
  ['event-sub-assignment-7', ['DTSTART:20270301'], []],
  ['event-assignment-7', NINE, ['03-01 09:00']],
  ['event-calendar-event-7', ['DTSTART:20270301'], ['03-01 00:00']],
])('Canvas’s %s with %j is busy from %j', (uid, lines, busy) => {
  expect(starts(calendar(event(`UID:${uid}`, ...lines)), { countFree: true })).toEqual(busy);
});

test('Apple’s travel time is busy before each occurrence, also of an event just past the window', () => {
  const travel = 'X-APPLE-TRAVEL-DURATION;VALUE=DURATION:PT1H30M';
  const file = calendar(
    event(...NINE, 'RRULE:FREQ=WEEKLY;COUNT=2', travel),
    event('DTSTART:20270401T010000Z', 'DTEND:20270401T020000Z', travel),
    event('DTSTART;VALUE=DATE:20270310', travel),
    event('DTSTART:20270312T090000Z', 'DURATION:PT1H', 'TRANSP:TRANSPARENT', travel),
    event('DTSTART:20270315T090000Z', 'DURATION:PT1H', 'X-APPLE-TRAVEL-DURATION:soon'),
  );
  expect(read(file).busy).toEqual([
    '03-01 07:30/03-01 10:00',
    '03-08 07:30/03-08 10:00',
    '03-10 00:00/03-11 00:00',
    '03-15 09:00/03-15 10:00',
    '03-31 23:30/04-01 00:00',
  ]);
});
