import { expect, test } from 'vitest';
import { firstStartOf } from '../../src/plans/model/plan.ts';
import { changeReminder } from '../../src/plans/use-cases/organising.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { edit, lastPost, planned, THURSDAY } from '../support/circle/steps.ts';
import { circleOf } from '../support/circle.ts';

test.each([
  ['hour', { Bo: ['reminder'] }],
  ['day', { Bo: ['day-reminder'], Cy: ['day-reminder'] }],
  ['both', { Bo: ['day-reminder', 'reminder'], Cy: ['day-reminder'] }],
  ['none', {}],
])('with the reminder "%s", Bo who is going and Cy who may be get %j', async (reminder, expected) => {
  const { circle, plan } = await planned({ with: ['Bo', 'Cy'], people: 3, atLeast: 2 }, ['Bo']);
  await circle.answer('Cy', plan, 'maybe');
  await circle.manage('Ann', plan, changeReminder, reminder);
  await circle.advanceTo(THURSDAY);
  const { Ann: _, ...guests } = circle.takePings();
  expect(guests).toEqual(expected);
});

test('the choice of reminder holds after a move', async () => {
  const { circle, plan } = await planned({ with: ['Bo'] });
  await circle.manage('Ann', plan, changeReminder, 'day');
  await edit(circle, 'Ann', plan, { time: 'friday 7pm' });
  await circle.answer('Bo', plan, 'going');
  await circle.advanceTo(THURSDAY + DAY_MS);
  expect(circle.takePings().Bo).toEqual(['moved', 'day-reminder']);
  expect(lastPost(circle, 'day-reminder').at).toBe(THURSDAY);
});

test.each(['thursday 7pm', 'thursday 11pm', 'thursday 6am'])(
  'choosing the reminder again and again for %s sends each once',
  async (when) => {
    const circle = await circleOf({
      Ann: { hours: 'daily 00:00-24:00' },
      Bo: { hours: 'daily 00:00-24:00' },
    });
    const plan = await circle.invite('Ann', { with: ['Bo'], when });
    await circle.answer('Bo', plan, 'going');
    await circle.advanceTo(firstStartOf(plan) - 36 * HOUR_MS);
    while (circle.now < firstStartOf(plan)) {
      for (const reminder of ['hour', 'both']) await circle.manage('Ann', plan, changeReminder, reminder);
      await circle.advance(25 * MINUTE_MS);
    }
    expect(circle.takePings().Bo).toEqual(['invitation', 'day-reminder', 'reminder']);
  },
);

test.each([
  [-10, ['reminder']],
  [0, undefined],
  [30, undefined],
  [121, undefined],
])('after an outage until %i minutes from the start, a guest gets %j', async (minutes, expected) => {
  const { circle } = await planned({ with: ['Bo'] }, ['Bo']);
  circle.now = THURSDAY + minutes * MINUTE_MS;
  await circle.runDue();
  expect(circle.takePings().Bo).toEqual(expected);
});
