import type { Random } from '../model/random.ts';
import type { Conditions } from './conditions.ts';
import type { Seating, Table } from './seating.ts';
import type { Ties } from './ties.ts';

/** What one more of each score does to the logarithm of a seating's odds. Closeness raises them, and the others lower them. */
export interface Weights {
  readonly closeness: number;
  readonly cutOff: number;
  readonly moved: number;
  readonly fault: number;
}

/** How often someone is offered a seat with a friend, and how often at any table, even an empty one. */
const WITH_FRIEND = 0.85;
const ANY_TABLE = 0.03;
/** Exponentially distributed numbers. Drawing one is much quicker than taking a logarithm. */
const LUCK = Float64Array.from({ length: 4096 }, (_, i) => -Math.log((i + 0.5) / 4096));

/**
 * A Metropolis walk over seatings. Each step offers one person a seat at another table, either an empty one or in
 * exchange for their own. A step for the better is always taken, and one for the worse now and then.
 */
export class Walk {
  /** The work so far, in which a quickly refused step counts as 1. Unlike time, it is the same on every machine. */
  steps = 0;
  /** Is told of each valid group that a step makes. It must copy the list to keep it. */
  onValidGroup: ((people: readonly number[]) => void) | undefined;
  readonly #seating: Seating;
  readonly #ties: Ties;
  readonly #conditions: Conditions;
  readonly #random: Random;
  readonly #nobody: number;

  constructor(seating: Seating, ties: Ties, conditions: Conditions, random: Random) {
    this.#seating = seating;
    this.#ties = ties;
    this.#conditions = conditions;
    this.#random = random;
    this.#nobody = ties.friends.length;
  }

  /** Offers one of `people` a seat, mostly beside a friend. Returns whether they took it. */
  step(people: readonly number[], weights: Weights): boolean {
    const mover = this.#random.oneOf(people);
    const friends = this.#ties.friends[mover] as number[];
    const isGuided = weights.closeness > 0 && friends.length > 0 && this.#random.next() < WITH_FRIEND;
    const to = isGuided
      ? (this.#seating.tableOf[this.#random.oneOf(friends)] as Table)
      : this.#someTable(mover);
    return this.#offer(mover, to, weights);
  }

  /** Offers anyone a seat at a faulty table, or one of its people a seat elsewhere. Returns whether it was taken. */
  mend(table: Table, weights: Weights): boolean {
    const random = this.#random;
    if (table.people.length === 0 || random.next() < 0.5)
      return this.#offer(random.oneOf(this.#conditions.eligible), table, weights);
    const mover = random.oneOf(table.people);
    return this.#offer(mover, this.#someTable(mover), weights);
  }

  #someTable(mover: number): Table {
    const { tableOf, homeOf } = this.#seating;
    const random = this.#random;
    if (random.next() >= ANY_TABLE) return tableOf[random.oneOf(this.#conditions.eligible)] as Table;
    return homeOf[mover] ?? random.oneOf(this.#seating.tables);
  }

  #offer(mover: number, to: Table, weights: Weights): boolean {
    const seating = this.#seating;
    const ties = this.#ties;
    const { bench, closenessOf } = seating;
    const from = seating.tableOf[mover] as Table;
    this.steps++;
    if (to === from) return false;
    const size = to.people.length;
    const place = this.#random.below(size < this.#conditions.most || to === bench ? size + 1 : size);
    const other = place < size ? (to.people[place] as number) : this.#nobody;

    // Most steps lose too much closeness, even if they were to cure all that is wrong with both tables.
    const mutual = ties.between(mover, other);
    let gain = -(closenessOf[mover] as number) - (closenessOf[other] as number);
    if (to !== bench) gain += ties.to(mover, to.people) - mutual;
    if (from !== bench) gain += ties.to(other, from.people) - mutual;
    let margin =
      (LUCK[this.#random.below(LUCK.length)] as number) +
      weights.closeness * gain +
      weights.cutOff * (from.cutOff + to.cutOff) +
      weights.fault * (from.faults + to.faults);
    if (weights.moved > 0)
      margin -= weights.moved * (this.#moves(mover, from, to) + this.#moves(other, to, from));
    if (margin < 0) return false;

    this.steps += this.#conditions.stepsPerCheck;
    this.#swap(mover, from, other, to);
    margin -= weights.fault * seating.faultsAt(to);
    if (margin >= 0) margin -= weights.fault * seating.faultsAt(from);
    if (margin >= 0 && weights.cutOff > 0)
      margin -= weights.cutOff * (seating.cutOffAt(from) + seating.cutOffAt(to));
    if (margin < 0) {
      this.#swap(mover, to, other, from);
      return false;
    }
    this.steps += 2 * this.#conditions.stepsPerCheck;
    seating.update(from);
    seating.update(to);
    this.#report(from);
    this.#report(to);
    return true;
  }

  #report(table: Table): void {
    if (table.faults === 0 && table.people.length > 0 && table !== this.#seating.bench)
      this.onValidGroup?.(table.people);
  }

  /** By how much the number of moved people changes. */
  #moves(person: number, from: Table, to: Table): number {
    return person === this.#nobody
      ? 0
      : this.#seating.movedAt(person, to) - this.#seating.movedAt(person, from);
  }

  #swap(mover: number, from: Table, other: number, to: Table): void {
    const { people } = from;
    if (other === this.#nobody) {
      people[people.indexOf(mover)] = people[people.length - 1] as number;
      people.pop();
      to.people.push(mover);
    } else {
      people[people.indexOf(mover)] = other;
      to.people[to.people.indexOf(other)] = mover;
    }
  }
}
