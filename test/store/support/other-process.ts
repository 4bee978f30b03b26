import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import type { StoreAccess } from '../../../src/store/keys/unlock.ts';
import { compiledPath } from '../../support/compiled.ts';
import type { Job } from './worker.ts';

export interface OtherProcess {
  child: ChildProcess;
  /** The numbers that it has reported so far. */
  reports: number[];
  exited: Promise<unknown[]>;
  go(): void;
}

/** A second process that is loaded, and opens the store and does `job` when told to go. */
export async function otherProcess(job: Job, access: StoreAccess): Promise<OtherProcess> {
  const child = fork(compiledPath('test/store/support/worker.ts'), { execArgv: [] });
  const exited = once(child, 'close');
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await exited;
  });
  await once(child, 'message');
  const reports: number[] = [];
  child.on('message', (report) => reports.push(Number(report)));
  return { child, reports, exited, go: () => child.send({ job, access }) };
}
