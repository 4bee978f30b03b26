import { expect, test } from 'vitest';
import { setInvitationsFrom } from '../../src/members/invitations.ts';
import { editPlan } from '../../src/plans/use-cases/editing.ts';
import { planned, TYPIST } from '../support/circle/steps.ts';
import { circleOf } from '../support/circle.ts';

test('the bot does not choose someone who takes no invitations, and a circle is theirs alone to declare', async () => {
  const circle = await circleOf(['Ann', 'Bo', 'Cy', 'Di']);
  await setInvitationsFrom(circle.store, 'Bo', 'nobody');
  await setInvitationsFrom(circle.store, 'Cy', 'circle');
  expect(circle.lists(await circle.invite('Ann', { people: 3 })).unanswered.sort()).toEqual(['Cy', 'Di']);

  await circle.add('Stranger');
  await circle.befriend('Stranger', ['Cy']);
  await expect(circle.preview('Stranger', { with: ['Cy'] })).rejects.toThrow('limited who may invite');
  const { outcome } = await circle.preview('Stranger', { people: 2 });
  expect(outcome.proposal?.guestIds ?? []).not.toContain('Cy');
});

test('a calendar is not used for an organiser whose invitations its owner no longer takes', async () => {
  const { circle, plan } = await planned({ with: ['Bo'], duration: '1h' });
  circle.calendars.set('Bo', [[Date.parse('2027-03-03'), Date.parse('2027-03-04')]]);
  const typed = { time: 'wednesday' };
  const newTime = async () => (await circle.manage('Ann', plan, editPlan, typed, TYPIST)).moveToConfirm;
  expect(await newTime()).toBeUndefined();
  await setInvitationsFrom(circle.store, 'Bo', 'nobody');
  expect((await newTime()).start).toBe(Date.parse('2027-03-03T19:00Z'));
});
