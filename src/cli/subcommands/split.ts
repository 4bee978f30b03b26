import { parseArgs } from 'node:util';
import { oneLine } from '../../runtime/strings.ts';
import { createNetwork, MOST_TO_SPLIT, type Split, split } from '../../solver/index.ts';
import { MOST_MEGABYTES } from '../json-file.ts';
import { parseLimits, print } from '../solver-command.ts';
import { readSplitFile } from '../split-file.ts';
import { type Subcommand, UsageError } from '../subcommand.ts';

const help = `Usage: convene split FILE [--json] [--time-limit MS]

Splits people into groups. The file is like that of \`convene solve\`, with "splits" for "queries":
  {"edges": [["ann", "bo", 17]],
   "splits": [{"id": "club", "people": ["ann", "bo", "cy", "di"], "sizes": [2, 3]}]}
The best answer seats the most people, then cuts off the fewest from everyone whom they know,
and then has the closest groups. A split may also have:
  "apart": [["ann", "cy"]]  Pairs that may not share a group
  "m": 2                    Each group needs 2 slots in a row in which all its people are "free"
  "needs": {"tank": 1}      Seats in each group that must go to people with these "roles"
  "mix": true               Put strangers together instead
A split may have up to ${MOST_TO_SPLIT} people, and a file up to ${MOST_MEGABYTES} MB.

  --json            Print one line of JSON for each split
  --time-limit MS   Stop each split after MS milliseconds, with the best groups so far (1000)`;

interface Line extends Omit<Split, 'groups'> {
  id: string | number;
  groups: Array<{ people: string[]; start: number | undefined }>;
  ms: number;
}

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { json: { type: 'boolean' }, 'time-limit': { type: 'string' } },
  });
  const [path] = positionals;
  if (path === undefined || positionals.length > 1) throw new UsageError('Name one file of splits.');
  const limits = parseLimits(values['time-limit']);

  const file = await readSplitFile(path);
  for (const warning of file.warnings) console.error(warning);
  if (file.splits.length === 0 && !values.json) console.log('The file has no splits.');
  const network = createNetwork(file.network);
  const namesOf = (people: readonly number[]): string[] => people.map((v) => file.names[v] as string);
  for (const { id, request } of file.splits) {
    const began = performance.now();
    const { status, groups, seated, cutOff, closeness } = split(network, request, limits);
    const ms = Number((performance.now() - began).toFixed(3));
    const named = groups.map(({ people, start }) => ({ people: namesOf(people), start }));
    const line = { id, status, groups: named, seated, cutOff, closeness, ms };
    const inGroups = new Set(groups.flatMap(({ people }) => people));
    const unseated = namesOf(request.people.filter((person) => !inGroups.has(person)));
    await print(values.json ? JSON.stringify(line) : describe(line, unseated));
  }
}

function describe({ id, status, groups, seated, cutOff, closeness, ms }: Line, unseated: string[]): string {
  const facts = [
    `${seated} of ${seated + unseated.length} seated`,
    `${cutOff} cut off`,
    `closeness ${Number(closeness.toPrecision(6))}`,
    status === 'optimal' ? 'optimal' : 'not proven',
  ];
  const rows = groups.map(
    ({ people, start }, index) =>
      `${index + 1}. ${people.join(', ')}${start === undefined ? '' : `; from slot ${start}`}`,
  );
  if (unseated.length > 0) rows.push(`No seat: ${unseated.join(', ')}`);
  return [`${id}: ${facts.join('; ')} (${ms.toFixed(1)} ms)`, ...rows].map(oneLine).join('\n  ');
}

export const subcommand: Subcommand = { help, run };
