// What the commands `solve` and `split` have in common.
import { quoted } from '../runtime/strings.ts';
import type { Limits } from '../solver/index.ts';
import { UsageError } from './subcommand.ts';

export function parseLimits(text: string | undefined): Limits {
  if (text === undefined) return {};
  if (text.trim() !== '' && Number(text) >= 0) return { timeLimitMs: Number(text) };
  throw new UsageError(`--time-limit takes milliseconds, such as 1000, not ${quoted(text)}.`);
}

/** Waits until the line is out, since the next search may hold the event loop for long. */
export function print(line: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(`${line}\n`, () => resolve()));
}
