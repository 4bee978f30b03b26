import fc from 'fast-check';
import ICAL from 'ical.js';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { parseRule } from '../../../src/calendar/ical/parse-rule.ts';
import { Budget } from '../../../src/calendar/limits.ts';
import { expandRule } from '../../../src/calendar/recurrence/expand-rule.ts';
import { DAY_MS, HOUR_MS } from '../../../src/runtime/clock.ts';
import { scaled } from '../../support/seeded-runs.ts';

const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
const UNITS = { YEARLY: 'year', MONTHLY: 'month', WEEKLY: 'week', DAILY: 'day', HOURLY: 'hour' };
const SPAN_DAYS = { YEARLY: 1200, MONTHLY: 300, WEEKLY: 100, DAILY: 60, HOURLY: 6 };

const some = (values) => fc.subarray(values, { minLength: 1, maxLength: Math.min(3, values.length) });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const seldom = (arbitrary) => fc.oneof(fc.constant(undefined), fc.constant(undefined), arbitrary);
const firsts = fc.integer({ min: 0, max: 400_000 }).map((hours) => Date.UTC(1990, 0) + hours * HOUR_MS);

const textOf = (parts) =>
  Object.entries(parts)
    .flatMap(([name, value]) => (value ? `${name}=${value}` : []))
    .join(';');

/** The second half of the span, so that skipping ahead is tested too. */
const rangeOf = ({ FREQ }, first) => [
  first + SPAN_DAYS[FREQ] * DAY_MS * 0.5,
  first + SPAN_DAYS[FREQ] * DAY_MS,
];

const ours = (parts, first, range) => [
  ...expandRule(parseRule(textOf(parts), undefined), first, range, new Budget()),
];

/** RFC 5545 by brute force: every period from the first, every day of it, and luxon for the calendar. */
function plainly(parts, first, [from, to]) {
  const {
    FREQ,
    INTERVAL = 1,
    COUNT,
    BYMONTH,
    BYWEEKNO,
    BYYEARDAY,
    BYMONTHDAY,
    BYDAY,
    BYHOUR,
    BYSETPOS,
  } = parts;
  const start = DateTime.fromMillis(first, { zone: 'UTC' });
  const among = (list, nth, total) => !list || list.includes(nth) || list.includes(nth - total - 1);
  const onWeekday = (day, wanted) => {
    const [place, total] =
      FREQ === 'MONTHLY' || BYMONTH ? [day.day, day.daysInMonth] : [day.ordinal, day.daysInYear];
    const nth = Number(wanted.slice(0, -2));
    const before = Math.ceil(place / 7);
    return (
      wanted.endsWith(WEEKDAYS[day.weekday - 1]) &&
      (!nth || among([nth], before, before + Math.floor((total - place) / 7)))
    );
  };
  const byDefault = (day) => {
    if (BYDAY || BYMONTHDAY || BYYEARDAY || FREQ === 'DAILY' || FREQ === 'HOURLY') return true;
    if (FREQ === 'WEEKLY' || BYWEEKNO) return day.weekday === start.weekday;
    return day.day === start.day && (FREQ === 'MONTHLY' || BYMONTH || day.month === start.month);
  };
  const fits = (day) =>
    (!BYMONTH || BYMONTH.includes(day.month)) &&
    among(BYWEEKNO, day.weekNumber, day.weeksInWeekYear) &&
    among(BYYEARDAY, day.ordinal, day.daysInYear) &&
    among(BYMONTHDAY, day.day, day.daysInMonth) &&
    (!BYDAY || BYDAY.some((wanted) => onWeekday(day, wanted))) &&
    byDefault(day);
  const periodStart = (n) =>
    BYWEEKNO
      ? DateTime.fromObject({ weekYear: start.weekYear + n, weekNumber: 1, weekday: 1 }, { zone: 'UTC' })
      : start.startOf(UNITS[FREQ]).plus({ [UNITS[FREQ]]: n });

  const all = [];
  for (let n = 0; periodStart(n) < to; n += INTERVAL) {
    const times = [];
    for (let at = periodStart(n).toMillis(), end = periodStart(n + 1).toMillis(); at < end; at += DAY_MS) {
      const day = DateTime.fromMillis(at, { zone: 'UTC' });
      const hours =
        FREQ === 'HOURLY' ? [day.hour].filter((hour) => among(BYHOUR, hour, 99)) : (BYHOUR ?? [start.hour]);
      if (fits(day)) times.push(...hours.map((hour) => day.set({ hour }).toMillis()));
    }
    all.push(...times.filter((time, index) => among(BYSETPOS, index + 1, times.length) && time >= first));
  }
  return all.slice(0, COUNT).filter((time) => time >= from && time < to);
}

