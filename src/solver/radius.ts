import type { Network } from './network.ts';

/** The people within reach, the initiator first, and the distance of each. */
export interface Reach {
  readonly people: number[];
  readonly distances: number[];
}

/**
 * Finds each person's least distance over paths of at most `s` edges: rounds of Bellman-Ford, each of which reads
 * only what the round before it found. Only those whose distance has just fallen can lower anyone else's.
 */
export function withinRadius({ graph, marks }: Network, initiator: number, s: number): Reach {
  const { offsets, neighbours, distances: lengths } = graph;
  const people = [initiator];
  const distances = [0];
  const lastRound = [0];
  marks[initiator] = 1;
  let frontier = [0];
  for (let round = 1; round <= s && frontier.length > 0; round++) {
    const before = frontier.map((place) => distances[place] as number);
    const next: number[] = [];
    for (let i = 0; i < frontier.length; i++) {
      const from = people[frontier[i] as number] as number;
      for (let e = offsets[from] as number, end = offsets[from + 1] as number; e < end; e++) {
        const to = neighbours[e] as number;
        const distance = (before[i] as number) + (lengths[e] as number);
        const place = (marks[to] as number) - 1;
        if (place < 0) {
          next.push(people.length);
          marks[to] = people.push(to);
          distances.push(distance);
          lastRound.push(round);
        } else if (distance < (distances[place] as number)) {
          distances[place] = distance;
          if (lastRound[place] !== round) next.push(place);
          lastRound[place] = round;
        }
      }
    }
    frontier = next;
  }
  for (const person of people) marks[person] = 0;
  return { people, distances };
}
