import { expect, test } from 'vitest';
import { isOn } from '../../src/plans/roster/being-on.ts';
import { eligibleHeirs, handPlanOver, inviteMore, uninvite } from '../../src/plans/use-cases/guest-list.ts';
import { setBarred, stopPlansOf } from '../../src/series/use-cases/moderating.ts';
import { GUILD_ID } from '../support/circle/fake-server.ts';
import { noticesLeft, planned } from '../support/circle/steps.ts';
import { circleOf, MODERATOR } from '../support/circle.ts';

test('a guest who is added gets a new seat, and a plan that is on stays on', async () => {
  const { circle, plan } = await planned({ with: ['Bo'] }, ['Bo']);
  const added = await circle.manage('Ann', plan, inviteMore, ['Cy', 'Bo']);
  expect([added.addedIds, added.plan.roster.seats, isOn(added.plan)]).toEqual([['Cy'], 3, true]);
  expect(circle.takePings()).toEqual({ Cy: ['invited'] });
});

test.each([{ with: ['Bo', 'Cy'] }, { open: true }])(
  'a guest who is removed from %o is told, and cannot walk back in',
  async (wish) => {
    const { circle, plan } = await planned(wish, ['Bo']);
    await circle.manage('Ann', plan, uninvite, 'Bo');
    await circle.react('Bo', plan, 'going');
    expect(await circle.answer('Bo', plan, 'going')).toBe('not-invited');
    expect([circle.lists(plan).going, circle.takePings()]).toEqual([['Ann'], { Bo: ['removed'] }]);
  },
);

test('the notice that gave a guest their seat goes when they are removed', async () => {
  const { circle, plan } = await planned({ open: true, people: 2 }, ['Bo', 'Cy']);
  await circle.answer('Bo', plan, 'no');
  await circle.manage('Ann', plan, uninvite, 'Cy');
  expect(noticesLeft(circle)).toEqual(['removed']);
});

test('a guest cannot dodge being removed by declining for the moment', async () => {
  const { circle, plan } = await planned({ with: ['Bo', 'Cy'] });
  await circle.answer('Bo', plan, 'no');
  await circle.manage('Ann', plan, uninvite, 'Bo');
  expect(await circle.answer('Bo', plan, 'going')).toBe('not-invited');
});

test('the guests who are listed for handing over are exactly those to whom it works', async () => {
  const guests = { Silent: {}, Declined: {}, Outsider: { joined: false }, Muted: {}, Barred: {}, Maybe: {} };
  const circle = await circleOf({ Ann: {}, ...guests });
  const names = Object.keys(guests);
  const plan = await circle.invite('Ann', { with: names });
  for (const name of ['Outsider', 'Muted', 'Barred']) await circle.answer(name, plan, 'going');
  await circle.answer('Declined', plan, 'no');
  await circle.answer('Maybe', plan, 'maybe');
  circle.server.members.get('Muted').mayPost = false;
  await setBarred(circle.deps, GUILD_ID, 'Barred', true);

  expect(await circle.manage('Ann', plan, eligibleHeirs)).toEqual(['Maybe']);
  for (const name of names.slice(0, -1))
    await expect(circle.manage('Ann', plan, handPlanOver, name)).rejects.toThrow(name);
  expect((await circle.manage('Ann', plan, handPlanOver, 'Maybe')).details.organiserId).toBe('Maybe');
});

test('stopping the plans of someone who was handed one round leaves the series of its organiser', async () => {
  const { circle, plan } = await planned({ with: ['Bo'], when: 'every thursday 7pm' }, ['Bo']);
  await circle.manage('Ann', plan, handPlanOver, 'Bo');
  await circle.act((deps) => stopPlansOf(deps, GUILD_ID, 'Bo', MODERATOR));
  expect([circle.plan(plan).ended, circle.series(plan)?.state.kind]).toEqual(['cancelled', 'running']);
});
