import { writeFile } from 'node:fs/promises';
import { vi } from 'vitest';
import type { Subcommand } from '../../src/cli/subcommand.ts';

/** Saves `content` at `path`, runs `solve` or `split` on that file, and returns what each write to standard output held. */
export async function runOnFile(subcommand: Subcommand, path: string, content: unknown, options: string[]) {
  await writeFile(
    path,
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
  );
  const lines = [];
  const write = vi.spyOn(process.stdout, 'write').mockImplementation((line, done) => {
    lines.push(line.trimEnd());
    done();
    return true;
  });
  await subcommand.run([path, ...options]).finally(() => write.mockRestore());
  return lines;
}