test('seeded rules give what brute force gives', () => {
  const rules = fc.constantFrom(...Object.keys(UNITS)).chain((FREQ) =>
    fc.record({
      FREQ: fc.constant(FREQ),
      INTERVAL: maybe(fc.integer({ min: 2, max: 3 })),
      COUNT: seldom(fc.integer({ min: 1, max: 90 })),
      BYMONTH: seldom(some([1, 2, 6, 12])),
      ...(FREQ === 'YEARLY' && {
        BYWEEKNO: seldom(some([1, 20, 52, 53, -1])),
        BYYEARDAY: seldom(some([1, 60, 366, -1])),
      }),
      ...(FREQ !== 'WEEKLY' && { BYMONTHDAY: seldom(some([1, 13, 29, 31, -1, -30])) }),
      BYDAY: maybe(
        some(['YEARLY', 'MONTHLY'].includes(FREQ) ? [...WEEKDAYS, '1MO', '5FR', '-1SU', '20TH'] : WEEKDAYS),
      ),
      BYHOUR: seldom(some([0, 9, 23])),
      BYSETPOS: seldom(some([1, 2, -1])),
    }),
  );
  let withOccurrences = 0;
  const property = fc.property(rules, firsts, (parts, first) => {
    // The RFC forbids numbered weekdays together with week numbers.
    fc.pre(!(parts.BYWEEKNO && /\d/.test(parts.BYDAY)));
    const expected = plainly(parts, first, rangeOf(parts, first));
    if (expected.length > 0) withOccurrences++;
    expect(ours(parts, first, rangeOf(parts, first))).toEqual(expected);
  });
  fc.assert(property, { seed: 5545, numRuns: scaled(600) });
  expect(withOccurrences).toBeGreaterThan(scaled(200));
});

test('seeded weekly rules give what ical.js gives, whichever day the week starts on', () => {
  const rules = fc.record({
    FREQ: fc.constant('WEEKLY'),
    INTERVAL: fc.integer({ min: 1, max: 4 }),
    WKST: fc.constantFrom('MO', 'SU'),
    COUNT: maybe(fc.integer({ min: 5, max: 40 })),
    BYDAY: some(WEEKDAYS),
  });
  const property = fc.property(rules, firsts, (parts, first) => {
    const start = ICAL.Time.fromJSDate(new Date(first), true);
    const fitting = {
      ...parts,
      BYDAY: [...new Set([...parts.BYDAY, WEEKDAYS[(start.dayOfWeek() + 5) % 7]])],
    };
    const [from, to] = rangeOf(parts, first);
    const iterator = ICAL.Recur.fromString(textOf(fitting)).iterator(start);
    const expected = [];
    for (let time = iterator.next(); time && time.toUnixTime() * 1000 < to; time = iterator.next()) {
      if (time.toUnixTime() * 1000 >= from) expected.push(time.toUnixTime() * 1000);
    }
    expect(ours(fitting, first, [from, to])).toEqual(expected);
  });
  fc.assert(property, { seed: 5545, numRuns: scaled(200) });
});

test('minutes and seconds expand and limit', () => {
  const times = (parts) =>
    ours(parts, 0, [0, 2 * HOUR_MS]).map((wall) => new Date(wall).toISOString().slice(11, 19));
  expect(times({ FREQ: 'MINUTELY', INTERVAL: 25, BYHOUR: [1], BYSECOND: [5, 10] })).toEqual([
    '01:15:05',
    '01:15:10',
    '01:40:05',
    '01:40:10',
  ]);
  expect(times({ FREQ: 'SECONDLY', INTERVAL: 45, BYMINUTE: [3], COUNT: 3 })).toEqual([
    '00:03:00',
    '00:03:45',
    '01:03:00',
  ]);
});

test.each(['FREQ=DAILY', 'FREQ=WEEKLY;BYDAY=MO,FR;COUNT=99999', 'FREQ=MONTHLY;BYDAY=1MO'])(
  '%s takes no more work for a series that began a century earlier',
  (text) => {
    const stepsFrom = (year) => {
      let steps = 0;
      const budget = { spendSteps: (count) => (steps += count) };
      const walls = [
        ...expandRule(
          parseRule(text, undefined),
          Date.UTC(year, 0),
          [Date.UTC(2027, 2), Date.UTC(2027, 3)],
          budget,
        ),
      ];
      expect(walls).not.toEqual([]);
      return steps;
    };
    expect(stepsFrom(1926)).toBe(stepsFrom(2026));
  },
);
