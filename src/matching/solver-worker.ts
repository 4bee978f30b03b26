import {
  createNetwork,
  type Group,
  type Limits,
  type Network,
  type NetworkInput,
  type Query,
  type SlotRange,
  type Solution,
  type Split,
  type SplitLimits,
  type SplitRequest,
  solve,
  solveRanked,
  solveTightest,
  split,
} from '../solver/index.ts';
import { compareTurnout, turnoutVaries } from '../solver/model/turnout.ts';

/** One search, as plain data that can cross to a worker thread. */
export interface SolverTask {
  people: number;
  /** Consecutive triples: two people and a distance. */
  ties: Float64Array;
  slots: number;
  free: (readonly SlotRange[])[];
  /** What each person can fill of the query's needs. */
  roles?: (readonly string[])[] | undefined;
  query: Omit<Query, 'k'>;
  /**
   * The strangers allowed: exactly `k`, or with `orMore` the fewest from `k` up for which a group exists. More
   * strangers are then allowed sooner than a wanted person is left out or the group made smaller.
   */
  strangers: { k: number; orMore: boolean };
  /** Groups not to offer again, each in ascending order. A part of one is a different group. */
  seen: number[][];
  timeLimitMs: number;
}

/** One split, as plain data that can cross to a worker thread. People are numbered from 0. */
export interface SplitTask extends Required<SplitLimits> {
  network: NetworkInput & { edges: ReadonlyArray<readonly [number, number, number]> };
  request: SplitRequest;
}

export function splitting({ network, request, ...limits }: SplitTask): Split {
  return split(createNetwork(network), request, limits);
}

export default function solution(task: SolverTask): Solution {
  const { people, slots, free, roles, query, strangers, seen } = task;
  const deadline = performance.now() + task.timeLimitMs;
  const limits = (): Limits => ({ timeLimitMs: Math.max(1, deadline - performance.now()) });
  const network = createNetwork({ people, edges: triples(task.ties), slots, free, roles });

  const { k } = strangers;
  if (!strangers.orMore) return bestUnseen(network, { ...query, k }, seen, limits());
  if (seen.length > 0 && turnoutVaries(query)) return tightestUnseen(network, { ...query, k }, seen, limits);

  const { k: tightest, ...found } = solveTightest(network, query, limits());
  if (found.status === 'infeasible') return found;
  if (seen.length === 0) {
    if (tightest >= k || found.status === 'timeout') return found;
    const closer = solve(network, { ...query, k }, limits());
    return isAsFull(closer, found.group, query) ? closer : { status: 'timeout', group: found.group };
  }
  for (let allowed = Math.max(k, tightest); ; allowed++) {
    const next = bestUnseen(network, { ...query, k: allowed }, seen, limits());
    if (next.status !== 'infeasible' || allowed >= query.p - 1) return next;
  }
}

/** Finds the best turnout of an unseen group with any number of strangers, and then the least `k` that keeps it. */
function tightestUnseen(network: Network, query: Query, seen: number[][], limits: () => Limits): Solution {
  const loosest = bestUnseen(network, { ...query, k: query.p - 1 }, seen, limits());
  if (loosest.status !== 'optimal') return loosest;
  const size = loosest.group.attendees.length;
  for (let { k } = query; k < size - 1; k++) {
    const found = bestUnseen(network, { ...query, p: size, atLeast: size, k }, seen, limits());
    if (isAsFull(found, loosest.group, query)) return found;
    if (found.status === 'timeout') return { status: 'timeout', group: loosest.group };
  }
  return loosest;
}

/** Whether `found` holds a group with as good a turnout as `other`. */
function isAsFull(found: Solution, other: Group, { wanted }: Pick<Query, 'wanted'>): boolean {
  return found.status !== 'infeasible' && !!found.group && compareTurnout(found.group, other, wanted) <= 0;
}

function bestUnseen(network: Network, query: Query, seen: number[][], limits: Limits): Solution {
  const offered = new Set(seen.map((group) => group.join()));
  const { status, groups } = solveRanked(network, query, seen.length + 1, limits);
  const group = groups.find(({ attendees }) => !offered.has(attendees.toSorted((a, b) => a - b).join()));
  if (status === 'timeout') return { status, group };
  return group ? { status: 'optimal', group } : { status: 'infeasible' };
}

function* triples(ties: Float64Array): Generator<[number, number, number]> {
  for (let at = 0; at < ties.length; at += 3) yield [ties[at] ?? 0, ties[at + 1] ?? 0, ties[at + 2] ?? 0];
}
