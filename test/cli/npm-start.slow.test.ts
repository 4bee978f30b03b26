import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { conveneArguments } from '../support/convene-arguments.ts';
import { createWorld } from '../support/world.ts';

test.skipIf(process.platform === 'win32')(
  'the bot stops when the shell that npm ran it in ends',
  async () => {
    const world = await createWorld({ start: false });
    // npm passes SIGTERM to its shell. The `:` keeps any shell from replacing itself with Node, as dash never does.
    const shell = spawn('/bin/sh', ['-c', '"$0" "$@"; :', process.execPath, ...conveneArguments(['auto'])], {
      cwd: world.folder,
      env: { ...world.env, npm_lifecycle_event: 'start' },
      detached: true,
    });
    let output = '';
    let hasEnded = false;
    for (const stream of [shell.stdout, shell.stderr]) stream.on('data', (chunk) => (output += chunk));
    // The pipes close only once the bot has ended too.
    void once(shell, 'close').then(() => (hasEnded = true));
    onTestFinished(() => void (hasEnded || process.kill(-shell.pid, 'SIGKILL')));
    await expect.poll(() => output, { timeout: 30_000 }).toContain('"msg":"ready"');

    shell.kill('SIGTERM');
    await expect.poll(() => hasEnded, { timeout: 10_000 }).toBe(true);
    expect(output).not.toContain('convene:');
  },
);
