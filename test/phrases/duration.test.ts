import { expect, test } from 'vitest';
import { readDuration, suggestDurations } from '../../src/phrases/when/duration.ts';
import { english } from '../../src/text/catalogue.ts';
import { outcome } from './reading.ts';

const describeDuration = (minutes: number) => english('phrase-duration', { minutes });

test.each([
  ['2h', 120],
  ['90 min', 90],
  ['1h30', 90],
  ['1 hr, 30 mins', 90],
  ['1.5 hours', 90],
  ['1,5h', 90],
  ['1½ hours', 90],
  ['1:30', 90],
  ['An hour and a half', 90],
  ['two and a half hours', 150],
  ['half an hour', 30],
  ['forty-five minutes', 45],
  ['a couple of hours', 120],
  ['~2h', 120],
  ['3-4 hrs', 240],
  ['an hour or so', 60],
  ['2 hours and a quarter', 135],
  ['3', 180],
  ['45', 45],
  ['15m', 15],
  ['1 day', 1440],
])('%s lasts %i minutes', (text, minutes) => {
  expect(readDuration(text)).toBe(minutes);
});

test.each([
  ['14 min', 'too short'],
  ['0', 'too short'],
  ['24h01', 'too long'],
  ['9'.repeat(400), 'too long'],
  ['-2h', 'could not read'],
  ['2h or less', 'could not read'],
  ['1:75', 'could not read'],
  ['', 'could not read'],
])('%s is refused: %s', (text, cause) => {
  expect(outcome(readDuration, text).refusal).toContain(cause);
});

test('every allowed duration reads back from its description', () => {
  for (let minutes = 15; minutes <= 1440; minutes++)
    expect(readDuration(describeDuration(minutes))).toBe(minutes);
  expect([60, 61, 135].map(describeDuration)).toEqual(['1 hour', '1 hour 1 minute', '2 hours 15 minutes']);
});

test('suggestions start with the reading, and fall back on common lengths', () => {
  expect(suggestDurations(english, '100 m')[0]).toEqual({ name: '1 hour 40 minutes', value: '100 m' });
  expect(suggestDurations(english, '5 ho')).toEqual([{ name: '5 hours', value: '5 hours' }]);
  expect(suggestDurations(english, 'soonish')).toEqual(suggestDurations(english, ''));
  expect(suggestDurations(english, '')).toContainEqual({ name: '2 hours', value: '2h' });
});
