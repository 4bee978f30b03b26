import { constants, fstatSync, openSync, writeSync } from 'node:fs';

const LARGEST_BACKLOG_BYTES = 2 ** 20;
const RETRY_MS = 100;

/**
 * Standard output for a program that must not wait for it. While the reader is stuck or the disk is full,
 * lines wait up to a limit, and the rest are dropped whole.
 */
export class StandardOutput {
  readonly #descriptor = openWithoutBlocking();
  readonly #onDropped: (lines: number) => void;
  readonly #backlog: Buffer[] = [];
  #backlogBytes = 0;
  #dropped = 0;
  #retry: NodeJS.Timeout | undefined;

  /** `onDropped` is called once writing works again. */
  constructor(onDropped: (lines: number) => void) {
    this.#onDropped = onDropped;
  }

  write(line: string): void {
    this.#flush();
    const bytes = Buffer.from(line);
    if (this.#backlogBytes + bytes.length > LARGEST_BACKLOG_BYTES) {
      this.#dropped++;
      return;
    }
    this.#backlog.push(bytes);
    this.#backlogBytes += bytes.length;
    if (this.#backlog.length === 1) this.#flush();
  }

  #flush(): void {
    for (let bytes = this.#backlog[0]; bytes; bytes = this.#backlog[0]) {
      const written = this.#writeSome(bytes);
      this.#backlogBytes -= written;
      if (written < bytes.length) {
        this.#backlog[0] = bytes.subarray(written);
        this.#flushSoon();
        return;
      }
      this.#backlog.shift();
    }
    const dropped = this.#dropped;
    this.#dropped = 0;
    if (dropped > 0) this.#onDropped(dropped);
  }

  #writeSome(bytes: Buffer): number {
    try {
      return writeSync(this.#descriptor, bytes);
    } catch {
      return 0;
    }
  }

  #flushSoon(): void {
    this.#retry ??= setTimeout(() => {
      this.#retry = undefined;
      this.#flush();
    }, RETRY_MS).unref();
  }
}

/** Opening `process.stdout` stops a pipe or socket from blocking. A terminal needs a descriptor of its own. */
function openWithoutBlocking(): number {
  const { fd, isTTY } = process.stdout;
  try {
    // A pipe's mode is shared with the parent process, which may set it back.
    if (isTTY || fstatSync(fd).isFIFO())
      return openSync('/dev/stdout', constants.O_WRONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
  } catch {
    // It belongs to another user, or the system has no such path.
  }
  return fd;
}
