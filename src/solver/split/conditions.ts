import { hasBit, setBit, wordsFor } from '../model/bits.ts';
import { hasNeeds, RoleMatching, roleBits } from '../model/needs.ts';
import type { Network } from '../model/network.ts';
import type { SplitRequest } from './request.ts';
import { Times } from './times.ts';

/** What every group of a split must satisfy. People are numbered by their place in its list. */
export class Conditions {
  /** The fewest and the most people in a group. */
  readonly least: number;
  readonly most: number;
  /** No split has more groups than this, or seats more people. */
  readonly mostGroups: number;
  readonly mostSeated: number;
  /** The people who could be in some group, as far as their own roles and free time go. */
  readonly eligible: number[];
  /** About how long it takes to check two groups, as a multiple of a step that needs no check. */
  readonly stepsPerCheck: number;
  readonly #words: number;
  /** For each person, the set of those whom they must not meet. */
  readonly #apart: Int32Array;
  readonly #avoidsAnyone: Uint8Array;
  readonly #times: Times | undefined;
  readonly #roles: number[];
  readonly #matching: RoleMatching | undefined;

  constructor(
    network: Network,
    placeOf: ReadonlyMap<number, number>,
    { sizes, apart = [], m, needs = {} }: SplitRequest,
  ) {
    const people = [...placeOf.keys()];
    const counts = Object.values(needs);
    const neededSeats = counts.reduce((sum, count) => sum + count, 0);
    this.least = Math.max(sizes[0], neededSeats);
    this.most = Math.min(sizes[1], people.length);
    this.#times = m === undefined ? undefined : new Times(network.schedule, people, m);
    this.#roles = people.map((person) => roleBits(Object.keys(needs), network.roles[person]));
    this.#matching = hasNeeds(needs) ? new RoleMatching(counts) : undefined;

    this.#words = wordsFor(people.length);
    this.#apart = new Int32Array(people.length * this.#words);
    this.#avoidsAnyone = new Uint8Array(people.length);
    for (const pair of apart) {
      const [a, b] = pair.map((person) => placeOf.get(person));
      if (a === undefined || b === undefined) continue;
      setBit(this.#apart, a * this.#words, b);
      setBit(this.#apart, b * this.#words, a);
      this.#avoidsAnyone[a] = this.#avoidsAnyone[b] = 1;
    }

    this.eligible = [...people.keys()].filter(
      (v) => (neededSeats < this.most || this.#roles[v] !== 0) && !this.#times?.absent([v]),
    );
    const workPerPerson = 2 + this.most / 5 + (this.#times?.words ?? 0) + (this.#matching ? 3 : 0);
    this.stepsPerCheck = Math.ceil((this.most * workPerPerson) / 5);
    this.mostGroups = this.least > this.most ? 0 : this.#countGroups(counts);
    this.mostSeated = Math.min(this.eligible.length, this.mostGroups * this.most);
  }

  /**
   * How far a group that is not too large is from being valid, or 0 if it is. Each clash is a fault, and so is each
   * person whom the group lacks.
   */
  faults(group: readonly number[]): number {
    return this.clashes(group) + Math.max(this.least - group.length, this.#unfilled(this.#matching, group));
  }

  /** The faults that no newcomer can cure: pairs who must be apart, and people who are busy at the group's best time. */
  clashes(group: readonly number[]): number {
    let clashes = this.#times?.absent(group) ?? 0;
    for (let i = 1; i < group.length; i++) {
      const v = group[i] as number;
      if (this.#avoidsAnyone[v] === 0) continue;
      for (let j = 0; j < i; j++) if (hasBit(this.#apart, v * this.#words, group[j] as number)) clashes++;
    }
    return clashes;
  }

  #unfilled(matching: RoleMatching | undefined, people: readonly number[]): number {
    if (!matching) return 0;
    matching.clear();
    for (let i = 0; i < people.length; i++) matching.add(this.#roles[people[i] as number] as number);
    return matching.missing;
  }

  /** The most groups for which there are enough people, and enough of each role. */
  #countGroups(counts: readonly number[]): number {
    let low = 0;
    for (let high = Math.floor(this.eligible.length / this.least); low < high; ) {
      const groups = (low + high + 1) >>> 1;
      const matching = new RoleMatching(counts.map((count) => count * groups));
      if (this.#unfilled(matching, this.eligible) === 0) low = groups;
      else high = groups - 1;
    }
    return low;
  }
}
