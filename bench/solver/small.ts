import assert from 'node:assert/strict';
import { createNetwork, type Network, type Query } from '../../src/solver/index.ts';
import type { Library } from './builds.ts';
import { community } from './community.ts';
import { geometricMean, median, printTable, type Timed, timed } from './measure.ts';
import { pickInitiators, SHAPES, TOWN } from './suites.ts';

type Ask = (library: Library, network: Network) => ReturnType<Library['solve']>;

/** The everyday queries, which nothing done for the hard ones may slow down. */
export function smallQueries(libraries: Library[]): void {
  const input = community({ ...TOWN, people: 1000 });
  const networks = libraries.map((library) => library.createNetwork(input));
  const initiators = pickInitiators(createNetwork(input), 8, 20, 1);
  const fixed = (shapes: typeof SHAPES): Ask[] =>
    shapes.flatMap((shape) =>
      initiators.map(
        (initiator): Ask =>
          (library, network) =>
            library.solve(network, { ...shape, initiator }),
      ),
    );
  const tightest = (more: (p: number, initiator: number) => Partial<Query>): Ask[] =>
    [4, 6, 8, 12].flatMap((p) =>
      initiators.map((initiator): Ask => {
        const query = { initiator, p, s: 2, m: 4, ...more(p, initiator) };
        return (library, network) => library.solveTightest(network, query);
      }),
    );
  const { offsets, neighbours } = createNetwork(input).graph;
  const workloads = {
    'p up to 8': fixed(SHAPES.filter(({ p }) => p <= 8)),
    'p from 10 to 20': fixed(SHAPES.filter(({ p }) => p > 8)),
    'The least k, p up to 12': tightest(() => ({})),
    'The same with a range and wanted people': tightest((p, initiator) => ({
      atLeast: 2,
      wanted: [...neighbours.subarray(offsets[initiator], offsets[initiator] + p / 2)],
    })),
  };
  const rows = Object.entries(workloads).map(([name, asks]) => {
    const race = (ask: Ask) => inTurns(libraries.map((library, i) => () => ask(library, networks[i])));
    // Once to warm up.
    asks.forEach(race);
    const races = asks.map(race);
    const row = { Queries: name, 'Median, ms': median(races.map(([own]) => own.ms)) };
    if (libraries.length === 1) return row;
    const totalOf = ({ result }): string | undefined => result.group?.distance.toFixed(6);
    const agrees = races.every(([own, peer]) => totalOf(own) === totalOf(peer));
    assert(agrees || name.includes('range'), `The peer has other answers for "${name}".`);
    const share = geometricMean(races.map(([own, peer]) => own.ms / peer.ms));
    return { ...row, 'Time, as a share of the peer’s': agrees ? share : 'the peer takes no range' };
  });
  printTable('Everyday queries among 1,000 seeded people', rows);
}

/** The best of six runs of each, taking turns so that none has the warmer caches. */
function inTurns<T>(works: (() => T)[]): Timed<T>[] {
  const rounds = Array.from({ length: 6 }, (_, round) =>
    round % 2 === 0 ? works.map(timed) : works.toReversed().map(timed).reverse(),
  );
  return works.map((_, i) => rounds.map((round) => round[i]).sort((a, b) => a.ms - b.ms)[0]);
}
