import { describe, expect, test } from 'vitest';
import { describeReading, readingSchema } from '../../src/phrases/when/reading.ts';
import { readWhen, startsOf, suggestWhen, type WhenContext } from '../../src/phrases/when/when.ts';
import { english } from '../../src/text/catalogue.ts';
import { at, outcome, shown } from './reading.ts';

const wednesday = { now: at('2027-03-03T14:30'), zone: 'Europe/Berlin' };

function described(text: string, context: WhenContext) {
  const when = readWhen(text, context);
  const stored = readingSchema.parse(JSON.parse(JSON.stringify(when.reading)));
  return { ...when, reading: describeReading(english, stored) };
}

function starts(text: string | undefined, changes: Partial<WhenContext> = {}) {
  const context = { ...wednesday, ...changes };
  return startsOf(readWhen(text, context), context.zone, context.now).map((start) =>
    shown(start, context.zone),
  );
}

function refusalOf(text: string, changes: Partial<WhenContext> = {}) {
  return outcome((typed) => readWhen(typed, { ...wednesday, ...changes }), text).refusal;
}

describe('a stretch of time', () => {
  test.each([
    [undefined, 'the next 14 days', '03-03 16:30', '03-17 14:00'],
    ['tonight', 'Wed 3 Mar, evening', '03-03 18:00', '03-03 23:30'],
    ['today', 'Wed 3 Mar', '03-03 16:30', '03-03 23:30'],
    ['tomorrow morning', 'Thu 4 Mar, morning', '03-04 08:00', '03-04 11:30'],
    ['this weekend', 'Sat 6 Mar to Sun 7 Mar', '03-06 00:00', '03-07 23:30'],
    ['next weekend', 'Sat 13 Mar to Sun 14 Mar', '03-13 00:00', '03-14 23:30'],
    ['Friday evening', 'Fri 5 Mar, evening', '03-05 18:00', '03-05 21:30'],
    ['fri or sat', 'Fri 5 Mar or Sat 6 Mar', '03-05 00:00', '03-06 23:30'],
    ['next friday', 'Fri 12 Mar', '03-12 00:00', '03-12 23:30'],
    ['next week evenings', 'Mon 8 Mar to Sun 14 Mar, evening', '03-08 18:00', '03-14 21:30'],
    ['next week, mon or tue', 'Mon 8 Mar or Tue 9 Mar', '03-08 00:00', '03-09 23:30'],
    ['next week except sunday', 'Mon 8 Mar to Sat 13 Mar', '03-08 00:00', '03-13 23:30'],
    ['weekday lunchtimes', 'weekdays in the next 14 days, lunchtime', '03-04 12:00', '03-17 13:30'],
    ['early next week', 'Mon 8 Mar to Wed 10 Mar', '03-08 00:00', '03-10 23:30'],
    ['first week of april', 'Thu 1 Apr to Wed 7 Apr', '04-01 00:00', '04-07 23:30'],
    ['2nd week of april', 'Thu 8 Apr to Wed 14 Apr', '04-08 00:00', '04-14 23:30'],
    ['fri 6pm to sun 6pm', 'Fri 5 Mar, 18:00 to Sun 7 Mar, 18:00', '03-05 18:00', '03-07 16:00'],
    ['this month', 'Wed 3 Mar to Wed 31 Mar', '03-03 16:30', '03-31 23:30'],
    ['weekends in April', 'weekends from Thu 1 Apr to Fri 30 Apr', '04-03 00:00', '04-25 23:30'],
    ['5 March', 'Fri 5 Mar', '03-05 00:00', '03-05 23:30'],
    ['5-7 March', 'Fri 5 Mar to Sun 7 Mar', '03-05 00:00', '03-07 23:30'],
    ['between 5 and 7 march', 'Fri 5 Mar to Sun 7 Mar', '03-05 00:00', '03-07 23:30'],
    ['march 5 or 7', 'Fri 5 Mar or Sun 7 Mar', '03-05 00:00', '03-07 23:30'],
    ['next 3 days', 'the next 3 days', '03-03 16:30', '03-06 14:00'],
    ['in 2 weeks', 'Wed 17 Mar to Tue 23 Mar', '03-17 00:00', '03-23 23:30'],
    ['after 6pm', 'the next 14 days, after 18:00', '03-03 18:00', '03-16 23:30'],
    ['before friday', 'Wed 3 Mar to Thu 4 Mar', '03-03 16:30', '03-04 23:30'],
    ['sat between 10 and 4', 'Sat 6 Mar, between 10:00 and 16:00', '03-06 10:00', '03-06 14:00'],
    ['fri or sat 7:10pm', 'Fri 5 Mar or Sat 6 Mar, 19:10', '03-05 19:10', '03-06 19:10'],
    ['fri 7 or 8pm', 'Fri 5 Mar, 19:00 or 20:00', '03-05 19:00', '03-05 20:00'],
    ['thu 7pm or fri 8pm next week', 'Thu 11 Mar, 19:00 or Fri 12 Mar, 20:00', '03-11 19:00', '03-12 20:00'],
  ])('%s is %s', (text, reading, first, last) => {
    expect(described(text, wednesday)).toMatchObject({ reading, fixed: false, minutes: 120 });
    expect([starts(text)[0], starts(text).at(-1)]).toEqual([`2027-${first}`, `2027-${last}`]);
  });

  test('holds only the days and hours that were named', () => {
    expect(starts('mon or wed lunchtime next week').map((start) => start.slice(8))).toEqual(
      ['08', '10'].flatMap((date) => ['12:00', '12:30', '13:00', '13:30'].map((time) => `${date} ${time}`)),
    );
  });

  test("starts on the organiser's hour and half hour in Kathmandu", () => {
    expect(starts('tomorrow lunchtime', { zone: 'Asia/Kathmandu' }).map((start) => start.slice(11))).toEqual([
      '12:00',
      '12:30',
      '13:00',
      '13:30',
    ]);
  });

  test('has as many starts as the day has half hours when the clocks change', () => {
    expect(starts('28 march')).toHaveLength(46);
    expect(starts('31 october')).toHaveLength(50);
    expect(starts('4 april', { zone: 'Australia/Lord_Howe' })).toHaveLength(49);
    expect(starts('5 september', { zone: 'America/Santiago' })[0]).toBe('2027-09-05 01:00');
  });

  test('runs over the end of the year', () => {
    const now = at('2027-12-29T12:00');
    expect(described('next week', { ...wednesday, now }).reading).toBe('Mon 3 Jan to Sun 9 Jan');
    expect(starts('30 dec - 2 jan', { now }).at(-1)).toBe('2028-01-02 23:30');
    expect(starts('next month', { now })[0]).toBe('2028-01-01 00:00');
  });

  test('loses the starts that have gone by the time it is searched', () => {
    const later = at('2027-03-03T23:00');
    expect(startsOf(readWhen('tonight', wednesday), wednesday.zone, later)).toEqual([at('2027-03-03T23:30')]);
  });
});

