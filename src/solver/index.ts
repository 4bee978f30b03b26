/**
 * Exact social-temporal group queries: the closest group of people who know each other and are free together.
 * `split` asks the same for everyone at once, by local search.
 * People are integers from 0. Input that makes no sense throws a `RangeError` that names the value.
 */

export { commonStarts } from './model/common-starts.ts';
export { type FilledNeeds, fillNeeds, type Needs } from './model/needs.ts';
export { createNetwork, type Network, type NetworkInput } from './model/network.ts';
export type { Group, Limits, Query, Ranking, Solution, Solution as Answer } from './model/query.ts';
export type { SlotRange } from './model/schedule.ts';
export { solve, solveRanked } from './solve.ts';
export {
  MOST_TO_SPLIT,
  type Split,
  type SplitGroup,
  type SplitLimits,
  type SplitRequest,
  type SplitScore,
} from './split/request.ts';
export { split } from './split/split.ts';
export { solveTightest } from './tightest.ts';
