import { parseArgs } from 'node:util';
import type { BackendKind } from '../../test/support/database-servers.ts';
import { bundleBot } from '../../test/support/fault-run/bundle-bot.ts';
import { FAULTS_PER_ROUND, faultRun } from '../../test/support/fault-run/fault-run.ts';
import { failuresIn, newTally, type Tally } from '../../test/support/fault-run/tally.ts';

const STORES: BackendKind[] = ['SQLite', 'PostgreSQL', 'Redis'];
const PROGRESS_EVERY_MS = 30_000;

/**
 * `npm run bench -- faults [--faults 1000] [--stores sqlite,postgresql,redis] [--lanes 6] [--seed 1]`
 * Most of a fault is waiting, so lanes run side by side, each with a bot and a store of its own.
 * `--kills 200` is that many faults which are all kills, by default on SQLite in one lane.
 */
export async function run(args: string[]): Promise<void> {
  const text = { type: 'string' } as const;
  const options = { faults: text, kills: text, stores: text, lanes: text, seed: text };
  const { values } = parseArgs({ args, options });
  const { kills } = values;
  const stores = (values.stores ?? (kills ? 'sqlite' : STORES.join())).split(',').map(storeNamed);
  const rounds = Math.ceil(count('faults', values.faults ?? kills ?? '1000') / FAULTS_PER_ROUND);
  const lanes = Math.min(rounds, count('lanes', values.lanes ?? (kills ? '1' : '6')));
  const seed = count('seed', values.seed ?? '1');

  // These processes live for seconds, which is too short for optimised code to repay its cost.
  const program = ['--no-opt', '--min-semi-space-size=32', await bundleBot()];
  const interrupted = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => interrupted.abort());
  const tallies = new Map(stores.map((store) => [store, newTally()]));
  const total = (name: keyof Tally) => [...tallies.values()].reduce((sum, tally) => sum + tally[name], 0);
  const progress = () =>
    `${total('faults')} of ${rounds * FAULTS_PER_ROUND} faults in ${Math.round(process.uptime())} s`;
  const ticker = setInterval(() => console.error(progress()), PROGRESS_EVERY_MS);

  const outcomes = await Promise.all(
    Array.from({ length: lanes }, (_, lane) => {
      const store = stores[lane % stores.length];
      return faultRun({
        store,
        rounds: Math.ceil((rounds - lane) / lanes),
        seed: seed * 1000 + lane,
        tally: tallies.get(store),
        deck: kills ? ['kill'] : undefined,
        program,
        signal: interrupted.signal,
      }).catch((error: Error) => [`${store}: ${error.stack}`]);
    }),
  );
  clearInterval(ticker);

  const names = Object.keys(newTally()) as (keyof Tally)[];
  const rowOf = (name: keyof Tally) => ({
    ...Object.fromEntries([...tallies].map(([store, tally]) => [store, tally[name]])),
    all: total(name),
  });
  console.table(Object.fromEntries(names.map((name) => [name, rowOf(name)])));
  const problems = [...outcomes.flat(), ...[...tallies.values()].flatMap(failuresIn)];
  for (const problem of problems) console.error(problem);
  const verdict = problems.length > 0 ? 'Failed' : interrupted.signal.aborted ? 'Interrupted' : 'Passed';
  // The lanes of an interrupted run are still waiting for bots that are gone.
  process.stdout.write(`${verdict}: ${progress()}.\n`, () => process.exit(verdict === 'Passed' ? 0 : 1));
}

function storeNamed(name: string): BackendKind {
  const store = STORES.find((kind) => kind.toLowerCase() === name.toLowerCase());
  if (!store) throw new Error(`--stores takes ${STORES.join(', ')}, not ${name}.`);
  return store;
}

function count(flag: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} takes a whole number from 1.`);
  return Number(text);
}
