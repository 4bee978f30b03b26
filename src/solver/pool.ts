import { checkDistance } from './checks.ts';
import type { Graph, Network } from './network.ts';
import type { Query } from './query.ts';
import { withinRadius } from './radius.ts';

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
  readonly costs: Float64Array;
  readonly graph: Graph;
  /** For each rank that has any, the ranks that it must not meet. */
  readonly apart: ReadonlyMap<number, number[]>;
}

/** Gives nothing if the query is infeasible whatever its `k` and time. */
export function gatherPool(network: Network, query: Omit<Query, 'k'>): Pool | undefined {
  const { people: reached, distances } = withinRadius(network, query.initiator, query.s);
  if (query.surcharge) addSurcharge(reached, distances, query.surcharge);

  const required = new Set([query.initiator, ...(query.required ?? [])]);
  const barred = new Set(query.excluded);
  for (const [a, b] of query.apart ?? []) {
    if (a !== b && required.has(a)) barred.add(b);
    if (a !== b && required.has(b)) barred.add(a);
  }
  const fixed: number[] = [];
  const optional: number[] = [];
  reached.forEach((person, place) => {
    if (!barred.has(person)) (required.has(person) ? fixed : optional).push(place);
  });
  const size = fixed.length + optional.length;
  if (fixed.length < required.size || fixed.length > query.p || size < query.p) return undefined;

  const nearestFirst = (a: number, b: number): number =>
    (distances[a] as number) - (distances[b] as number) || (reached[a] as number) - (reached[b] as number);
  const order = [0, ...fixed.slice(1).sort(nearestFirst), ...optional.sort(nearestFirst)];
  const people = new Int32Array(size);
  const costs = new Float64Array(size);
  order.forEach((place, rank) => {
    people[rank] = reached[place] as number;
    costs[rank] = distances[place] as number;
  });
  return { size, fixed: fixed.length, people, costs, ...renumber(network, people, query.apart ?? []) };
}

function addSurcharge(people: number[], distances: number[], surcharge: ArrayLike<number>): void {
  people.forEach((person, place) => {
    const extra = surcharge[person] ?? 0;
    checkDistance('each surcharge', extra);
    (distances[place] as number) += extra;
  });
}

function renumber(
  { graph, marks }: Network,
  people: Int32Array,
  pairs: NonNullable<Query['apart']>,
): Pick<Pool, 'graph' | 'apart'> {
  let room = 0;
  for (let rank = 0; rank < people.length; rank++) {
    const person = people[rank] as number;
    marks[person] = rank + 1;
    room += (graph.offsets[person + 1] as number) - (graph.offsets[person] as number);
  }
  const offsets = new Int32Array(people.length + 1);
  const neighbours = new Int32Array(room);
  for (let rank = 0, kept = 0; rank < people.length; rank++) {
    const person = people[rank] as number;
    for (let e = graph.offsets[person] as number, end = graph.offsets[person + 1] as number; e < end; e++) {
      const mark = marks[graph.neighbours[e] as number] as number;
      if (mark > 0) neighbours[kept++] = mark - 1;
    }
    offsets[rank + 1] = kept;
  }
  const apart = new Map<number, number[]>();
  for (const pair of pairs) {
    const [a, b] = [(marks[pair[0]] as number) - 1, (marks[pair[1]] as number) - 1];
    if (a < 0 || b < 0 || a === b) continue;
    apart.set(a, [...(apart.get(a) ?? []), b]);
    apart.set(b, [...(apart.get(b) ?? []), a]);
  }
  for (const person of people) marks[person] = 0;
  return { graph: { offsets, neighbours }, apart };
}
