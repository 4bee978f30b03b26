// The secret in a member's link to their plans. Like every record, it is stored encrypted.

import { createHash, randomBytes } from 'node:crypto';
import { z } from 'zod';
import type { Reader, RecordType, Transaction } from '../store/store.ts';

const subscriptionSchema = z.object({ secret: z.string(), createdAt: z.number() });

/** By user id. */
export const subscriptionRecord: RecordType<z.infer<typeof subscriptionSchema>> = {
  kind: 'subscription',
  version: 1,
  schema: subscriptionSchema,
};

/** By the digest of a secret: whose it is. */
const subscriberRecord: RecordType<string> = { kind: 'subscriber', version: 1, schema: z.string() };

const SECRET_BYTES = 32;
/** Only the end of a path counts, so a reverse proxy may keep or strip a folder of `PUBLIC_URL`. */
const PATH = /\/calendar\/([0-9a-f]{64})\.ics$/;

export function linkOf(publicUrl: string, secret: string): string {
  return `${publicUrl}/calendar/${secret}.ics`;
}

export function secretIn(path: string): string | undefined {
  return PATH.exec(path)?.[1];
}

export function subscriberOf(reader: Reader, secret: string): Promise<string | undefined> {
  return reader.get(subscriberRecord, digestOf(secret));
}

/** The member's secret, which is made if they have none. */
export async function subscribe(tx: Transaction, userId: string, now: number): Promise<string> {
  const existing = await tx.get(subscriptionRecord, userId);
  if (existing) return existing.secret;
  const secret = randomBytes(SECRET_BYTES).toString('hex');
  tx.put(subscriptionRecord, userId, { secret, createdAt: now });
  tx.put(subscriberRecord, digestOf(secret), userId);
  return secret;
}

export async function revokeLink(tx: Transaction, userId: string): Promise<void> {
  const subscription = await tx.get(subscriptionRecord, userId);
  if (!subscription) return;
  tx.delete(subscriberRecord, digestOf(subscription.secret));
  tx.delete(subscriptionRecord, userId);
}

function digestOf(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}
