import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { ChoreRunner } from '../../src/plans/use-cases/chore-runner.ts';

/** A runner for one server, whose only plan can never be read. Its clock moves only when a test moves it. */
function failingRunner() {
  const state = { now: 0, serves: true, agenda: [{ kind: 'plan', id: 'p', dueAt: 0 }], pauses: [] };
  const runner = new ChoreRunner({
    store: { get: async ({ kind }) => (kind === 'agenda' ? state.agenda : Promise.reject(new Error('bad'))) },
    clock: { now: () => state.now, after: () => () => {} },
    log: { warn: ({ retryInMs }) => state.pauses.push(retryInMs) },
    serves: () => state.serves,
  });
  async function wakeWith(changes) {
    Object.assign(state, changes);
    runner.wake('server');
    await nextTurn();
  }
  return { state, wakeWith };
}

test('a plan that keeps failing waits twice as long each time', async () => {
  const { state, wakeWith } = failingRunner();
  for (const now of [0, 999, 1000, 2999, 3000]) await wakeWith({ now });
  expect(state.pauses).toEqual([1000, 2000, 4000]);
});

test.each([
  ['the plan leaves the agenda', { agenda: [] }],
  ['the server is no longer served', { serves: false }],
])('failures are forgotten once %s', async (_, gone) => {
  const { state, wakeWith } = failingRunner();
  const { agenda } = state;
  for (const now of [0, 1000]) await wakeWith({ now });
  await wakeWith(gone);
  await wakeWith({ agenda, serves: true });
  expect(state.pauses).toEqual([1000, 2000, 1000]);
});
