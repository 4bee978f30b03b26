import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeMember } from '../../src/members/preferences.ts';
import { confirmMove } from '../../src/plans/use-cases/editing.ts';
import { DAY_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { circleOf } from '../support/circle.ts';
import { scaled } from '../support/seeded-runs.ts';

const GUESTS = ['Bo', 'Cy', 'Di'];

async function listsAfter(answers) {
  const circle = await circleOf(['Ann', ...GUESTS]);
  const plan = await circle.invite('Ann', { with: GUESTS });
  for (const [how, name, rsvp] of answers) await circle[how](name, plan, rsvp);
  return circle.lists(plan);
}

test('different guests’ answers give the same lists in any order, and repeating one changes nothing', async () => {
  const answerOf = (name) =>
    fc.tuple(fc.constantFrom('answer', 'react'), fc.constant(name), fc.constantFrom('going', 'no'));
  const property = fc.asyncProperty(
    fc.tuple(...GUESTS.map(answerOf)),
    fc.shuffledSubarray([0, 0, 1, 1, 2, 2], { minLength: 6 }),
    async (answers, order) => {
      expect(await listsAfter(order.map((index) => answers[index]))).toEqual(await listsAfter(answers));
    },
  );
  await fc.assert(property, { seed: 8, numRuns: scaled(50) });
});

test('whoever is going is reminded once for each start, by DM if they allow that', async () => {
  const circle = await circleOf(['Ann', ...GUESTS]);
  await changeMember(circle.store, 'Cy', (member) => {
    member.remindByDm = true;
  });
  const plan = await circle.invite('Ann', { with: GUESTS });
  const remindersUntil = async (instant) => {
    for (const name of ['Bo', 'Cy']) await circle.answer(name, plan, 'going');
    await circle.advanceTo(instant);
    await circle.answer('Bo', plan, 'going');
    const reminders = circle.takePosts().filter(({ kind }) => kind === 'reminder');
    return reminders.map(({ via, pingedIds }) => `${via}: ${pingedIds}`);
  };

  const [start] = circle.starts(plan);
  expect(await remindersUntil(start - MINUTE_MS)).toEqual(['dm: Cy', 'channel: Ann,Bo']);
  await circle.manage('Ann', plan, confirmMove, { start: start + DAY_MS, length: plan.timing.length });
  expect(await remindersUntil(start + DAY_MS - MINUTE_MS)).toEqual(['dm: Cy', 'channel: Ann,Bo']);
});
