import { StoreUnavailable } from '../store.ts';

export type Outcome<R> = { result: R } | { error: unknown };

interface Waiting<Item, R> {
  item: Item;
  resolve(outcome: Outcome<R>): void;
}

/**
 * Lines up the items that want the same record, and hands over together all that came while the last batch was being
 * saved. A crowd then takes a few transactions, and not one each.
 */
export class Batcher<Item, R> {
  readonly #most: number;
  readonly #save: (key: string, items: Item[]) => Promise<Outcome<R>[]>;
  readonly #lines = new Map<string, Waiting<Item, R>[]>();

  /** `save` gives one outcome for each item, in order. */
  constructor(most: number, save: (key: string, items: Item[]) => Promise<Outcome<R>[]>) {
    this.#most = most;
    this.#save = save;
  }

  async add(key: string, item: Item): Promise<R> {
    const outcome = await new Promise<Outcome<R>>((resolve) => {
      const line = this.#lines.get(key);
      if (line) line.push({ item, resolve });
      else void this.#work(key, [{ item, resolve }]);
    });
    if ('error' in outcome) throw outcome.error;
    return outcome.result;
  }

  async #work(key: string, line: Waiting<Item, R>[]): Promise<void> {
    this.#lines.set(key, line);
    while (line.length > 0) {
      const batch = line.splice(0, this.#most);
      try {
        const items = batch.map(({ item }) => item);
        for (const [index, outcome] of (await this.#save(key, items)).entries())
          batch[index]?.resolve(outcome);
      } catch (error) {
        // Those in line fail now, instead of each batch waiting out a deadline of its own.
        if (error instanceof StoreUnavailable) batch.push(...line.splice(0));
        for (const { resolve } of batch) resolve({ error });
      }
    }
    this.#lines.delete(key);
  }
}
