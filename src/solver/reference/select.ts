import { hasBit } from '../model/bits.ts';
import type { Network } from '../model/network.ts';
import type { Limits, Solution } from '../model/query.ts';
import { Instance, type PaperQuery, type Person, strangersOf, totalOf } from './instance.ts';
import { Pivot } from './pivot.ts';

const FIRST_THETA = 2;
const FIRST_PHI = 2;
/** Past this φ, temporal extensibility asks for no spare slots. */
const LAST_PHI = 4;

/** The paper's algorithm, corrected: SGSelect for a query without `m`, and STGSelect for one with it. */
export function select(network: Network, query: PaperQuery, limits: Limits = {}): Solution {
  const instance = new Instance(network, query, limits);
  if (query.m === undefined) sgSelect(instance, instance.others);
  else stgSelect(instance, query.m);
  return instance.answer();
}

/** Offers the instance the best group of the initiator and some of `candidates`, who stand from the nearest. */
export function sgSelect(instance: Instance, candidates: Person[]): void {
  new Selection(instance, candidates).expand();
}

/** Every period of `m` slots holds exactly one pivot slot, so one search for each pivot covers them all. */
function stgSelect(instance: Instance, m: number): void {
  const everyone = [instance.initiator, ...instance.others];
  const freeTime = everyone.sort((a, b) => a.index - b.index).map((person) => instance.startsOf([person], 1));
  for (let slot = m - 1; slot < instance.slots && !instance.outOfTime(); slot += m) {
    const pivot = new Pivot(slot, m, freeTime);
    if (!pivot.suits(instance.initiator)) continue;
    new Selection(
      instance,
      instance.others.filter((person) => pivot.suits(person)),
      pivot,
    ).expand();
  }
}

type Verdict = 'take' | 'put off' | 'drop';

/** The depth-first search that both algorithms share. S is `chosen` and A is `remaining`. */
class Selection {
  readonly #instance: Instance;
  readonly #pivot: Pivot | undefined;
  readonly #candidates: Person[];
  readonly #chosen: Person[];
  /** For everyone, whether they are in A, and how many of A they know. */
  readonly #remaining: Int8Array;
  readonly #degrees: Int32Array;

  constructor(instance: Instance, candidates: Person[], pivot?: Pivot) {
    this.#instance = instance;
    this.#pivot = pivot;
    this.#candidates = candidates;
    this.#chosen = [instance.initiator];
    this.#remaining = new Int8Array(instance.others.length + 1);
    this.#degrees = new Int32Array(instance.others.length + 1);
    for (const person of candidates) this.#move(person, 1);
  }

  expand(): void {
    if (this.#chosen.length === this.#instance.query.p) {
      this.#instance.offer(this.#chosen);
      return;
    }
    const before = this.#candidates.filter((person) => this.#remaining[person.index] === 1);
    let theta = FIRST_THETA;
    let phi = FIRST_PHI;
    for (let left = before; this.#visit(left, theta, phi); ) {
      left = left.filter((person) => this.#remaining[person.index] === 1);
      if (theta > 0) theta--;
      else phi++;
    }
    for (const person of before) if (this.#remaining[person.index] === 0) this.#move(person, 1);
  }

  /** Access ordering: one pass over A from the nearest. Returns false once the node can be abandoned. */
  #visit(people: readonly Person[], theta: number, phi: number): boolean {
    if (this.#prunes(people)) return false;
    for (const person of people) {
      this.#chosen.push(person);
      const verdict = this.#judge(person, theta, phi);
      if (verdict !== 'put off') this.#move(person, -1);
      if (verdict === 'take') this.expand();
      this.#chosen.pop();
      if (verdict !== 'put off' && this.#prunes(people)) return false;
    }
    return true;
  }

  /** Tests the newest member of S, who is still counted in A. */
  #judge(newest: Person, theta: number, phi: number): Verdict {
    const { p, k } = this.#instance.query;
    const chosen = this.#chosen;
    let unfamiliarity = 0;
    for (const member of chosen) {
      const strangers = strangersOf(member, chosen);
      const degree =
        (this.#degrees[member.index] as number) - (hasBit(member.knows, 0, newest.index) ? 1 : 0);
      // Exterior expansibility: a member's friends in A and the strangers still allowed must fill the group.
      if (degree + k - strangers < p - chosen.length) return 'drop';
      unfamiliarity = Math.max(unfamiliarity, strangers);
    }
    // Interior unfamiliarity: the smaller the group so far, the fewer strangers it should have.
    if (unfamiliarity > k * (chosen.length / p) ** theta) return theta === 0 ? 'drop' : 'put off';
    if (!this.#pivot) return 'take';

    // Temporal extensibility: the smaller the group so far, the more slots it should have to spare.
    const spare = this.#pivot.spareSlots(chosen);
    if (spare < 0) return 'drop';
    const wanted = phi > LAST_PHI ? 0 : (this.#pivot.m - 1) * ((p - chosen.length) / p) ** phi;
    return spare >= wanted ? 'take' : 'put off';
  }

  /** `people` holds all of A, from the nearest. */
  #prunes(people: readonly Person[]): boolean {
    const { query, bestTotal } = this.#instance;
    const seats = query.p - this.#chosen.length;
    let size = 0;
    let nearest = 0;
    let degreeSum = 0;
    let leastDegree = Number.POSITIVE_INFINITY;
    for (const { index, distance } of people) {
      if (this.#remaining[index] === 0) continue;
      if (size++ === 0) nearest = distance;
      degreeSum += this.#degrees[index] as number;
      leastDegree = Math.min(leastDegree, this.#degrees[index] as number);
    }
    if (size < seats || this.#instance.outOfTime()) return true;
    // Distance pruning: nobody in A is nearer than its nearest.
    if (bestTotal - totalOf(this.#chosen) <= seats * nearest) return true;
    // Acquaintance pruning: each newcomer knows at least seats - 1 - k of the other newcomers, and each person
    // who is left out takes at least the least degree from the sum.
    if (degreeSum - (size - seats) * leastDegree < seats * (seats - 1 - query.k)) return true;
    return this.#pivot?.lacksPeriodFor(seats) ?? false;
  }

  /** Moves a person into A (1) or out of it (-1). */
  #move(person: Person, way: 1 | -1): void {
    (this.#remaining[person.index] as number) += way;
    for (const friend of person.friends) (this.#degrees[friend] as number) += way;
    this.#pivot?.count(person, way);
  }
}
