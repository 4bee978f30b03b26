import { expect, test } from 'vitest';
import { isOn } from '../../src/plans/roster/being-on.ts';
import { guestIds } from '../../src/plans/roster/standings.ts';
import { admitRequest, changeSeats } from '../../src/plans/use-cases/guest-list.ts';
import { carryOnWithout } from '../../src/plans/use-cases/organising.ts';
import { forgetRole } from '../../src/plans/use-cases/roll-call.ts';
import { HOUR_MS } from '../../src/runtime/clock.ts';
import { GUILD_ID } from '../support/circle/fake-server.ts';
import { circleOf } from '../support/circle.ts';
import { at, goAway, moveTo, nextRound, pickDays, pingsOf } from '../support/rounds.ts';

const TANKS = ['Tam', 'Tom'];
const WISH = { people: 3, needs: { Tank: 1, Healer: 1 } };

/** Ann fills no need. Hal is the only healer. */
function guild(healerRoles = ['Healer']) {
  const tank = { roles: ['Tank'] };
  return circleOf({ Ann: {}, Bo: {}, Cy: {}, Hal: { roles: healerRoles }, Tam: tank, Tom: tank });
}

/** A raid on Thursday, to which everyone is going. */
async function raid(wish = {}) {
  const circle = await guild();
  const plan = await circle.invite('Ann', { ...WISH, ...wish });
  for (const name of guestIds(plan)) await circle.answer(name, plan, 'going');
  const [tank, spare] = guestIds(plan).includes('Tam') ? TANKS : TANKS.toReversed();
  return {
    circle,
    plan,
    tank,
    spare,
    guests: () => guestIds(circle.plan(plan)).sort(),
    on: () => isOn(circle.plan(plan)),
  };
}

test('a plan is on only while the needs are met, however many are going, and a move keeps that so', async () => {
  const { circle, plan, tank, on } = await raid({ people: 4, atLeast: 3 });
  expect(on()).toBe(true);
  await circle.answer('Hal', plan, 'maybe');
  expect([on(), pingsOf(circle, 'off')]).toEqual([false, [['Ann']]]);
  await moveTo(circle, plan, 'friday 7pm');
  for (const name of guestIds(plan).filter((other) => other !== 'Hal'))
    await circle.answer(name, plan, 'going');
  expect([on(), circle.lists(plan).going]).toEqual([false, expect.arrayContaining([tank])]);
  await circle.answer('Hal', plan, 'going');
  expect(on()).toBe(true);
});

test('a role that no friend holds goes to a member without ties', async () => {
  const { circle, plan, guests } = await raid({ with: ['Tam'], needs: { Healer: 1 }, people: 3 });
  await circle.add('Nia');
  await circle.add('Hew', { roles: ['Healer'] });
  await circle.answer('Hal', plan, 'no');
  await circle.advance(HOUR_MS);
  expect(guests()).toEqual(['Hew', 'Tam']);
});

test('the organiser hears on settling that a needed person has left the server', async () => {
  const circle = await guild();
  const plan = await circle.ask('Ann', { with: ['Bo', 'Cy'], needs: { Hal: 1 }, people: 4, atLeast: 3 });
  await pickDays(circle, plan, { Hal: 'Thu' });
  await circle.leave('Hal');
  await pickDays(circle, plan, { Bo: 'Thu', Cy: 'Thu' });
  expect([isOn(circle.plan(plan)), pingsOf(circle, 'off')]).toEqual([false, [['Ann']]]);
});

test('a replacement fills the need that is short', async () => {
  const { circle, plan, tank, spare, guests } = await raid();
  await circle.answer(tank, plan, 'no');
  expect(guests()).toEqual(['Hal', spare]);
});

test('a needed seat stays empty rather than go to someone who waits without the role', async () => {
  const { circle, plan, tank, guests, on } = await raid();
  await circle.answer('Bo', plan, 'ask');
  await circle.manage('Ann', plan, admitRequest, 'Bo', false);
  await circle.answer('Hal', plan, 'no');
  expect([guests(), circle.lists(plan).queue, pingsOf(circle, 'unfilled')]).toEqual([
    [tank],
    ['Bo'],
    [['Ann']],
  ]);
  await circle.manage('Ann', plan, carryOnWithout, 'empty');
  expect([guests(), on()]).toEqual([['Bo', tank], true]);
});

test('someone with two roles fills only one need', async () => {
  const circle = await guild(['Healer', 'Tank']);
  const plan = await circle.invite('Ann', { ...WISH, atLeast: 2 });
  await circle.answer('Hal', plan, 'going');
  expect(isOn(circle.plan(plan))).toBe(false);
});

test('the seats cannot be cut below the needs', async () => {
  const { circle, plan, tank } = await raid({ people: 4, needs: { Tank: 2, Healer: 1 } });
  for (const name of [tank, 'Hal']) await circle.answer(name, plan, 'no');
  await expect(circle.manage('Ann', plan, changeSeats, 2)).rejects.toThrow(/3/);
});

test('a role that is lost is noticed by the day before, and the organiser hears', async () => {
  const { circle, on } = await raid();
  circle.server.setRoles('Hal', []);
  await circle.advanceTo(at('03-03T19:00'));
  expect([on(), pingsOf(circle, 'off')]).toEqual([false, [['Ann']]]);
});

test('a lost role that is noticed at the headcount is one piece of news', async () => {
  const circle = await guild();
  const plan = await circle.invite('Ann', { ...WISH, open: true, when: 'today 9pm' });
  for (const name of ['Hal', 'Tam']) await circle.answer(name, plan, 'going');
  circle.server.setRoles('Hal', []);
  circle.takePings();
  await circle.advanceTo(at('03-01T19:30'));
  expect(circle.takePings().Ann).toEqual(['short']);
});

test('a role that is deleted is no longer needed, in this round or the next', async () => {
  const { circle, plan, on } = await raid({ when: 'every thursday 7pm' });
  circle.server.roleIds.delete('Healer');
  await circle.act((deps) => forgetRole(deps, GUILD_ID, 'Healer'));
  expect([on(), pingsOf(circle, 'need-dropped')]).toEqual([true, [['Ann']]]);
  expect((await nextRound(circle, plan)).roster.needs).toMatchObject([{ id: 'Tank' }]);
});

test('a stand-in for a regular who is away holds their role', async () => {
  const { circle, plan, tank, spare } = await raid({ when: 'every thursday 7pm' });
  await goAway(circle, tank, '8-14 March');
  expect(guestIds(await nextRound(circle, plan)).sort()).toEqual(['Hal', spare]);
});

test('a stand-in is asked in place of a chosen regular who is away for a whole round', async () => {
  const circle = await guild();
  const first = await circle.ask('Ann', { ...WISH, when: 'every week' });
  const [tank, spare] = guestIds(first).includes('Tam') ? TANKS : TANKS.toReversed();
  await goAway(circle, tank, '8-14 March');
  const second = await nextRound(circle, first);
  await pickDays(circle, second, { Ann: 'Tue', Hal: 'Tue', [spare]: 'Tue' });
  expect(isOn(circle.plan(second))).toBe(true);
});
