import { expect, test } from 'vitest';
import { explain } from '../../src/matching/no-match.ts';
import { at } from '../support/friends.ts';
import { planAmong } from '../support/matching.ts';

const EVENINGS_AND_WEEKENDS = { hours: 'weekdays 18:00-23:00, weekends 10:00-23:00' };
const awayUntil = (day) => ({ away: [['2027-03-01', day]] });

test.each([
  [
    'lunch stays at lunchtime',
    EVENINGS_AND_WEEKENDS,
    { what: 'Lunch', when: 'tuesday 12:30' },
    '2027-03-06T12:30',
  ],
  [
    'so does lunch on a day',
    { hours: 'weekends 10:00-23:00, wed 18:00-23:00' },
    { what: 'Lunch', when: 'tuesday' },
    '2027-03-06T12:00',
  ],
  ['an hour is kept', awayUntil('2027-03-06'), { when: 'sat 19:00' }, '2027-03-07T19:00'],
  ['a weekday is kept', awayUntil('2027-03-06'), { when: 'friday' }, '2027-03-12T12:00'],
  ['any hour comes last', { hours: 'daily 18:00-22:00' }, { when: 'tuesday 10:00' }, '2027-03-02T18:00'],
  [
    'a weekend stays a weekend',
    awayUntil('2027-03-20'),
    { duration: '2 days', when: 'this weekend' },
    '2027-03-27T00:00',
  ],
  ['a series keeps its rule', awayUntil('2027-03-12'), { when: 'every thursday 8pm' }, '2027-03-18T20:00'],
])('in the way out to a later time, %s', async (_, guest, options, start) => {
  const { cache, request } = await planAmong([{}, guest], options);
  const { remedies } = await explain(cache, request, false);
  expect(new Date(remedies.find(({ kind }) => kind === 'later').start)).toEqual(new Date(at(start)));
});
