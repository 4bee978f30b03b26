import { describe, expect, test } from 'vitest';
import { mendingButtons } from '../../src/discord/invitations/choices.ts';
import { isEveryoneGoing, isOn } from '../../src/plans/roster/being-on.ts';
import { askAgain } from '../../src/plans/use-cases/asking.ts';
import { admitRequest } from '../../src/plans/use-cases/guest-list.ts';
import { carryOnWithout, findReplacementFor, nudgeGuests } from '../../src/plans/use-cases/organising.ts';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import { english } from '../../src/text/catalogue.ts';
import { avoids, lastPost, noticesLeft, planned, THURSDAY } from '../support/circle/steps.ts';

const birthday = () => planned({ with: ['Bo', 'Cy'] }, ['Cy']);

test('a named guest who declines is not replaced unasked, and one notice stands however often they change their mind', async () => {
  const { circle, plan } = await birthday();
  for (const answer of ['no', 'going', 'no', 'maybe', 'no']) await circle.answer('Bo', plan, answer);
  await circle.advance(DAY_MS);
  expect(Object.keys(circle.takePings())).toEqual(['Ann']);
  expect(noticesLeft(circle)).toEqual(['absent']);
});

test('they get their held seat back ahead of the waiting list', async () => {
  const { circle, plan } = await birthday();
  await circle.answer('Di', plan, 'ask');
  await circle.manage('Ann', plan, admitRequest, 'Di', false);
  await circle.answer('Bo', plan, 'no');
  await circle.answer('Bo', plan, 'going');
  expect(circle.lists(plan)).toMatchObject({ going: ['Ann', 'Bo', 'Cy'], queue: ['Di'] });
});

test('the plan can go on without them, and they can still come', async () => {
  const { circle, plan } = await birthday();
  await circle.answer('Bo', plan, 'no');
  const without = await circle.manage('Ann', plan, carryOnWithout, 'absent');
  expect([isOn(without), isEveryoneGoing(without)]).toEqual([true, false]);
  await circle.answer('Bo', plan, 'going');
  expect(isEveryoneGoing(circle.plan(plan))).toBe(true);
  expect(circle.takePings()).toEqual({ Ann: ['absent'] });
});

test('once they are replaced, the plan is on but not everyone is going', async () => {
  const { circle, plan } = await birthday();
  await circle.answer('Bo', plan, 'no');
  await circle.manage('Ann', plan, findReplacementFor, 'absent');
  await circle.answer(lastPost(circle, 'offer').userIds[0], plan, 'going');
  expect([isOn(circle.plan(plan)), isEveryoneGoing(circle.plan(plan))]).toEqual([true, false]);
  expect(noticesLeft(circle)).toEqual([]);
});

test('the plan cannot go on without its only guest', async () => {
  const { circle, plan } = await planned({ with: ['Bo'] });
  await circle.answer('Bo', plan, 'no');
  expect(mendingButtons(english, circle.plan(plan), 'absent').map(({ data }) => data.label)).not.toContain(
    'Go on without',
  );
  await expect(circle.manage('Ann', plan, carryOnWithout, 'absent')).rejects.toThrow(
    'Nobody else has a seat',
  );
});

test('they are asked with everyone else which times work, and never about the time that they declined', async () => {
  const { circle, plan } = await birthday();
  await circle.answer('Bo', plan, 'no');
  circle.takePosts();
  await circle.manage('Ann', plan, askAgain);
  expect(circle.takePings()).toEqual({ Bo: ['asked'], Cy: ['asked'] });
  expect(circle.starts(plan)).not.toContain(THURSDAY);

  const picked = circle.starts(plan).slice(-1);
  for (const name of ['Bo', 'Cy']) await circle.pick(name, plan, picked);
  expect([circle.starts(plan), circle.lists(plan).going]).toEqual([picked, ['Ann', 'Bo', 'Cy']]);
});

test('someone named for whom there was no seat is offered a freed one, without a ping if they avoid the organiser', async () => {
  const { circle, plan } = await planned({ people: 3, with: ['Bo', 'Cy', 'Di'] });
  const { unanswered } = circle.lists(plan);
  const spare = ['Bo', 'Cy', 'Di'].find((name) => !unanswered.includes(name));
  await avoids(circle, spare, 'Ann');
  await circle.answer(unanswered[0], plan, 'no');
  await circle.manage('Ann', plan, findReplacementFor, 'absent');
  expect(lastPost(circle, 'offer')).toMatchObject({ userIds: [spare], pingedIds: [] });
});

describe('a guest who stays silent', () => {
  async function dayBefore(wish = {}) {
    const { circle, plan } = await planned({ with: ['Bo', 'Cy'], ...wish }, ['Bo']);
    await circle.advanceTo(THURSDAY - 6 * HOUR_MS);
    return { circle, plan };
  }

  test('is nudged once, and then the organiser hears and can replace them', async () => {
    const { circle, plan } = await dayBefore();
    expect(circle.takePings()).toEqual({ Cy: ['nudge'], Ann: ['short'] });
    await circle.manage('Ann', plan, findReplacementFor, 'silent');
    expect(circle.lists(plan).unanswered).toEqual([expect.stringMatching(/Di|Ed/)]);
  });

  test('can be gone on without', async () => {
    const { circle, plan } = await dayBefore();
    expect(isOn(await circle.manage('Ann', plan, carryOnWithout, 'silent'))).toBe(true);
  });

  test('troubles no organiser whose plan is on', async () => {
    const { circle } = await dayBefore({ people: 3, atLeast: 2 });
    expect(circle.takePings()).toEqual({ Cy: ['nudge'] });
  });

  test('can be nudged by the organiser, and not again straight away', async () => {
    const { circle, plan } = await planned({ with: ['Bo', 'Cy'] });
    await circle.answer('Bo', plan, 'maybe');
    await circle.manage('Ann', plan, nudgeGuests);
    expect(circle.takePings()).toEqual({ Cy: ['nudge'] });
    await expect(circle.manage('Ann', plan, nudgeGuests)).rejects.toThrow('nudged lately');
  });
});
