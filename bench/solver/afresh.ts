import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

/** Prints the peak memory in KB. On Linux, `maxRSS` would include the peak of the parent process. */
const REPORT_PEAK = String.raw`
  import { existsSync, readFileSync } from 'node:fs';
  process.on('exit', () => {
    const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
    console.error(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS));
  });`;

/** Runs the built `convene solve` or `convene split` in a process of its own. Returns its JSON lines and peak memory. */
export function runAfresh(command: 'solve' | 'split', path: string) {
  const reportPeak = `data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`;
  const bin = resolve(import.meta.dirname, '../../dist/src/cli/main.js');
  const args = ['--import', reportPeak, bin, command, path, '--json'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`convene ${command} failed. Has \`npm run build\` been run?\n${stderr}`);
  const lines = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  return { lines, peakMb: Number(stderr.trim().split('\n').at(-1)) / 1024 };
}
