import { Attention, type Row } from '../closeness/attention.ts';

interface Gift {
  to: number;
  points: number;
  day: number;
}

/**
 * The rows of one server's counts that are in memory. Ties need them all, but counting needs only the giver's,
 * and only when it is saved: until then, what they gave is put by.
 */
export class HeldCounts {
  readonly attention = new Attention();
  /** The serials whose rows have changed since they were last taken to be written. */
  readonly unsaved = new Set<number>();
  /** Once it is set, a row that is not here is empty. */
  hasAll: boolean;
  readonly #held = new Set<number>();
  /** By giver, then by taker and day, so that a long outage of the store does not fill memory. */
  readonly #putBy = new Map<number, Map<string, Gift>>();

  constructor(hasAll = false) {
    this.hasAll = hasAll;
  }

  holds(serial: number): boolean {
    return this.hasAll || this.#held.has(serial);
  }

  add(from: number, to: number, points: number, day: number): void {
    this.unsaved.add(from);
    if (this.holds(from)) {
      this.attention.add(from, to, points, day);
      return;
    }
    const gifts = this.#putBy.get(from) ?? new Map<string, Gift>();
    gifts.set(`${to}:${day}`, { to, day, points: points + (gifts.get(`${to}:${day}`)?.points ?? 0) });
    this.#putBy.set(from, gifts);
  }

  /** Takes a stored row that it does not hold yet, and adds what was put by for it. */
  hold(serial: number, row: Row): void {
    this.attention.setRow(serial, row);
    this.#held.add(serial);
    for (const { to, points, day } of this.#putBy.get(serial)?.values() ?? [])
      this.attention.add(serial, to, points, day);
    this.#putBy.delete(serial);
  }

  /** Call it once every member's row has been taken. What is still put by was given by someone who has left. */
  complete(): void {
    this.hasAll = true;
    this.#held.clear();
    this.#putBy.clear();
  }

  /** Lets go of the rows that were held only to be saved. */
  release(): void {
    for (const serial of this.#held) {
      if (this.unsaved.has(serial)) continue;
      this.attention.setRow(serial, []);
      this.#held.delete(serial);
    }
  }
}
