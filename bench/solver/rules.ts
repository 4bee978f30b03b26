import { Budget } from '../../src/solver/budget.ts';
import { findGroups } from '../../src/solver/engine.ts';
import { createNetwork, type Network, type Query } from '../../src/solver/index.ts';
import { ALL_RULES, type Rules } from '../../src/solver/rules.ts';
import { type CommunityShape, community } from './community.ts';
import { printTable, sum, timed } from './measure.ts';
import type { Bars } from './plot.ts';
import { isDemanding, pickInitiators, type Suite, TOWN } from './suites.ts';

/** A search that lacks a rule is cut off here, so its figures are lower bounds. */
const MOST_EFFORT = 50_000;

const NAMES: Record<keyof Rules, string> = {
  peeling: 'Peeling',
  sharing: 'Sharing',
  prices: 'Prices',
  probing: 'Probing',
  grain: 'Grain',
  conflictFirst: 'Conflict first',
  dominance: 'Dominance',
  batching: 'Batching',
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

function runAll(workload: Workload, rules: Rules): { ms: number; nodes: number } {
  const runs = workload.map(({ network, query }) =>
    timed(() => {
      const budget = new Budget(Number.POSITIVE_INFINITY, { mostEffort: MOST_EFFORT });
      findGroups(network, query, 1, budget, rules);
      return budget.nodes;
    }),
  );
  return { ms: sum(runs.map(({ ms }) => ms)), nodes: sum(runs.map(({ result }) => result)) };
}

/** What each rule buys: by what factor the total time and the nodes grow when it alone is switched off. */
export function ruleByRule(suites: readonly Suite[]): Bars {
  const filed = suites.flatMap(({ network, queries }) => queries.map(({ query }) => ({ network, query })));
  const workloads = Object.entries({
    'p 8 to 16': filed.filter(({ query }) => isDemanding(query)),
    'p = 20': suites.flatMap(({ network }) =>
      pickInitiators(network, 9, 40, 20).map((initiator) => ({
        network,
        query: { initiator, p: 20, s: 2, k: 10, m: 4 },
      })),
    ),
    Server: serverWorkload(false),
    'Equal distances': serverWorkload(true),
  });
  for (const [, workload] of workloads) runAll(workload, ALL_RULES);
  const rows = Object.entries(NAMES).map(([rule, name]) => ({
    name,
    factors: workloads.map(([, workload]) => {
      const whole = runAll(workload, ALL_RULES);
      const lacking = runAll(workload, { ...ALL_RULES, [rule]: false });
      return { time: lacking.ms / whole.ms, nodes: lacking.nodes / whole.nodes };
    }),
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
