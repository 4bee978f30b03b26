import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SolverQueue } from '../../src/matching/solver-queue.ts';
import { tempFolder } from '../support/temp-store.ts';

function queueWith(stuckAfterMs) {
  const warnings = [];
  const log = { warn: (_, message) => warnings.push(message) };
  const queue = new SolverQueue({
    log,
    worker: { moduleUrl: import.meta.url, name: 'unreliable-worker', stuckAfterMs },
  });
  onTestFinished(() => queue.stop());
  return { queue, warnings, marker: join(tempFolder(), 'failed-once') };
}

test('when a worker crashes, the search is answered by a fresh one', async () => {
  const { queue, warnings, marker } = queueWith(600_000);
  expect(await queue.ask('1', { fault: 'crashes', marker, timeLimitMs: 1 })).toEqual({
    status: 'infeasible',
  });
  expect(warnings).toContainEqual(expect.stringContaining('trying again'));
});

test('when a worker sticks past its deadline, the search is answered by a fresh one', async () => {
  const { queue, warnings, marker } = queueWith(600_000);
  const deadline = new AbortController();
  const timeout = vi.spyOn(AbortSignal, 'timeout').mockReturnValueOnce(deadline.signal);
  const answer = queue.ask('1', { fault: 'sticks', marker, timeLimitMs: 1 });
  await expect.poll(() => existsSync(marker)).toBe(true);
  expect(timeout).toHaveBeenCalledExactlyOnceWith(600_001);

  deadline.abort();
  expect(await answer).toEqual({ status: 'infeasible' });
  expect(warnings).toContainEqual(expect.stringContaining('trying again'));
});

test('one server’s endless searches leave a thread for the others', async () => {
  const { queue, marker } = queueWith(600_000);
  for (let index = 0; index < 8; index++) {
    queue.ask('hog', { fault: 'sticks', marker: `${marker}${index}`, timeLimitMs: 1 }).catch(() => {});
  }
  await expect.poll(() => existsSync(`${marker}0`)).toBe(true);
  expect(await queue.ask('other', { timeLimitMs: 1 })).toEqual({ status: 'infeasible' });
});

test('a split runs in a worker, and gives the same groups each time', async () => {
  const queue = new SolverQueue({ log: { warn() {} } });
  onTestFinished(() => queue.stop());
  const people = Array.from({ length: 40 }, (_, v) => v);
  const task = {
    network: { people: 40, edges: people.map((v) => [v, (v * 7 + 3) % 40, 1]) },
    request: { people, sizes: [4, 5] },
    steps: 50_000,
    timeLimitMs: 600_000,
  };
  const first = await queue.split('1', task);
  expect(first.seated).toBe(40);
  expect(await queue.split('1', task)).toEqual(first);
});
