import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import { FairQueue } from '../runtime/fair-queue.ts';
import type { Log } from '../runtime/log.ts';
import type { Running } from '../runtime/repeat.ts';
import { workerPool } from '../runtime/worker-pool.ts';
import type { Solution } from '../solver/index.ts';
import { refusal } from '../text/refusal.ts';
import type { SolverTask } from './solver-worker.ts';

/** At least two, and one server never has all of them: somebody else's easy search always finds a thread. */
const THREADS = Math.max(2, Math.min(4, availableParallelism() - 1));
/** How long past its own limit a search may run, a worker's start included, before the worker counts as stuck. */
const STUCK_AFTER_MS = 10_000;

export interface SolverQueueOptions {
  log: Log;
  onSolved?(status: Solution['status'], ms: number): void;
  /** Another worker module than the solver's, and another patience for it. */
  worker?: { moduleUrl: string; name: string; stuckAfterMs: number };
}

/** Runs searches in worker threads, with servers taking turns. */
export class SolverQueue implements Running {
  readonly #options: SolverQueueOptions;
  readonly #pool: Piscina<SolverTask, Solution>;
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

  async ask(guildId: string, task: SolverTask): Promise<Solution> {
    const solution = this.#queue.offer(guildId, () =>
      // The pool replaces a worker that crashed or was stopped, so a second try runs on a fresh one.
      this.#run(task).catch((err: unknown) => {
        this.#options.log.warn({ err }, 'a solver worker crashed or stuck; trying again');
        return this.#run(task);
      }),
    );
    if (!solution) throw refusal('request-solver-busy');
    return solution;
  }

  /** Runs a search that nobody waits for and that is not counted, so that the thread's code is compiled. */
  rehearse(task: SolverTask): void {
    // Whatever is wrong with the thread will be met, and logged, by a real search.
    this.#pool.run(task).catch(() => {});
  }

  stop(): Promise<void> {
    return this.#pool.destroy();
  }

  async #run(task: SolverTask): Promise<Solution> {
    const startedAt = performance.now();
    const patienceMs = task.timeLimitMs + (this.#options.worker?.stuckAfterMs ?? STUCK_AFTER_MS);
    const solution = await this.#pool.run(task, { signal: AbortSignal.timeout(Math.ceil(patienceMs)) });
    this.#options.onSolved?.(solution.status, performance.now() - startedAt);
    return solution;
  }
}
