import { expect, test } from 'vitest';
import { timeOf } from '../../src/plans/model/plan.ts';
import { watchForClashes } from '../../src/plans/use-cases/calendar-clashes.ts';
import { HOUR_MS } from '../../src/runtime/clock.ts';
import { allowDms, edit, planned, THURSDAY } from '../support/circle/steps.ts';

const DURING = [THURSDAY + HOUR_MS, THURSDAY + 3 * HOUR_MS];
const JUST_BEFORE = [THURSDAY - HOUR_MS, THURSDAY];

function calendarChanges(circle, name, before, after) {
  return circle.act((deps) =>
    deps.store.transact((tx) => watchForClashes(deps)(tx, name, { before, after })),
  );
}

test('a guest who is going hears privately of a new clash, and of nothing else in their calendar', async () => {
  const { circle } = await planned({ with: ['Bo', 'Cy'] }, ['Bo']);
  await calendarChanges(circle, 'Bo', [], [JUST_BEFORE]);
  expect(await circle.takeNews('Bo')).toEqual([]);

  for (const name of ['Bo', 'Cy']) await calendarChanges(circle, name, [], [DURING]);
  expect([await circle.takeNews('Bo'), await circle.takeNews('Cy')]).toEqual([['calendar-clash'], []]);

  await calendarChanges(circle, 'Bo', [DURING], [JUST_BEFORE, DURING]);
  expect([await circle.takeNews('Bo'), circle.takePosts()]).toEqual([[], []]);
});

test('it comes by DM to someone who allows that', async () => {
  const { circle } = await planned({ with: ['Bo'] }, ['Bo']);
  await allowDms(circle, 'Bo');
  await calendarChanges(circle, 'Bo', [], [DURING]);
  expect(circle.takePosts()).toMatchObject([{ kind: 'calendar-clash', via: 'dm', pingedIds: ['Bo'] }]);
});

test.each([
  ['the event has gone', (circle) => calendarChanges(circle, 'Bo', [DURING], [])],
  ['the plan has moved', (circle, plan) => edit(circle, 'Ann', plan, { time: 'friday 7pm' })],
  ['they have declined', (circle, plan) => circle.answer('Bo', plan, 'no')],
])('it is not told once %s', async (_, mend) => {
  const { circle, plan } = await planned({ with: ['Bo'] }, ['Bo']);
  await calendarChanges(circle, 'Bo', [], [DURING]);
  await mend(circle, plan);
  expect(await circle.takeNews('Bo')).toEqual([]);
});

test.each([
  ['has declined', 'no', []],
  ['only said maybe', 'maybe', []],
  ['accepted in spite of a shorter one', 'going', [[DURING[0], DURING[0] + HOUR_MS / 2]]],
])('it is not told to someone who %s', async (_, answer, before) => {
  const { circle, plan } = await planned({ with: ['Bo'] });
  await circle.answer('Bo', plan, answer);
  await calendarChanges(circle, 'Bo', before, [DURING]);
  expect(await circle.takeNews('Bo')).toEqual([]);
});

test('only a whole day clashes with a plan of whole days', async () => {
  const { circle, plan } = await planned({ with: ['Bo'], when: 'thursday', duration: 'all day' }, ['Bo']);
  await calendarChanges(circle, 'Bo', [], [DURING]);
  expect(await circle.takeNews('Bo')).toEqual([]);
  await calendarChanges(circle, 'Bo', [DURING], [timeOf(plan)]);
  expect(await circle.takeNews('Bo')).toEqual(['calendar-clash']);
});
