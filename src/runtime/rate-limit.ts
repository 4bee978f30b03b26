import type { Clock } from './clock.ts';

/** Allows each key a burst of uses, and then one every `intervalMs`. */
export class RateLimit {
  readonly #clock: Clock;
  readonly #burst: number;
  readonly #intervalMs: number;
  /** When each key has its whole burst back, least recently used first. */
  readonly #restedAt = new Map<string, number>();

  constructor(clock: Clock, { burst, intervalMs }: { burst: number; intervalMs: number }) {
    this.#clock = clock;
    this.#burst = burst;
    this.#intervalMs = intervalMs;
  }

  /**
   * Counts one use and returns 0, or counts nothing and returns the milliseconds left to wait. With `leaving`, that many
   * uses must remain afterwards.
   */
  take(key: string, { leaving = 0 } = {}): number {
    const now = this.#clock.uptime();
    for (const [oldKey, restedAt] of this.#restedAt) {
      if (restedAt > now) break;
      this.#restedAt.delete(oldKey);
    }
    const restedAt = Math.max(this.#restedAt.get(key) ?? now, now) + this.#intervalMs;
    const waitMs = restedAt - now - (this.#burst - leaving) * this.#intervalMs;
    if (waitMs > 0) return waitMs;
    this.#restedAt.delete(key);
    this.#restedAt.set(key, restedAt);
    return 0;
  }
}
