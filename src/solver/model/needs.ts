import { lowestBit } from './bits.ts';
import { checkInteger } from './checks.ts';

/** How many seats each role must fill, such as `{ tank: 1, damage: 3 }`. Each seat takes a different person. */
export type Needs = Readonly<Record<string, number>>;

/** A set of needed roles is held as the bits of one small integer, in the order of the keys of `Needs`. */
export const MOST_ROLES = 30;

export interface FilledNeeds {
  /** How many needed seats stay empty, however the people are moved between their roles. At 0 the needs are met. */
  missing: number;
  /** How many seats of each role are filled. */
  filled: Record<string, number>;
  /** The roles that have an empty seat. */
  short: string[];
  /** One more person fills a seat exactly if they have one of these roles. Others may change roles to make room. */
  helpful: string[];
  /** The role that each person fills, if any. Where there are too many for a role, the earlier people fill it. */
  roleOf: (string | undefined)[];
}

/** Fills as many needed seats as possible from some people, each of whom is given as the list of their roles. */
export function fillNeeds(needs: Needs, people: ReadonlyArray<readonly string[]>): FilledNeeds {
  checkNeeds(needs);
  const roles = Object.keys(needs);
  const matching = new RoleMatching(Object.values(needs));
  const places = people.map((held) => (matching.add(roleBits(roles, held)) ? matching.size - 1 : undefined));
  const roleOf = places.map((place) => (place === undefined ? undefined : roles[matching.roleAt(place)]));
  const countOf = (role: string): number => roleOf.filter((each) => each === role).length;
  return {
    missing: matching.missing,
    filled: Object.fromEntries(roles.map((role) => [role, countOf(role)])),
    short: roles.filter((role) => countOf(role) < (needs[role] as number)),
    helpful: roles.filter((_, index) => (matching.helpful & (1 << index)) !== 0),
    roleOf,
  };
}

export function checkNeeds(needs: Needs): void {
  const entries = Object.entries(needs);
  if (entries.length > MOST_ROLES) {
    throw new RangeError(`needs may name at most ${MOST_ROLES} roles, not ${entries.length}`);
  }
  for (const [role, count] of entries) checkInteger(`the need for ${JSON.stringify(role)}`, count, 0);
}

/** Whether the needs ask for anyone at all. */
export function hasNeeds(needs: Needs | undefined): needs is Needs {
  return needs !== undefined && Object.values(needs).some((count) => count > 0);
}

/** The set of the `needed` roles that are among those `held`. */
export function roleBits(needed: readonly string[], held: readonly string[] = []): number {
  let bits = 0;
  for (const role of held) {
    const index = needed.indexOf(role);
    if (index >= 0) bits |= 1 << index;
  }
  return bits;
}

/** A maximum bipartite matching of people to needed seats, which grows by one augmenting path for each person. */
export class RoleMatching {
  /** How many people have a seat, and how many seats are empty. */
  size = 0;
  missing = 0;
  /** The set of roles in which a seat is empty, or can be emptied by moving people to their other roles. */
  helpful = 0;
  readonly #counts: readonly number[];
  /** For each role, how many of its seats are empty; and the set of roles that have an empty seat. */
  readonly #emptySeats: number[];
  #short = 0;
  /** For each seated person, the set of their roles and the role that they fill. */
  readonly #held: number[] = [];
  readonly #filling: number[] = [];
  /** For each helpful role that is full: who can leave it, and for which role. */
  readonly #leaver: number[];
  readonly #leavesFor: number[];

  /** `counts` has the number of seats of each role. */
  constructor(counts: readonly number[]) {
    this.#counts = counts;
    this.#emptySeats = [...counts];
    this.#leaver = counts.map(() => 0);
    this.#leavesFor = counts.map(() => 0);
    this.clear();
  }

  clear(): void {
    this.size = this.missing = this.#short = 0;
    for (let role = 0; role < this.#counts.length; role++) {
      const count = this.#counts[role] as number;
      this.#emptySeats[role] = count;
      this.missing += count;
      if (count > 0) this.#short |= 1 << role;
    }
    this.helpful = this.#short;
  }

  /** Seats someone who has the set of roles `held`. Returns false, and changes nothing, if that fills no more seats. */
  add(held: number): boolean {
    if ((held & this.helpful) === 0) return false;
    let role = lowestBit(held & this.#short || held & this.helpful);
    this.#held[this.size] = held;
    this.#filling[this.size++] = role;
    while (this.#emptySeats[role] === 0) {
      const leaver = this.#leaver[role] as number;
      role = this.#leavesFor[role] as number;
      this.#filling[leaver] = role;
    }
    if (--(this.#emptySeats[role] as number) === 0) this.#short &= ~(1 << role);
    this.missing--;
    this.#findHelpful();
    return true;
  }

  /** The role that is filled by the person who was seated in that `place`, counting from 0. */
  roleAt(place: number): number {
    return this.#filling[place] as number;
  }

  /** A full role is helpful if someone who fills it also has a helpful role. */
  #findHelpful(): void {
    let helpful = this.#short;
    for (let before = 0; helpful !== before; ) {
      before = helpful;
      for (let person = 0; person < this.size; person++) {
        const role = this.#filling[person] as number;
        const others = (this.#held[person] as number) & helpful;
        if (others === 0 || (helpful & (1 << role)) !== 0) continue;
        this.#leaver[role] = person;
        this.#leavesFor[role] = lowestBit(others);
        helpful |= 1 << role;
      }
    }
    this.helpful = helpful;
  }
}
