import type { Clock } from '../../src/runtime/clock.ts';

/** The environment in which a child process's date follows `clock`, until that next jumps. */
export function shiftedDate(clock: Clock): { NODE_OPTIONS: string } {
  const shift = `const now=Date.now;Date.now=()=>now()+${clock.now() - Date.now()}`;
  return { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(shift)}` };
}
