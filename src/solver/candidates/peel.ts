import type { Graph } from '../model/network.ts';

// A person's mark holds two flags and, above them, how many acquaintances they share with the initiator.
const PRESENT = 1;
const KNOWS_INITIATOR = 2;
const ONE_SHARED = 4;

/**
 * Removes from `people`, in place and keeping their order, those who cannot be in a group with the initiator,
 * who stands first. Returns how many are left, or 0 if the initiator can be in no group.
 *
 * - Each member knows at least p - 1 - k of the others.
 * - Of the p - 2 members besides any two, each of the two may not know k; or k - 1, if they do not know each
 *   other. So two acquaintances share at least p - 2k - 2 acquaintances in the group, and two strangers p - 2k.
 *
 * This runs on adjacency lists, where a large sparse neighbourhood is cheap. It stops once a pass removes few,
 * since the search applies the same rules again on what is left.
 */
export function peel(graph: Graph, marks: Int32Array, people: Int32Array, p: number, k: number): number {
  if (k >= p - 1) return people.length;
  const initiator = people[0] as number;
  let count = people.length;
  for (let before = 2 * count; 8 * (before - count) >= before && count >= p; ) {
    before = count;
    for (let i = 0; i < count; i++) marks[people[i] as number] = PRESENT;
    if (p > 2 * k) count = keepSharing(graph, marks, people, count, p - 2 * k);
    count = keepAcquainted(graph, marks, people, count, p - 1 - k);
    if (marks[initiator] === 0) break;
  }
  const feasible = count >= p && marks[initiator] !== 0;
  for (let i = 0; i < count; i++) marks[people[i] as number] = 0;
  return feasible ? count : 0;
}

function keepSharing(
  graph: Graph,
  marks: Int32Array,
  people: Int32Array,
  count: number,
  least: number,
): number {
  const { offsets, neighbours } = graph;
  const initiator = people[0] as number;
  for (let e = offsets[initiator] as number; e < (offsets[initiator + 1] as number); e++) {
    const friend = neighbours[e] as number;
    if (marks[friend] === 0) continue;
    (marks[friend] as number) |= KNOWS_INITIATOR;
    for (let f = offsets[friend] as number, end = offsets[friend + 1] as number; f < end; f++) {
      const other = neighbours[f] as number;
      const mark = marks[other] as number;
      marks[other] = mark + (mark & PRESENT) * ONE_SHARED;
    }
  }
  let kept = 1;
  for (let i = 1; i < count; i++) {
    const person = people[i] as number;
    const mark = marks[person] as number;
    if (mark >= (mark & KNOWS_INITIATOR ? least - 2 : least) * ONE_SHARED) people[kept++] = person;
    else marks[person] = 0;
  }
  return kept;
}

function keepAcquainted(
  graph: Graph,
  marks: Int32Array,
  people: Int32Array,
  count: number,
  least: number,
): number {
  const { offsets, neighbours } = graph;
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const person = people[i] as number;
    let lacking = least;
    for (
      let e = offsets[person] as number, end = offsets[person + 1] as number;
      e < end && lacking > 0;
      e++
    ) {
      lacking -= (marks[neighbours[e] as number] as number) & PRESENT;
    }
    if (lacking === 0) people[kept++] = person;
    else marks[person] = 0;
  }
  return kept;
}
