import type { Clock } from '../runtime/clock.ts';
import { RateLimit } from '../runtime/rate-limit.ts';
import { refusal } from '../text/refusal.ts';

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
    if (this.#perMember.take(userId) > 0) throw refusal('request-member-too-fast');
    if (this.#perServer.take(guildId) > 0) throw refusal('request-server-too-fast');
  }
}
