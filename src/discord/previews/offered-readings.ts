import QuickLRU from 'quick-lru';
import type { PlanOptions } from '../../matching/read-request.ts';
import { newId } from '../../plans/storage/preview.ts';
import { type Clock, HOUR_MS } from '../../runtime/clock.ts';
import { refusal } from '../../text/refusal.ts';

const MOST_KEPT = 2000;

/**
 * The options behind a form, or behind a button that offers another reading of a /plan. They are too long for an id,
 * and are held in memory only, for as long as a preview lasts, since they name people whom no plan holds yet.
 */
export class OfferedReadings {
  readonly #clock: Clock;
  readonly #offers = new QuickLRU<string, { until: number; options: PlanOptions }>({ maxSize: MOST_KEPT });

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** Keeps the options, and returns an id with which only the same member can fetch them. */
  keep(userId: string, options: PlanOptions): string {
    const id = newId();
    this.#offers.set(`${userId}:${id}`, { until: this.#clock.now() + HOUR_MS, options });
    return id;
  }

  /** The options kept under this id. It refuses if they have expired, or are another member's. */
  require(userId: string, id: string): PlanOptions {
    const offer = this.#offers.get(`${userId}:${id}`);
    if (!offer || offer.until <= this.#clock.now()) throw refusal('doubt-expired');
    return offer.options;
  }
}
