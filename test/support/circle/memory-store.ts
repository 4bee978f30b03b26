import { KeyedQueue } from '../../../src/runtime/keyed-queue.ts';
import type { RecordType, Store, StoredRecord, Transaction } from '../../../src/store/store.ts';

/** A store in memory. As in the real one, every write must fit its schema and every read gives a copy. */
export class MemoryStore implements Store {
  /** JSON, by the record's kind and id with a space between them. */
  readonly records = new Map<string, string>();
  readonly #versions = new Map<string, number>();
  readonly #transactions = new KeyedQueue();

  /** Reads a record without waiting. */
  peek<T>(type: RecordType<T>, id: string): T | undefined {
    return parse(this.records.get(keyOf(type, id)));
  }

  async get<T>(type: RecordType<T>, id: string): Promise<T | undefined> {
    return this.peek(type, id);
  }

  async getMany<T>(type: RecordType<T>, ids: readonly string[]): Promise<(T | undefined)[]> {
    return ids.map((id) => this.peek(type, id));
  }

  transact<R>(work: (tx: Transaction) => Promise<R>): Promise<R> {
    return this.#transactions.run('', async () => {
      const writes = new Map<string, string | undefined>();
      const callbacks: (() => void)[] = [];
      const read = <T>(type: RecordType<T>, id: string): T | undefined =>
        writes.has(keyOf(type, id)) ? parse(writes.get(keyOf(type, id))) : this.peek(type, id);
      const result = await work({
        get: async (type, id) => read(type, id),
        getMany: async (type, ids) => ids.map((id) => read(type, id)),
        put: (type, id, value) => {
          this.#versions.set(type.kind, type.version);
          writes.set(keyOf(type, id), JSON.stringify(type.schema.parse(value)));
        },
        delete: (type, id) => void writes.set(keyOf(type, id), undefined),
        afterCommit: (callback) => void callbacks.push(callback),
        afterFailedCommit: () => {},
      });
      for (const [key, json] of writes) {
        if (json === undefined) this.records.delete(key);
        else this.records.set(key, json);
      }
      for (const callback of callbacks) callback();
      return result;
    });
  }

  async *scan(): AsyncIterable<StoredRecord> {
    for (const [key, json] of this.records) {
      const [kind = '', ...id] = key.split(' ');
      yield { kind, id: id.join(' '), version: this.#versions.get(kind) ?? 0, value: JSON.parse(json) };
    }
  }

  async ping(): Promise<void> {}

  async close(): Promise<void> {}
}

function keyOf({ kind }: { kind: string }, id: string): string {
  return `${kind} ${id}`;
}

function parse<T>(json: string | undefined): T | undefined {
  return json === undefined ? undefined : JSON.parse(json);
}
