// Cases in which two features meet. The simulation finds such things, and these keep them cheap to check.

import { expect, test } from 'vitest';
import { avoid } from '../../src/members/avoid.ts';
import { editPlan } from '../../src/plans/use-cases/editing.ts';
import { admitRequest, inviteMore } from '../../src/plans/use-cases/guest-list.ts';
import { cancelPlan } from '../../src/plans/use-cases/organising.ts';
import { DAY_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { startIntroductions } from '../../src/series/use-cases/introductions.ts';
import { draftGroups, postDraft } from '../../src/series/use-cases/splitting.ts';
import { CHANNEL_ID, GUILD_ID } from '../support/circle/fake-server.ts';
import { circleOf } from '../support/circle.ts';

test('an organiser whose own ❌ puts the plan off is shown the ways to mend it', async () => {
  const circle = await circleOf(['Ann', 'Bo']);
  const plan = await circle.invite('Ann', { with: ['Bo'] });
  await circle.answer('Bo', plan, 'going');
  await circle.react('Ann', plan, 'no');
  circle.takePings();
  await circle.advance(MINUTE_MS);
  expect(circle.takePings()).toEqual({ Ann: ['off'] });
});

test('groups that are posted after a drop-out ping everyone else, once', async () => {
  const circle = await circleOf(['Ann', 'Bo', 'Cy', 'Di', 'Ed']);
  const plan = await circle.invite('Ann', { open: true });
  for (const name of ['Bo', 'Cy', 'Di']) await circle.answer(name, plan, 'going');
  await circle.manage('Ann', plan, draftGroups, { sizes: [2, 2], mix: false });
  await circle.answer('Di', plan, 'no');
  await circle.answer('Ed', plan, 'going');
  await circle.manage('Ann', plan, postDraft, 1);
  expect(circle.takePings()).toEqual({ Bo: ['groups'], Cy: ['groups'], Ed: ['groups'] });
});

test.each([
  ['adds a seat for them', admitRequest, ['Cy', true]],
  ['invites them', inviteMore, [['Cy']]],
])(
  'someone who asked for a seat and has accepted another plan is asked again when the organiser %s',
  async (_, useCase, args) => {
    const circle = await circleOf(['Ann', 'Bo', 'Cy', 'Di']);
    const plan = await circle.invite('Ann', { with: ['Bo'] });
    await circle.answer('Cy', plan, 'ask');
    await circle.answer('Cy', await circle.invite('Di', { with: ['Cy'] }), 'going');
    await circle.manage('Ann', plan, useCase, ...args);
    expect(circle.lists(plan)).toMatchObject({ going: ['Ann'], unanswered: ['Bo', 'Cy'] });
  },
);

test('someone who has answered an open question gets no seat once its organiser avoids them', async () => {
  const circle = await circleOf(['Ann', 'Bo', 'Cy']);
  const plan = await circle.ask('Ann', { open: true });
  for (const name of ['Bo', 'Cy']) await circle.pick(name, plan, circle.starts(plan));
  await avoid(circle.store, 'Ann', 'Cy');
  await circle.advance(3 * DAY_MS);
  expect(circle.lists(plan).going).toEqual(['Ann', 'Bo']);
});

test('an admin who has not joined can be in a group of their own introductions', async () => {
  const circle = await circleOf({ Ann: { joined: false }, Bo: {}, Cy: {} });
  const place = { guildId: GUILD_ID, channelId: CHANNEL_ID, organiserId: 'Ann', zone: 'UTC', what: 'Hello' };
  const question = await circle.act((deps) => startIntroductions(deps, place));
  for (const name of ['Ann', 'Bo', 'Cy']) await circle.pick(name, question, circle.starts(question));
  await circle.advance(3 * DAY_MS);
  const group = circle.plans().find(({ details }) => details.groupNumber === 1);
  expect(circle.lists(group).going).toEqual(['Ann', 'Bo', 'Cy']);
});

test('a plan of one whole day cannot be given an hour', async () => {
  const circle = await circleOf(['Ann', 'Bo']);
  const plan = await circle.invite('Ann', { with: ['Bo'], when: 'saturday', duration: 'all day' });
  const edited = await circle.manage(
    'Ann',
    plan,
    editPlan,
    { time: 'friday 7pm' },
    { zone: 'UTC', locale: 'en-GB' },
  );
  expect(edited).toMatchObject({ moveToConfirm: undefined, problems: [{ key: 'phrase-days-have-no-hour' }] });
});

test('someone who is turned away from an open question just as it is cancelled is not left waiting', async () => {
  const circle = await circleOf(['Ann', 'Bo']);
  const plan = await circle.ask('Ann', { open: true });
  await circle.pick('Bo', plan, circle.starts(plan));
  await avoid(circle.store, 'Ann', 'Bo');
  await circle.manage('Ann', plan, cancelPlan);
  expect(circle.takePings()).toEqual({ Bo: ['turned-down'] });
});
