import type { Network } from './model/network.ts';
import {
  checkQuery,
  deadlineOf,
  type FixedQuery,
  type Limits,
  type Query,
  type Solution,
  solutionOf,
} from './model/query.ts';
import { mostStrangers } from './model/strangers.ts';
import { turnoutVaries } from './model/turnout.ts';
import { Ladder } from './range/ladder.ts';
import { Attempts, type Found } from './search/attempts.ts';

/** The effort of a quick try at some `k`, and what may follow its first group where any group would do. */
const QUICK = 3000;
const POLISH = 300;
/** The highest `k` that is tried before it is known that there is a group at all. */
const MOST_TRIED_FIRST = 4;
/** The share of the time limit that may go to lowering `k`. The rest is kept for making the group closer. */
const LOWERING_SHARE = 0.7;

/**
 * Of the groups with the most wanted people and then the largest size, finds the least `k` and the closest group at
 * that `k`. After a `timeout`, the group is valid at `k`, but a better one may exist. Where there is no group, `k` is `p - 1`.
 */
export function solveTightest(
  network: Network,
  query: Omit<Query, 'k'>,
  limits: Limits = {},
): Solution & { k: number } {
  const deadline = deadlineOf(limits);
  checkQuery({ ...query, k: 0 }, network.people);
  if (!turnoutVaries(query)) return tighten(network, query, deadline);

  // Turnout counts before k, so it is found with any number of strangers allowed.
  const loosest = query.p - 1;
  const ladder = new Ladder(network, { ...query, k: loosest });
  const { group, proven } = ladder.climb(deadline, { leastNodes: 4 * query.p });
  if (!group) return { ...solutionOf(undefined, proven), k: loosest };
  const found = tighten(network, ladder.rung(ladder.quotaOf(group), group.attendees.length), deadline);
  if (found.status === 'infeasible' || !found.group) {
    return { status: 'timeout', group, k: mostStrangers(network, group.attendees) };
  }
  return proven ? found : { ...found, status: 'timeout' };
}

function tighten(network: Network, query: Omit<FixedQuery, 'k'>, deadline: number): Solution & { k: number } {
  const began = performance.now();
  const loweringDeadline = began + LOWERING_SHARE * (deadline - began);
  const loosest = query.p - 1;
  const attempts = new Attempts(network, query);

  // Most queries end here, where peeling leaves few people to search.
  const tight = Math.min(query.p / 3, MOST_TRIED_FIRST);
  let best: Found | undefined;
  for (let k = 0; k === attempts.least && k <= tight && performance.now() < loweringDeadline; k++) {
    best = attempts.at(k, loweringDeadline, { mostEffort: POLISH });
  }
  // Otherwise any group at all comes next, even past the deadline, so that there is something to fall back on.
  best ??= attempts.at(loosest, deadline, { leastNodes: 4 * query.p, effortAfterGroup: POLISH });
  if (!best) return { ...solutionOf(undefined, attempts.least > loosest), k: loosest };

  // Upwards, a k far too tight is refuted at once, and those that resist are passed over in longer strides.
  for (let k = attempts.least, stride = 0; k < best.k && performance.now() < loweringDeadline; ) {
    best = attempts.at(k, loweringDeadline, { mostEffort: QUICK, effortAfterGroup: POLISH }) ?? best;
    k += attempts.least > k ? 1 : ++stride;
  }
  // If making the group closer leaves time over, lowering goes on.
  for (const until of [loweringDeadline, deadline]) {
    // Downwards, any group is enough to move on, so only the last step needs a proof.
    while (attempts.least < best.k && performance.now() < until) {
      const tighter = attempts.at(best.k - 1, until, { effortAfterGroup: POLISH });
      if (!tighter) break;
      best = tighter;
    }
    if (!best.closest) best = attempts.at(best.k, deadline, {}, best.group) ?? best;
  }
  return { ...solutionOf(best.group, best.closest && best.k === attempts.least), k: best.k };
}
