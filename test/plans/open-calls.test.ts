import { describe, expect, test } from 'vitest';
import { isOn } from '../../src/plans/roster/being-on.ts';
import { inviteMore } from '../../src/plans/use-cases/guest-list.ts';
import { carryOnWithout, findReplacementFor } from '../../src/plans/use-cases/organising.ts';
import { requestAgain } from '../../src/plans/use-cases/planning-again.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { edit, lastPost, planned, THURSDAY } from '../support/circle/steps.ts';
import { circleOf } from '../support/circle.ts';

test('after a move, whoever dropped out has no seat, and a newcomer gets it', async () => {
  const { circle, plan } = await planned({ open: true, people: 3 }, ['Bo', 'Cy']);
  await circle.answer('Bo', plan, 'no');
  await edit(circle, 'Ann', plan, { time: 'friday 7pm' });
  await circle.answer('Di', plan, 'going');
  expect(circle.lists(plan)).toMatchObject({ going: ['Ann', 'Di'], unanswered: ['Cy'], queue: [] });
});

test('after a move, a seat is offered with a deadline to someone who has waited in silence', async () => {
  const { circle, plan } = await planned({ open: true, people: 2 }, ['Bo', 'Cy']);
  await edit(circle, 'Ann', plan, { time: 'friday 7pm' });
  await circle.answer('Di', plan, 'going');
  await circle.answer('Bo', plan, 'no');
  expect(lastPost(circle, 'offer').pingedIds).toEqual(['Cy']);
  await circle.advance(DAY_MS);
  expect(circle.lists(plan).going).toEqual(['Ann', 'Di']);
});

test('after a move, those who stay silent can be made to give way to someone who waits', async () => {
  const { circle, plan } = await planned({ open: true, people: 2 }, ['Bo']);
  await edit(circle, 'Ann', plan, { time: 'friday 7pm' });
  await circle.answer('Cy', plan, 'going');
  await circle.advanceTo(THURSDAY + 12 * HOUR_MS);
  expect(circle.takePings().Ann).toEqual(['short']);
  await circle.manage('Ann', plan, findReplacementFor, 'silent');
  expect(circle.lists(plan).going).toEqual(['Ann', 'Cy']);
});

describe('with a role', () => {
  async function raid() {
    const circle = await circleOf({ Ann: {}, Bo: { roles: ['Raider'] }, Cy: {} });
    return { circle, plan: await circle.invite('Ann', { open: true, roleId: 'Raider' }) };
  }

  test('only its members sign up, by button or by reaction', async () => {
    const { circle, plan } = await raid();
    for (const name of ['Bo', 'Cy']) await circle.react(name, plan, 'going');
    await expect(circle.answer('Cy', plan, 'going')).rejects.toThrow('Only members with');
    await expect(circle.answer('Cy', plan, 'ask')).rejects.toThrow('Only members with');
    expect(circle.lists(plan).going).toEqual(['Ann', 'Bo']);
  });

  test('someone who has dropped out and lost it cannot come back', async () => {
    const { circle, plan } = await raid();
    for (const answer of ['going', 'no']) await circle.answer('Bo', plan, answer);
    circle.server.setRoles('Bo', []);
    await expect(circle.answer('Bo', plan, 'going')).rejects.toThrow('Only members with');
  });

  test('the organiser can add anyone', async () => {
    const { circle, plan } = await raid();
    await circle.manage('Ann', plan, inviteMore, ['Cy']);
    await circle.answer('Cy', plan, 'going');
    expect(circle.lists(plan).going).toEqual(['Ann', 'Cy']);
  });
});

