import { z } from 'zod';
import type { Reader, RecordType, Transaction } from '../store/store.ts';

const BUCKETS = 64;

/** A stored set of Discord ids. It is spread over several records, so that a change rewrites only one. */
export interface IdList {
  add(tx: Transaction, id: string): Promise<void>;
  remove(tx: Transaction, id: string): Promise<void>;
  all(reader: Reader): Promise<string[]>;
}

export function idList(kind: string): IdList {
  const record: RecordType<string[]> = { kind, version: 1, schema: z.array(z.string()) };
  return {
    async add(tx, id) {
      const ids = (await tx.get(record, bucketOf(id))) ?? [];
      if (!ids.includes(id)) tx.put(record, bucketOf(id), [...ids, id]);
    },
    async remove(tx, id) {
      const ids = ((await tx.get(record, bucketOf(id))) ?? []).filter((other) => other !== id);
      if (ids.length > 0) tx.put(record, bucketOf(id), ids);
      else tx.delete(record, bucketOf(id));
    },
    async all(reader) {
      const buckets = Array.from({ length: BUCKETS }, (_, bucket) => String(bucket));
      return (await reader.getMany(record, buckets)).flatMap((ids) => ids ?? []);
    },
  };
}

function bucketOf(id: string): string {
  let hash = 0;
  for (const digit of id) hash = (hash * 31 + digit.charCodeAt(0)) % BUCKETS;
  return String(hash);
}
