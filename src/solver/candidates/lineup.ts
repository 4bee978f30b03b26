import { RoleMatching } from '../model/needs.ts';

/**
 * A group that is filled one person at a time, and that refuses whoever would leave too few seats for the needs.
 *
 * The full groups that meet the needs are the bases of a matroid (a transversal one, in which the spare seats suit
 * everyone). Offering people from the cheapest therefore gives the cheapest such group, acquainted or not.
 */
export class Lineup {
  /** How many seats are still empty. */
  seats = 0;
  readonly #matching: RoleMatching;

  constructor(needs: readonly number[]) {
    this.#matching = new RoleMatching(needs);
  }

  /** Whether the needs are met already. */
  get isMet(): boolean {
    return this.#matching.missing === 0;
  }

  /** Whether an empty seat is left over for someone who fills no need. */
  get hasSpareSeat(): boolean {
    return this.seats > this.#matching.missing;
  }

  /** The set of roles with which one more person fills a needed seat. */
  get helpful(): number {
    return this.#matching.helpful;
  }

  /** Starts again with `seats` empty seats, which must be at least as many as the needs ask for. */
  clear(seats: number): void {
    this.seats = seats;
    this.#matching.clear();
  }

  /** Whether someone with this set of roles could join. */
  accepts(roles: number): boolean {
    return this.hasSpareSeat || (roles & this.#matching.helpful) !== 0;
  }

  /** Adds someone with this set of roles, unless they are refused. */
  add(roles: number): boolean {
    if (!this.#matching.add(roles) && !this.hasSpareSeat) return false;
    this.seats--;
    return true;
  }
}
