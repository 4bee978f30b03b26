/** How long to pause between attempts at something that keeps failing. */
export interface Backoff {
  firstMs: number;
  longestMs: number;
}

/** The pause after this many failures in a row: `firstMs` after one, and then doubling up to `longestMs`. */
export function pauseAfter(failures: number, { firstMs, longestMs }: Backoff): number {
  return Math.min(firstMs * 2 ** (failures - 1), longestMs);
}

/** The other side has said how long to wait, so no longer pause is called for. */
export class NotYet extends Error {
  override readonly name = 'NotYet';
  readonly waitMs: number;

  constructor(reason: string, waitMs: number) {
    super(reason);
    this.waitMs = waitMs;
  }
}
