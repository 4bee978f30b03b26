import { isDeepStrictEqual } from 'node:util';
import type { Clock } from '../runtime/clock.ts';
import { DAY_MS } from '../runtime/clock.ts';
import type { Interval } from '../runtime/interval.ts';
import type { Reader, Store, Transaction } from '../store/store.ts';
import { busyWithin, combine, timeOfFeeds } from './busy-time.ts';
import { setDue } from './due-index.ts';
import { unpack } from './packed-intervals.ts';
import type { BusyTime } from './records.ts';
import { busyRecord, copyId, copyRecord, type Feed, feedsRecord, noticesRecord } from './records.ts';
import { COPY_DAYS, daysAround, PLANNING_DAYS } from './timing.ts';

export interface Owner {
  userId: string;
  zone: string;
}

export async function feedsOf(reader: Reader, userId: string): Promise<Feed[]> {
  return (await reader.get(feedsRecord, userId)) ?? [];
}

/**
 * Saves a member's feeds with all that follows from them, so that the busy time and the index never disagree with
 * them. Says whether the busy time that a plan could see has changed.
 */
export async function saveFeeds(tx: Transaction, owner: Owner, feeds: Feed[], now: number): Promise<boolean> {
  const { userId } = owner;
  if (feeds.length === 0) {
    await eraseFeeds(tx, userId);
    return true;
  }
  const before = await tx.get(busyRecord, userId);
  const after = combine(await timeOfFeeds(tx, owner, feeds, daysAround(now, COPY_DAYS)), now);
  tx.put(feedsRecord, userId, feeds);
  tx.put(busyRecord, userId, after);
  await setDue(tx, userId, Math.min(...feeds.map(({ dueAt }) => dueAt)));

  const ahead: Interval = [now, now + PLANNING_DAYS * DAY_MS];
  return (
    !before || !isDeepStrictEqual(busyWithin(before, ahead, now).busy, busyWithin(after, ahead, now).busy)
  );
}

export async function eraseFeeds(tx: Transaction, userId: string): Promise<void> {
  for (const { id } of await feedsOf(tx, userId)) tx.delete(copyRecord, copyId(userId, id));
  tx.delete(feedsRecord, userId);
  tx.delete(busyRecord, userId);
  tx.delete(noticesRecord, userId);
  await setDue(tx, userId, undefined);
}

/** Hears, in the transaction that saves it, of a member's busy time from now on as it was and as it is. */
export type BusyTimeListener = (
  tx: Transaction,
  userId: string,
  busy: { before: Interval[]; after: Interval[] },
) => Promise<void>;

export interface SavingDeps {
  store: Store;
  clock: Clock;
  onBusyTime?: BusyTimeListener;
}

/** A transaction that may change a member's busy time. */
export function changeFeeds<T>(
  { store, clock, onBusyTime }: SavingDeps,
  userId: string,
  work: (tx: Transaction) => Promise<T>,
): Promise<T> {
  const ahead = (time: BusyTime | undefined): Interval[] =>
    time ? unpack(time.spans, [clock.now(), time.covers[1]]) : [];
  return store.transact(async (tx) => {
    const before = await tx.get(busyRecord, userId);
    const result = await work(tx);
    const after = await tx.get(busyRecord, userId);
    if (before?.spans !== after?.spans)
      await onBusyTime?.(tx, userId, { before: ahead(before), after: ahead(after) });
    return result;
  });
}
