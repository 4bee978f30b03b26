import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_HOURS } from '../../src/members/usual-time.ts';
import { describeHours, readHours } from '../../src/phrases/hours/hours.ts';
import { english } from '../../src/text/catalogue.ts';
import { outcome, SEEDED } from './reading.ts';

const WEEK = 7 * 1440;

test.each([
  ['weekdays 18:00-23:00, weekends 10am-1am', 'weekdays 18:00–23:00, weekends 10:00–01:00'],
  ['6-11pm weekdays, 10am-1am weekends', 'weekdays 18:00–23:00, weekends 10:00–01:00'],
  ['weekdays 6-11pm weekends 10-4', 'weekdays 18:00–23:00, weekends 10:00–16:00'],
  ['weekdays 6pm - midnight\nsat 10-2pm', 'weekdays 18:00–24:00, Sat 10:00–14:00'],
  ['daily 08:00-23:00', 'daily 08:00–23:00'],
  ['mon-thu 7-10pm', 'Mon–Thu 19:00–22:00'],
  ['Mon–Fri 9–5', 'weekdays 09:00–17:00'],
  ['fri-mon 20:00—02:00', 'Mon, Fri–Sun 20:00–02:00'],
  ['fri, sat after 6pm', 'Fri, Sat 18:00–24:00'],
  ['mon/wed/fri 1800-2200', 'Mon, Wed, Fri 18:00–22:00'],
  ['Tuesdays & Thursdays: 7.30 p.m. to 10 p.m.', 'Tue, Thu 19:30–22:00'],
  ['mon 9-12, 14-18', 'Mon 09:00–12:00 and 14:00–18:00'],
  ['mon, 18-20, tue, 19-21', 'Mon 18:00–20:00, Tue 19:00–21:00'],
  ['evenings', 'daily 18:00–23:00'],
  ['mornings after 9', 'daily 09:00–12:00'],
  ['weeknights 10-2', 'weekdays 22:00–02:00'],
  ['fri night 1-3am', 'Sat 01:00–03:00'],
  ['evenings and weekends', 'weekdays 18:00–23:00, weekends 08:00–23:00'],
  ['weekends and weekday evenings', 'weekdays 18:00–23:00, weekends 08:00–23:00'],
  ['daily 6-11pm except wed', 'Mon, Tue, Thu–Sun 18:00–23:00'],
  ['weekdays 6-11pm; not fri', 'Mon–Thu 18:00–23:00'],
  ['every day except sun 18-23, sun 10-16', 'Mon–Sat 18:00–23:00, Sun 10:00–16:00'],
  ['anytime', 'daily 08:00–23:00'],
  ['daily 00:00-23:59', 'daily 00:00–24:00'],
  ['weekdays 6pm-12pm', 'weekdays 18:00–24:00'],
  ['24/7', 'daily 00:00–24:00'],
])('%s means %s', (text, reading) => {
  expect(describeHours(english, readHours(text))).toBe(reading);
});

test('hours are minutes from Monday, and Sunday night runs past the end of the week', () => {
  expect(readHours('tue 09:00-10:30, sun 10pm-2am')).toEqual([
    [1440 + 540, 1440 + 630],
    [WEEK - 120, WEEK + 120],
  ]);
  expect(readHours('sun 10pm-midnight, mon 00:00-02:00')).toEqual(readHours('sun 10pm-2am'));
  expect(readHours('00:00-24:00')).toEqual([[0, WEEK]]);
});

test('the default is evenings and weekend days', () => {
  expect(describeHours(english, DEFAULT_HOURS)).toBe('weekdays 18:00–23:00, weekends 10:00–23:00');
  expect(readHours('evenings and weekend days')).toEqual(DEFAULT_HOURS);
});

test.each([
  ['', 'Nothing was typed'],
  ['mon 7pm', 'need an end'],
  ['weekdays 25:00-26:00', '`25:00` is not a time'],
  ['daily 18:00-18:00', 'start and end at the same time'],
  ['weekdays 9-5 except 12-1', 'could not read `except 12-1`'],
  ['weekdays 6-11pm EST', 'could not read `est`'],
  ['every other friday', 'could not read'],
  ['not evenings', 'could not read'],
  ['weekends 10-4 except wed', 'do not fit together'],
  ['weekdays 6-11pm except fri 8-11pm', 'could not read'],
])('%s is refused: %s', (text, cause) => {
  expect(outcome(readHours, text).refusal).toContain(cause);
});

test('any hours read back from their description to the same minutes', () => {
  const minutesOf = (hours: (readonly [number, number])[]) => {
    const week = Buffer.alloc(WEEK, '.');
    for (const [start, end] of hours)
      for (let minute = start; minute < end; minute++) week[minute % WEEK] = 35;
    return week.toString();
  };
  const span = fc
    .tuple(fc.nat(WEEK - 1), fc.integer({ min: 1, max: 3000 }), fc.constantFrom(1, 60, 720))
    .map(
      ([start, length, step]) =>
        [start - (start % step), start - (start % step) + Math.ceil(length / step) * step] as const,
    );
  fc.assert(
    fc.property(fc.array(span, { minLength: 1, maxLength: 10 }), (hours) => {
      const read = readHours(describeHours(english, hours));
      expect(minutesOf(read)).toBe(minutesOf(hours));
      expect(readHours(describeHours(english, read))).toEqual(read);
    }),
    SEEDED,
  );
});
