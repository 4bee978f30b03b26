import type { Network } from './model/network.ts';
import {
  checkQuery,
  deadlineOf,
  type FixedQuery,
  type Group,
  type Limits,
  type Query,
  type Solution,
  solutionOf,
} from './model/query.ts';
import { mostStrangers } from './model/strangers.ts';
import { turnoutVaries } from './model/turnout.ts';
import { Ladder } from './range/ladder.ts';
import { Budget } from './search/budget.ts';
import { findGroups } from './search/engine.ts';

/** The effort of a quick try at some `k`, and what may follow its first group where any group would do. */
const QUICK = 3000;
const POLISH = 300;
/** The share of the time limit that may go to lowering `k`. The rest is kept for making the group closer. */
const LOWERING_SHARE = 0.7;

interface Found {
  readonly group: Group;
  /** The most members that one of them does not know. */
  readonly k: number;
  /** Whether no group is closer at that `k`. */
  readonly closest: boolean;
}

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

  // Turnout counts before k, so it is settled with any number of strangers allowed.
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

  /** Every `k` below this is proven to have no group. */
  let least = 0;
  const attempt = (k: number, budget: Budget): Found | undefined => {
    const { status, groups } = findGroups(network, { ...query, k }, 1, budget);
    const [group] = groups;
    if (status === 'infeasible') least = k + 1;
    return group && { group, k: mostStrangers(network, group.attendees), closest: status === 'optimal' };
  };

  // Any group at all comes first, even past the deadline, so that there is something to fall back on.
  let best = attempt(loosest, new Budget(deadline, { leastNodes: 4 * query.p, effortAfterGroup: POLISH }));
  if (!best) return { ...solutionOf(undefined, least > loosest), k: loosest };

  // Upwards, a k far too tight is refuted at once, and those that resist are passed over in longer strides.
  for (let k = 0, stride = 0; k < best.k && performance.now() < loweringDeadline; ) {
    best = attempt(k, new Budget(loweringDeadline, { mostEffort: QUICK })) ?? best;
    k += least > k ? 1 : ++stride;
  }
  // Downwards, any group is enough to move on, so only the last step needs a proof.
  while (least < best.k) {
    const tighter = attempt(best.k - 1, new Budget(loweringDeadline, { effortAfterGroup: POLISH }));
    if (!tighter) break;
    best = tighter;
  }
  if (!best.closest) {
    const last = attempt(best.k, new Budget(deadline));
    if (last && (last.closest || last.k < best.k || last.group.distance < best.group.distance)) best = last;
  }
  return { ...solutionOf(best.group, best.closest && best.k === least), k: best.k };
}
