import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { awaySchema, daysOf } from '../../src/members/away.ts';
import { readAway } from '../../src/phrases/away/read-away.ts';
import { describeHours, readHours } from '../../src/phrases/hours/hours.ts';
import { readDuration, suggestDurations } from '../../src/phrases/when/duration.ts';
import { describeReading } from '../../src/phrases/when/reading.ts';
import { readWhen, startsOf, suggestWhen } from '../../src/phrases/when/when.ts';
import { readZone, suggestZones } from '../../src/phrases/zones/zone.ts';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import { english } from '../../src/text/catalogue.ts';
import { scaled } from '../support/seeded-runs.ts';
import { outcome, SEEDED, YEAR_2027, ZONES } from './reading.ts';

const WORDS = `today tonight tomorrow next this last week weekend weekdays month days year fri sunday mondays
  march dec feb 0 1 5 12 29 31 99 9999 2027 5th 7pm 12am 2:30 02:30 19:10 24:00 noon midnight 03/04 5.3.
  2027-03-28 0000-00-00 9999-12-31 2027-10-31T02:30Z <t:1804273200> - to or and , ; at in on from until before after between
  except for 2h hours evening morning night anytime daily now ago utc +5:30 est berlin usa`.split(/\s+/);

const soup = fc
  .array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 5, size: 'small' })
  .map((words) => words.join(' '));
const anyText = fc.oneof(
  { arbitrary: soup, weight: 8 },
  fc.string({ unit: 'binary' }),
  soup.map((text) => `${text} `.repeat(60)),
);
const anyContext = fc.record({
  now: fc.integer(YEAR_2027),
  zone: fc.constantFrom(...ZONES),
  locale: fc.constantFrom(undefined, 'en-US', 'de', 'es-419', '??'),
  minutes: fc.constantFrom(undefined, undefined, 15, 1440),
});
const MANY = { ...SEEDED, numRuns: scaled(1500) };

test('any `when` is refused with working advice, or has sound starts', () => {
  let readCount = 0;
  fc.assert(
    fc.property(anyText, anyContext, (text, context) => {
      const when = outcome((typed) => readWhen(typed, context), text).value;
      if (!when) return;
      readCount++;
      const starts = startsOf(when, context.zone, context.now);
      const [first = Number.NaN, last = Number.NaN] = [starts[0], starts.at(-1)];
      expect(starts).toEqual([...new Set(starts)].sort((a, b) => a - b));
      expect(first).toBeGreaterThanOrEqual(context.now + (when.fixed ? 1 : 2 * HOUR_MS));
      expect(last - first).toBeLessThanOrEqual(when.fixed ? 0 : 63 * DAY_MS);
      expect(last - context.now).toBeLessThan(369 * DAY_MS);
      expect(when.minutes).toBe(context.minutes ?? Math.min(1440, Math.max(15, Math.round(when.minutes))));
      expect(describeReading(english, when.reading)).toMatch(/^[\w ,:–…]{5,160}$/);
      expect(describeReading(english, when.reading)).not.toMatch(/undefined|NaN/);
    }),
    MANY,
  );
  expect(readCount).toBeGreaterThan(scaled(100));
});

test('any hours, dates away or duration are refused with working advice, or are fit to store', () => {
  fc.assert(
    fc.property(anyText, anyContext, (text, context) => {
      const hours = outcome(readHours, text).value;
      if (hours) expect(readHours(describeHours(english, hours))).toEqual(hours);
      const away = outcome((typed) => readAway(typed, context), text).value;
      for (const range of away ?? []) expect(daysOf(awaySchema.parse(range))).not.toEqual([]);
      expect(Number.isInteger(outcome(readDuration, text).value ?? 0)).toBe(true);
    }),
    MANY,
  );
});

test("autocomplete never throws, keeps to Discord's limits, and offers only what can be read", () => {
  const partly = fc.tuple(anyText, fc.nat(3)).map(([text, cut]) => text.slice(0, text.length - cut));
  fc.assert(
    fc.property(partly, anyContext, (text, context) => {
      const lists = [
        { list: suggestWhen(english, text, context), read: (value: string) => readWhen(value, context) },
        { list: suggestZones(english, text, context), read: (value: string) => readZone(value, context) },
        { list: suggestDurations(english, text), read: readDuration },
      ];
      for (const { list, read } of lists) {
        expect(list.length).toBeLessThanOrEqual(25);
        outcome<unknown>(read, text);
        for (const { name, value } of list) {
          expect(Math.max(name.length, value.length)).toBeLessThanOrEqual(100);
          expect(() => read(value)).not.toThrow();
        }
      }
    }),
    { ...SEEDED, numRuns: scaled(100) },
  );
});

test('a word that is not understood is never ignored, wherever it stands', () => {
  fc.assert(
    fc.property(soup, fc.nat(5), anyContext, (text, index, context) => {
      const spoilt = text.split(' ').toSpliced(index, 0, 'never').join(' ');
      const readers: ((typed: string) => unknown)[] = [
        (typed) => readWhen(typed, context),
        (typed) => readAway(typed, context),
        (typed) => readHours(typed, context.locale, context),
        (typed) => readDuration(typed, context.locale),
      ];
      for (const read of readers) expect(outcome(read, spoilt).refusal).toBeDefined();
    }),
    { ...SEEDED, numRuns: scaled(1000) },
  );
});

test('any coming minute, written in any usual way, is read as luxon reads it', () => {
  const formats = [
    'yyyy-MM-dd HH:mm',
    "d MMMM yyyy 'at' h:mma",
    'cccc, MMM d yyyy, h:mm a',
    'dd/MM/yyyy HH:mm',
  ];
  fc.assert(
    fc.property(
      anyContext,
      fc.integer({ min: 120, max: 365 * 1440 }),
      fc.constantFrom(...formats),
      ({ now, zone }, minutes, format) => {
        const time = DateTime.fromMillis(now, { zone, locale: 'en-US' }).startOf('minute').plus({ minutes });
        const start = Math.min(...time.getPossibleOffsets().map((twin) => twin.toMillis()));
        const context = { now, zone, locale: 'en-GB' };
        const when = readWhen(time.toFormat(format), context);
        expect(when.startWindows).toEqual([[start, start + 1]]);
        expect(readWhen(describeReading(english, when.reading), context)).toEqual(when);
        expect(readWhen(time.toISO() ?? '', context).startWindows[0]?.[0]).toBe(time.toMillis());
      },
    ),
    { ...SEEDED, numRuns: scaled(1000) },
  );
});
