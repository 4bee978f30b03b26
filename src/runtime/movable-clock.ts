import { type Clock, systemClock } from './clock.ts';

interface Alarm {
  at: number;
  wake: () => void;
  disarm: () => void;
}

/** A clock that runs at real speed from any date and can jump ahead, firing the timers that it passes. */
export class MovableClock implements Clock {
  #offsetMs: number;
  #skippedMs = 0;
  readonly #alarms = new Set<Alarm>();

  constructor(startAt: number = Date.now()) {
    this.#offsetMs = startAt - Date.now();
  }

  now(): number {
    return Date.now() + this.#offsetMs;
  }

  uptime(): number {
    return performance.now() + this.#skippedMs;
  }

  after(delayMs: number, wake: () => void): () => void {
    const alarm: Alarm = { at: this.now() + delayMs, wake, disarm: () => {} };
    this.#alarms.add(alarm);
    this.#arm(alarm);
    return () => {
      alarm.disarm();
      this.#alarms.delete(alarm);
    };
  }

  /** As with the system's clock, going back delays no timer. */
  advance(byMs: number): void {
    this.#offsetMs += byMs;
    this.#skippedMs += Math.max(0, byMs);
    for (const alarm of this.#alarms) {
      alarm.at += Math.min(0, byMs);
      this.#arm(alarm);
    }
  }

  #arm(alarm: Alarm): void {
    alarm.disarm();
    alarm.disarm = systemClock.after(Math.max(0, alarm.at - this.now()), () => {
      this.#alarms.delete(alarm);
      alarm.wake();
    });
  }
}
