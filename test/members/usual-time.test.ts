import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { usualTime } from '../../src/members/usual-time.ts';
import { readHours } from '../../src/phrases/hours/hours.ts';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import { at, SEEDED, shown, YEAR_2027, ZONES } from '../phrases/reading.ts';
import { scaled } from '../support/seeded-runs.ts';

function inUtc(text: string, zone: string, from: string, to: string) {
  return usualTime(readHours(text), zone, [at(from, 'UTC'), at(to, 'UTC')]).map((span) =>
    span.map((instant) => shown(instant, 'UTC').slice(5)).join(' to '),
  );
}

test('evenings follow the clocks through a change, in both hemispheres', () => {
  expect(inUtc('daily 18-23', 'Europe/Berlin', '2027-03-27', '2027-03-29')).toEqual([
    '03-27 17:00 to 03-27 22:00',
    '03-28 16:00 to 03-28 21:00',
  ]);
  expect(inUtc('daily 18-23', 'Australia/Lord_Howe', '2027-04-03', '2027-04-05')).toEqual([
    '04-03 07:00 to 04-03 12:00',
    '04-04 07:30 to 04-04 12:30',
  ]);
});

test('a night is an hour shorter or longer when the clocks change in it', () => {
  expect(inUtc('sat 10pm-4am', 'Europe/Berlin', '2027-03-27', '2027-03-29')).toEqual([
    '03-27 21:00 to 03-28 02:00',
  ]);
  expect(inUtc('sat 10pm-4am', 'Europe/Berlin', '2027-10-30', '2027-11-01')).toEqual([
    '10-30 20:00 to 10-31 03:00',
  ]);
  expect(inUtc('sun 02:00-03:00', 'Europe/Berlin', '2027-03-27', '2027-03-29')).toEqual([]);
});

test("a window that opens on Monday holds the end of Sunday's hours", () => {
  expect(inUtc('sun 10pm-2am', 'UTC', '2027-03-01', '2027-03-02')).toEqual(['03-01 00:00 to 03-01 02:00']);
});

test('an unknown zone is a fault, not an empty week', () => {
  expect(() => inUtc('daily 18-23', 'Mars/Olympus', '2027-03-01', '2027-03-02')).toThrow(RangeError);
});

test('a moment is usual exactly when luxon puts its wall time inside the hours', () => {
  const changes = ['03-14', '03-28', '04-03', '09-05', '09-25', '10-02', '10-31', '11-07'];
  const nearChange = fc.constantFrom(...changes).map((date) => at(`2027-${date}`, 'UTC'));
  const hours = fc
    .constantFrom('daily 22:00-02:30', 'weekends 02:15-03:15', 'sat 23:30-00:30, sun 10am-3am')
    .map(readHours);
  fc.assert(
    fc.property(
      hours,
      fc.constantFrom(...ZONES),
      fc.oneof(nearChange, fc.integer(YEAR_2027)),
      (weekly, zone, from) => {
        const time = usualTime(weekly, zone, [from, from + DAY_MS]);
        for (let instant = from; instant < from + DAY_MS; instant += HOUR_MS / 4) {
          const wall = DateTime.fromMillis(instant, { zone });
          const minute = (wall.weekday - 1) * 1440 + wall.hour * 60 + wall.minute;
          const usual = weekly.some(([start, end]) => (minute - start + 10080) % 10080 < end - start);
          expect(time.some(([start, end]) => start <= instant && instant < end)).toBe(usual);
        }
      },
    ),
    { ...SEEDED, numRuns: scaled(200) },
  );
});
