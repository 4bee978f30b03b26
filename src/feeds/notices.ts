import type { Store, Transaction } from '../store/store.ts';
import { noticesRecord } from './records.ts';

/** A feed has at most one notice waiting: the latest. `undefined` withdraws it. */
export async function setNotice(
  tx: Transaction,
  userId: string,
  feedId: string,
  text: string | undefined,
): Promise<void> {
  const notices = (await tx.get(noticesRecord, userId)) ?? {};
  if (text === undefined) delete notices[feedId];
  else notices[feedId] = text;
  if (Object.keys(notices).length > 0) tx.put(noticesRecord, userId, notices);
  else tx.delete(noticesRecord, userId);
}

export async function takeNotices(store: Store, userId: string): Promise<string[]> {
  if (!(await store.get(noticesRecord, userId))) return [];
  return store.transact(async (tx) => {
    const notices = await tx.get(noticesRecord, userId);
    tx.delete(noticesRecord, userId);
    return Object.values(notices ?? {});
  });
}
