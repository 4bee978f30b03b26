import { createNetwork, type Network, type Query } from '../../src/solver/index.ts';
import { ALL_RULES, type Rules } from '../../src/solver/model/rules.ts';
import { Budget } from '../../src/solver/search/budget.ts';
import { findGroups } from '../../src/solver/search/engine.ts';
import { type CommunityShape, community } from './community.ts';
import { printTable, sum, timed } from './measure.ts';
import type { Bars } from './plot.ts';
import { CROWD, isDemanding, pickInitiators, type Suite, TOWN } from './suites.ts';

/** A search that lacks a rule is cut off here, so its figures are lower bounds. */
const MOST_EFFORT = 30_000;

const NAMES: Record<keyof Rules, string> = {
  peeling: 'Peeling',
  sharing: 'Sharing',
  prices: 'Prices',
  fees: 'Fees',
  probing: 'Probing',
  grain: 'Grain',
  conflictFirst: 'Conflict first',
  dominance: 'Dominance',
  batching: 'Batching',
  survey: 'Survey',
  localSearch: 'Local search',
};

type Workload = Array<{ network: Network; query: Query }>;

/** What a server is like: quarter-hour slots, light calendars and, where ties are declared, equal distances. */
function serverWorkload(equalDistances: boolean): Workload {
  const shape: CommunityShape = { ...TOWN, people: 1000, degree: 40, slotsPerDay: 96, appointments: 1 };
  const input = community(shape);
  const network = createNetwork(
    equalDistances ? { ...input, edges: input.edges.map(([a, b]) => [a, b, 0.7]) } : input,
  );
  return [
    [8, 2],
    [12, 4],
    [16, 7],
    [20, 12],
  ].flatMap(([p, k]) =>
    pickInitiators(network, p - 1 - k, 8, p).map((initiator) => ({
      network,
      query: { initiator, p, s: 2, k, m: 8 },
    })),
  );
}

/** By what factors the total time and the nodes grow without `rule`. Each query runs both ways, back to back. */
function costOfLacking(rule: string, workload: Workload): { time: number; nodes: number } {
  const pairs = workload.map(({ network, query }) =>
    [ALL_RULES, { ...ALL_RULES, [rule]: false }].map((rules) =>
      timed(() => {
        const budget = new Budget(Number.POSITIVE_INFINITY, { mostEffort: MOST_EFFORT });
        findGroups(network, query, 1, budget, rules);
        return budget.nodes;
      }),
    ),
  );
  const factor = (key: 'ms' | 'result'): number =>
    sum(pairs.map((pair) => pair[1][key])) / sum(pairs.map((pair) => pair[0][key]));
  return { time: factor('ms'), nodes: factor('result') };
}

function largeGroups(network: Network, initiators: number): Workload {
  return pickInitiators(network, 9, initiators, 3).map((initiator) => ({
    network,
    query: { initiator, p: 20, s: 2, k: 10, m: 4 },
  }));
}

/** Loose rooms, with k around the least that has a group. */
function crowdedWorkload(): Workload {
  const network = createNetwork(community(CROWD));
  return pickInitiators(network, 20, 6, 1).flatMap((initiator) =>
    [9, 10].map((k) => ({ network, query: { initiator, p: 18, s: 3, k, m: 4 } })),
  );
}

/** What each rule buys: what it costs to switch that one alone off. */
export function ruleByRule(suites: readonly Suite[]): Bars {
  const filed = suites.flatMap(({ network, queries }) => queries.map(({ query }) => ({ network, query })));
  // Co-authors form cliques, in which many people can stand in for each other.
  const coauthors = suites.find(({ name }) => name.startsWith('coauthors'));
  const workloads = Object.entries({
    'p 8 to 16': filed.filter(({ query }) => isDemanding(query)),
    'p = 20': suites.flatMap(({ network }) => largeGroups(network, 10)),
    Server: serverWorkload(false),
    'Equal distances': serverWorkload(true),
    Crowd: crowdedWorkload(),
    ...(coauthors && { Cliques: largeGroups(coauthors.network, 600) }),
  });
  const rows = Object.entries(NAMES).map(([rule, name]) => ({
    name,
    factors: workloads.map(([, workload]) => costOfLacking(rule, workload)),
  }));
  printTable(
    'Total time (and nodes) without one rule, as a multiple of that with all',
    rows.map(({ name, factors }) => ({
      Without: name,
      ...Object.fromEntries(
        factors.map(({ time, nodes }, i) => [workloads[i][0], `${time.toFixed(1)} (${nodes.toFixed(1)})`]),
      ),
    })),
  );
  return {
    label: 'Total time without the rule, as a multiple of the time with it',
    names: rows.map(({ name }) => name),
    series: Object.fromEntries(
      workloads.map(([name], i) => [name, rows.map(({ factors }) => factors[i].time)]),
    ),
  };
}
