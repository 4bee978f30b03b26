import type { Network } from './network.ts';
import { type Answer, deadlineOf, type Limits, type Query } from './query.ts';
import { solve } from './solve.ts';

/** Finds the least `k` for which there is a group, and the closest group at that `k`. */
export function solveTightest(
  network: Network,
  query: Omit<Query, 'k'>,
  limits: Limits = {},
): Answer & { k: number } {
  const deadline = deadlineOf(limits);
  let best = { ...solve(network, { ...query, k: query.p - 1 }, limits), k: query.p - 1 };
  while (best.status === 'optimal' && best.k > 0) {
    const k = best.k - 1;
    const answer = solve(
      network,
      { ...query, k },
      { timeLimitMs: Math.max(0, deadline - performance.now()) },
    );
    if (answer.status === 'infeasible') break;
    if (!answer.group) return { ...best, status: 'timeout' };
    best = { ...answer, k };
  }
  return best;
}
