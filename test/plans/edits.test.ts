import { expect, test } from 'vitest';
import { firstStartOf } from '../../src/plans/model/plan.ts';
import { confirmMove, editPlan } from '../../src/plans/use-cases/editing.ts';
import { cancelPlan } from '../../src/plans/use-cases/organising.ts';
import { HOUR_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { edit, lastPost, planned, THURSDAY } from '../support/circle/steps.ts';
import { MODERATOR } from '../support/circle.ts';

const words = (where: string) => ({ words: { what: 'Chess', note: '', where } });

test.each([
  ['fr', 'fri 7pm', '8h', '05T20:00'],
  ['fr', 'fri 7pm', 'samedi 8h30', '06T20:30'],
  ['fr', 'fri 7pm', '8h du matin', '05T08:00'],
  ['fr', 'fri 7pm', '08h', '05T08:00'],
  ['fr', 'fri 10am', '9h', '05T09:00'],
  ['en-GB', 'fri 10am', '7:30', '05T07:30'],
  ['en-GB', 'fri 7pm', '2027-03-06 8:30', '06T20:30'],
  ['en-GB', 'fri 7pm', '2027-03-06 08:30', '06T08:30'],
  ['en-GB', 'fri 7pm', '9:30', '05T21:30'],
  ['en-GB', 'fri 10am', '3:30', '05T15:30'],
  ['en-GB', 'fri 7pm', 'next saturday', '13T19:00'],
  ['en-GB', 'fri 7pm', 'monday 8am', '08T08:00'],
  ['en-GB', '2027-03-09 19:00', 'wednesday 8pm', '10T20:00'],
  ['en-GB', '2027-03-09 19:00', 'wednesday', '10T19:00'],
  ['en-GB', '2027-03-09 19:00', 'monday 8pm', '08T20:00'],
  ['en-GB', '2027-03-09 19:00', 'sunday 8pm', '14T20:00'],
  ['en-GB', '2027-03-09 19:00', 'tomorrow 8pm', '02T20:00'],
  ['en-GB', '2027-03-09 19:00', '3 March 8pm', '03T20:00'],
  ['en-GB', '2027-03-23 19:00', 'wed 7-10pm', '24T19:00'],
  ['en-GB', '2027-03-09 19:00', 'this wednesday 8pm', '03T20:00'],
  ['en-GB', '2027-03-09 19:00', 'in 6 days', '07T19:00'],
  ['de', '2027-03-23 19:00', 'diesen Mittwoch 20 Uhr', '03T20:00'],
  ['de', '2027-03-23 19:00', 'Mittwoch 20 Uhr', '24T20:00'],
  ['es-ES', '2027-03-23 19:00', 'el miércoles a las 20:00', '24T20:00'],
  ['pt-BR', '2027-03-23 19:00', 'quarta às 20h', '24T20:00'],
])(
  'in %s, for a plan at %s, "%s" is the %s, and nothing moves unconfirmed',
  async (locale, when, time, expected) => {
    const { circle, plan } = await planned({ with: ['Bo'], when });
    const { moveToConfirm } = await circle.manage('Ann', plan, editPlan, { time }, { zone: 'UTC', locale });
    expect(new Date(moveToConfirm.start)).toEqual(new Date(`2027-03-${expected}Z`));
    expect([circle.starts(plan), circle.takePings()]).toEqual([[firstStartOf(plan)], {}]);
  },
);

test.each([{ time: '20:30' }, { length: '3h' }])('everyone is asked again after %o', async (typed) => {
  const { circle, plan } = await planned({ with: ['Bo', 'Cy'] }, ['Bo']);
  await edit(circle, 'Ann', plan, typed);
  expect(circle.lists(plan)).toMatchObject({ going: ['Ann'], unanswered: ['Bo', 'Cy'] });
});

test('a move that is confirmed twice pings once, and one that is confirmed too late is refused', async () => {
  const { circle, plan } = await planned({ with: ['Bo'] }, ['Bo']);
  const at = (start: number) => ({ start, length: plan.timing.length });
  for (const _ of [1, 2]) await circle.manage('Ann', plan, confirmMove, at(THURSDAY + HOUR_MS));
  await expect(circle.manage('Ann', plan, confirmMove, at(circle.now))).rejects.toThrow('has passed');
  expect(circle.takePings()).toEqual({ Bo: ['moved'] });
});

test('the organiser is told, and asked again, when a moderator moves the plan', async () => {
  const { circle, plan } = await planned({ with: ['Bo'] });
  await edit(circle, MODERATOR, plan, { time: '20:00' });
  expect(circle.takePings()).toEqual({ Ann: ['moved'], Bo: ['moved'] });
  expect(circle.lists(plan).unanswered).toEqual(['Ann', 'Bo']);
});

test('a new place is told to those who are going or may be, and the reminder of the old one is shrunk', async () => {
  const { circle, plan } = await planned({ with: ['Bo', 'Cy', 'Di', 'Ed'], where: 'Home' }, ['Bo']);
  await circle.answer('Cy', plan, 'maybe');
  await circle.answer('Di', plan, 'no');
  await circle.advanceTo(THURSDAY - 30 * MINUTE_MS);
  circle.takePosts();
  const before = circle.lists(plan);
  await edit(circle, 'Ann', plan, words('The Crown'));
  expect(circle.takePings()).toEqual({ Bo: ['place-changed'], Cy: ['place-changed'] });
  expect([circle.lists(plan), lastPost(circle, 'reminder').state]).toEqual([before, 'shrunk']);
});

test('a new title or note pings nobody', async () => {
  const { circle, plan } = await planned({ with: ['Bo'], where: 'Home' }, ['Bo']);
  await edit(circle, 'Ann', plan, { words: { what: 'Go', note: 'Bring stones', where: 'Home' } });
  expect([circle.plan(plan).details.what, circle.takePings()]).toEqual(['Go', {}]);
});

test('cancelling frees the time, and no reminder follows', async () => {
  const { circle, plan } = await planned({ with: ['Bo'] }, ['Bo']);
  await circle.manage('Ann', plan, cancelPlan);
  expect((await circle.preview('Cy', { with: ['Bo'], when: 'thursday 7pm' })).outcome.kind).toBe('proposal');
  await circle.advanceTo(THURSDAY);
  expect(circle.takePings()).toEqual({ Bo: ['cancelled'] });
});
