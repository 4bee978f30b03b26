import { expect, test } from 'vitest';
import { changeReminder } from '../../src/plans/use-cases/organising.ts';
import { HOUR_MS, MINUTE_MS, SECOND_MS } from '../../src/runtime/clock.ts';
import { lastPost, planned, THURSDAY } from '../support/circle/steps.ts';

const full = () => planned({ open: true, people: 2 }, ['Bo', 'Cy']);

test('a ❌ that is taken back within a minute costs no seat and pings nobody', async () => {
  const { circle, plan } = await full();
  for (let slip = 0; slip < 3; slip++) {
    await circle.react('Bo', plan, 'no');
    await circle.advance(59 * SECOND_MS);
    await circle.unreact('Bo', plan, 'no');
  }
  await circle.advance(HOUR_MS);
  expect([circle.lists(plan).going, circle.takePings()]).toEqual([['Ann', 'Bo'], {}]);
});

test('a ❌ that stays gives the seat away after a minute', async () => {
  const { circle, plan } = await full();
  await circle.react('Bo', plan, 'no');
  await circle.advance(MINUTE_MS);
  expect([circle.lists(plan).going, circle.takePings()]).toEqual([['Ann', 'Cy'], { Cy: ['seated'] }]);
});

test('a ✅ on an offer takes the seat, but only for the one to whom it is offered', async () => {
  const { circle, plan } = await planned({ people: 2 });
  const [first] = circle.lists(plan).unanswered;
  await circle.answer(first, plan, 'no');
  const offer = lastPost(circle, 'offer');
  await circle.react(first, plan, 'going', offer);
  await circle.react(offer.userIds[0], plan, 'going', offer);
  expect(circle.lists(plan)).toMatchObject({ going: ['Ann', ...offer.userIds], no: [first], queue: [] });
});

test('a ❌ on a notice can be taken back, because the notice stays for that minute', async () => {
  const { circle, plan } = await planned({ with: ['Bo'] }, ['Bo']);
  await circle.answer('Ann', plan, 'no');
  await circle.manage('Ann', plan, changeReminder, 'day');
  await circle.advanceTo(THURSDAY - 20 * HOUR_MS);
  const reminder = lastPost(circle, 'day-reminder');
  await circle.react('Bo', plan, 'no', reminder);
  expect([circle.lists(plan).going, reminder.state]).toEqual([[], 'standing']);
  await circle.unreact('Bo', plan, 'no', reminder);
  await circle.advance(HOUR_MS);
  expect(circle.lists(plan).going).toEqual(['Bo']);
});

test('an organiser whose ❌ leaves the plan short hears of that', async () => {
  const { circle, plan } = await planned({ with: ['Bo'] }, ['Bo']);
  await circle.react('Ann', plan, 'no');
  await circle.advance(MINUTE_MS);
  expect(circle.takePings()).toEqual({ Ann: ['off'] });
});
