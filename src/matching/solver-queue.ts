import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import { FairQueue } from '../runtime/fair-queue.ts';
import type { Log } from '../runtime/log.ts';
import type { Running } from '../runtime/repeat.ts';
import { workerPool } from '../runtime/worker-pool.ts';
import type { Solution, Split, SplitLimits, SplitRequest } from '../solver/index.ts';
import { refusal } from '../text/refusal.ts';
import type { SolverTask, SplitTask } from './solver-worker.ts';

/** At least two threads. One server never gets all of them, so another server's easy search always finds one. */
const THREADS = Math.max(2, Math.min(4, availableParallelism() - 1));
/** How long past its own limit a search may run, a worker's start included, before the worker counts as stuck. */
const STUCK_AFTER_MS = 10_000;

/**
 * The steps fix the answer, and the most take under a second. A small split has long stopped improving by then,
 * and so has the mending of groups. The time limit matters only on a very slow or busy host.
 */
export function splitLimits({ people, previous = [] }: SplitRequest): Required<SplitLimits> {
  const most = previous.length > 0 ? 1_000_000 : 4_000_000;
  return { steps: Math.min(most, Math.max(200_000, 600 * people.length ** 2)), timeLimitMs: 6000 };
}

export interface SolverQueueOptions {
  log: Log;
  onSolved?(status: (Solution | Split)['status'], ms: number): void;
  /** Replaces the solver's worker module, and the time after which a worker counts as stuck. */
  worker?: { moduleUrl: string; name: string; stuckAfterMs: number };
}

/** Runs searches in worker threads, with servers taking turns. */
export class SolverQueue implements Running {
  readonly #options: SolverQueueOptions;
  readonly #pool: Piscina<SolverTask | SplitTask>;
  readonly #queue = new FairQueue({
    running: THREADS,
    runningPerKey: THREADS - 1,
    waiting: 1000,
    waitingPerKey: 100,
  });

  constructor(options: SolverQueueOptions) {
    this.#options = options;
    const { moduleUrl = import.meta.url, name = 'solver-worker' } = options.worker ?? {};
    this.#pool = workerPool(moduleUrl, name, { minThreads: 1, maxThreads: THREADS, idleTimeout: 600_000 });
    this.#pool.on('error', (err: unknown) => options.log.warn({ err }, 'an idle solver worker failed'));
  }

  get waiting(): number {
    return this.#queue.waiting;
  }

  ask(guildId: string, task: SolverTask): Promise<Solution> {
    return this.#inTurn(guildId, () => this.#run<Solution>('default', task));
  }

  /** Splits people into groups. The same task gives the same groups. */
  split(guildId: string, task: Pick<SplitTask, 'network' | 'request'> & Partial<SplitTask>): Promise<Split> {
    return this.#inTurn(guildId, () =>
      this.#run<Split>('splitting', { ...splitLimits(task.request), ...task }),
    );
  }

  /** Runs a search that nobody waits for and that is not counted, so that the thread's code is compiled. */
  rehearse(task: SolverTask): void {
    // Whatever is wrong with the thread will be met, and logged, by a real search.
    this.#pool.run(task).catch(() => {});
  }

  stop(): Promise<void> {
    return this.#pool.destroy();
  }

  async #inTurn<Result>(guildId: string, run: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.offer(guildId, () =>
      // The pool replaces a worker that crashed or was stopped, so a second try runs on a fresh one.
      run().catch((err: unknown) => {
        this.#options.log.warn({ err }, 'a solver worker crashed or stuck; trying again');
        return run();
      }),
    );
    if (!result) throw refusal('request-solver-busy');
    return result;
  }

  /** `name` is the function that the worker module exports for the task. */
  async #run<Result extends Solution | Split>(name: string, task: SolverTask | SplitTask): Promise<Result> {
    const startedAt = performance.now();
    const patienceMs = task.timeLimitMs + (this.#options.worker?.stuckAfterMs ?? STUCK_AFTER_MS);
    const result: Result = await this.#pool.run(task, {
      name,
      signal: AbortSignal.timeout(Math.ceil(patienceMs)),
    });
    this.#options.onSolved?.(result.status, performance.now() - startedAt);
    return result;
  }
}
