import type { ZodType } from 'zod';

/** One kind of stored value. A record is addressed by its kind and an id, which never appears in a key. */
export interface RecordType<T> {
  readonly kind: string;
  /** Raise it, and add a migration, whenever a released shape changes. */
  readonly version: number;
  readonly schema: ZodType<T>;
  /** `migrations[n]` turns a value of version n into one of version n + 1. */
  readonly migrations?: Readonly<Record<number, (old: unknown) => unknown>>;
}

/** `undefined` always means that the record does not exist: a read that fails throws. */
export interface Reader {
  get<T>(type: RecordType<T>, id: string): Promise<T | undefined>;
  getMany<T>(type: RecordType<T>, ids: readonly string[]): Promise<(T | undefined)[]>;
}

/** Reads see the transaction's own writes. Each read returns a copy that the caller may change. */
export interface Transaction extends Reader {
  put<T>(type: RecordType<T>, id: string, value: T): void;
  delete<T>(type: RecordType<T>, id: string): void;
  /** Runs once, and only after the writes are durable. */
  afterCommit(callback: () => void): void;
  /** Runs if the commit reports a failure. The writes may have landed all the same. */
  afterFailedCommit(callback: () => void): void;
}

export interface StoredRecord {
  kind: string;
  id: string;
  version: number;
  value: unknown;
}

export interface Store extends Reader {
  /**
   * Commits all of the writes of `work` or none, and only if nothing that it read has changed meanwhile, in
   * this process or another. Otherwise `work` runs again, so it must do nothing but read and write.
   * An error thrown by `work` discards its writes and reaches the caller.
   */
  transact<R>(work: (tx: Transaction) => Promise<R>): Promise<R>;
  /** Every record, decrypted. For backups and audits; the bot itself finds records through indexes. */
  scan(): AsyncIterable<StoredRecord>;
  /** Resolves if the backend takes a write. */
  ping(): Promise<void>;
  close(): Promise<void>;
}

/** The backend is down, full, locked or too slow. Trying again later may work. */
export class StoreUnavailable extends Error {
  override readonly name = 'StoreUnavailable';
}
