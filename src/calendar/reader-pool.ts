import { CalendarRefusal } from './failure.ts';
import { MAX_BYTES, READ_TIMEOUT_MS, SMALL_BYTES } from './limits.ts';
import type { ReadTask, ThreadReading } from './read-worker.ts';
import { ReaderThread } from './reader-thread.ts';
import { isZip } from './zip.ts';

/**
 * Reads calendars off the event loop, in two threads. Only one of them takes large files, so that two never
 * fill memory together, and a large one never holds up the small ones.
 */
export class ReaderPool {
  readonly #forSmall: ReaderThread;
  readonly #forAny: ReaderThread;

  constructor(timeoutMs: number = READ_TIMEOUT_MS) {
    this.#forSmall = new ReaderThread(timeoutMs);
    this.#forAny = new ReaderThread(timeoutMs);
  }

  /** Bytes that came from a `GrowingBytes` move to the thread, and are empty afterwards. */
  async read(task: ReadTask): Promise<ThreadReading> {
    const size = isZip(task.bytes) ? MAX_BYTES : task.bytes.byteLength;
    const result = await this.#threadFor(size).read(task, size);
    if ('failure' in result) throw new CalendarRefusal(result.failure);
    return result;
  }

  async close(): Promise<void> {
    await Promise.all([this.#forSmall.close(), this.#forAny.close()]);
  }

  #threadFor(size: number): ReaderThread {
    if (size > SMALL_BYTES) return this.#forAny;
    return !this.#forSmall.isIdle && this.#forAny.isIdle ? this.#forAny : this.#forSmall;
  }
}
