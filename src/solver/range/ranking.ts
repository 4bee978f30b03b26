import type { Network } from '../model/network.ts';
import type { Group, Query, Ranking } from '../model/query.ts';
import { compareTurnout } from '../model/turnout.ts';
import { Budget } from '../search/budget.ts';
import { findGroups } from '../search/engine.ts';
import { Ladder } from './ladder.ts';

/** Finds the `count` best groups of a checked query whose turnout varies, going down from the best turnout. */
export function rankAcrossRungs(network: Network, query: Query, count: number, deadline: number): Ranking {
  const ladder = new Ladder(network, query);
  const top = ladder.climb(deadline);
  if (!top.group) return { status: top.proven ? 'infeasible' : 'timeout', groups: [] };

  const listed = new Map<string, Group>();
  const list = (group: Group): void => {
    const key = group.attendees.toSorted((a, b) => a - b).join();
    if (!listed.has(key)) listed.set(key, group);
  };
  /** A search that was cut short leaves groups out of order, and may have missed the one that the climb found. */
  const unproven = (climbed: Group): Ranking => {
    list(climbed);
    const groups = [...listed.values()].sort(
      (a, b) =>
        compareTurnout(a, b, query.wanted) || a.distance - b.distance || (a.start ?? 0) - (b.start ?? 0),
    );
    return { status: 'timeout', groups: groups.slice(0, count) };
  };

  let { group: largest, proven } = top;
  for (let quota = ladder.quotaOf(largest); ; quota--) {
    for (let size = largest.attendees.length; size >= ladder.smallest(quota) && listed.size < count; size--) {
      // The rung's groups that exceed its quota are all listed already, so its best `count` hold enough new ones.
      const { status, groups } = findGroups(network, ladder.rung(quota, size), count, new Budget(deadline));
      for (const group of groups) list(group);
      if (status === 'timeout') return unproven(largest);
    }
    if (listed.size >= count || quota === 0) break;
    const lower = ladder.enlarge(largest, quota - 1, deadline);
    largest = lower.group;
    proven &&= lower.proven;
  }
  return proven ? { status: 'optimal', groups: [...listed.values()].slice(0, count) } : unproven(largest);
}
