import { createNetwork, solveTightest } from '../../src/solver/index.ts';
import { community } from './community.ts';
import { median, printTable, timed, timedSteadily } from './measure.ts';
import { pickInitiators } from './suites.ts';

/** The query that `/plan` makes by default, on a large server: the least k, for two hours in the next 14 days. */
export function planning(): void {
  const input = community({ people: 5000, degree: 60, days: 14, slotsPerDay: 96, appointments: 3, seed: 1 });
  const { result: network, ms: indexMs } = timedSteadily(() => createNetwork(input));
  const starts = Array.from({ length: 14 * 48 }, (_, halfHour) => 2 * halfHour);
  const rows = [4, 8, 12, 16, 20, 25].map((p) => {
    const runs = pickInitiators(network, 1, 20, p).map((initiator) =>
      timed(() => solveTightest(network, { initiator, p, s: 2, m: 8, starts }, { timeLimitMs: 2000 })),
    );
    return {
      p,
      'Proven in 2 s': `${runs.filter(({ result }) => result.status !== 'timeout').length} of ${runs.length}`,
      'With a group': runs.filter(({ result }) => 'group' in result).length,
      'Median, ms': median(runs.map(({ ms }) => ms)),
      'Slowest, ms': Math.max(...runs.map(({ ms }) => ms)),
    };
  });
  printTable(`The least k among 5,000 people and 150,000 edges, indexed in ${Math.round(indexMs)} ms`, rows);
}
