import { expect, test } from 'vitest';
import { editPlan } from '../../src/plans/use-cases/editing.ts';
import { circleOf } from '../support/circle.ts';
import { at, moveTo, TYPIST, timeOf } from '../support/rounds.ts';

test('a bare time typed for an evening plan stays in that evening', async () => {
  const circle = await circleOf(['Ann', 'Bo']);
  const plan = await circle.invite('Ann', { with: ['Bo'], when: 'fri 7pm' });
  const times = [];
  for (const typed of ['7:30', 'friday 11pm', '12:30am'])
    times.push(timeOf((await moveTo(circle, plan, typed)).timing.start));
  expect(times).toEqual(['03-05T19:30', '03-05T23:00', '03-06T00:30']);
});

test('a plan that is under way is lengthened without asking anyone again', async () => {
  const circle = await circleOf(['Ann', 'Bo']);
  const plan = await circle.invite('Ann', { with: ['Bo'], when: 'fri 7pm' });
  await circle.answer('Bo', plan, 'going');
  await circle.advanceTo(at('03-05T20:00'));
  await circle.manage('Ann', plan, editPlan, { length: '3h' }, TYPIST);
  expect([circle.plan(plan).timing.length.minutes, circle.lists(plan).going]).toEqual([180, ['Ann', 'Bo']]);
});
