/** In characters, each of which takes a byte. */
const CAPACITY = 2 ** 21;
/** Roughly what a key and its place in the map take. */
const OVERHEAD = 128;

function sizeOf(sealed: string | undefined): number {
  return OVERHEAD + (sealed?.length ?? 0);
}

/**
 * The sealed records that this process has lately read or written, and those that it found absent. Any of them may be
 * out of date, so they serve only as a transaction's first guess, which its commit checks.
 */
export class LastSeen {
  /** Oldest first. */
  readonly #texts = new Map<string, string | undefined>();
  #size = 0;

  /** The texts under `keys`, if every one of them is known. */
  recall(keys: readonly string[]): (string | undefined)[] | undefined {
    return keys.every((key) => this.#texts.has(key)) ? keys.map((key) => this.#texts.get(key)) : undefined;
  }

  note(key: string, sealed: string | undefined): void {
    this.#forget(key);
    if (sizeOf(sealed) > CAPACITY / 8) return;
    this.#texts.set(key, sealed);
    this.#size += sizeOf(sealed);
    if (this.#size <= CAPACITY) return;
    // A quarter goes at once, because finding the start of a map takes longer with each deletion there.
    for (const oldest of this.#texts.keys()) {
      if (this.#size <= 0.75 * CAPACITY) return;
      this.#forget(oldest);
    }
  }

  #forget(key: string): void {
    const sealed = this.#texts.get(key);
    if (this.#texts.delete(key)) this.#size -= sizeOf(sealed);
  }
}
