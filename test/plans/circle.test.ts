import { expect, test } from 'vitest';
import { isOn } from '../../src/plans/roster/being-on.ts';
import { findReplacementFor } from '../../src/plans/use-cases/organising.ts';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { circleOf } from '../support/circle.ts';

test('the organiser hears that a named guest has declined, and the notice goes once that is mended', async () => {
  const circle = await circleOf(['Ann', 'Bo', 'Cy', 'Di']);
  const plan = await circle.invite('Ann', { with: ['Bo', 'Cy'] });
  expect(circle.takePings()).toEqual({ Bo: ['invitation'], Cy: ['invitation'] });

  await circle.answer('Bo', plan, 'no');
  expect(circle.takePings()).toEqual({ Ann: ['absent'] });

  await circle.manage('Ann', plan, findReplacementFor, 'absent');
  expect(circle.takePings()).toEqual({ Di: ['offer'] });
  expect(circle.channel.posts.find(({ kind }) => kind === 'absent')?.state).toBe('deleted');
});

test('a question is settled as soon as a time is a plain yes for everyone', async () => {
  const circle = await circleOf({ Ann: { roles: ['Tank'] }, Bo: { roles: ['Healer'] } });
  const plan = await circle.ask('Ann', { people: 2, needs: { Tank: 1, Healer: 1 } });
  const picked = circle.starts(plan).slice(1, 2);
  await circle.pick('Bo', plan, picked);
  expect(circle.starts(plan)).toEqual(picked);
  expect(isOn(circle.plan(plan))).toBe(true);
});

test('a series invites its regulars to the next round when one is over', async () => {
  const circle = await circleOf(['Ann', 'Bo']);
  const plan = await circle.invite('Ann', { with: ['Bo'], when: 'every thursday 7pm' });
  await circle.answer('Bo', plan, 'going');
  await circle.advance(4 * DAY_MS);
  expect(circle.takePings().Bo).toEqual(['invitation', 'reminder', 'invitation']);
  expect(circle.starts(circle.latest(plan))).toEqual([Date.parse('2027-03-11T19:00Z')]);
});
