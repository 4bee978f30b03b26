import { parseArgs } from 'node:util';
import { KILLS_PER_ROUND, killRun } from '../../test/support/kill-run.ts';

/** `npm run bench -- faults [--kills 200] [--seed 1]` */
export async function run(args: string[]): Promise<void> {
  const options = {
    kills: { type: 'string', default: '200' },
    seed: { type: 'string', default: '1' },
  } as const;
  const { kills, seed } = parseArgs({ args, options }).values;
  const { violations, ...tally } = await killRun({
    rounds: Math.ceil(Number(kills) / KILLS_PER_ROUND),
    seed: Number(seed),
    built: true,
  });
  console.table({ ...tally, violations: violations.length });
  for (const violation of violations) console.error(violation);
  const failures = Object.entries(tally).filter(
    ([name, count]) => /^(lost|missing|doubled)/.test(name) && count > 0,
  );
  if (failures.length > 0 || violations.length > 0) process.exitCode = 1;
}
