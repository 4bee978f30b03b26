import { Attention, type Row } from '../closeness/attention.ts';

interface Gift {
  to: number;
  points: number;
  day: number;
}

/**
 * The rows of one server's counts that are in memory. A row holds the points that one member gave to others.
 *
 * Working out ties needs every row, but counting does not. Points from a member whose row is not loaded are kept as
 * pending, and are added to the row when it is loaded for saving.
 */
export class HeldCounts {
  readonly attention = new Attention();
  /** The serials of the members whose rows have changes that still have to be written. */
  readonly unsaved = new Set<number>();
  /** True once every stored row has been loaded. From then on, a row that is not in memory is empty. */
  hasAll: boolean;
  readonly #held = new Set<number>();
  /**
   * Points for rows that are not loaded, keyed by giver and then by receiver and day. Points with the same key are
   * summed, so that a long outage of the store does not fill memory.
   */
  readonly #pending = new Map<number, Map<string, Gift>>();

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
    const gifts = this.#pending.get(from) ?? new Map<string, Gift>();
    gifts.set(`${to}:${day}`, { to, day, points: points + (gifts.get(`${to}:${day}`)?.points ?? 0) });
    this.#pending.set(from, gifts);
  }

  /** Loads a member's stored row, and adds their pending points to it. The row must not be loaded yet. */
  hold(serial: number, row: Row): void {
    this.attention.setRow(serial, row);
    this.#held.add(serial);
    for (const { to, points, day } of this.#pending.get(serial)?.values() ?? [])
      this.attention.add(serial, to, points, day);
    this.#pending.delete(serial);
  }

  /** Call this once every member's row is loaded. Any points still pending are from former members, and are dropped. */
  complete(): void {
    this.hasAll = true;
    this.#held.clear();
    this.#pending.clear();
  }

  /** Unloads the rows that were loaded only for saving, unless they have changed again. */
  release(): void {
    for (const serial of this.#held) {
      if (this.unsaved.has(serial)) continue;
      this.attention.setRow(serial, []);
      this.#held.delete(serial);
    }
  }
}
