import { z } from 'zod';
import { type StoreAccess, withUnlocked } from '../../../src/store/keys/unlock.ts';
import type { RecordType, Store, StoredRecord } from '../../../src/store/store.ts';

export const counter: RecordType<number> = { kind: 'counter', version: 1, schema: z.number() };
export const note: RecordType<string> = { kind: 'note', version: 1, schema: z.string() };

export const OTHER_KEY = 'a7'.repeat(32);

export function ids(count: number): string[] {
  return Array.from({ length: count }, (_, index) => `id-${index}`);
}

export function put<T>(store: Store, type: RecordType<T>, id: string, value: T): Promise<void> {
  return store.transact(async (tx) => tx.put(type, id, value));
}

export function fill(store: Store, count: number): Promise<void> {
  return store.transact(async (tx) => {
    for (const [index, id] of ids(count).entries()) tx.put(counter, id, index);
  });
}

export function increment(store: Store, id: string): Promise<number> {
  return store.transact(async (tx) => {
    const next = ((await tx.get(counter, id)) ?? 0) + 1;
    tx.put(counter, id, next);
    return next;
  });
}

export async function contents(store: Store): Promise<StoredRecord[]> {
  const records: StoredRecord[] = [];
  for await (const record of store.scan()) records.push(record);
  return records.sort((a, b) => `${a.kind} ${a.id}`.localeCompare(`${b.kind} ${b.id}`));
}

/** What someone without the key would find in the backend. */
export function rawEntries(access: StoreAccess): Promise<Map<string, string>> {
  return withUnlocked(access, 'refuse', async ({ generation }) => {
    const entries = new Map<string, string>();
    for await (const [key, text] of generation.backend.snapshot()) entries.set(key, text);
    return entries;
  });
}

export function writeRaw(
  access: StoreAccess,
  writes: Iterable<[string, string | undefined]>,
): Promise<boolean> {
  return withUnlocked(access, 'refuse', ({ generation }) =>
    generation.backend.commit({ expected: new Map(), writes: new Map(writes) }),
  );
}

export function keyOf(access: StoreAccess, kind: string, id: string): Promise<string> {
  return withUnlocked(access, 'refuse', async ({ generation }) => generation.cipher.keyOf(kind, id));
}
