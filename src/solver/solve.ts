import { checkInteger } from './checks.ts';
import type { Network } from './network.ts';
import { gatherPool } from './pool.ts';
import {
  type Answer,
  answerOf,
  checkQuery,
  deadlineOf,
  type Limits,
  type Query,
  type Ranking,
} from './query.ts';
import { search } from './search.ts';
import { Shortlist } from './shortlist.ts';
import { createTimetable } from './windows.ts';

/** Finds the closest group. Of equally close groups the earliest wins; the same input gives the same group. */
export function solve(network: Network, query: Query, limits: Limits = {}): Answer {
  const { status, groups } = solveRanked(network, query, 1, limits);
  return answerOf(groups[0], status !== 'timeout');
}

/** Finds the `count` best distinct groups in order, or all of them if there are fewer. */
export function solveRanked(network: Network, query: Query, count: number, limits: Limits = {}): Ranking {
  const deadline = deadlineOf(limits);
  checkQuery(query, network.people);
  checkInteger('count', count, 1);
  const pool = gatherPool(network, query);
  if (!pool) return { status: 'infeasible', groups: [] };
  const shortlist = new Shortlist(count);
  const proven = search(
    pool,
    createTimetable(network.schedule, pool, query),
    query.p,
    query.k,
    shortlist,
    deadline,
  );
  const groups = shortlist.entries.map(({ ranks, start, total }) => ({
    attendees: ranks.map((rank) => pool.people[rank] as number),
    ...(query.m === undefined ? {} : { start }),
    distance: total,
  }));
  return { status: answerOf(groups[0], proven).status, groups };
}
