/**
 * Exact social-temporal group queries: the closest group of people who know each other and are free together.
 * People are integers from 0. Input that makes no sense throws a `RangeError` that names the value.
 */

export { commonStarts } from './model/common-starts.ts';
export { type FilledNeeds, fillNeeds, type Needs } from './model/needs.ts';
export { createNetwork, type Network, type NetworkInput } from './model/network.ts';
export type { Group, Limits, Query, Ranking, Solution, Solution as Answer } from './model/query.ts';
export type { SlotRange } from './model/schedule.ts';
export { solve, solveRanked } from './solve.ts';
export { solveTightest } from './tightest.ts';
