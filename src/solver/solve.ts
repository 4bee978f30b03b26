import { checkInteger } from './model/checks.ts';
import type { Network } from './model/network.ts';
import {
  checkQuery,
  deadlineOf,
  type Limits,
  type Query,
  type Ranking,
  type Solution,
  solutionOf,
} from './model/query.ts';
import { turnoutVaries } from './model/turnout.ts';
import { rankAcrossRungs } from './range/ranking.ts';
import { Budget } from './search/budget.ts';
import { findGroups } from './search/engine.ts';

/**
 * Finds the best group: the one with the most wanted people, then the largest, the closest and the earliest. The same
 * input gives the same group.
 */
export function solve(network: Network, query: Query, limits: Limits = {}): Solution {
  const { status, groups } = solveRanked(network, query, 1, limits);
  return solutionOf(groups[0], status !== 'timeout');
}

/** Finds the `count` best distinct groups in order, or all of them if there are fewer. */
export function solveRanked(network: Network, query: Query, count: number, limits: Limits = {}): Ranking {
  const deadline = deadlineOf(limits);
  checkQuery(query, network.people);
  checkInteger('count', count, 1);
  if (turnoutVaries(query)) return rankAcrossRungs(network, query, count, deadline);
  return findGroups(network, query, count, new Budget(deadline));
}
