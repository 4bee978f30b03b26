import { expect, it } from 'vitest';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { afterFailure, afterPage, MOST_REQUESTS, nextPassAt, startPass } from '../../src/servers/history.ts';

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

it('does not take an outage for a quiet server, but gives up on a channel after a day', () => {
  let history = startPass({ allowedAt: 0, covered: 0, stopped: false }, 5, ['broken'], 0);
  for (let tries = 0; tries <= MOST_REQUESTS; tries++) history = afterFailure(history, history.pass, tries);
  expect(history).toMatchObject({ covered: 0, pass: { requests: 0 } });
  expect(afterFailure(history, history.pass, 2 * DAY_MS).covered).toBe(5);
});
