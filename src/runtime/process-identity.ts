import { randomUUID } from 'node:crypto';
import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { hasCode } from './has-code.ts';

export interface ProcessIdentity {
  host: string;
  /** Where `pid` has its meaning: on Linux, one boot of the kernel and one container. */
  space: string;
  pid: number;
  /** Tells this process from an earlier one with the same `pid`. */
  run: string;
}

export const thisProcess: ProcessIdentity = {
  host: hostname(),
  space: pidSpace(),
  pid: process.pid,
  run: randomUUID(),
};

/** True only if that is certain, which it cannot be for another machine or container. */
export function hasEnded({ host, space, pid, run }: ProcessIdentity): boolean {
  if (host !== thisProcess.host || space !== thisProcess.space) return false;
  if (pid === thisProcess.pid) return run !== thisProcess.run;
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return hasCode(error, 'ESRCH');
  }
}

function pidSpace(): string {
  if (process.platform !== 'linux') return process.platform;
  try {
    return `${readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim()} ${readlinkSync('/proc/self/ns/pid')}`;
  } catch {
    return randomUUID();
  }
}
