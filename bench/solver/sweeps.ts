import { createNetwork, type Group, type Network, solve, solveTightest } from '../../src/solver/index.ts';
import { pcArrange, stgArrange } from '../../src/solver/reference/arrange.ts';
import { baseline } from '../../src/solver/reference/baselines.ts';
import { select } from '../../src/solver/reference/select.ts';
import { community } from './community.ts';
import { geometricMean, printTable, sum, timedSteadily } from './measure.ts';
import type { Panel } from './plot.ts';
import { pickInitiators, type Shape, TOWN } from './suites.ts';

const LIMITS = { timeLimitMs: 500 };
const INITIATORS = 6;
const USUAL: Shape = { p: 6, s: 2, k: 2, m: 4 };
const METHODS = { Baseline: baseline, STGSelect: select, Engine: solve };

function printPanel({ xLabel, yLabel, xs, series }: Panel): void {
  const row = (x: number, i: number): Record<string, number> => ({
    [xLabel]: x,
    ...Object.fromEntries(Object.entries(series).map(([name, ys]) => [name, ys[i]])),
  });
  printTable(yLabel, xs.map(row));
}

function sweep(xLabel: string, xs: number[], at: (x: number) => [Network, Partial<Shape>]): Panel {
  const points = xs.map(at);
  const series = Object.entries(METHODS).map(([name, method]) => [
    name,
    points.map(([network, shape]) =>
      geometricMean(
        pickInitiators(network, 20, INITIATORS, 1).map(
          (initiator) => timedSteadily(() => method(network, { ...USUAL, ...shape, initiator }, LIMITS)).ms,
        ),
      ),
    ),
  ]);
  const panel = { xLabel, yLabel: 'Milliseconds', logarithmic: true, xs, series: Object.fromEntries(series) };
  printPanel(panel);
  return panel;
}

/** The paper's six experiments. Each varies one thing and keeps the rest as in `USUAL` and `TOWN`. */
export function sweeps(): Panel[] {
  const town = createNetwork(community(TOWN));
  return [
    sweep('Group size p', [4, 6, 8, 10, 12], (p) => [town, { p }]),
    sweep('Radius s', [1, 2, 3, 4], (s) => [town, { s }]),
    sweep('Strangers k', [0, 1, 2, 3, 4, 5], (k) => [town, { k }]),
    sweep('People in the network', [200, 800, 3200, 12_800, 51_200], (people) => [
      createNetwork(community({ ...TOWN, people })),
      {},
    ]),
    sweep('Period m, in half hours', [2, 4, 8, 12, 16], (m) => [town, { m }]),
    sweep('Schedule, in days', [7, 28, 112, 448, 1792], (days) => [
      createNetwork(community({ ...TOWN, days })),
      {},
    ]),
  ];
}

/** STGArrange against PCArrange, beside the bot's own choice, over the initiators for whom all three find a group. */
export function arranging(): Panel[] {
  const network = createNetwork(community(TOWN));
  const xs = [3, 5, 7, 9, 11];
  const methods = ['PCArrange', 'STGArrange', 'Least k'];
  const outcomes = xs.map((p) =>
    pickInitiators(network, 20, 50, 1).flatMap((initiator) => {
      const query = { initiator, p, s: 2, m: 4 };
      const phoned = pcArrange(network, query);
      // The engine finds the same totals as STGSelect, and lets the larger groups finish.
      const arranged = stgArrange(network, query, {}, solve);
      const tightest = solveTightest(network, query);
      return phoned && arranged.status === 'optimal' && tightest.status === 'optimal'
        ? [[phoned, arranged, tightest]]
        : [];
    }),
  );
  const panel = (yLabel: string, read: (outcome: { group: Group; k: number }) => number): Panel => {
    const means = (method: number): number[] =>
      outcomes.map((runs) => sum(runs.map((run) => read(run[method]))) / runs.length);
    return {
      xLabel: 'Group size p',
      yLabel,
      xs,
      series: Object.fromEntries(methods.map((name, i) => [name, means(i)])),
    };
  };
  const panels = [panel('Mean k', ({ k }) => k), panel('Mean total distance', ({ group }) => group.distance)];
  panels.forEach(printPanel);
  return panels;
}
