import { hasBit, setBit, wordsFor } from '../model/bits.ts';
import { hasNeeds } from '../model/needs.ts';
import type { Network } from '../model/network.ts';
import {
  checkQuery,
  deadlineOf,
  type Limits,
  type Query,
  type Solution,
  solutionOf,
} from '../model/query.ts';
import { withinRadius } from '../model/radius.ts';
import { type SlotRange, sharedStarts } from '../model/schedule.ts';
import { turnoutVaries } from '../model/turnout.ts';

/** The paper's query, without what planning adds. */
export type PaperQuery = Pick<Query, 'initiator' | 'p' | 's' | 'k' | 'm'>;

/** Somebody within the radius: a vertex of the paper's "feasible graph". */
export interface Person {
  /** Their number in the network. */
  readonly id: number;
  /** Their number among those within the radius. */
  readonly index: number;
  readonly distance: number;
  /** The indices of those whom they know, as a list and as a set of bits. */
  readonly friends: number[];
  readonly knows: Int32Array;
}

/** The paper's methods step through the schedule slot by slot. */
const MOST_SLOTS = 1_000_000;

/** One query as the reference methods see it: the people within its radius, the clock and the best group so far. */
export class Instance {
  readonly query: PaperQuery;
  readonly initiator: Person;
  /** Everyone else, from the nearest. */
  readonly others: Person[];
  /** Past this, nobody is free. */
  readonly slots: number;
  /** The paper's D. */
  bestTotal = Number.POSITIVE_INFINITY;
  #best: readonly Person[] | undefined;
  #timedOut = false;
  readonly #network: Network;
  readonly #deadline: number;

  constructor(network: Network, query: PaperQuery, limits: Limits) {
    this.#deadline = deadlineOf(limits);
    checkQuery(query, network.people);
    if (turnoutVaries(query)) throw new RangeError('the reference methods take neither atLeast nor wanted');
    if (hasNeeds((query as Query).needs)) throw new RangeError('the reference methods take no needs');
    this.#network = network;
    this.query = query;
    this.slots = network.schedule.changes.at(-1) ?? 0;
    if (query.m !== undefined && this.slots > MOST_SLOTS) {
      throw new RangeError(`the reference methods take at most ${MOST_SLOTS} slots, not ${this.slots}`);
    }
    const [initiator, ...others] = feasibleGraph(network, query);
    this.initiator = initiator as Person;
    this.others = others.sort((a, b) => a.distance - b.distance || a.id - b.id);
  }

  outOfTime(): boolean {
    this.#timedOut ||= performance.now() >= this.#deadline;
    return this.#timedOut;
  }

  /** The ranges of slots from which all of `group` are free for `m` slots. */
  startsOf(group: readonly Person[], m: number): SlotRange[] {
    return sharedStarts(
      this.#network.schedule,
      group.map(({ id }) => id),
      m,
    );
  }

  canMeet(group: readonly Person[]): boolean {
    return this.query.m === undefined || this.startsOf(group, this.query.m).length > 0;
  }

  /** Keeps a valid group if it beats the best so far. */
  offer(group: readonly Person[]): void {
    const total = totalOf(group);
    if (total >= this.bestTotal) return;
    this.bestTotal = total;
    this.#best = [...group];
  }

  answer(): Solution {
    const { m } = this.query;
    const group = this.#best && {
      attendees: this.#best.map(({ id }) => id),
      ...(m === undefined ? {} : { start: this.startsOf(this.#best, m)[0]?.[0] }),
      distance: this.bestTotal,
    };
    return solutionOf(group, !this.#timedOut);
  }
}

export function totalOf(group: readonly Person[]): number {
  return group.reduce((sum, { distance }) => sum + distance, 0);
}

/** The paper's miss(v): how many others in `group` the member does not know. */
export function strangersOf(member: Person, group: readonly Person[]): number {
  let strangers = 0;
  for (const other of group) if (other !== member && !hasBit(member.knows, 0, other.index)) strangers++;
  return strangers;
}

function feasibleGraph(network: Network, { initiator, s }: PaperQuery): Person[] {
  const { offsets, neighbours } = network.graph;
  const people = new Map<number, Person>();
  const reached = withinRadius(network, initiator, s);
  reached.forEach((id, index) => {
    const distance = network.scratch.distances[id] as number;
    people.set(id, { id, index, distance, friends: [], knows: new Int32Array(wordsFor(reached.length)) });
  });
  for (const { id, friends, knows } of people.values()) {
    for (const neighbour of neighbours.subarray(offsets[id], offsets[id + 1])) {
      const friend = people.get(neighbour);
      if (!friend) continue;
      friends.push(friend.index);
      setBit(knows, 0, friend.index);
    }
  }
  return [...people.values()];
}
