import type { RecordType, Store, Transaction } from '../../src/store/store.ts';

const RECORDS_PER_COMMIT = 2500;

/**
 * Records in memory, for use cases that run one after another. Each is encoded once, when it is written out,
 * where a real store would encode a page of the roster for every member who joins.
 */
export class DraftStore implements Transaction {
  readonly #records = new Map<string, { type: RecordType<unknown>; id: string; value: unknown }>();

  async get<T>(type: RecordType<T>, id: string): Promise<T | undefined> {
    return this.#records.get(`${type.kind} ${id}`)?.value as T | undefined;
  }

  getMany<T>(type: RecordType<T>, ids: readonly string[]): Promise<(T | undefined)[]> {
    return Promise.all(ids.map((id) => this.get(type, id)));
  }

  put<T>(type: RecordType<T>, id: string, value: T): void {
    this.#records.set(`${type.kind} ${id}`, { type, id, value });
  }

  delete<T>(type: RecordType<T>, id: string): void {
    this.#records.delete(`${type.kind} ${id}`);
  }

  afterCommit(): void {}

  afterFailedCommit(): void {}

  transact<R>(work: (tx: Transaction) => Promise<R>): Promise<R> {
    return work(this);
  }

  async writeTo(store: Store): Promise<void> {
    const records = [...this.#records.values()];
    for (let from = 0; from < records.length; from += RECORDS_PER_COMMIT) {
      await store.transact(async (tx) => {
        for (const { type, id, value } of records.slice(from, from + RECORDS_PER_COMMIT))
          tx.put(type, id, value);
      });
    }
  }
}
