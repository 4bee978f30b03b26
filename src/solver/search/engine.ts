import { gatherPool } from '../candidates/pool.ts';
import { createTimetable } from '../candidates/windows.ts';
import { earliestStart } from '../model/common-starts.ts';
import type { Network } from '../model/network.ts';
import { type FixedQuery, type Group, type Ranking, solutionOf } from '../model/query.ts';
import { ALL_RULES, type Rules } from '../model/rules.ts';
import type { Budget } from './budget.ts';
import { Search } from './search.ts';
import { grainOf, Shortlist } from './shortlist.ts';

/**
 * Searches until the budget is spent, and carries on when called again after its renewal. It may be told of a valid
 * group, so that only better ones are looked for.
 */
export type ResumableSearch = (known?: Group) => Ranking;

/** Finds the `count` best groups of one size for a query that has been checked. */
export function findGroups(
  network: Network,
  query: FixedQuery,
  count: number,
  budget: Budget,
  rules: Rules = ALL_RULES,
): Ranking {
  return prepareSearch(network, query, count, budget, rules)();
}

export function prepareSearch(
  network: Network,
  query: FixedQuery,
  count: number,
  budget: Budget,
  rules: Rules = ALL_RULES,
): ResumableSearch {
  const pool = gatherPool(network, query, rules);
  if (!pool) return () => ({ status: 'infeasible', groups: [] });
  const timetable = createTimetable(network.schedule, pool, query);
  const shortlist = new Shortlist(count, rules.grain ? grainOf(pool.costs) : 0);
  const k = Math.min(query.k, query.p - 1);
  const search = new Search({ pool, timetable, p: query.p, k, shortlist, budget, rules });

  return (known) => {
    if (known) {
      const ranks = Int32Array.from(known.attendees, (person) => pool.people.indexOf(person)).sort();
      shortlist.offer({ ranks, total: known.distance, start: known.start ?? 0 });
    }
    const proven = search.run();
    const groups = shortlist.entries.map(({ ranks, start }): Group => {
      const attendees = Array.from(ranks, (rank) => pool.people[rank] as number);
      const distance = ranks.reduce((sum, rank) => sum + (pool.costs[rank] as number), 0);
      if (query.m === undefined) return { attendees, distance };
      // A search that was cut short may not have come to the group's earliest window.
      const earliest = proven ? start : earliestStart(network, attendees, query.m, query.starts);
      return { attendees, start: earliest, distance };
    });
    return { status: solutionOf(groups[0], proven).status, groups };
  };
}