describe('a fixed time', () => {
  test.each([
    ['fri 7pm', '03-05T19:00'],
    ['friday at 7', '03-05T19:00'],
    ['fri 7', '03-05T19:00'],
    ['7ish tomorrow', '03-04T19:00'],
    ['fri 1930', '03-05T19:30'],
    ['fri 19h', '03-05T19:00'],
    ['friday at 8:30', '03-05T20:30'],
    ['friday at 9:00', '03-05T21:00'],
    ['friday at 09:00', '03-05T09:00'],
    ['7 in the morning on friday', '03-05T07:00'],
    ['saturday at 10', '03-06T10:00'],
    ['friday at half past seven', '03-05T19:30'],
    ['friday at midnight', '03-06T00:00'],
    ['tonight at 1', '03-04T01:00'],
    ['March 5th 7pm', '03-05T19:00'],
    ['Friday, March 5th, 2027 at 7:00 P.M.', '03-05T19:00'],
    ['tomorrow at 19:10', '03-04T19:10'],
    ['tomorrow 19.10', '03-04T19:10'],
    ['today 14:45', '03-03T14:45'],
    ['9am', '03-04T09:00'],
    ['wed 9am', '03-10T09:00'],
    ['in 90 minutes', '03-03T16:00'],
    ['2027-03-05 19:00', '03-05T19:00'],
    ['2027-03-05 7:00', '03-05T07:00'],
    ['2027-03-05T19:00:00.000Z', '03-05T20:00'],
    ['2027-03-05T19:00-05:00', '03-06T01:00'],
    ['2027-03-05 19:00 -0500', '03-06T01:00'],
    ['2027-03-05 19:00+05:45', '03-05T14:15'],
    ['fri 7pm EST', '03-06T01:00'],
    ['<t:1804273200:F>', '03-05T20:00'],
    ['2027-04-02 19:00', '04-02T19:00'],
    ['31 oct 2:30am', '10-31T02:30+02:00'],
  ])('%s is %s', (text, local) => {
    const start = at(`2027-${local}`);
    expect(readWhen(text, wednesday)).toMatchObject({ startWindows: [[start, start + 1]], fixed: true });
  });

  test('said in the small hours, "tonight at 1" is the night under way', () => {
    expect(starts('tonight at 1', { now: at('2027-03-04T00:20') })).toEqual(['2027-03-04 01:00']);
  });
});

