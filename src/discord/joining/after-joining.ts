import { type Clock, MINUTE_MS } from '../../runtime/clock.ts';
import type { View } from '../plumbing/view.ts';

const KEPT_MS = 15 * MINUTE_MS;

/**
 * What somebody was doing when they were asked to join, to be carried on once they have.
 * It is held in memory only, because nothing is stored about anyone who has not joined.
 */
export class AfterJoining {
  readonly #clock: Clock;
  readonly #waiting = new Map<string, { until: number; resume: () => Promise<View> }>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  leave(guildId: string, userId: string, resume: () => Promise<View>): void {
    const now = this.#clock.now();
    for (const [key, { until }] of this.#waiting) if (until <= now) this.#waiting.delete(key);
    this.#waiting.set(`${guildId}:${userId}`, { until: now + KEPT_MS, resume });
  }

  /** What they were doing, at most once. */
  take(guildId: string, userId: string): (() => Promise<View>) | undefined {
    const key = `${guildId}:${userId}`;
    const pending = this.#waiting.get(key);
    this.#waiting.delete(key);
    return pending && pending.until > this.#clock.now() ? pending.resume : undefined;
  }
}
