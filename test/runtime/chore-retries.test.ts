import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { blueprintFrom, newPlan } from '../../src/plans/actions/new-plan.ts';
import { ChoreRunner } from '../../src/plans/use-cases/chore-runner.ts';
import { NotYet } from '../../src/runtime/backoff.ts';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { requestFor } from '../support/requests.ts';

/** A runner for one server, whose only plan can never be redrawn. Its clock moves only when a test moves it. */
function failingRunner(error = new Error('bad')) {
  const proposal = { guestIds: ['4', '5', '6'], untiedIds: [] };
  const plan = newPlan(blueprintFrom('p', requestFor({}), proposal, false), 9 * DAY_MS, 0);
  plan.delivery.invitation = { kind: 'posted', id: 'm' };
  const state = { now: 0, serves: true, plan, pauses: [], notified: 0 };
  const alarms = new Set();
  const notePause = ({ retryInMs }) => state.pauses.push(retryInMs);
  const runner = new ChoreRunner({
    store: { get: async () => state.plan },
    clock: {
      now: () => state.now,
      uptime: () => state.now,
      after(ms, wake) {
        const alarm = { at: state.now + ms, wake };
        alarms.add(alarm);
        return () => alarms.delete(alarm);
      },
    },
    log: { warn: notePause, debug: notePause },
    chores: {
      redraw: () => Promise.reject(error),
      notify: async () => (state.notified += plan.delivery.notices.splice(0).length),
    },
    serves: () => state.serves,
  });
  async function passTo(now, changes = {}) {
    Object.assign(state, { now }, changes);
    for (const alarm of [...alarms]) if (alarm.at <= now && alarms.delete(alarm)) alarm.wake();
    await nextTurn();
    await nextTurn();
  }
  function signal() {
    runner.wake('server', { kind: 'plan', id: 'p', dueAt: 0 });
    return passTo(state.now);
  }
  return { state, passTo, signal, press: () => runner.tend('server', 'p') };
}

test('a chore that keeps failing waits twice as long each time', async () => {
  const { state, passTo, signal } = failingRunner();
  await signal();
  for (const now of [999, 1000, 2999, 3000]) await passTo(now);
  expect(state.pauses).toEqual([1000, 2000, 4000]);
});

test('a press tries a failed chore again at once, and does not lengthen its pause', async () => {
  const { state, passTo, press } = failingRunner();
  for (const now of [0, 250, 500, 750]) await passTo(now).then(press);
  await passTo(1000);
  expect(state.pauses).toEqual([1000, 750, 500, 250, 2000]);
});

test('a chore that is told how long to wait waits just so long, however often', async () => {
  const { state, passTo, signal } = failingRunner(new NotYet('Limited', 4000));
  await signal();
  for (const now of [3999, 4000, 8000]) await passTo(now);
  expect(state.pauses).toEqual([4000, 4000, 4000]);
});

test('the other chores go ahead while one rests', async () => {
  const { state, signal } = failingRunner();
  await signal();
  state.plan.delivery.notices.push({ kind: 'nudge', via: 'channel', userIds: ['4'], number: 0 });
  await signal();
  expect([state.notified, state.pauses]).toEqual([1, [1000]]);
});

test.each([
  ['the plan is deleted', { plan: undefined }],
  ['the server is no longer served', { serves: false }],
])('failures are forgotten once %s', async (_, gone) => {
  const { state, passTo, signal } = failingRunner();
  const { plan } = state;
  await signal();
  await passTo(1000);
  await passTo(3000, gone);
  await passTo(3000, { plan, serves: true }).then(signal);
  expect(state.pauses).toEqual([1000, 2000, 1000]);
});
