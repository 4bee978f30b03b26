import { execFile } from 'node:child_process';
import { expect } from 'vitest';
import { conveneArguments } from './convene-arguments.ts';

/** Runs the `convene` command with only the given environment. */
export function convene(cwd: string, args: string[], env: Record<string, string> = {}) {
  return new Promise<{ status: unknown; stdout: string; stderr: string }>((done) => {
    execFile(process.execPath, conveneArguments(args), { cwd, env }, (error, stdout, stderr) =>
      done({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** Status 1 with one line on standard error. */
export const failure = (message: RegExp) => ({
  status: 1,
  stderr: expect.stringMatching(RegExp(`^convene: .*${message.source}.*\n$`)),
});
