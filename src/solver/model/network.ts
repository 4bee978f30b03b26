import { checkDistance, checkInteger, checkPerson } from './checks.ts';
import { createSchedule, type Schedule, type SlotRange } from './schedule.ts';

export interface NetworkInput {
  /** How many people there are. */
  people: number;
  /** Undirected. Of repeated edges the shortest counts; an edge from someone to themselves is ignored. */
  edges: Iterable<readonly [a: number, b: number, distance: number]>;
  /** How many slots the schedule has. No range may pass it. */
  slots?: number;
  /** Each person's free time, in any order. Someone without an entry is never free. */
  free?: ReadonlyArray<readonly SlotRange[] | undefined>;
  /** Each person's roles, which `needs` can ask for. */
  roles?: ReadonlyArray<readonly string[] | undefined>;
}

/** Adjacency lists: the neighbours of `v` stand in `neighbours` from `offsets[v]` up to `offsets[v + 1]`. */
export interface Graph {
  readonly offsets: Int32Array;
  readonly neighbours: Int32Array;
}

export interface WeightedGraph extends Graph {
  readonly distances: Float64Array;
}

/** An indexed network, good for any number of queries. Only `people` is public; the rest may change. */
export interface Network {
  readonly people: number;
  /** @internal */
  readonly graph: WeightedGraph;
  /** @internal */
  readonly schedule: Schedule;
  /** @internal */
  readonly roles: ReadonlyArray<readonly string[] | undefined>;
  /** @internal */
  readonly scratch: Scratch;
}

/** Tables with a place for everyone, kept so that no query has to allocate or clear anything so large. */
export interface Scratch {
  /** All zeros between uses. */
  readonly marks: Int32Array;
  readonly people: Int32Array;
  readonly distances: Float64Array;
}

/** Checks and indexes a social graph and its people's free time and roles. */
export function createNetwork({ people, edges, slots, free = [], roles = [] }: NetworkInput): Network {
  checkInteger('people', people, 0);
  if (free.length > people) throw new RangeError(`free has ${free.length} entries for ${people} people`);
  if (roles.length > people) throw new RangeError(`roles has ${roles.length} entries for ${people} people`);
  return {
    people,
    graph: withoutRepeats(indexEdges(people, Array.from(edges))),
    schedule: createSchedule(people, free, slots),
    roles: roles.map((held) => held?.slice()),
    scratch: {
      marks: new Int32Array(people),
      people: new Int32Array(people),
      distances: new Float64Array(people),
    },
  };
}

function indexEdges(people: number, edges: ReadonlyArray<readonly [number, number, number]>): WeightedGraph {
  const offsets = new Int32Array(people + 1);
  for (const edge of edges) {
    checkPerson('each end of an edge', edge[0], people);
    checkPerson('each end of an edge', edge[1], people);
    checkDistance("an edge's distance", edge[2]);
    (offsets[edge[0]] as number)++;
    (offsets[edge[1]] as number)++;
  }
  for (let v = 0; v < people; v++) (offsets[v + 1] as number) += offsets[v] as number;

  // Each offset now marks the end of its list, and reaches the beginning as the list is filled backwards.
  const neighbours = new Int32Array(2 * edges.length);
  const distances = new Float64Array(2 * edges.length);
  for (const edge of edges) {
    const forth = --(offsets[edge[0]] as number);
    const back = --(offsets[edge[1]] as number);
    neighbours[forth] = edge[1];
    neighbours[back] = edge[0];
    distances[forth] = distances[back] = edge[2];
  }
  return { offsets, neighbours, distances };
}

/** Drops loops and all but the shortest of repeated edges, in place. */
function withoutRepeats({ offsets, neighbours, distances }: WeightedGraph): WeightedGraph {
  const people = offsets.length - 1;
  const lastPlace = new Int32Array(people).fill(-1);
  let kept = 0;
  for (let v = 0, e = 0; v < people; v++) {
    const first = kept;
    for (const end = offsets[v + 1] as number; e < end; e++) {
      const u = neighbours[e] as number;
      const place = lastPlace[u] as number;
      if (place >= first) {
        distances[place] = Math.min(distances[place] as number, distances[e] as number);
      } else if (u !== v) {
        lastPlace[u] = kept;
        neighbours[kept] = u;
        distances[kept++] = distances[e] as number;
      }
    }
    offsets[v] = first;
  }
  offsets[people] = kept;
  return { offsets, neighbours, distances };
}
