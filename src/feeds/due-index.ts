import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { Reader, RecordType, Transaction } from '../store/store.ts';
import { hasCome } from './timing.ts';

/** With 125,000 members a bucket holds about 250, which is 9 kB to rewrite after a refresh. */
const BUCKETS = 512;
const BUCKETS_PER_READ = 16;

/** By bucket: when the first feed of each member in it is due. */
const dueRecord: RecordType<Record<string, number>> = {
  kind: 'feed-due',
  version: 1,
  schema: z.record(z.string(), z.number()),
};

/** `undefined` takes the member out of the index. */
export async function setDue(tx: Transaction, userId: string, dueAt: number | undefined): Promise<void> {
  const bucket = String(createHash('sha256').update(userId).digest().readUInt16BE() % BUCKETS);
  const due = (await tx.get(dueRecord, bucket)) ?? {};
  if (dueAt === undefined) delete due[userId];
  else due[userId] = dueAt;
  if (Object.keys(due).length > 0) tx.put(dueRecord, bucket, due);
  else tx.delete(dueRecord, bucket);
}

/** The members with a feed that is due. Each pass starts somewhere else, so processes seldom want the same one. */
export async function* dueMembers(reader: Reader, now: number): AsyncGenerator<string> {
  const first = Math.floor(Math.random() * BUCKETS);
  for (let done = 0; done < BUCKETS; done += BUCKETS_PER_READ) {
    const buckets = Array.from({ length: BUCKETS_PER_READ }, (_, n) => String((first + done + n) % BUCKETS));
    for (const due of await reader.getMany(dueRecord, buckets)) {
      for (const [userId, dueAt] of Object.entries(due ?? {})) if (hasCome(dueAt, now)) yield userId;
    }
  }
}
