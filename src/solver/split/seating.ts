import type { Conditions } from './conditions.ts';
import type { SplitScore } from './request.ts';
import type { Ties } from './ties.ts';

/** A group in the making, with its share of the scores. */
export class Table {
  people: number[] = [];
  closeness = 0;
  cutOff = 0;
  moved = 0;
  faults = 0;
  /** A required table is faulty even when it is empty. */
  isRequired = false;
}

export interface Score extends SplitScore {
  /** How many people are not in the group that they had before. */
  moved: number;
}

/** The people at each table. Everyone else is on the bench. */
export type Layout = readonly (readonly number[])[];

/** Where everyone sits at one moment of the search. Tables may have faults, but none is ever too large. */
export class Seating implements Score {
  readonly tables: Table[];
  /** The eligible people who have no table. */
  readonly bench = new Table();
  readonly tableOf: Table[];
  /** For each person, the table that they had before the search, if any. */
  readonly homeOf: (Table | undefined)[];
  /** For each person, their closeness to the others at their table. A last 0 stands for an empty seat. */
  readonly closenessOf: Float64Array;
  // The sums over all tables and the bench.
  closeness = 0;
  cutOff = 0;
  moved = 0;
  faults = 0;
  /** Each person on the bench beyond this many is a fault. */
  #benchRoom = 0;
  readonly #ties: Ties;
  readonly #conditions: Conditions;
  readonly #canBeCutOff: boolean[];

  constructor(ties: Ties, conditions: Conditions, mix: boolean, previous: Layout) {
    this.#ties = ties;
    this.#conditions = conditions;
    this.#canBeCutOff = ties.friends.map((friends) => !mix && friends.length > 0);
    this.tables = Array.from({ length: Math.max(conditions.mostGroups, previous.length) }, () => new Table());
    this.tableOf = ties.friends.map(() => this.bench);
    this.homeOf = ties.friends.map(() => undefined);
    for (const [index, people] of previous.entries())
      for (const v of people) this.homeOf[v] = this.tables[index];
    this.closenessOf = new Float64Array(ties.friends.length + 1);
  }

  get seated(): number {
    return this.#conditions.eligible.length - this.bench.people.length;
  }

  get layout(): Layout {
    return this.tables.map(({ people }) => [...people]);
  }

  /**
   * Seats people as in `layout`. From then on it is a fault to seat fewer than `leastSeated`. With `newTables`, the
   * tables in use and that many more are required.
   */
  arrange(layout: Layout, leastSeated: number, newTables?: number): void {
    const { eligible } = this.#conditions;
    this.#benchRoom = eligible.length - leastSeated;
    this.tableOf.fill(this.bench);
    let opened = 0;
    for (const [index, table] of this.tables.entries()) {
      table.people = [...(layout[index] ?? [])];
      table.isRequired = newTables !== undefined && (table.people.length > 0 || opened++ < newTables);
      this.update(table);
    }
    this.bench.people = eligible.filter((v) => this.tableOf[v] === this.bench);
    this.update(this.bench);
  }

  /** Works out the scores of a table whose people have changed. */
  update(table: Table): void {
    const { people } = table;
    let closeness = 0;
    let cutOff = 0;
    let moved = 0;
    for (let i = 0; i < people.length; i++) {
      const v = people[i] as number;
      const own = table === this.bench ? 0 : this.#ties.to(v, people);
      this.tableOf[v] = table;
      this.closenessOf[v] = own;
      closeness += own / 2;
      if (own === 0 && table !== this.bench && this.#canBeCutOff[v]) cutOff++;
      moved += this.movedAt(v, table);
    }
    const faults = this.faultsAt(table);
    this.closeness += closeness - table.closeness;
    this.cutOff += cutOff - table.cutOff;
    this.moved += moved - table.moved;
    this.faults += faults - table.faults;
    table.closeness = closeness;
    table.cutOff = cutOff;
    table.moved = moved;
    table.faults = faults;
  }

  /** 1 if `person` would count as moved at `table`, or else 0. */
  movedAt(person: number, table: Table): number {
    const home = this.homeOf[person];
    return home === undefined || home === table ? 0 : 1;
  }

  cutOffAt(table: Table): number {
    if (table === this.bench) return 0;
    const { people } = table;
    let cutOff = 0;
    for (let i = 0; i < people.length; i++) {
      const v = people[i] as number;
      if (this.#canBeCutOff[v] && this.#ties.to(v, people) === 0) cutOff++;
    }
    return cutOff;
  }

  /** A table that is not required can also be mended by everyone leaving it, so it has no more faults than people. */
  faultsAt(table: Table): number {
    const { people } = table;
    if (table === this.bench) return Math.max(0, people.length - this.#benchRoom);
    const faults = this.#conditions.faults(people);
    return table.isRequired ? faults : Math.min(faults, people.length);
  }
}
