import { expect, test } from 'vitest';
import { pauseAfter } from '../../src/runtime/backoff.ts';

test('the pause doubles with each failure, and then stays at the longest', () => {
  const pauses = [1, 2, 3, 4, 5000].map((failures) =>
    pauseAfter(failures, { firstMs: 250, longestMs: 1500 }),
  );
  expect(pauses).toEqual([250, 500, 1000, 1500, 1500]);
});
