import { type Clock, MINUTE_MS } from '../../runtime/clock.ts';
import type { View } from '../plumbing/view.ts';
import type { TypedHabits } from './typed-habits.ts';

const KEPT_MS = 15 * MINUTE_MS;

/**
 * What somebody was doing when they were asked to join, to be carried on once they have.
 * It is held in memory only, because nothing is stored about anyone who has not joined.
 */
export class AfterJoining {
  readonly #clock: Clock;
  readonly #waiting = new Map<string, { until: number; resume: () => Promise<View> }>();
  readonly #typed = new Map<string, { until: number; habits: TypedHabits }>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** Saves an action to resume. The caller must reply with `joinPrompt`, because no later message explains consent. */
  leave(guildId: string, userId: string, resume: () => Promise<View>): void {
    const now = this.#clock.now();
    for (const [key, { until }] of this.#waiting) if (until <= now) this.#waiting.delete(key);
    this.#waiting.set(`${guildId}:${userId}`, { until: now + KEPT_MS, resume });
  }

  /** Holds on to a zone and hours that could not be used yet, so that they need not be typed again. */
  keepTyped(userId: string, habits: TypedHabits): void {
    const now = this.#clock.now();
    for (const [key, { until }] of this.#typed) if (until <= now) this.#typed.delete(key);
    this.#typed.set(userId, { until: now + KEPT_MS, habits });
  }

  typedBy(userId: string): TypedHabits | undefined {
    const kept = this.#typed.get(userId);
    return kept && kept.until > this.#clock.now() ? kept.habits : undefined;
  }

  forgetTyped(userId: string): void {
    this.#typed.delete(userId);
  }

  /** Removes and returns the action that the member was doing when they were asked to join. */
  take(guildId: string, userId: string): (() => Promise<View>) | undefined {
    const key = `${guildId}:${userId}`;
    const pending = this.#waiting.get(key);
    this.#waiting.delete(key);
    return pending && pending.until > this.#clock.now() ? pending.resume : undefined;
  }
}
