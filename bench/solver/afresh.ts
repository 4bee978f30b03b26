import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

/** Runs the built `convene solve` or `convene split` in a process of its own. Returns its JSON lines and peak memory. */
export function runAfresh(command: 'solve' | 'split', path: string) {
  const reportPeak =
    'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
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
