import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';

const TSX = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
const MAIN = resolve(import.meta.dirname, '../../src/cli/main.ts');

/** Runs the `convene` command from source, with only the given environment. */
export function convene(cwd: string, args: string[], env: Record<string, string> = {}) {
  return new Promise<{ status: unknown; stdout: string; stderr: string }>((done) => {
    execFile(process.execPath, ['--import', TSX, MAIN, ...args], { cwd, env }, (error, stdout, stderr) =>
      done({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** Status 1 with one line on standard error. */
export const failure = (message: RegExp) => ({
  status: 1,
  stderr: expect.stringMatching(RegExp(`^convene: .*${message.source}.*\n$`)),
});
