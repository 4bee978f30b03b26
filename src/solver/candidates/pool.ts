import { oneIfSet, setBit, wordsFor } from '../model/bits.ts';
import { checkDistance } from '../model/checks.ts';
import type { Graph, Network } from '../model/network.ts';
import type { FixedQuery, Query } from '../model/query.ts';
import { withinRadius } from '../model/radius.ts';
import type { Rules } from '../model/rules.ts';
import { firstAtLeast } from '../model/schedule.ts';
import { Casting, onlyHelpful, seatsNeededBeside } from './casting.ts';
import { peel } from './peel.ts';

/**
 * Everyone who could attend, renumbered by rank: first those who must attend, then the others from the cheapest.
 * Any set of ranks is therefore in order of cost when read from its lowest bit.
 */
export interface Pool {
  readonly size: number;
  /** How many must attend: the initiator and the required people. */
  readonly fixed: number;
  /** The network's number for each rank. */
  readonly people: Int32Array;
  /** Distance plus surcharge. */
  readonly costs: Float64Array;
  readonly graph: Graph;
  /** For each rank that has any, the ranks that it must not meet. */
  readonly apart: ReadonlyMap<number, readonly number[]>;
  /** The set of wanted ranks, and the fewest of them that a group must hold. */
  readonly wanted: Int32Array;
  readonly quota: number;
  /** Absent if the query has no needs. */
  readonly casting?: Casting;
}

/** Gives nothing if it is already plain that there is no group. */
export function gatherPool(network: Network, query: FixedQuery, rules: Rules): Pool | undefined {
  const { initiator, p, k, surcharge, quota = 0 } = query;
  const { marks, distances } = network.scratch;
  const required = new Set([initiator, ...(query.required ?? [])]);
  const barred = barredPeople(query, required);

  let people = withinRadius(network, initiator, query.s);
  if (barred.length > 0) people = without(people, barred, marks);
  if (quota > 0 && required.size + quota >= p) {
    // The quota takes every open seat.
    const wanted = new Set(query.wanted);
    people = people.filter((person) => required.has(person) || wanted.has(person));
  }
  const neededSeats = seatsNeededBeside(network, query, required);
  if (required.size + neededSeats > p) return undefined;
  if (neededSeats > 0 && required.size + neededSeats === p)
    people = onlyHelpful(network, query, required, people);
  if (people[0] !== initiator) return undefined;
  if (rules.peeling) people = people.subarray(0, peel(network.graph, marks, people, p, k));
  const fixed = required.size;
  if (fixed + quota > p || people.length < p || ![...required].every((person) => people.includes(person))) {
    return undefined;
  }

  if (surcharge) {
    for (const person of people) {
      const extra = surcharge[person] ?? 0;
      checkDistance('each surcharge', extra);
      (distances[person] as number) += extra;
    }
  }
  people = cheapestFirst(people, distances);
  // Each moves to the front in turn, the initiator last.
  for (const person of [...required].reverse()) {
    people.copyWithin(1, 0, people.indexOf(person));
    people[0] = person;
  }
  const pool = renumber(network, people, fixed, query);
  return neededSeats > 0 ? { ...pool, casting: new Casting(network, query, pool) } : pool;
}

function barredPeople({ excluded = [], apart = [] }: Query, required: ReadonlySet<number>): number[] {
  const barred = [...excluded];
  for (const [a, b] of apart) {
    if (a !== b && required.has(a)) barred.push(b);
    if (a !== b && required.has(b)) barred.push(a);
  }
  return barred;
}

/** Nearly everyone may be barred, and marking them is much quicker than making a set of them. */
function without(people: Int32Array, barred: readonly number[], marks: Int32Array): Int32Array {
  for (const person of barred) marks[person] = 1;
  const kept = people.filter((person) => marks[person] === 0);
  for (const person of barred) marks[person] = 0;
  return kept;
}

/** Sorts by cost and then by number. Typed arrays sort natively, many times as fast as with a comparator. */
function cheapestFirst(people: Int32Array, costs: Float64Array): Int32Array {
  people.sort();
  const ascending = new Float64Array(people.length);
  for (let i = 0; i < people.length; i++) ascending[i] = costs[people[i] as number] as number;
  ascending.sort();
  const sorted = new Int32Array(people.length);
  const taken = new Int32Array(people.length);
  for (let i = 0; i < people.length; i++) {
    const person = people[i] as number;
    const place = firstAtLeast(ascending, costs[person] as number);
    sorted[place + (taken[place] as number)++] = person;
  }
  return sorted;
}

function renumber(network: Network, people: Int32Array, fixed: number, query: FixedQuery): Pool {
  const { apart: pairs = [], quota = 0 } = query;
  const { offsets: allOffsets, neighbours: allNeighbours } = network.graph;
  const { marks, distances } = network.scratch;
  const size = people.length;
  const costs = new Float64Array(size);
  let room = 0;
  for (let rank = 0; rank < size; rank++) {
    const person = people[rank] as number;
    marks[person] = rank + 1;
    costs[rank] = distances[person] as number;
    room += (allOffsets[person + 1] as number) - (allOffsets[person] as number);
  }
  const offsets = new Int32Array(size + 1);
  const neighbours = new Int32Array(room);
  for (let rank = 0, kept = 0; rank < size; rank++) {
    const person = people[rank] as number;
    for (let e = allOffsets[person] as number, end = allOffsets[person + 1] as number; e < end; e++) {
      const mark = marks[allNeighbours[e] as number] as number;
      neighbours[kept] = mark - 1;
      kept += oneIfSet(mark);
    }
    offsets[rank + 1] = kept;
  }
  const apart = new Map<number, number[]>();
  for (const pair of pairs) {
    const a = (marks[pair[0]] as number) - 1;
    const b = (marks[pair[1]] as number) - 1;
    if (a < 0 || b < 0 || a === b) continue;
    apart.set(a, [...(apart.get(a) ?? []), b]);
    apart.set(b, [...(apart.get(b) ?? []), a]);
  }
  const wanted = new Int32Array(wordsFor(size));
  for (const person of query.wanted ?? []) {
    if (marks[person] !== 0) setBit(wanted, 0, (marks[person] as number) - 1);
  }
  for (let rank = 0; rank < size; rank++) marks[people[rank] as number] = 0;
  return { size, fixed, people, costs, graph: { offsets, neighbours }, apart, wanted, quota };
}
