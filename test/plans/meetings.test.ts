import { expect, test } from 'vitest';
import { circleOf } from '../../src/members/circle.ts';
import { countMeeting } from '../../src/plans/use-cases/count-meeting.ts';
import { exportMember } from '../../src/privacy/export.ts';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { stopCounting } from '../../src/servers/settings.ts';
import { GUILD_ID } from '../support/circle/fake-server.ts';
import { strangers } from '../support/circle/previews.ts';

/** Four people who do not know each other. Ann, Bo and Cy are going, and Di may be. */
async function meeting() {
  const circle = await strangers(['Ann', 'Bo', 'Cy', 'Di']);
  const plan = await circle.invite('Ann', { people: 4 });
  for (const name of ['Bo', 'Cy']) await circle.answer(name, plan, 'going');
  await circle.answer('Di', plan, 'maybe');
  const known = async (name) => circleOf(await circle.deps.communities.get(GUILD_ID), name).sort();
  const attention = async (name) => (await exportMember(circle.deps, name)).servers[0].attentionGiven;
  return { circle, plan, known, attention };
}

test('going to a plan makes a tie between those who went, once', async () => {
  const { circle, plan, known, attention } = await meeting();
  expect(await known('Bo')).toEqual([]);
  await circle.advance(5 * DAY_MS);
  expect([await known('Bo'), await known('Di')]).toEqual([['Ann', 'Cy'], []]);

  const counted = await attention('Bo');
  await countMeeting(circle.deps, circle.plan(plan));
  expect(await attention('Bo')).toEqual(counted);
});

test('it makes none while counting is off', async () => {
  const { circle, attention } = await meeting();
  await stopCounting(circle.deps, GUILD_ID);
  await circle.advance(5 * DAY_MS);
  expect(await attention('Bo')).toEqual([]);
});
