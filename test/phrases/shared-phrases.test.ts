import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readAway } from '../../src/phrases/away/read-away.ts';
import { readHours } from '../../src/phrases/hours/hours.ts';
import { readDuration } from '../../src/phrases/when/duration.ts';
import { readWhen, startsOf } from '../../src/phrases/when/when.ts';
import { keepsOwnTime } from '../../src/phrases/zones/own-zone.ts';
import { readZone } from '../../src/phrases/zones/zone.ts';
import { MINUTE_MS } from '../../src/runtime/clock.ts';
import { sharedPath } from '../support/shared-data.ts';
import { outcome } from './reading.ts';

interface Context {
  now: number;
  zone: string;
  locale: string;
}

interface ExpectedWhen {
  start?: string;
  minutes?: number;
  interval?: string[];
  within?: string[];
  includes?: string[];
  excludes?: string[];
}

interface ExpectedHours {
  weekly: { days: string[][]; from: string[]; to: string[] }[];
}

const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const minutesOf = (clock: string) => Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3));
const isWithin = (value: number, [least, most]: number[]) => value >= least && value <= most;

function whenFits(text: string, context: Context, expected: ExpectedWhen) {
  const when = readWhen(text, context);
  const starts = startsOf(when, context.zone, context.now);
  const { start, minutes = when.minutes, interval, within = [], includes = [], excludes = [] } = expected;
  if (start) return starts.join() === String(Date.parse(start)) && minutes === when.minutes;
  const ends = [starts[0], Math.max(...starts) + when.minutes * MINUTE_MS];
  if (interval) return ends.join() === interval.map(Date.parse).join();
  return (
    starts.every((one) => isWithin(one, within.map(Date.parse))) &&
    includes.every((one) => starts.includes(Date.parse(one))) &&
    !excludes.some((one) => starts.includes(Date.parse(one)))
  );
}

function hoursFit(text: string, context: Context, { weekly }: ExpectedHours) {
  const hours = readHours(text, context.locale, context);
  const wholeWeek = DAYS.map((_, day) => [day * 1440, (day + 1) * 1440]);
  const spans = hours.join() === `0,${7 * 1440}` ? wholeWeek : hours;
  const matched = weekly.map(({ days, from, to }) => {
    const fitting = spans
      .filter(([start]) => isWithin(start % 1440, from.map(minutesOf)))
      .filter(([start, end]) => isWithin((start % 1440) + end - start, to.map(minutesOf)))
      .map(([start]) => DAYS[Math.floor(start / 1440)]);
    const sets = days.filter((set) => set.every((day) => fitting.includes(day)));
    return sets.length > 0 ? Math.max(...sets.map((set) => set.length)) : Number.NaN;
  });
  return matched.reduce((sum, count) => sum + count) === spans.length;
}

const FITS = {
  when: whenFits,
  hours: hoursFit,
  timezone: (text: string, { now, locale }: Context, expected: { zone: string[] }) =>
    expected.zone.some((zone) => keepsOwnTime(readZone(text, { now, locale }), { zone, now })),
  duration: (text: string, { locale }: Context, { minutes }: { minutes: number[] }) =>
    isWithin(readDuration(text, locale), minutes),
  dates: (text: string, context: Context, expected: { from: string[]; to: string[] }) => {
    const [{ from, to }, ...more] = readAway(text, context);
    return more.length === 0 && expected.from.includes(from) && expected.to.includes(to);
  },
};

const path = sharedPath('data/phrases/english.json');

test.skipIf(!path)('every phrase of the outside English set is read as labelled', () => {
  const wrong = [];
  for (const { option, text, now, zone, locale, expected } of JSON.parse(readFileSync(path ?? '', 'utf8'))) {
    const fits = FITS[option as keyof typeof FITS];
    const { value, refusal } = outcome(
      (typed) => fits(typed, { now: Date.parse(now), zone, locale }, expected),
      text,
    );
    const right = refusal ? expected === 'refuse' || expected.orRefuse : value;
    if (!right) wrong.push(`${option} in ${zone}: ${text}: ${refusal ?? 'misread'}`);
  }
  expect(wrong).toEqual([]);
});
