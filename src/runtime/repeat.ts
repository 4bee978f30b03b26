import type { Clock } from './clock.ts';
import type { Log } from './log.ts';

/** Something that works in the background until it is stopped. */
export interface Running {
  /** Resolves once the work under way has finished. */
  stop(): Promise<void>;
}

/** Runs `task` every `pauseMs`, never overlapping itself. A failed pass is logged, and the next one runs. */
export function repeat(
  { clock, log }: { clock: Clock; log: Log },
  name: string,
  pauseMs: number,
  task: () => Promise<void>,
  { firstPauseMs = pauseMs }: { firstPauseMs?: number } = {},
): Running {
  let stopped = false;
  let pass = Promise.resolve();
  let cancel = clock.after(firstPauseMs, run);

  function run(): void {
    // Counted from the start of the pass, so that a slow pass does not put off the next.
    const nextAt = clock.uptime() + pauseMs;
    pass = task()
      .catch((err: unknown) => log.warn({ err, task: name }, 'background task failed'))
      .then(() => {
        if (!stopped) cancel = clock.after(Math.max(0, nextAt - clock.uptime()), run);
      });
  }

  return {
    async stop() {
      stopped = true;
      cancel();
      await pass;
    },
  };
}
