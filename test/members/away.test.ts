import { expect, test } from 'vitest';
import { requireMember } from '../../src/members/member.ts';
import { upcomingAway } from '../../src/members/preferences.ts';
import { circleOf } from '../support/circle.ts';
import { at, goAway } from '../support/rounds.ts';

async function awayOn(...typed: string[]) {
  const circle = await circleOf(['Ann']);
  for (const dates of typed) await goAway(circle, 'Ann', dates);
  return requireMember(circle.store, 'Ann');
}

test('away dates that overlap are joined', async () => {
  expect((await awayOn('5-12 March', '2027-04-01', '10-15 March')).away).toEqual([
    { from: '2027-03-05', to: '2027-03-15' },
    { from: '2027-04-01', to: '2027-04-01' },
  ]);
});

test('a night shift is still listed after midnight, until it ends', async () => {
  const member = await awayOn('today 22:00-06:00');
  expect(upcomingAway(member, at('03-02T03:00'))).toHaveLength(1);
  expect(upcomingAway(member, at('03-02T07:00'))).toEqual([]);
});
