import { expect, test } from 'vitest';
import { MovableClock } from '../../src/runtime/movable-clock.ts';
import { Subscriptions } from '../../src/subscriptions/subscriptions.ts';

test('a flood of wrong links has few reads under way, and a path that is no link has none', async () => {
  const reads: (() => void)[] = [];
  const get = () => new Promise<undefined>((resolve) => reads.push(() => resolve(undefined)));
  const store = { get, getMany: async () => [] };
  const subscriptions = new Subscriptions({ store, clock: new MovableClock(0), log: console });
  const guess = (number: number) => subscriptions.answer(`/calendar/${String(number).padStart(64, '0')}.ics`);

  expect((await subscriptions.answer('/calendar/short.ics')).status).toBe(404);
  const replies = Promise.all(Array.from({ length: 100 }, (_, number) => guess(number)));
  expect(reads).toHaveLength(32);
  for (const finish of reads) finish();
  expect((await replies).map(({ status }) => status)).toEqual([
    ...Array(32).fill(404),
    ...Array(68).fill(429),
  ]);

  const afterwards = guess(100);
  reads.at(-1)();
  expect((await afterwards).status).toBe(404);
});
