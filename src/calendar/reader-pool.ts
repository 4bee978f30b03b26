import pLimit from 'p-limit';
import type { Piscina } from 'piscina';
import { MINUTE_MS } from '../runtime/clock.ts';
import { hasCode } from '../runtime/has-code.ts';
import { workerPool } from '../runtime/worker-pool.ts';
import { CalendarRefusal } from './failure.ts';
import { READ_HEAP_MB, READ_TIMEOUT_MS, tooComplex } from './limits.ts';
import type { Reading, ReadOptions } from './read-calendar.ts';
import type { ReadResult, ReadTask } from './read-worker.ts';

/** Two, so that one heavy calendar never holds up all the others. */
const THREADS = 2;

/** Reads calendars off the event loop. A stuck or swollen worker is ended, and the next reading gets a new one. */
export class ReaderPool {
  #pool: Piscina<ReadTask, ReadResult> | undefined;
  /** Readings wait here and not in the pool, so that waiting does not count against their deadline. */
  readonly #turns = pLimit(THREADS);
  readonly #timeoutMs: number;
  #closed = false;

  constructor(timeoutMs: number = READ_TIMEOUT_MS) {
    this.#timeoutMs = timeoutMs;
  }

  async read(bytes: Uint8Array, options: ReadOptions): Promise<Omit<Reading, 'busy'>> {
    const result = await this.#turns(() => this.#run({ bytes, options }));
    if ('failure' in result) throw new CalendarRefusal(result.failure);
    return result;
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#pool?.destroy();
  }

  async #run(task: ReadTask): Promise<ReadResult> {
    if (this.#closed) throw new Error('The calendar reader is closed');
    this.#pool ??= workerPool(import.meta.url, 'read-worker', {
      minThreads: 0,
      maxThreads: THREADS,
      idleTimeout: 10 * MINUTE_MS,
      resourceLimits: { maxOldGenerationSizeMb: READ_HEAP_MB, maxYoungGenerationSizeMb: 16 },
    });
    const signal = AbortSignal.timeout(this.#timeoutMs);
    try {
      return await this.#pool.run(task, { signal });
    } catch (error) {
      const outOfMemory = hasCode(error, 'ERR_WORKER_OUT_OF_MEMORY');
      throw signal.aborted || outOfMemory ? tooComplex() : error;
    }
  }
}
