import { expect, test } from 'vitest';
import { firstStartOf } from '../../src/plans/model/plan.ts';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { stopRepeating } from '../../src/series/use-cases/managing.ts';
import { setRepeat } from '../../src/series/use-cases/starting.ts';
import { lastPost, planned, THURSDAY } from '../support/circle/steps.ts';

const ANN = { userId: 'Ann', isModerator: false };

async function repeating(every: string) {
  const { circle, plan } = await planned({ people: 3 });
  await circle.manage('Ann', plan, setRepeat, { every, asks: false }, ANN);
  return { circle, plan };
}

test('a weekly plan keeps its hour when a chosen regular is busy, and ends when it no longer repeats', async () => {
  const { circle, plan } = await repeating('week');
  const [regular] = circle.lists(plan).unanswered;
  circle.calendars.set(regular, [[THURSDAY + 13 * DAY_MS, THURSDAY + 16 * DAY_MS]]);
  await circle.advanceTo(THURSDAY + 20 * DAY_MS);
  await circle.manage('Ann', circle.latest(plan), stopRepeating, ANN);
  await circle.advance(9 * DAY_MS);
  expect(circle.plans().map(firstStartOf).sort()).toEqual(
    [0, 7, 14, 21].map((days) => THURSDAY + days * DAY_MS),
  );
});

test('a monthly plan skips a round that has no time, and says so', async () => {
  const { circle, plan } = await repeating('month');
  circle.calendars.set('Ann', [[Date.parse('2027-03-26'), Date.parse('2027-04-20')]]);
  await circle.advanceTo(Date.parse('2027-05-05'));
  expect(lastPost(circle, 'round-skipped').pingedIds).toContain('Ann');
  expect(circle.starts(circle.latest(plan))).toEqual([Date.parse('2027-05-06T19:00Z')]);
});
