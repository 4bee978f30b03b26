import { Keyv, type KeyvStoreAdapter } from 'keyv';
import { StoreUnavailable } from '../store.ts';
import type { Room } from './room.ts';

/** Short enough to tell a member to try again within Discord's three seconds. */
export const DEADLINE_MS = 2000;

/** For a batch of a backup, a restore or a rotation, which no member is waiting for. */
export const BATCH_DEADLINE_MS = 60_000;

/** Every value starts with something random, so this many characters tell one write from another. */
export const STAMP_LENGTH = 40;

export const NAMESPACE = 'convene';

export type Entry = readonly [key: string, text: string];

export interface Listed {
  key: string;
  /** The size of its value. */
  bytes: number;
}

export interface Change {
  /** The stamp that each key must still have. */
  expected: ReadonlyMap<string, string>;
  /** `undefined` deletes the key. */
  writes: ReadonlyMap<string, string | undefined>;
}

/** Text under keys. Every method throws `StoreUnavailable` when the backend fails or is too slow. */
export interface Backend {
  /** The table in use, where the URL does not name it. */
  readonly table?: string;
  readonly room?: Room;
  /** The values as they all stood at one moment. */
  read(keys: string[]): Promise<(string | undefined)[]>;
  /** Compares and writes in one atomic, durable step. False means that nothing was written. */
  commit(change: Change, deadlineMs?: number): Promise<boolean>;
  /** Each key once, but for those added or erased meanwhile. Unlike a snapshot, it makes the backend keep nothing. */
  list(): AsyncIterable<Listed>;
  /** Like `read`, with the deadline for a batch. */
  readBatch(keys: string[]): Promise<(string | undefined)[]>;
  /** Every entry as it stood at one moment. */
  snapshot(): AsyncIterable<Entry>;
  /** Ways in which the backend is set up to lose data, as advice to the operator. */
  risks(): Promise<string[]>;
  close(): Promise<void>;
}

/** An absent key has the empty stamp. */
export function stampOf(text: string | undefined): string {
  return text?.slice(0, STAMP_LENGTH) ?? '';
}

/** Values are already sealed text, so Keyv's own JSON wrapper is left out. */
export function keyvOver(store: KeyvStoreAdapter): Keyv<string> {
  return new Keyv<string>({
    store,
    namespace: NAMESPACE,
    useKeyPrefix: false,
    throwOnErrors: true,
    serialize: ({ value }) => String(value),
    deserialize: <Value>(text: string) => ({ value: text as Value }),
  });
}

const CERTIFICATE_ADVICE: Record<string, string> = {
  PostgreSQL:
    "In DATABASE_URL, name its authority's file with sslrootcert, or use sslmode=require alone to encrypt without checking.",
  Redis: "Use the host name in its certificate, and name its authority's file in NODE_EXTRA_CA_CERTS.",
};

export function unavailable(backendName: string, cause: unknown): StoreUnavailable {
  if (cause instanceof StoreUnavailable) return cause;
  // A host name with several addresses fails with an AggregateError that has no message of its own.
  const first: unknown = cause instanceof AggregateError ? cause.errors[0] : cause;
  const reason = first instanceof Error ? first.message : String(first);
  const advice = reason.includes('certificate') ? CERTIFICATE_ADVICE[backendName] : undefined;
  return new StoreUnavailable(
    `The ${backendName} store cannot be used (${reason}). ${advice ?? 'Check it and DATABASE_URL.'}`,
    { cause },
  );
}

export class DeadlinePassed extends Error {
  override readonly name = 'DeadlinePassed';
}

/** Rejects if `pending` takes too long. It is the caller's job to drop the connection that it was using. */
export function withDeadline<T>(pending: Promise<T>, deadlineMs: number = DEADLINE_MS): Promise<T> {
  return new Promise((resolve, reject) => {
    // After a stall of this process, timers fire before sockets are read: let a waiting answer in first.
    const timer = setTimeout(
      () => setImmediate(() => reject(new DeadlinePassed(`no answer within ${deadlineMs} ms`))),
      deadlineMs,
    );
    pending.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}
