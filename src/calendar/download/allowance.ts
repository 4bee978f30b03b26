import { EventEmitter, once } from 'node:events';
import { MB, SMALL_BYTES } from '../limits.ts';

export const SHARED_BYTES = 32 * MB;
/** Of those, what is kept for downloads that are still small, which nearly all stay. */
export const KEPT_FOR_SMALL_BYTES = 8 * MB;

/** One download's part of the allowance. */
export interface Share {
  /** Waits until there is room for this many more bytes, or rejects when the signal ends the wait. */
  take(size: number, signal: AbortSignal): Promise<void>;
  /** Whether it has ever had to wait. */
  wasHeldUp: boolean;
  /** Gives everything back. */
  close(): void;
}

/**
 * The memory that all downloads together may hold until they have been read. When it is used up, one of them is
 * let past it, as far as the size limit, and the others wait. So some download can always finish.
 */
export class Allowance {
  /** What each holds, but for the one that was let past. */
  readonly #held = new Map<Share, number>();
  #total = 0;
  #letPast: Share | undefined;
  readonly #changes = new EventEmitter().setMaxListeners(0);

  open(): Share {
    const share: Share = {
      wasHeldUp: false,
      take: async (size, signal) => {
        while (!this.#grant(share, size)) {
          share.wasHeldUp = true;
          await once(this.#changes, 'room', { signal });
        }
      },
      close: () => {
        if (this.#letPast === share) this.#letPast = undefined;
        this.#forget(share);
      },
    };
    return share;
  }

  #grant(share: Share, size: number): boolean {
    if (this.#letPast === share) return true;
    const held = (this.#held.get(share) ?? 0) + size;
    const limit = held <= SMALL_BYTES ? SHARED_BYTES : SHARED_BYTES - KEPT_FOR_SMALL_BYTES;
    if (this.#total + size <= limit) {
      this.#held.set(share, held);
      this.#total += size;
      return true;
    }
    if (this.#letPast) return false;
    this.#letPast = share;
    this.#forget(share);
    return true;
  }

  #forget(share: Share): void {
    this.#total -= this.#held.get(share) ?? 0;
    this.#held.delete(share);
    this.#changes.emit('room');
  }
}
