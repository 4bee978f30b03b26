import { expect, test } from 'vitest';
import { exportMember } from '../../src/privacy/export.ts';
import { exportPlans } from '../../src/privacy/plans.ts';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { GUILD_ID } from '../support/circle/fake-server.ts';
import { talk } from '../support/circle/previews.ts';
import { avoids } from '../support/circle/steps.ts';
import { circleOf } from '../support/circle.ts';
import { recordsHolding } from '../support/closeness.ts';
import { pickDays, startsOn } from '../support/rounds.ts';

const holding = (circle, name) => recordsHolding(circle.store, `"${name}"`);

test('a guest’s picks are in their export, and erasing them lets the question settle', async () => {
  const circle = await circleOf({ Ann: {}, Bo: {}, Cy: {}, Di: { joined: false } });
  const plan = await circle.ask('Ann', { what: 'Dinner', with: ['Bo', 'Cy', 'Di'], people: 4, atLeast: 3 });
  await pickDays(circle, plan, { Di: 'Wed' });
  const [{ status, start, times }] = await exportPlans(circle.deps, 'Di');
  expect([status, start]).toEqual(['asking', null]);
  const [picked] = startsOn(circle, plan, 'Wed');
  expect(times).toContainEqual({ start: new Date(picked).toISOString(), works: 'yes' });

  await circle.erase('Di');
  expect(await holding(circle, 'Di')).toEqual([]);
  await pickDays(circle, plan, { Bo: 'Thu', Cy: 'Thu' });
  expect(circle.lists(plan).going).toEqual(['Ann', 'Bo', 'Cy']);
});

test('a guest who has not joined is kept only in the plan, can export it, and is gone with it', async () => {
  const circle = await circleOf({ Ann: {}, Bo: { joined: false } });
  await circle.answer('Bo', await circle.invite('Ann', { with: ['Bo'] }), 'going');
  await talk(circle, ['Ann', 'Bo']);
  await circle.advance(5 * DAY_MS);
  expect(await exportMember(circle.deps, 'Bo')).toEqual({
    exportedAt: expect.any(String),
    userId: 'Bo',
    invitationsFrom: 'anyone',
    avoids: [],
    plans: [expect.objectContaining({ what: 'Chess', answer: 'going' })],
  });
  expect([...(await circle.deps.communities.get(GUILD_ID)).tiesOf('Ann')]).toEqual([]);
  await circle.advance(31 * DAY_MS);
  expect(await holding(circle, 'Bo')).toEqual([]);
});

test('an avoid list is in its owner’s export alone, and goes only with its owner', async () => {
  const circle = await circleOf({ Ann: {}, Bo: { joined: false } });
  const avoided = async (name) => (await exportMember(circle.deps, name))?.avoids;
  await avoids(circle, 'Bo', 'Ann');
  expect(await avoided('Ann')).toEqual([]);
  await circle.erase('Ann');
  expect(await avoided('Bo')).toEqual(['Ann']);
  await circle.erase('Bo');
  expect(await holding(circle, 'Ann')).toEqual([]);
});
