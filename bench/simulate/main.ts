// Plays whole communities through the use cases, and checks after every step what a member would expect.

import { parseArgs } from 'node:util';
import type { Failure } from '../../test/support/simulation/simulate.ts';
import { describeFailure, kindOf, simulate } from '../../test/support/simulation/simulate.ts';
import { Tally } from '../../test/support/simulation/tally.ts';

const USAGE = 'Usage: npm run bench -- simulate [--seed N] [--actions N], where each N is a whole number.';

export async function run(args: string[]): Promise<void> {
  const options = {
    seed: { type: 'string', default: '1' },
    actions: { type: 'string', default: '1000000' },
  } as const;
  const { values } = parseArgs({ args, options });
  const [firstSeed, actions] = [Number(values.seed), Number(values.actions)];
  if (![firstSeed, actions].every(Number.isSafeInteger)) {
    console.error(USAGE);
    process.exitCode = 2;
    return;
  }

  const tally = new Tally();
  const failures = new Map<string, Failure[]>();
  const startedAt = performance.now();
  let seed = firstSeed;
  // Each community has a seed of its own, so a failure's seed with `--actions 1` plays just that one.
  do {
    const failure = await simulate(seed++, tally);
    if (!failure) continue;
    const alike = failures.get(kindOf(failure.error)) ?? [];
    if (alike.length === 0) console.log(`${await describeFailure(failure)}\n`);
    failures.set(kindOf(failure.error), [...alike, failure]);
  } while (tally.played < actions);
  const seconds = Math.round((performance.now() - startedAt) / 1000);

  printCounts(tally);
  console.log(`\n${tally.played} actions in ${seed - firstSeed} communities, in ${seconds} s.`);
  for (const [kind, { length }] of failures) console.log(`Failed in ${length}: ${kind}`);
  if (failures.size > 0) process.exitCode = 1;
  else console.log('Every check held.');
}

function printCounts(tally: Tally): void {
  const { actions, refused, changes, messages } = tally.counts;
  const cell = (count: number | string = 0): string => String(count).padStart(9);
  console.log(`${cell('done')}${cell('refused')}  action`);
  for (const [kind, count] of actions) console.log(`${cell(count)}${cell(refused.get(kind))}  ${kind}`);
  for (const [title, counts] of Object.entries({ change: changes, message: messages })) {
    console.log(`\n${cell('times')}  ${title}`);
    for (const [kind, count] of counts) console.log(`${cell(count)}  ${kind}`);
  }
  console.log();
  for (const table of ['actions', 'changes', 'messages'] as const)
    console.log(
      `${table[0]?.toUpperCase()}${table.slice(1)} that never occurred: ${tally.never(table).join(', ') || 'none'}`,
    );
}
