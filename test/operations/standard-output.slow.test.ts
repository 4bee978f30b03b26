import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { compiledPath } from '../support/compiled.ts';

const LINES = 5000;
const SCRIPT = `
  import { createLog } from '${pathToFileURL(compiledPath('src/operations/logger.ts'))}';
  const log = createLog('info');
  for (let line = 0; line < ${LINES}; line++) log.info({ line }, 'a long line '.repeat(80));
  console.error('still running');
  process.stdin.resume();`;

test.skipIf(process.platform === 'win32').each([
  ['socket', 'exec "$0" --input-type=module -e "$1"'],
  ['pipe', '"$0" --input-type=module -e "$1" | cat'],
])('with nobody reading a %s the program goes on, and later counts what it dropped', async (_kind, shell) => {
  const child = spawn('sh', ['-c', shell, process.execPath, SCRIPT]);
  onTestFinished(() => {
    child.stdin.end();
    child.stdout.resume();
  });
  expect(String(await once(child.stderr, 'data'))).toContain('still running');

  let output = '';
  child.stdout.on('data', (chunk) => {
    output += chunk;
  });
  await expect.poll(() => output.slice(-100)).toMatch(/were dropped"}\n$/);
  const lines = output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const { lines: dropped } = lines.pop();
  expect(dropped).toBeGreaterThan(0);
  expect(lines.length + dropped).toBe(LINES);
});
