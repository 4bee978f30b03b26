import { existsSync, writeFileSync } from 'node:fs';

/** A solver worker that crashes or sticks the first time that it is given a marker file. */
export default function answer({ fault, marker }) {
  if (marker && !existsSync(marker)) {
    writeFileSync(marker, '');
    if (fault === 'crashes') process.exit(1);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  }
  return { status: 'infeasible' };
}
