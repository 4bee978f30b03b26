import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createNetwork, type NetworkInput, type Query } from '../../src/solver/index.ts';
import { sharedPath } from '../../test/support/shared-data.ts';
import type { Library } from './builds.ts';
import { community } from './community.ts';
import { geometricMean, median, printTable, type Timed, timed } from './measure.ts';
import { CROWD, pickInitiators } from './suites.ts';

type Asked = Omit<Query, 'k'>;
type Run = Timed<ReturnType<Library['solveTightest']>>;

/** The second is the bot's own. */
const CROWD_LIMITS_MS = [1000, 1500];
const LONG_LOOK_MS = 60_000;

/** The query that `/plan` makes by default, on a large server: the least k, for two hours in the next 14 days. */
export function planning(libraries: Library[]): void {
  const input = community({ people: 5000, degree: 60, days: 14, slotsPerDay: 96, appointments: 3, seed: 1 });
  const starts = Array.from({ length: 14 * 48 }, (_, halfHour) => 2 * halfHour);
  const network = createNetwork(input);
  const race = racer(libraries, input, 2000);
  const rows = [4, 8, 12, 16, 20, 25].map((p) => ({
    p,
    ...summary(
      pickInitiators(network, 1, 20, p).map((initiator) => race({ initiator, p, s: 2, m: 8, starts })),
    ),
  }));
  printTable('The least k among 5,000 people and 150,000 edges, with 2 s each', rows);
}

/** Large groups where the least k is near p/2. With `lookLonger`, each search that is cut short gets a minute too. */
export function crowded(libraries: Library[], lookLonger = false): void {
  const trials = [...sharedCrowd(), seededCrowd()].flatMap((crowd) =>
    CROWD_LIMITS_MS.map((limitMs) => ({
      ...crowd,
      limitMs,
      races: crowd.queries.map(racer(libraries, crowd.input, limitMs)),
    })),
  );
  printTable(
    'The least k for 16 to 25 people in a crowd',
    trials.map(({ name, limitMs, races }) => ({ Network: name, 'Limit, ms': limitMs, ...summary(races) })),
  );
  if (!lookLonger) return;
  const shortfalls = trials
    .filter(({ limitMs }) => limitMs === CROWD_LIMITS_MS[0])
    .flatMap(({ name, input, queries, races }) => {
      const race = racer(libraries.slice(0, 1), input, LONG_LOOK_MS);
      return queries.flatMap((query, place) => {
        const [own, peer] = races[place];
        if (own.result.status !== 'timeout') return [];
        const [later] = race(query);
        return {
          Query: `${name} ${place + 1}: p = ${query.p}, s = ${query.s}`,
          'After 1 s': describe(own),
          ...(peer && { Peer: describe(peer) }),
          'After a minute': describe(later),
          Proven: later.result.status === 'optimal' ? `in ${(later.ms / 1000).toFixed(1)} s` : 'no',
        };
      });
    });
  if (shortfalls.length > 0) printTable('The k and distance of those that were cut short', shortfalls);
}

function sharedCrowd(): { name: string; input: NetworkInput; queries: Asked[] }[] {
  const path = sharedPath('data/stgq/hard/crowded.json');
  if (!path) return [];
  // Its queries have no k, so it is no instance file. Its people are named by numbers from 1.
  const { edges, slots, free, queries } = JSON.parse(readFileSync(path, 'utf8'));
  const people = Object.keys(free).length + 1;
  const input = {
    people,
    slots,
    edges: edges.map(([a, b, distance]) => [Number(a), Number(b), distance]),
    free: Array.from({ length: people }, (_, person) => free[person]),
  };
  return [
    {
      name: 'crowded',
      input,
      queries: queries.map((query) => ({ ...query, initiator: Number(query.initiator) })),
    },
  ];
}

function seededCrowd(): { name: string; input: NetworkInput; queries: Asked[] } {
  const input = community(CROWD);
  const network = createNetwork(input);
  const queries = [16, 20, 25].flatMap((p) =>
    [2, 3].flatMap((s) =>
      pickInitiators(network, 1, 5, p + s).map((initiator) => ({ initiator, p, s, m: 4 })),
    ),
  );
  return { name: 'seeded', input, queries };
}

/** Gives a function that puts one query to each library in turn. Those that finish must agree. */
function racer(libraries: Library[], input: NetworkInput, timeLimitMs: number): (query: Asked) => Run[] {
  const networks = libraries.map((library) => library.createNetwork(input));
  return (query) => {
    const runs = libraries.map((library, i) =>
      timed(() => library.solveTightest(networks[i], query, { timeLimitMs })),
    );
    const proven = runs.filter(({ result }) => result.status !== 'timeout').map(describe);
    assert(new Set(proven).size <= 1, `${JSON.stringify(query)} gave ${proven.join(' and ')}`);
    return runs;
  };
}

function describe({ result }: Run): string {
  return result.status !== 'infeasible' && result.group
    ? `${result.k}, ${result.group.distance.toFixed(0)}`
    : 'none';
}

function summary(races: Run[][]): Record<string, string | number> {
  const provenBy = (i: number): string =>
    `${races.filter((runs) => runs[i].result.status !== 'timeout').length} of ${races.length}`;
  return {
    Proven: provenBy(0),
    'Median, ms': median(races.map(([own]) => own.ms)),
    ...(races[0].length > 1 && {
      'Peer: proven': provenBy(1),
      'Time, as a share of the peer’s': geometricMean(races.map(([own, peer]) => own.ms / peer.ms)),
    }),
  };
}
