import type { Network } from './network.ts';

/**
 * Finds each person's least distance over paths of at most `s` edges: passes of Bellman-Ford, each of which reads only
 * what the pass before it found. Only those whose distance has just fallen can lower anyone else's. Returns the people
 * within reach, the initiator first, and leaves their distances in `scratch.distances`. Both last until the network's
 * next query.
 */
export function withinRadius({ graph, scratch }: Network, initiator: number, s: number): Int32Array {
  const { offsets, neighbours, distances: lengths } = graph;
  const { marks: lastLowered, people, distances } = scratch;
  people[0] = initiator;
  distances[initiator] = 0;
  lastLowered[initiator] = 1;
  let count = 1;
  let frontier = [initiator];
  for (let pass = 1; pass <= s && frontier.length > 0; pass++) {
    const before = frontier.map((person) => distances[person] as number);
    const next: number[] = [];
    for (let i = 0; i < frontier.length; i++) {
      const from = frontier[i] as number;
      const base = before[i] as number;
      for (let e = offsets[from] as number, end = offsets[from + 1] as number; e < end; e++) {
        const to = neighbours[e] as number;
        const distance = base + (lengths[e] as number);
        if (lastLowered[to] === 0) people[count++] = to;
        else if (distance >= (distances[to] as number)) continue;
        if (pass < s && lastLowered[to] !== pass) next.push(to);
        lastLowered[to] = pass;
        distances[to] = distance;
      }
    }
    frontier = next;
  }
  for (let i = 0; i < count; i++) lastLowered[people[i] as number] = 0;
  return people.subarray(0, count);
}
