import loadHighs from 'highs';
import { integerProgram } from '../../src/solver/reference/integer-program.ts';
import { select } from '../../src/solver/reference/select.ts';
import { runAfresh } from './afresh.ts';
import { geometricMean, median, printTable, race } from './measure.ts';
import { isDemanding, type Suite } from './suites.ts';

const PAPER_LIMIT_MS = 1000;
const HIGHS_LIMIT_MS = 15_000;

export function againstPaper(suites: readonly Suite[]): void {
  const results = suites.map(({ name, path, network, queries }) => {
    // A fresh process includes compiling the engine. Its times go by the clock, so the best of five is taken.
    const afresh = Array.from({ length: 5 }, () => runAfresh('solve', path));
    const races = queries
      .filter(({ query }) => isDemanding(query))
      .map(({ id, query }) => ({
        ...race(network, query, () => select(network, query, { timeLimitMs: PAPER_LIMIT_MS })),
        coldMs: Math.min(...afresh.map(({ lines }) => lines.find((line) => line.id === id).ms)),
      }));
    return { name, races, peakMb: Math.max(...afresh.map(({ peakMb }) => peakMb)) };
  });
  const all = {
    name: 'all',
    races: results.flatMap(({ races }) => races),
    peakMb: Math.max(...results.map(({ peakMb }) => peakMb)),
  };
  printTable(
    "Against the paper's algorithm, cut off at 1 s: s >= 2, p from 8 to 16",
    [...results, all].map(({ name, races, peakMb }) => ({
      Network: name,
      'Paper finishes': `${races.filter(({ finished }) => finished).length} of ${races.length}`,
      'Paper, ms': median(races.map(({ peerMs }) => peerMs)),
      'Warm, ms': median(races.map(({ engineMs }) => engineMs)),
      'Warm ratio': geometricMean(races.map(({ peerMs, engineMs }) => peerMs / engineMs)),
      'Cold, ms': median(races.map(({ coldMs }) => coldMs)),
      'Cold ratio': geometricMean(races.map(({ peerMs, coldMs }) => peerMs / coldMs)),
      'Peak MB': peakMb,
    })),
  );
}

/** HiGHS is slow enough that it gets only one query in `stride`. */
export async function againstHighs(suites: readonly Suite[], stride: number): Promise<void> {
  const highs = await loadHighs();
  const races = suites
    .flatMap(({ network, queries }) =>
      queries.filter(({ query }) => query.s >= 2).map(({ query }) => ({ network, query })),
    )
    .filter((_, place) => place % stride === 0)
    .map(({ network, query }) =>
      race(network, query, () => integerProgram(highs, network, query, { timeLimitMs: HIGHS_LIMIT_MS })),
    );
  const finished = races.filter((each) => each.finished);
  const ratios = finished.map(({ peerMs, engineMs }) => peerMs / engineMs);
  printTable(`Against HiGHS where it finishes in 15 s: one in ${stride} of the queries with s >= 2`, [
    {
      'HiGHS finishes': `${finished.length} of ${races.length}`,
      'HiGHS, ms': median(finished.map(({ peerMs }) => peerMs)),
      'Engine, ms': median(finished.map(({ engineMs }) => engineMs)),
      Ratio: geometricMean(ratios),
      'Least ratio': Math.min(...ratios),
    },
  ]);
}
