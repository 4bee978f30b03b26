import type { Store, Transaction } from '../store/store.ts';
import type { Message } from '../text/message.ts';
import { noticesRecord } from './records.ts';
import { type FeedNotice, noticeMessage } from './stored-wording.ts';

/** A feed has at most one notice waiting: the latest. `undefined` withdraws it. */
export async function setNotice(
  tx: Transaction,
  userId: string,
  feedId: string,
  notice: FeedNotice | undefined,
): Promise<void> {
  const notices = (await tx.get(noticesRecord, userId)) ?? {};
  if (notice === undefined) delete notices[feedId];
  else notices[feedId] = notice;
  if (Object.keys(notices).length > 0) tx.put(noticesRecord, userId, notices);
  else tx.delete(noticesRecord, userId);
}

export async function takeNotices(store: Store, userId: string): Promise<Message[]> {
  if (!(await store.get(noticesRecord, userId))) return [];
  return store.transact(async (tx) => {
    const notices = await tx.get(noticesRecord, userId);
    tx.delete(noticesRecord, userId);
    return Object.values(notices ?? {}).map(noticeMessage);
  });
}
