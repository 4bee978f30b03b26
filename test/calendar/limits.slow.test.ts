import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { MAX_BYTES } from '../../src/calendar/limits.ts';
import { readCalendar } from '../../src/calendar/read-calendar.ts';
import { ReaderPool } from '../../src/calendar/reader-pool.ts';
import { merge, within } from '../../src/runtime/interval.ts';
import { Refusal } from '../../src/text/refusal.ts';
import { scaled } from '../support/seeded-runs.ts';
import { calendar, component, event, MARCH, NINE, read, starts } from './samples.ts';

const NEVER = 'RRULE:FREQ=SECONDLY;COUNT=2;BYMONTH=2;BYMONTHDAY=30';
const upTo = (count) => [...Array(count).keys()].join();

test('a rule that never fires leaves its first occurrence', () => {
  expect(starts(calendar(event(...NINE, NEVER)))).toEqual(['03-01 09:00']);
});

test.each([
  ['a rule that fires every second', event(...NINE, 'RRULE:FREQ=SECONDLY'), /repeat too often/],
  [
    'a year with every second in it',
    event(
      ...NINE,
      `RRULE:FREQ=YEARLY;BYDAY=MO,TU,WE;BYHOUR=${upTo(24)};BYMINUTE=${upTo(60)};BYSECOND=${upTo(60)}`,
    ),
    /too much work/,
  ],
  [
    'ancient rules that never fire',
    event('DTSTART:00010101T000000Z', ...Array(9).fill(NEVER)),
    /too much work/,
  ],
  ['components nested without end', 'BEGIN:VALARM\n'.repeat(600_000), /too much work/],
  ['a file over the size limit', ' '.repeat(MAX_BYTES), /larger than 50 MB/],
])('%s is refused', (_, body, cause) => {
  expect(() => read(calendar(body))).toThrow(cause);
});

test('a damaged file gives well-formed busy time or a refusal, and never a fault', () => {
  const sample = calendar(
    'X-WR-TIMEZONE:Europe/Berlin',
    component(
      'VTIMEZONE',
      'TZID:Z',
      component('DAYLIGHT', 'DTSTART:19700329T020000', 'TZOFFSETTO:+0200', 'RRULE:FREQ=YEARLY;BYDAY=-1SU'),
    ),
    event(
      'UID:a',
      'DTSTART;TZID=Z:20270301T100000',
      'DURATION:P1DT2H',
      'RRULE:FREQ=WEEKLY;INTERVAL=2;COUNT=9;BYDAY=MO',
      'EXDATE:20270315',
    ),
    event(
      'UID:a',
      'RECURRENCE-ID;RANGE=THISANDFUTURE:20270329T080000Z',
      'DTSTART;VALUE=DATE:20270320',
      'SEQUENCE:1',
    ),
    event(
      ...NINE,
      'RDATE;VALUE=PERIOD:20270305T090000Z/PT1H',
      'ATTENDEE;PARTSTAT=DECLINED;EMAIL="a@b":mailto:a@b',
    ),
    component('VFREEBUSY', 'FREEBUSY;FBTYPE=BUSY:20270309T090000Z/20270309T100000Z'),
  );
  const scraps = [
    ...':;,="/\\-+09TZP\n \0é',
    '',
    '\r\n ',
    '99999999999999999999',
    '__proto__',
    ';TZID=',
    ';VALUE=constructor',
    '\nEND:VEVENT\n',
  ];
  const edit = fc.tuple(fc.nat(sample.length), fc.nat(3), fc.constantFrom(...scraps));
  let readable = 0;
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 5 }), (edits) => {
    const file = edits.reduce(
      (text, [at, cut, scrap]) => text.slice(0, at) + scrap + text.slice(at + cut),
      sample,
    );
    try {
      const { busy } = readCalendar(Buffer.from(file), { window: MARCH, zone: 'America/Sao_Paulo' });
      expect(busy.flat().every(Number.isSafeInteger)).toBe(true);
      expect(busy).toEqual(within(merge(busy), MARCH));
      readable++;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  });
  fc.assert(property, { seed: 5545, numRuns: scaled(4000) });
  expect(readable).toBeGreaterThan(scaled(2000));
});

test('a worker that overruns its deadline is ended with a refusal', async () => {
  const pool = new ReaderPool(1);
  onTestFinished(() => pool.close());
  const bytes = Buffer.from(calendar(event(...NINE)));
  await expect(pool.read({ bytes, options: { window: MARCH, zone: 'UTC' } })).rejects.toThrow(
    /too much work/,
  );
});
