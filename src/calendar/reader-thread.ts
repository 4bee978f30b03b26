import pLimit from 'p-limit';
import type { Piscina } from 'piscina';
import { MINUTE_MS } from '../runtime/clock.ts';
import { hasCode } from '../runtime/has-code.ts';
import { workerPool } from '../runtime/worker-pool.ts';
import { ownMemory } from './growing-bytes.ts';
import { MB, READ_HEAP_MB, tooComplex } from './limits.ts';
import type { ReadResult, ReadTask } from './read-worker.ts';

/** A file's text lies outside the heap and its limit, and only the end of the thread is sure to free it. */
const REPLACE_AFTER_BYTES = 16 * MB;

/** One worker, which reads one calendar at a time. If it is stuck or swollen, the next reading gets a new one. */
export class ReaderThread {
  #worker: Piscina<ReadTask, ReadResult> | undefined;
  #bytesRead = 0;
  /** Readings wait here and not in the worker's queue, so that waiting does not count against their deadline. */
  readonly #turns = pLimit(1);
  readonly #timeoutMs: number;
  #closed = false;

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs;
  }

  get isIdle(): boolean {
    return this.#turns.activeCount + this.#turns.pendingCount === 0;
  }

  /** `size` is the most that the file can come to. */
  read(task: ReadTask, size: number): Promise<ReadResult> {
    return this.#turns(async () => {
      try {
        return await this.#run(task);
      } finally {
        this.#bytesRead += size;
        if (this.#bytesRead > REPLACE_AFTER_BYTES) await this.#endWorker();
      }
    });
  }

  close(): Promise<void> {
    this.#closed = true;
    return this.#endWorker();
  }

  async #endWorker(): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    this.#bytesRead = 0;
    await worker?.destroy();
  }

  async #run(task: ReadTask): Promise<ReadResult> {
    if (this.#closed) throw new Error('The calendar reader is closed');
    this.#worker ??= workerPool(import.meta.url, 'read-worker', {
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: 10 * MINUTE_MS,
      resourceLimits: { maxOldGenerationSizeMb: READ_HEAP_MB, maxYoungGenerationSizeMb: 8 },
    });
    const memory = ownMemory(task.bytes);
    const signal = AbortSignal.timeout(this.#timeoutMs);
    try {
      return await this.#worker.run(task, { signal, transferList: memory ? [memory] : [] });
    } catch (error) {
      const outOfMemory = hasCode(error, 'ERR_WORKER_OUT_OF_MEMORY');
      throw signal.aborted || outOfMemory ? tooComplex() : error;
    }
  }
}
