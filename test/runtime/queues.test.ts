import { expect, test } from 'vitest';
import { FairQueue } from '../../src/runtime/fair-queue.ts';
import { KeyedQueue } from '../../src/runtime/keyed-queue.ts';
import { RateLimit } from '../../src/runtime/rate-limit.ts';

test('in a fair queue, keys take turns however long one’s backlog is', async () => {
  const queue = new FairQueue({ running: 1, runningPerKey: 1, waiting: 10, waitingPerKey: 10 });
  const order = [];
  await Promise.all([...'aaaabcb'].map(async (key) => queue.offer(key, async () => order.push(key))));
  expect(order.join('')).toBe('abcabaa');
});

test('a fair queue refuses beyond its bounds, and has room again afterwards', async () => {
  const queue = new FairQueue({ running: 1, runningPerKey: 1, waiting: 3, waitingPerKey: 2 });
  const offers = [...'aaaabb'].map((key) => queue.offer(key, () => Promise.reject(new Error('failed'))));
  expect(offers.map(Boolean)).toEqual([true, true, true, false, true, false]);
  await Promise.allSettled(offers.filter((offer) => offer !== undefined));
  expect(await queue.offer('a', async () => 'done')).toBe('done');
});

test('a keyed queue keeps one key’s order past a failure, without holding up another key', async () => {
  const queue = new KeyedQueue();
  const order = [];
  let release: () => void;
  const blocked = queue.run(
    'a',
    () =>
      new Promise((_, reject) => {
        release = () => reject(new Error('failed'));
      }),
  );
  void queue.run('a', async () => order.push('a'));
  await queue.run('b', async () => order.push('b'));
  release();
  await expect(blocked).rejects.toThrow('failed');
  await queue.drained();
  expect(order).toEqual(['b', 'a']);
});

test('a rate limit allows a burst, then one per interval, for each key apart', () => {
  let now = 0;
  const limit = new RateLimit({ uptime: () => now }, { burst: 2, intervalMs: 1000 });
  expect([...'aaab'].map((key) => limit.take(key))).toEqual([0, 0, 1000, 0]);
  now = 1400;
  expect([...'aa'].map((key) => limit.take(key))).toEqual([0, 600]);
});