describe('the duration', () => {
  test.each([
    ['sat 2-5pm', undefined, 180, 'Sat 6 Mar, 14:00–17:00'],
    ['sat 2-5pm', 180, 180, 'Sat 6 Mar, 14:00–17:00'],
    ['2027-03-05 19:00-21:30', undefined, 150, 'Fri 5 Mar, 19:00–21:30'],
    ['27 march 10pm-4am', undefined, 300, 'Sat 27 Mar, 22:00–04:00'],
    ['2027-03-05 21:00 - 2027-03-06 02:00', undefined, 300, 'Fri 5 Mar, 21:00–02:00'],
    ['fri 7pm', 45, 45, 'Fri 5 Mar, 19:00'],
    ['fri 7pm for 3 hours', undefined, 180, 'Fri 5 Mar, 19:00'],
    ['fri 7:10-8:20pm', 60, 60, 'Fri 5 Mar, 19:10'],
  ])('of %s given %s is %i', (text, given, minutes, reading) => {
    expect(described(text, { ...wednesday, minutes: given })).toMatchObject({
      fixed: true,
      minutes,
      reading,
    });
  });

  test('fits anywhere inside a longer range', () => {
    expect(starts('sat 2-5pm', { minutes: 120 })).toEqual(
      ['14:00', '14:30', '15:00'].map((time) => `2027-03-06 ${time}`),
    );
  });

  test('is refused when it contradicts the text', () => {
    expect(refusalOf('sat 2-5pm', { minutes: 240 })).toContain(
      '4 hours will not fit between 14:00 and 17:00',
    );
    expect(refusalOf('fri 7pm for 3h', { minutes: 60 })).toContain('disagrees');
    expect(refusalOf('28 march 1-4am', { minutes: 150 })).toContain('leaves no time');
  });
});

