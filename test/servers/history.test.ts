import { expect, it } from 'vitest';
import { afterPage, MOST_REQUESTS, nextPassAt, startPass } from '../../src/servers/history.ts';

it('shares a bounded number of requests between endless channels, and then rests', () => {
  let history = startPass({ allowedAt: 0, covered: 0, stopped: false }, 5, ['busy', 'busier'], 0);
  const asked = { busy: 0, busier: 0 };
  while (history.pass) {
    const [next] = history.pass.queue;
    asked[next.channelId]++;
    history = afterPage(history, history.pass, { messages: 100, next }, 1000);
  }
  expect(asked).toEqual({ busy: MOST_REQUESTS / 2, busier: MOST_REQUESTS / 2 });
  expect(history.covered).toBe(5);
  expect(nextPassAt(history)).toBeGreaterThan(1000);
});
