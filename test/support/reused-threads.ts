// Starting a thread and compiling its code costs more than most journeys do, so one bot hands its threads to the next.
import { Piscina } from 'piscina';
import { vi } from 'vitest';
import { pools } from '../../src/runtime/worker-pool.ts';

type Options = Parameters<typeof pools.start>[0];

/** Pools that have no work and no owner, by their options. */
const spare = new Map<string, Piscina[]>();

/** Until the test ends, a pool that is destroyed with no work left is kept for whoever next asks for its like. */
export function reuseThreads(): void {
  vi.spyOn(pools, 'start').mockImplementation(lend);
}

function lend(options: Options): Piscina {
  const key = JSON.stringify(options);
  const pool = spare.get(key)?.pop() ?? new Piscina(options);
  let tasks = 0;
  let isReturned = false;
  const loan: Pick<Piscina, 'on' | 'run' | 'destroy'> = {
    on: (event, listener) => pool.on(event, listener),
    async run(task, how) {
      if (isReturned) throw new Error('The pool has been destroyed');
      tasks++;
      return pool.run(task, how).finally(() => tasks--);
    },
    async destroy() {
      if (isReturned) return;
      isReturned = true;
      if (tasks > 0) return pool.destroy();
      spare.set(key, [...(spare.get(key) ?? []), pool.removeAllListeners('error')]);
    },
  };
  return loan as Piscina;
}
