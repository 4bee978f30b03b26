export const SECOND_MS = 1000;
export const MINUTE_MS = 60 * SECOND_MS;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

/**
 * Whether a stored date is less than `spanMs` ago. One that is further ahead than that was stored while the host's date
 * was wrong, and must not hold anybody up until it comes.
 */
export function isRecent(at: number, spanMs: number, now: number): boolean {
  return Math.abs(now - at) < spanMs;
}

/** The bot's only source of the date, so that tests and the playground can move it on. */
export interface Clock {
  /** Milliseconds since the Unix epoch. */
  now(): number;
  /** Milliseconds from an arbitrary start. It never goes back when the date is set, so rates and pauses use it. */
  uptime(): number;
  /**
   * Calls `wake` once `delayMs` have passed, and returns a function that cancels the call. If the date is set
   * past the moment that was meant, the call comes within a minute.
   */
  after(delayMs: number, wake: () => void): () => void;
}

/** Node's timers notice neither a change of the date nor the time that a machine spends asleep. */
const RECHECK_DATE_MS = MINUTE_MS;

export const systemClock: Clock = {
  now: () => Date.now(),
  uptime: () => performance.now(),
  after(delayMs, wake) {
    const dueAt = Date.now() + delayMs;
    let timer: ReturnType<typeof setTimeout>;
    const wait = (leftMs: number): void => {
      const recheck = (): void => wait(Math.min(leftMs - RECHECK_DATE_MS, dueAt - Date.now()));
      timer =
        leftMs > RECHECK_DATE_MS
          ? setTimeout(recheck, RECHECK_DATE_MS)
          : setTimeout(wake, Math.max(0, leftMs));
    };
    wait(delayMs);
    return () => clearTimeout(timer);
  },
};
