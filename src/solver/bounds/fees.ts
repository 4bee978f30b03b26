import type { Branch } from '../candidates/branch.ts';
import { Ledger } from './ledger.ts';
import type { Pick } from './pick.ts';

const MOST_PASSES = 12;
/** The blur of company.ts, as a share of what a seat may cost. Counting seats, it narrows with each pass. */
const SEAT_BLUR = 0.1;
const NARROWING = 0.9;
const COST_BLUR = 0.05;
/** Another pass follows only one that gained this share of the slack that is left. */
const SEAT_GAIN = 0.2;
const COST_GAIN = 0.4;
/** The factors by which all fees are raised or lowered together, in turn and for as long as that helps. */
const SCALINGS = [1.08, 1.16, 1.32];
/** Looking at a tie takes as long as this many words of a set. */
const WORDS_PER_TIE = 4;
/** Far more than the rounding error in the bound, as a share of its terms. */
const ROUNDING = 1e-9;

interface Chargeable {
  charge(words: number): void;
}

/**
 * A Lagrangian bound that prices the candidates' needs as well as the members'.
 *
 * Everyone offers a fee to each candidate whom they know, which lowers that candidate's net cost, and owes a due,
 * which raises their own. In a valid group the dues are at most the fees that its members receive (see ledger.ts), so
 * its net cost is at most its real cost. Whatever the fees, the members' dues and the pick are thus a lower bound.
 *
 * Good fees are found by coordinate ascent. Members make their acquaintances cheap, those pay in turn for the company
 * that they would need, and so the cost of people two or three ties away reaches the bound. At best it equals that
 * of the linear program in which a tie counts for as much as the lesser of its ends. It takes several times as long
 * as prices.ts, and pays where people may be strangers to half of the group.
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

  /** The slack when everyone costs one seat. Below 0, the needs cannot be met from the open seats at any cost. */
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

  /** By how much the bound stays below `room`. Below 0, the seats cannot be filled within it. */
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

  /** Returns false if a member turns out to know too few. */
  #revise(ledger: Ledger, cutoff: number, floor: number, blur: number): boolean {
    ledger.work = 0;
    if (!ledger.reviseMembers(floor, blur)) return false;
    ledger.reviseCandidates(cutoff, floor, blur);
    const mayBeMet = ledger.reviseMembers(floor, blur);
    this.#budget.charge(WORDS_PER_TIE * ledger.work);
    return mayBeMet;
  }

  /** The scarcer the seats, the higher all fees should be, which revising them one by one is slow to bring about. */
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