describe('notice', () => {
  const now = at('2027-03-03T22:30');

  test('late at night, "tonight" is refused with a time that can be named instead', () => {
    expect(refusalOf('tonight', { now })).toMatch(/two hours' notice.*`today 23:30`/);
    expect(refusalOf('tonight', { now: at('2027-03-03T23:40') })).toContain('`tomorrow 00:30`');
  });

  test("a bare weekday that is nearly over means next week's", () => {
    expect(described('wednesday evening', { ...wednesday, now }).reading).toBe('Wed 10 Mar, evening');
    expect(described('wednesday evening', wednesday).reading).toBe('Wed 3 Mar, evening');
  });
});

describe('a date in figures', () => {
  test.each([
    ['04/05', 'en-US', 'Mon 5 Apr'],
    ['04/05', 'en-GB', 'Tue 4 May'],
    ['04/05', 'es-419', 'Tue 4 May'],
    ['4/5', 'sv-SE', 'Tue 4 May'],
    ['4/5', 'ja', 'Mon 5 Apr'],
    ['4.5.2027', 'de', 'Tue 4 May'],
    ['25/03', 'en-US', 'Thu 25 Mar'],
    ['03/25/27', undefined, 'Thu 25 Mar'],
    ['5/5', undefined, 'Wed 5 May'],
  ])('%s in %s is %s', (text, locale, reading) => {
    expect(described(text, { ...wednesday, locale }).reading).toBe(reading);
  });

  test('is asked about when it has dots and Discord is in American English', () => {
    expect(refusalOf('05.04.2027 19:00', { locale: 'en-US' })).toContain('either of two dates');
  });

  test('is asked about when the locale is unknown', () => {
    expect(refusalOf('03/04')).toBe('`03/04` could be either of two dates. Try `3 Apr` or `4 Mar`.');
    expect(refusalOf('03/04', { locale: 'xx' })).toContain('either of two dates');
  });
});

test.each([
  ['yesterday', 'in the past'],
  ['last friday', 'in the past'],
  ['1 March', 'in the past'],
  ['2020-01-01 19:00', 'in the past'],
  ['today 9am', 'in the past'],
  ['<t:0>', 'in the past'],
  ['this morning', 'has passed'],
  ['30 February', 'does not exist'],
  ['2027-02-29', 'does not exist'],
  ['2027-13-01', 'does not exist'],
  ['thursday 5 march', 'is Fri 5 Mar 2027, not a Thu'],
  ['friday 25:00', 'not a time of day'],
  ['28 March 2:30am', 'clocks go forward'],
  ['2028-03-04', 'more than a year ahead'],
  ['<t:9999999999999>', 'more than a year'],
  ['next 63 days', 'at most 62 days'],
  ['1 april to 2 june', 'at most 62 days'],
  ['5 march or 5 july', 'at most 62 days'],
  ['fri 7-7:05pm', 'too short'],
  ['friday unless it rains', 'could not read `unless it rains`'],
  ['the friday after easter', 'could not read'],
  ['seventh friday in april', 'could not read'],
  ['not tomorrow', 'could not read'],
  ['by friday 5pm', 'could not read `5pm`'],
  ['3 days', 'could not read'],
  ['in 2', 'could not read'],
  ['7', 'could not read'],
  ['sat 20', 'could not read'],
  ['5 march - 7', 'could not read'],
  ['5 march or 7', 'which day'],
  ['tomorrow 2h', 'could not read'],
  ['tomorrow friday', 'None of those days'],
  ['fri or sat 6 march', 'do not fit together'],
  ['friday morning 2-5pm', 'do not fit together'],
  ['friday evening UTC', 'one exact time'],
])('%s is refused: %s', (text, cause) => {
  expect(refusalOf(text)).toContain(cause);
});

test('the limits themselves are allowed', () => {
  expect(['next 62 days', '1 april to 1 june', '2028-03-03'].map((text) => refusalOf(text))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

describe('autocomplete', () => {
  test('shows how the text would be read, then how it might go on', () => {
    const suggestions = suggestWhen(english, 'fri', wednesday);
    expect(suggestions[0]).toEqual({ name: 'fri → Fri 5 Mar', value: 'fri' });
    expect(suggestions.map(({ value }) => value)).toContain('friday evening');
    expect(suggestWhen(english, 'next week ev', wednesday)[0]?.value).toBe('next week evening');
  });

  test('offers only what is still possible', () => {
    const values = (now: number) => suggestWhen(english, '', { ...wednesday, now }).map(({ value }) => value);
    expect(values(wednesday.now)).toContain('tonight');
    expect(values(at('2027-03-03T23:00'))).not.toContain('tonight');
  });

  test('a label is read as its value, unless it was altered', () => {
    expect(readWhen('fri → Fri 5 Mar', wednesday)).toEqual(readWhen('fri', wednesday));
    expect(refusalOf('fri → Fri 5 Mar 7pm')).toContain('could not read');
  });
});

test.each([
  ['', false, false],
  ['evenings', true, false],
  ['next week', false, true],
  ['friday evening', true, true],
  ['7pm', true, true],
  ['7 or 8pm', true, true],
  ['fri 6pm to sun 2pm', true, true],
])('"%s" names a time: %s, and a day: %s', (text, namesTime, namesDay) => {
  expect(readWhen(text, wednesday)).toMatchObject({ namesTime, namesDay });
});
