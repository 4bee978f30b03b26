import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { Reader, RecordType, Store, Transaction } from '../store/store.ts';
import { refusal } from '../text/refusal.ts';
import { type Member, memberRecord } from './member.ts';

/** As many mentions as one message can list. */
const MOST_AVOIDED = 75;

/**
 * By the id of whoever avoids: the ids that they avoid. It is theirs alone. Neither side need have joined, nothing is
 * stored under the avoided person's id, and nothing that they do shortens it.
 */
export const avoidListRecord: RecordType<string[]> = {
  kind: 'avoid-list',
  version: 1,
  schema: z.array(z.string()),
};

/** One record, under `EDITION_ID`: a random value that is replaced whenever anybody's list changes. */
export const avoidEditionRecord: RecordType<string> = {
  kind: 'avoid-edition',
  version: 1,
  schema: z.string(),
};
export const EDITION_ID = 'all';

/** Each of these people's avoid list, in the same order. */
export async function avoidListsOf(reader: Reader, userIds: readonly string[]): Promise<string[][]> {
  const [lists, members] = await Promise.all([
    reader.getMany(avoidListRecord, userIds),
    reader.getMany(memberRecord, userIds),
  ]);
  return userIds.map((_, index) => avoidListFrom(lists[index], members[index]));
}

/** For a caller that has read both records. */
export function avoidListFrom(list: string[] | undefined, member: Member | undefined): string[] {
  return list ?? member?.avoidsOfVersion1 ?? [];
}

export async function avoidListOf(reader: Reader, userId: string): Promise<string[]> {
  return (await avoidListsOf(reader, [userId]))[0] ?? [];
}

export function avoid(store: Store, userId: string, otherId: string): Promise<void> {
  return store.transact(async (tx) => {
    const list = await avoidListOf(tx, userId);
    if (list.includes(otherId)) return;
    if (list.length >= MOST_AVOIDED) throw refusal('avoid-list-full', { most: MOST_AVOIDED });
    await saveAvoidList(tx, userId, [...list, otherId]);
  });
}

/** Gives false if the other was not on the list. */
export function stopAvoiding(store: Store, userId: string, otherId: string): Promise<boolean> {
  return store.transact(async (tx) => {
    const list = await avoidListOf(tx, userId);
    if (!list.includes(otherId)) return false;
    await saveAvoidList(tx, userId, list.toSpliced(list.indexOf(otherId), 1));
    return true;
  });
}

export async function saveAvoidList(tx: Transaction, userId: string, list: string[]): Promise<void> {
  if (list.length > 0 || (await avoidListOf(tx, userId)).length > 0)
    tx.put(avoidEditionRecord, EDITION_ID, randomUUID());
  if (list.length > 0) tx.put(avoidListRecord, userId, list);
  else tx.delete(avoidListRecord, userId);
  await dropListOfVersion1(tx, userId);
}

/** Version 1 also noted a list in the record of everyone on it. Saving those records afresh drops the note. */
async function dropListOfVersion1(tx: Transaction, userId: string): Promise<void> {
  const member = await tx.get(memberRecord, userId);
  if (!member?.avoidsOfVersion1) return;
  for (const otherId of member.avoidsOfVersion1) {
    const other = await tx.get(memberRecord, otherId);
    if (other) tx.put(memberRecord, otherId, other);
  }
  tx.put(memberRecord, userId, { ...member, avoidsOfVersion1: undefined });
}

/** Refuses to invite somebody whom the asker avoids. */
export async function refuseAvoided(
  reader: Reader,
  askerId: string,
  named: readonly string[],
): Promise<void> {
  const list = await avoidListOf(reader, askerId);
  const userId = named.find((id) => list.includes(id));
  if (userId) throw refusal('request-names-avoided', { userId });
}
