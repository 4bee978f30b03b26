import { expect, test } from 'vitest';
import { mentions } from '../../src/plans/actions/erasing.ts';
import { findReplacementFor, nudgeGuests } from '../../src/plans/use-cases/organising.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { lastPost, planned, THURSDAY } from '../support/circle/steps.ts';
import { circleOf } from '../support/circle.ts';

const WAYS = {
  declines: (circle, plan, name) => circle.answer(name, plan, 'no'),
  'turns to maybe': (circle, plan, name) => circle.answer(name, plan, 'maybe'),
  'is erased': (circle, _plan, name) => circle.erase(name),
  'leaves the server': (circle, _plan, name) => circle.leave(name, { noticed: true }),
};
const PLANS = { named: { with: ['Bo'] }, chosen: { people: 2 }, 'signed-up': { open: true } };

test.each(Object.keys(PLANS).flatMap((kind) => Object.keys(WAYS).map((way) => [kind, way])))(
  'the organiser hears at once, and once, when a %s guest %s and the plan is no longer on',
  async (kind, way) => {
    const { circle, plan } = await planned(PLANS[kind]);
    const [name = 'Bo'] = circle.lists(plan).unanswered;
    await circle.answer(name, plan, 'going');
    await WAYS[way](circle, plan, name);
    expect(circle.takePings().Ann).toEqual([expect.stringMatching(/^(off|absent)$/)]);
  },
);

test('the organiser is not troubled by a drop-out that leaves the plan on', async () => {
  const { circle, plan } = await planned({ open: true }, ['Bo', 'Cy', 'Di']);
  await circle.answer('Bo', plan, 'no');
  await circle.erase('Cy');
  expect(circle.takePings()).toEqual({});
});

test('a named guest who is erased is not replaced unasked, but can be', async () => {
  const { circle, plan } = await planned({ with: ['Bo', 'Cy'] });
  await circle.erase('Bo');
  await circle.advance(HOUR_MS);
  expect(circle.takePings()).toEqual({ Ann: ['off'] });
  await circle.manage('Ann', plan, findReplacementFor, 'empty');
  expect(lastPost(circle, 'offer').pingedIds).toEqual([expect.stringMatching(/Di|Ed/)]);
});

test.each([2, 47, 54])(
  'a guest who leaves the server %i hours after the invitation is replaced by the day before',
  async (hours) => {
    const { circle, plan } = await planned({ people: 2 });
    const [name] = circle.lists(plan).unanswered;
    await circle.answer(name, plan, 'going');
    await circle.advance(hours * HOUR_MS);
    await circle.leave(name);
    await circle.advanceTo(THURSDAY - DAY_MS);
    expect(mentions(circle.plan(plan), name)).toBe(false);
    expect(lastPost(circle, 'offer').pingedIds).toHaveLength(1);
  },
);

test('someone who has left the server is not given a seat from the waiting list for long', async () => {
  const { circle, plan } = await planned({ open: true, people: 2 }, ['Bo', 'Cy', 'Di']);
  await circle.leave('Cy');
  await circle.advanceTo(THURSDAY - DAY_MS);
  await circle.answer('Bo', plan, 'no');
  expect(circle.lists(plan).going).toEqual(['Ann', 'Di']);
});

test.each([-30, 180])(
  'no reminder keeps the address of an organiser who is erased %i minutes from the start',
  async (minutes) => {
    const { circle } = await planned({ with: ['Bo'], where: '1 Home Street' }, ['Bo']);
    await circle.advanceTo(THURSDAY + minutes * MINUTE_MS);
    await circle.erase('Ann');
    expect(lastPost(circle, 'reminder').state).toBe('shrunk');
  },
);

test('a named guest who never joined loses their seat when a nudge shows that they have left', async () => {
  const circle = await circleOf({ Ann: {}, Bo: { joined: false }, Cy: {} });
  const plan = await circle.invite('Ann', { with: ['Bo', 'Cy'] });
  await circle.leave('Bo');
  await circle.manage('Ann', plan, nudgeGuests);
  expect(mentions(circle.plan(plan), 'Bo')).toBe(false);
});

test('someone who is left out of an open call stays out, even by erasing their data', async () => {
  const { circle, plan } = await planned({ open: true, without: ['Bo'] });
  await expect(circle.answer('Bo', plan, 'going')).rejects.toThrow('no seat for you');
  await circle.erase('Bo');
  await expect(circle.answer('Bo', plan, 'going')).rejects.toThrow('no seat for you');
});

test('a chosen guest who has left the server is replaced when a nudge shows that', async () => {
  const { circle, plan } = await planned({ people: 3 });
  const [gone, other] = circle.lists(plan).unanswered;
  await circle.leave(gone);
  await circle.manage('Ann', plan, nudgeGuests);
  expect(circle.lists(plan).unanswered).toEqual([other, expect.not.stringMatching(gone)]);
});
