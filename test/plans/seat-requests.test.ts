import { expect, test } from 'vitest';
import { admitRequest, turnDownRequest } from '../../src/plans/use-cases/guest-list.ts';
import { cancelPlan } from '../../src/plans/use-cases/organising.ts';
import { avoids, edit, noticesLeft, planned } from '../support/circle/steps.ts';

async function asked() {
  const { circle, plan } = await planned({ with: ['Bo'] }, ['Bo']);
  await circle.answer('Cy', plan, 'ask');
  expect(circle.takePings()).toEqual({ Ann: ['seat-request'] });
  return { circle, plan };
}

test('whoever is turned down hears it, and cannot ask again', async () => {
  const { circle, plan } = await asked();
  await circle.manage('Ann', plan, turnDownRequest, 'Cy');
  await expect(circle.answer('Cy', plan, 'ask')).rejects.toThrow('cannot ask for one again');
  expect(circle.takePings()).toEqual({ Cy: ['turned-down'] });
  expect(noticesLeft(circle)).toEqual(['turned-down']);
});

test('whoever takes their request back can ask again', async () => {
  const { circle, plan } = await asked();
  await circle.answer('Cy', plan, 'no');
  expect(noticesLeft(circle)).toEqual([]);
  await circle.answer('Cy', plan, 'ask');
  expect([circle.lists(plan).queue, noticesLeft(circle)]).toEqual([['Cy'], ['seat-request']]);
});

test('whoever is promised the next free seat hears that, and again when it is theirs', async () => {
  const { circle, plan } = await asked();
  await circle.manage('Ann', plan, admitRequest, 'Cy', false);
  expect(circle.takePings()).toEqual({ Cy: ['admitted'] });
  await circle.answer('Ann', plan, 'no');
  expect(circle.takePings()).toEqual({ Cy: ['seated'] });
  expect(noticesLeft(circle)).toEqual(['seated']);
});

test('a request goes to the organiser like any other, whoever is avoided or left out', async () => {
  const { circle, plan } = await planned({ with: ['Bo'], without: ['Ed'] });
  await avoids(circle, 'Bo', 'Cy');
  await avoids(circle, 'Ann', 'Di');
  for (const name of ['Cy', 'Di', 'Ed']) await circle.answer(name, plan, 'ask');
  expect(circle.lists(plan).queue).toEqual(['Cy', 'Di', 'Ed']);
  expect(noticesLeft(circle)).toEqual(['seat-request']);
});

test.each([
  ['cancelled', (circle, plan) => circle.manage('Ann', plan, cancelPlan)],
  ['moved', (circle, plan) => edit(circle, 'Ann', plan, { time: '20:00' })],
  ['lengthened', (circle, plan) => edit(circle, 'Ann', plan, { length: '3h' })],
  ['new-length', (circle, plan) => edit(circle, 'Ann', plan, { length: '1h' })],
])('"%s" reaches everyone with a seat, the waiting list and those who have asked', async (kind, change) => {
  const { circle, plan } = await asked();
  await circle.manage('Ann', plan, admitRequest, 'Cy', false);
  await circle.answer('Di', plan, 'ask');
  circle.takePosts();
  await change(circle, plan);
  expect(circle.takePings()).toEqual({ Bo: [kind], Cy: [kind], Di: [kind] });
});
