import type { Branch } from '../candidates/branch.ts';
import { Ledger } from './ledger.ts';
import type { Pick } from './pick.ts';

const MOST_PASSES = 12;
/**
 * The smoothing (blur) of company.ts, as a fraction of the cost allowed for one seat. `SEAT_` values are for
 * `spareSeats`, where the blur narrows with each pass, and `COST_` values are for `slack`.
 */
const SEAT_BLUR = 0.1;
const NARROWING = 0.9;
const COST_BLUR = 0.05;
/** The passes stop when one gains less than this fraction of the remaining slack. */
const SEAT_GAIN = 0.2;
const COST_GAIN = 0.4;
/** Factors by which all fees are raised or lowered together. They are tried in order, until one does not help. */
const SCALINGS = [1.08, 1.16, 1.32];
/** Examining one tie takes about as long as scanning this many words of a bit set. */
const WORDS_PER_TIE = 4;
/** A safety margin for floating-point error in the bound, relative to its terms. It is far larger than that error. */
const ROUNDING = 1e-9;

interface Chargeable {
  charge(words: number): void;
}

/**
 * A Lagrangian lower bound that accounts for the acquaintances that candidates need. The bound in prices.ts does this
 * only for members.
 *
 * Each person offers a fee to every candidate whom they know, which lowers that candidate's net cost. In return the
 * person owes a due, which raises their own net cost. In a valid group the dues add up to at most the fees received
 * (see ledger.ts), so the group's net cost is at most its real cost. For any fees, the members' dues plus the pick's
 * net cost are therefore a lower bound.
 *
 * Good fees are found by coordinate ascent. Members make their acquaintances cheap, and those acquaintances then pay
 * for the people whom they would need in turn. In this way the bound includes the cost of people two or three ties
 * away. At best it equals the linear relaxation in which an edge's variable is at most that of either end.
 *
 * This bound takes several times as long as prices.ts. It is worth that when a member may be a stranger to half of the
 * group.
 */
export class Fees {
  readonly #branch: Branch;
  readonly #pick: Pick;
  readonly #budget: Chargeable;
  readonly #bySeats: Ledger;
  readonly #byCosts: Ledger;

  constructor(branch: Branch, pick: Pick, budget: Chargeable) {
    this.#branch = branch;
    this.#pick = pick;
    this.#budget = budget;
    this.#bySeats = new Ledger(branch, new Float64Array(branch.list.length).fill(1), pick.netCosts);
    this.#byCosts = new Ledger(branch, branch.arena.costs, pick.netCosts);
  }

  /**
   * The slack when every candidate costs 1. If it is negative, the open seats are too few to cover the deficits,
   * whatever the cost.
   */
  spareSeats(): number {
    const seats = this.#branch.p - this.#branch.size;
    const ledger = this.#bySeats;
    ledger.open();
    let slack = this.#slackOf(ledger, seats);
    for (let pass = 0, blur = SEAT_BLUR; slack >= 0 && pass < MOST_PASSES; pass++, blur *= NARROWING) {
      if (!this.#revise(ledger, 2 * blur, 0, blur)) return -1;
      const before = slack;
      slack = this.#slackOf(ledger, seats);
      if (pass > 0 && before - slack < SEAT_GAIN * slack) break;
    }
    return slack;
  }

  /** Returns `room` minus the lower bound. If that is negative, the open seats cannot be filled within `room`. */
  slack(room: number): number {
    const blur = (COST_BLUR * room) / (this.#branch.p - this.#branch.size);
    const ledger = this.#byCosts;
    ledger.open();
    let slack = this.#slackOf(ledger, room);
    for (let pass = 0; slack >= 0 && pass < MOST_PASSES; pass++) {
      const { dearest } = this.#pick;
      if (!this.#revise(ledger, dearest, dearest - blur, blur)) return -1;
      const before = slack;
      slack = this.#rescale(ledger, room);
      if (before - slack < COST_GAIN * slack) break;
    }
    return slack;
  }

  #slackOf({ charges }: Ledger, room: number): number {
    return room + ROUNDING * (room + Math.abs(charges)) - charges - this.#pick.make();
  }

  /** One pass of coordinate ascent. Returns false if a member turns out to know too few candidates. */
  #revise(ledger: Ledger, cutoff: number, floor: number, blur: number): boolean {
    ledger.work = 0;
    if (!ledger.reviseMembers(floor, blur)) return false;
    ledger.reviseCandidates(cutoff, floor, blur);
    const mayBeMet = ledger.reviseMembers(floor, blur);
    this.#budget.charge(WORDS_PER_TIE * ledger.work);
    return mayBeMet;
  }

  /**
   * Scales all fees together, and returns the new slack. When seats are scarce every fee should be higher, and revising
   * one person at a time would take many passes to get there.
   */
  #rescale(ledger: Ledger, room: number): number {
    let slack = this.#slackOf(ledger, room);
    for (const scaling of SCALINGS) {
      if (slack < 0) break;
      const factor = room - slack > this.#pick.realCost ? scaling : 1 / scaling;
      ledger.scale(factor);
      const next = this.#slackOf(ledger, room);
      if (next >= slack) {
        ledger.scale(1 / factor);
        return this.#slackOf(ledger, room);
      }
      slack = next;
    }
    return slack;
  }
}
