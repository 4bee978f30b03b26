import {
  createNetwork,
  type Network,
  type Query,
  type SlotRange,
  type Solution,
  solve,
  solveRanked,
  solveTightest,
} from '../solver/index.ts';

/** One search, as plain data that can cross to a worker thread. */
export interface SolverTask {
  people: number;
  /** Consecutive triples: two people and a distance. */
  ties: Float64Array;
  slots: number;
  free: (readonly SlotRange[])[];
  query: Omit<Query, 'k'>;
  /** The strangers allowed: exactly `k`, or with `orMore` the fewest from `k` up for which a group exists. */
  strangers: { k: number; orMore: boolean };
  /** Groups that are not wanted, each in ascending order. */
  seen: number[][];
  timeLimitMs: number;
}

export default function solution(task: SolverTask): Solution {
  const { people, slots, free, query, strangers, seen } = task;
  const deadline = performance.now() + task.timeLimitMs;
  const limits = (): { timeLimitMs: number } => ({ timeLimitMs: Math.max(1, deadline - performance.now()) });
  const network = createNetwork({ people, edges: triples(task.ties), slots, free });

  let { k } = strangers;
  if (strangers.orMore) {
    const { k: tightest, ...found } = solveTightest(network, query, limits());
    if (found.status === 'infeasible') return found;
    if (seen.length === 0 && (tightest >= k || found.status === 'timeout')) return found;
    k = Math.max(k, tightest);
  }
  if (seen.length === 0) return solve(network, { ...query, k }, limits());
  for (; k <= (strangers.orMore ? query.p - 1 : strangers.k); k++) {
    const found = bestUnseen(network, { ...query, k }, seen, limits());
    if (found.status !== 'infeasible') return found;
  }
  return { status: 'infeasible' };
}

function bestUnseen(
  network: Network,
  query: Query,
  seen: number[][],
  limits: { timeLimitMs: number },
): Solution {
  const unwanted = new Set(seen.map((group) => group.join()));
  const { status, groups } = solveRanked(network, query, seen.length + 1, limits);
  const group = groups.find(({ attendees }) => !unwanted.has(attendees.toSorted((a, b) => a - b).join()));
  if (status === 'timeout') return { status, group };
  return group ? { status: 'optimal', group } : { status: 'infeasible' };
}

function* triples(ties: Float64Array): Generator<[number, number, number]> {
  for (let at = 0; at < ties.length; at += 3) yield [ties[at] ?? 0, ties[at + 1] ?? 0, ties[at + 2] ?? 0];
}
