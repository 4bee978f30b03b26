import type { Clock } from '../runtime/clock.ts';
import { RateLimit } from '../runtime/rate-limit.ts';
import { Refusal } from '../text/refusal.ts';

/** Limits how often searches may be started, far above what people do by hand. */
export class Throttle {
  readonly #perMember: RateLimit;
  readonly #perServer: RateLimit;

  constructor(clock: Clock) {
    this.#perMember = new RateLimit(clock, { burst: 40, intervalMs: 2000 });
    this.#perServer = new RateLimit(clock, { burst: 400, intervalMs: 100 });
  }

  /** Counts one search, or refuses it. */
  admit(guildId: string, userId: string): void {
    if (this.#perMember.take(userId) > 0) {
      throw new Refusal('You are planning faster than I allow. Wait a few seconds, then try again.');
    }
    if (this.#perServer.take(guildId) > 0) {
      throw new Refusal('Many people here are planning at once. Wait a few seconds, then try again.');
    }
  }
}
