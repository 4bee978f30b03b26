import type { StoreUnavailable } from '../store.ts';

export interface Turn {
  readonly keys: ReadonlySet<string>;
  /** Resolves when the earlier turns have ended, with the outage that ended one of them, if any did. */
  readonly ready: Promise<StoreUnavailable | undefined>;
  end(outage?: StoreUnavailable): void;
}

/**
 * Lines up this process's transactions that have collided, so that each runs once more instead of once for
 * every rival. A turn joins the lines of all its keys at once, which rules out deadlock.
 */
export class Turns {
  readonly #last = new Map<string, Promise<StoreUnavailable | undefined>>();

  anyTaken(keys: Iterable<string>): boolean {
    return this.#last.size > 0 && [...keys].some((key) => this.#last.has(key));
  }

  take(keys: readonly string[]): Turn {
    const earlier = new Set(keys.flatMap((key) => this.#last.get(key) ?? []));
    let announce: (outage: StoreUnavailable | undefined) => void;
    const ended = new Promise<StoreUnavailable | undefined>((resolve) => {
      announce = resolve;
    });
    for (const key of keys) this.#last.set(key, ended);
    return {
      keys: new Set(keys),
      ready: Promise.all(earlier).then((outages) => outages.find(Boolean)),
      end: (outage) => {
        for (const key of keys) if (this.#last.get(key) === ended) this.#last.delete(key);
        announce(outage);
      },
    };
  }
}
