import { expect, test } from 'vitest';
import { readAway } from '../../src/phrases/away/read-away.ts';
import { describeHours, readHours } from '../../src/phrases/hours/hours.ts';
import { readDuration } from '../../src/phrases/when/duration.ts';
import { readSchedule } from '../../src/phrases/when/schedule.ts';
import { readWhen } from '../../src/phrases/when/when.ts';
import { readZone } from '../../src/phrases/zones/zone.ts';
import { Catalogue } from '../../src/text/catalogue.ts';
import { describeMinute, timeLabel } from '../../src/text/dates.ts';
import { LOCALE_NAMES } from '../../src/text/spoken-locales.ts';

const catalogue = new Catalogue();
const LOCALES = Object.keys(LOCALE_NAMES);
const MINUTES = [0, 30, 8 * 60, 10 * 60, 12 * 60, 12 * 60 + 15, 20 * 60, 20 * 60 + 30];

test.each([
  ['en-GB', '00:00, 08:05, 12:00, 20:00, 24:00'],
  ['en-US', '12 AM, 8:05 AM, 12 PM, 8 PM, 12 AM'],
  ['de', '00:00, 08:05, 12:00, 20:00, 24:00'],
  ['ja', '00:00, 08:05, 12:00, 20:00, 24:00'],
  ['hi', '12 am, 8:05 am, 12 pm, 8 pm, 12 am'],
])('the clock in %s reads %s', (locale, clocks) => {
  const t = catalogue.textFor(locale);
  expect([0, 485, 720, 1200, 1440].map((minute) => describeMinute(t, minute)).join(', ')).toBe(clocks);
});

test('dates, lists and lengths of time follow the locale', () => {
  const friday = Date.parse('2027-03-05T20:00Z');
  const [british, american, german] = ['en-GB', 'en-US', 'de'].map((locale) => catalogue.textFor(locale));
  expect(timeLabel(british, friday, 'UTC')).toBe('Fri 5 Mar, 20:00');
  expect(timeLabel(american, friday, 'UTC')).toBe('Fri Mar 5, 8 PM');
  const people = ['a', 'b', 'c'];
  expect(american('preview-group', { people })).toContain('a, b, and c');
  expect(german('preview-group', { people })).toContain('a, b und c');
  expect(german('remedy-shorter', { minutes: 150 })).toMatch(/2\sStunden 30\sMinuten/);
});

test.each(LOCALES)('what a form shows in %s is read back as it was', (locale) => {
  const t = catalogue.textFor(locale);
  const context = { now: Date.parse('2027-03-01T09:00Z'), zone: 'UTC', locale };
  for (const minute of MINUTES) {
    const { startWindows } = readWhen(`2027-03-05 ${describeMinute(t, minute)}`, context);
    expect(startWindows[0][0], describeMinute(t, minute)).toBe(Date.UTC(2027, 2, 5, 0, minute));
  }
  for (const typed of [
    '24/7',
    'weekdays 8-11:30am, weekends 10am-1am',
    'mon-thu 00:00-12:00, sat 12:00-24:00',
  ]) {
    const hours = readHours(typed);
    expect(readHours(describeHours(t, hours), locale), describeHours(t, hours)).toEqual(hours);
  }
});

test.each(LOCALES)('the examples that %s offers can be typed', (locale) => {
  const t = catalogue.textFor(locale);
  const context = { now: Date.parse('2027-03-01T09:00Z'), zone: 'UTC', locale };
  const readers = {
    'phrase-try-when': (text) => readWhen(text, context),
    'phrase-try-days': (text) => readSchedule({ when: text, duration: '2 nights' }, context),
    'phrase-try-hours': (text) => readHours(text, locale),
    'phrase-try-away': (text) => readAway(text, context),
    'phrase-try-duration': (text) => readDuration(text, locale),
    'phrase-try-zone': (text) => readZone(text, context),
  };
  for (const [key, read] of Object.entries(readers)) {
    const examples = [
      ...t.say({ key, values: { from: '2027-03-05', to: '2027-03-12' } }).matchAll(/`([^`]+)`/g),
    ].map(([, example]) => example);
    expect(examples, key).not.toEqual([]);
    for (const example of examples) expect(() => read(example), example).not.toThrow();
  }
  expect(() => readHours(t('form-hours-example'), locale)).not.toThrow();
  expect(() => readWhen(t('plan-with-when-example'), context)).not.toThrow();
});
