import { solve } from '../../src/solver/index.ts';
import { median, printTable, timed } from './measure.ts';
import { pickInitiators, SHAPES, type Suite } from './suites.ts';

const LIMITS = { timeLimitMs: 10_000 };

/** How long a proof can take, over many more initiators than the instance files have. */
export function slowestProofs(suites: readonly Suite[], initiators: number): void {
  const rows = suites.map(({ name, network }) => {
    const runs = SHAPES.flatMap((shape, seed) =>
      pickInitiators(network, shape.p - 1 - shape.k, initiators, 100 + seed).map((initiator) => ({
        p: shape.p,
        ...timed(() => solve(network, { ...shape, initiator }, LIMITS)),
      })),
    );
    const small = runs.filter(({ p }) => p <= 16).map(({ ms }) => ms);
    const large = runs.filter(({ p }) => p > 16).map(({ ms }) => ms);
    return {
      Network: name,
      Proven: `${runs.filter(({ result }) => result.status !== 'timeout').length} of ${runs.length}`,
      'p <= 16: slowest, ms': Math.max(...small),
      'p = 20: median, ms': median(large),
      'p = 20: slowest, ms': Math.max(...large),
    };
  });
  printTable(`Proofs for ${initiators} seeded initiators of each query shape`, rows);
}

export function openQueries(suites: readonly Suite[]): void {
  const rows = suites.flatMap(({ name, network, queries, known }) =>
    queries
      .filter(({ id }) => known[id]?.status === 'open')
      .map(({ id, query }) => {
        const { result, ms } = timed(() => solve(network, query, LIMITS));
        const total = result.status === 'optimal' ? result.group.distance : '';
        return { Network: name, Query: id, Status: result.status, Total: total, ms };
      }),
  );
  if (rows.length > 0) printTable('The queries that the answer files leave open, with 10 s each', rows);
}
