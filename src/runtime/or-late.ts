import { setTimeout as sleep } from 'node:timers/promises';

/** The result, or `undefined` if it takes longer than `limitMs` of real time. */
export async function orLate<T>(result: Promise<T> | undefined, limitMs: number): Promise<T | undefined> {
  const timer = new AbortController();
  try {
    return await Promise.race([result, sleep(limitMs, undefined, { signal: timer.signal })]);
  } finally {
    timer.abort();
  }
}