describe('with needs', () => {
  async function dungeon() {
    const [tank, healer] = [{ roles: ['Tank'] }, { roles: ['Healer'] }];
    const circle = await circleOf({
      Ann: {},
      Bo: {},
      Cy: {},
      Tia: tank,
      Tom: tank,
      Hal: healer,
      Max: { roles: ['Tank', 'Healer'] },
    });
    const plan = await circle.invite('Ann', { open: true, people: 4, needs: { Tank: 1, Healer: 1 } });
    const signUp = async (...names) => {
      for (const name of names) await circle.answer(name, plan, 'going');
    };
    return { circle, plan, signUp };
  }

  test('the last seats are kept for what is still needed', async () => {
    const { circle, plan, signUp } = await dungeon();
    await signUp('Bo', 'Cy', 'Tia', 'Tom');
    expect(circle.lists(plan)).toMatchObject({ going: ['Ann', 'Bo', 'Tia'], queue: ['Cy', 'Tom'] });
    await signUp('Hal');
    expect(isOn(circle.plan(plan))).toBe(true);
  });

  test('a freed seat goes past the head of the list to someone who fills the need', async () => {
    const { circle, plan, signUp } = await dungeon();
    await signUp('Bo', 'Cy', 'Tia', 'Tom', 'Hal');
    await circle.answer('Tia', plan, 'no');
    expect(circle.takePings()).toEqual({ Tom: ['seated'] });
  });

  test('a call whose organiser would take a seat that is needed is refused, with a size that works', async () => {
    const { circle } = await dungeon();
    const wish = { open: true, people: 2, needs: { Tank: 1, Healer: 1 }, when: 'friday 7pm' };
    await expect(circle.invite('Bo', wish)).rejects.toThrow('Use `people: 3`');
    expect((await circle.invite('Tia', wish)).roster.seats).toBe(2);
  });

  test('someone with two roles is moved between them', async () => {
    const { circle, plan, signUp } = await dungeon();
    await signUp('Bo', 'Max', 'Tia');
    expect(isOn(circle.plan(plan))).toBe(true);
  });

  test('a seat that was kept goes to the waiting list once the organiser goes on without the need', async () => {
    const { circle, plan, signUp } = await dungeon();
    await signUp('Bo', 'Cy', 'Tia');
    await circle.manage('Ann', plan, carryOnWithout, 'empty');
    expect(circle.lists(plan).going).toEqual(['Ann', 'Bo', 'Cy', 'Tia']);
  });
});

describe('for right now', () => {
  test.each([
    ['Right now!', 120],
    ['now for 1h', 60],
    ['jetzt', 120],
    ['ahora mismo', 120],
    ['tout de suite', 120],
    ['já', 120],
  ])('"%s" is now, for %i minutes', async (when, minutes) => {
    const { circle, plan } = await planned({ open: true, when });
    expect(plan.timing).toMatchObject({ start: circle.now, length: { minutes } });
  });

  test('those going are pinged once when it fills, whoever comes and goes', async () => {
    const { circle, plan } = await planned({ open: true, people: 3, when: 'now' }, ['Bo']);
    await circle.advance(10 * MINUTE_MS);
    await circle.answer('Cy', plan, 'going');
    await circle.answer('Cy', plan, 'no');
    await circle.answer('Di', plan, 'going');
    await circle.advance(DAY_MS);
    expect(circle.takePings()).toEqual({ Ann: ['filled', 'off'], Bo: ['filled'], Cy: ['filled'] });
    expect(circle.plan(plan).ended).toBe('over');
  });

  test.each([
    ['2h', 60],
    ['30m', 30],
  ])('one of %s that has not filled ends quietly after %i minutes', async (duration, minutes) => {
    const { circle, plan } = await planned({ open: true, people: 3, when: 'now', duration }, ['Bo']);
    await circle.advance((minutes - 1) * MINUTE_MS);
    expect(circle.plan(plan).ended).toBeUndefined();
    await circle.advance(MINUTE_MS);
    expect([circle.plan(plan).ended, circle.takePings()]).toEqual(['cancelled', {}]);
  });
});

test('planned again by an organiser who had no seat, it grows to seat them beside those who were named', async () => {
  const circle = await circleOf(['Ann', 'Bo', 'Cy', 'Di']);
  const plan = await circle.invite('Ann', { open: true, with: ['Bo', 'Cy'], people: 3 });
  await circle.answer('Ann', plan, 'no');
  await circle.manage('Ann', plan, inviteMore, ['Di']);
  expect(circle.plan(plan).roster.seats).toBe(3);
  const again = { userId: 'Ann', channelId: null, zone: 'UTC', now: circle.now };
  expect(requestAgain(circle.plan(plan), again)).toMatchObject({ with: ['Bo', 'Cy', 'Di'], people: 4 });
});
