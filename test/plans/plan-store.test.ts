import { expect, test, vi } from 'vitest';
import { avoid } from '../../src/members/avoid.ts';
import { blueprintFrom, newPlan } from '../../src/plans/actions/new-plan.ts';
import { press } from '../../src/plans/roster/answers.ts';
import { listsOf } from '../../src/plans/roster/standings.ts';
import { planRecord } from '../../src/plans/storage/plan-record.ts';
import { changePlan, requirePlan } from '../../src/plans/storage/plan-store.ts';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { Generation } from '../../src/store/generation.ts';
import { circleOf } from '../support/circle.ts';
import { requestFor } from '../support/requests.ts';
import { TEST_KEY, tempSqliteUrl, tempStore } from '../support/temp-store.ts';

const people = (count: number, from = 100) => Array.from({ length: count }, (_, n) => String(from + n));

async function openCall(access?) {
  const store = await tempStore(access);
  const request = requestFor({ open: true, people: 500 });
  const plan = newPlan(blueprintFrom('p', request, { guestIds: [], untiedIds: [] }, false), 9 * DAY_MS, 0);
  await store.transact(async (tx) => tx.put(planRecord, 'p', plan));
  const deps = { store, clock: { now: () => 0 }, signals: { send: async () => {} } };
  const signUp = (userId) =>
    changePlan(deps, 'p', (current, context) => press(current, userId, 'going', context), {
      newcomers: [userId],
    });
  const going = async () => listsOf(await requirePlan(store, 'p')).going.slice(1);
  return { store, deps, signUp, going };
}

test('a crowd is saved in a few transactions, in the order in which it came', async () => {
  const { store, signUp, going } = await openCall();
  const transact = vi.spyOn(store, 'transact');
  const answers = await Promise.all(people(101).map(signUp));
  expect(transact).toHaveBeenCalledTimes(3);
  expect(await going()).toEqual(people(101));
  expect(answers.map(({ plan }) => plan.roster.guests.at(-1).userId)).toEqual(people(101));
});

test('a change that is refused, or cannot be saved, fails alone', async () => {
  const { store, deps, signUp, going } = await openCall();
  await avoid(store, '3', 'avoided');
  const choosingOneWhoLeft = ({ roster }) => {
    roster.guests.push({ userId: 'left', origin: 'chosen', standing: { kind: 'seated' } });
    return [];
  };
  const outcomes = await Promise.allSettled([
    signUp('first'),
    signUp('avoided'),
    changePlan(deps, 'p', choosingOneWhoLeft),
    signUp('last'),
  ]);
  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'rejected', 'fulfilled']);
  expect(await going()).toEqual(['first', 'last']);
});

test('a sign-up touches no more records on a long list than on a short one', async () => {
  const { signUp } = await openCall();
  const commit = vi.spyOn(Generation.prototype, 'commit');
  const touched = [];
  for (const from of [1000, 2000]) {
    await signUp(`one before ${from}`);
    touched.push(commit.mock.lastCall[0].expected.size);
    await Promise.all(people(60, from).map(signUp));
  }
  commit.mockRestore();
  expect(touched[1]).toBeLessThanOrEqual(touched[0]);
});

test('what another process has saved counts, although this one remembers the records otherwise', async () => {
  const access = { databaseUrl: tempSqliteUrl(), secretKey: TEST_KEY };
  const { signUp, going } = await openCall(access);
  await signUp('first');
  await avoid(await tempStore(access), '3', 'avoided');
  await expect(signUp('avoided')).rejects.toThrow();
  expect(await going()).toEqual(['first']);
});

test('a guest who has only just begun to avoid somebody hears when that person signs up', async () => {
  const { store, signUp } = await openCall();
  for (const userId of ['wary', 'other']) await signUp(userId);
  await avoid(store, 'wary', 'avoided');
  const { plan } = await signUp('avoided');
  expect(plan.delivery.notices).toMatchObject([{ kind: 'avoided-guest', userIds: ['wary'] }]);
});

test('sending reads no ended plan that is to be kept', async () => {
  const circle = await circleOf(['Ann', 'Bo']);
  const { id } = await circle.invite('Ann', { with: ['Bo'], when: 'tue 7pm' });
  await circle.advance(2 * DAY_MS);
  const reads = vi.spyOn(circle.store, 'getMany');
  await circle.invite('Ann', { with: ['Bo'] });
  expect(reads).toHaveBeenCalled();
  expect(reads.mock.calls.flatMap(([, ids]) => ids)).not.toContain(id);
});
