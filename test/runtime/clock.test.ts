import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { DAY_MS, HOUR_MS, MINUTE_MS, systemClock } from '../../src/runtime/clock.ts';
import { RateLimit } from '../../src/runtime/rate-limit.ts';
import { repeat } from '../../src/runtime/repeat.ts';

beforeEach(() => void vi.useFakeTimers({ now: Date.parse('2027-03-01T09:00Z') }));
afterEach(() => void vi.useRealTimers());

const stepDate = (byMs) => vi.setSystemTime(Date.now() + byMs);

test('setting the date back locks nobody out', () => {
  const limit = new RateLimit(systemClock, { burst: 2, intervalMs: 1000 });
  limit.take('ann');
  stepDate(-2 * MINUTE_MS);
  expect(limit.take('ann')).toBe(0);
});

test('setting the date back does not hold up a repeating task', async () => {
  const task = vi.fn(async () => void stepDate(-HOUR_MS));
  const repeating = repeat({ clock: systemClock }, 'task', 1000, task);
  await vi.advanceTimersByTimeAsync(3000);
  await repeating.stop();
  expect(task).toHaveBeenCalledTimes(3);
});

test('a timer fires within a minute of the date being set past it', () => {
  const wake = vi.fn();
  systemClock.after(3 * HOUR_MS, wake);
  stepDate(3 * HOUR_MS);
  vi.advanceTimersByTime(MINUTE_MS + 1);
  expect(wake).toHaveBeenCalledOnce();
});

test('a long timer fires on time, once, unless it is cancelled', () => {
  const [kept, cancelled] = [vi.fn(), vi.fn()];
  systemClock.after(DAY_MS + 5, kept);
  const cancel = systemClock.after(DAY_MS, cancelled);
  vi.advanceTimersByTime(HOUR_MS);
  cancel();
  vi.advanceTimersByTime(23 * HOUR_MS + 4);
  expect(kept).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect([kept.mock.calls.length, cancelled.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0, 0]);
});
