import { parseArgs } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { InputError } from '../../runtime/input-error.ts';
import { oneLine, quoted } from '../../runtime/strings.ts';
import {
  createNetwork,
  type Group,
  type Limits,
  type Network,
  type Query,
  type Solution,
  solve,
} from '../../solver/index.ts';
import { hasNeeds } from '../../solver/model/needs.ts';
import { turnoutVaries } from '../../solver/model/turnout.ts';
import { pcArrange, stgArrange } from '../../solver/reference/arrange.ts';
import { baseline } from '../../solver/reference/baselines.ts';
import { select } from '../../solver/reference/select.ts';
import { readInstanceFile } from '../instance-file.ts';
import { parseLimits, print } from '../solver-command.ts';
import { type Subcommand, UsageError } from '../subcommand.ts';

/** PCArrange proves nothing, so it has statuses of its own. The two arranging methods report a `k`. */
interface QueryResult {
  status: Solution['status'] | 'found' | 'not-found';
  group?: Group;
  k?: number;
}

type Algorithm = (network: Network, query: Query, limits: Limits) => QueryResult;

const ALGORITHMS = new Map<string, Algorithm>([
  ['engine', solve],
  ['sgselect', select],
  ['stgselect', select],
  ['baseline', baseline],
  [
    'pcarrange',
    (network, query) => {
      const result = pcArrange(network, query);
      return { status: result ? 'found' : 'not-found', ...result };
    },
  ],
  ['stgarrange', stgArrange],
]);

const help = `Usage: convene solve FILE [--json] [--time-limit MS] [--algorithm NAME]

Answers the queries in an instance file, such as:
  {"edges": [["ann", "bo", 17]], "slots": 7, "free": {"ann": [[0, 6]], "bo": [[1, 5]]},
   "queries": [{"id": "lunch", "initiator": "ann", "p": 2, "s": 1, "k": 0, "m": 3}]}
A query asks for p people within s edges of the initiator, each a stranger to at most k of
the others, who are all free for m slots. Without m, time plays no part.
With "atLeast": 2, a group may have from 2 to p people. With "wanted": ["bo", "cy"], as many
of those come as can. The most wanted people count first, then the largest size, then the
least distance. With "needs": {"tank": 1}, that many seats go to different people who have
the role in the file's "roles": {"ann": ["tank"]}. Only the engine takes these three.

  --json            Print one line of JSON for each query
  --time-limit MS   Stop each query after MS milliseconds, with the best group so far
  --algorithm NAME  engine      the bot's own solver (the default)
                    stgselect   the paper's algorithm; sgselect is the same
                    baseline    every group, or with m, SGSelect for every start
                    pcarrange   phone around, nearest first; ignores k and proves nothing
                    stgarrange  the least k that gives a group as close as pcarrange's`;

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      json: { type: 'boolean' },
      'time-limit': { type: 'string' },
      algorithm: { type: 'string', default: 'engine' },
    },
  });
  const [path] = positionals;
  if (path === undefined || positionals.length > 1) throw new UsageError('Name one instance file.');
  const algorithm = ALGORITHMS.get(values.algorithm.toLowerCase());
  if (!algorithm) {
    throw new UsageError(
      `There is no algorithm ${quoted(values.algorithm)}. Choose from ${[...ALGORITHMS.keys()].join(', ')}.`,
    );
  }
  const limits = parseLimits(values['time-limit']);

  const file = await readInstanceFile(path);
  const beyondPaper =
    algorithm !== solve && file.queries.find(({ query }) => turnoutVaries(query) || hasNeeds(query.needs));
  if (beyondPaper) {
    const extra = hasNeeds(beyondPaper.query.needs) ? '"needs"' : '"atLeast" or "wanted"';
    throw new InputError(
      `Query ${quoted(String(beyondPaper.id))} has ${extra}, which ${quoted(values.algorithm)} does not take. Leave out --algorithm.`,
    );
  }
  for (const warning of file.warnings) console.error(warning);
  if (file.queries.length === 0 && !values.json) console.log('The file has no queries.');
  const network = createNetwork(file.network);
  // Most queries are over before V8 would leave its interpreter, so have it compile each function on first use.
  setFlagsFromString('--always-sparkplug');
  for (const { id, query } of file.queries) {
    const began = performance.now();
    const { status, group, k } = refusingLimits(id, () => algorithm(network, query, limits));
    const ms = Number((performance.now() - began).toFixed(3));
    const attendees = group?.attendees.map((person) => file.names[person] as string);
    const line = { id, status, attendees, start: group?.start, distance: group?.distance, k: group && k, ms };
    await print(values.json ? JSON.stringify(line) : describe(line));
  }
}

/** The file has been checked, so a `RangeError` means that the query is too large for the algorithm. */
function refusingLimits(id: string | number, answer: () => QueryResult): QueryResult {
  try {
    return answer();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError(`Query ${quoted(String(id))} is too large for this algorithm: ${error.message}.`);
  }
}

interface Line extends Partial<Omit<Group, 'attendees'>>, Omit<QueryResult, 'group'> {
  id: string | number;
  attendees?: string[];
  ms: number;
}

const VERDICTS: Record<QueryResult['status'], string> = {
  optimal: 'optimal',
  infeasible: 'no group exists',
  timeout: 'out of time, not proven',
  found: 'not proven',
  'not-found': 'no group found, though one may exist',
};

function describe({ id, status, attendees, start, distance, k, ms }: Line): string {
  const facts = [
    attendees?.join(', '),
    start === undefined ? '' : `from slot ${start}`,
    distance === undefined ? '' : `distance ${Number(distance.toPrecision(12))}`,
    k === undefined ? '' : `k = ${k}`,
    VERDICTS[status],
  ];
  return oneLine(`${id}: ${facts.filter(Boolean).join('; ')} (${ms.toFixed(1)} ms)`);
}

export const subcommand: Subcommand = { help, run };
