import type { Network } from './network.ts';

/** The most other attendees that any one of them does not know: the least `k` at which the group is valid. */
export function mostStrangers({ graph }: Network, attendees: readonly number[]): number {
  const group = new Set(attendees);
  let most = 0;
  for (const person of attendees) {
    let strangers = attendees.length - 1;
    for (let e = graph.offsets[person] as number; e < (graph.offsets[person + 1] as number); e++) {
      if (group.has(graph.neighbours[e] as number)) strangers--;
    }
    most = Math.max(most, strangers);
  }
  return most;
}
