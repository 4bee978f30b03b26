import { saveAvoidList } from '../members/avoid.ts';
import { diaryRecord } from '../members/diary.ts';
import { invitationsRecord } from '../members/invitations.ts';
import { memberRecord } from '../members/member.ts';
import { KeyedQueue } from '../runtime/keyed-queue.ts';
import { scrubSerial } from '../servers/scrub.ts';
import type { Reader, Transaction } from '../store/store.ts';
import { revokeLink } from '../subscriptions/links.ts';
import { departing, departureRecord, GRACE_MS, withdraw, withdrawGuest } from './departure.ts';
import type { PrivacyDeps } from './deps.ts';
import { eraseMemberFromPlans } from './plans.ts';

/** One run at a time for each member, so that a slow one cannot erase what they store after joining again. */
const finishing = new KeyedQueue();

/** Erases everything about someone, on every server. `requestedOn` is searched for previews that name them, too. */
export async function forget(deps: PrivacyDeps, userId: string, requestedOn?: string): Promise<void> {
  await deps.store.transact(async (tx) => {
    await saveAvoidList(tx, userId, []);
    const member = await tx.get(memberRecord, userId);
    const guestOn = new Set([
      ...(await serversWithPlansOf(tx, userId)),
      ...(requestedOn ? [requestedOn] : []),
    ]);
    await withdrawGuest(
      tx,
      userId,
      [...guestOn].filter((guildId) => !member?.servers.includes(guildId)),
    );
    tx.delete(invitationsRecord, userId);
    await revokeLink(tx, userId);
    if (!member) return;
    await withdraw(tx, deps.signals, {
      userId,
      member: { ...member, erasing: member.erasing ?? member.servers },
      guildIds: member.servers,
      eraseAt: 0,
    });
  });
  await finishDeparture(deps, userId);
}

/**
 * Removes a member who has left a server from its roster, ties and plans. If it was their last, the rest goes
 * after the grace period. It reads all of the server's counts, so nothing that is in a hurry should wait for it.
 */
export async function leaveServer(deps: PrivacyDeps, guildId: string, userId: string): Promise<void> {
  await deps.store.transact(async (tx) => {
    const member = await tx.get(memberRecord, userId);
    if (!member?.servers.includes(guildId)) {
      const isGuest = (await serversWithPlansOf(tx, userId)).includes(guildId);
      return withdrawGuest(tx, userId, isGuest ? [guildId] : []);
    }
    await withdraw(tx, deps.signals, {
      userId,
      member,
      guildIds: [guildId],
      eraseAt: deps.clock.now() + GRACE_MS,
    });
  });
  await finishDeparture(deps, userId);
}

async function serversWithPlansOf(reader: Reader, userId: string): Promise<string[]> {
  return ((await reader.get(diaryRecord, userId)) ?? []).map(({ guildId }) => guildId);
}

/** Does whatever erasing is due for the member. Every step can be repeated, and the member's record goes last. */
export function finishDeparture(deps: PrivacyDeps, userId: string): Promise<void> {
  const { store } = deps;
  return finishing.run(userId, async () => {
    const departure = await store.get(departureRecord, userId);
    if (!departure) return;
    for (const { guildId, serial } of departure.traces) {
      if (serial !== undefined) await scrubSerial(deps, guildId, serial);
      await eraseMemberFromPlans(deps, guildId, userId);
      await store.transact(async (tx) => {
        const current = await tx.get(departureRecord, userId);
        if (!current) return;
        const traces = current.traces.filter((trace) => trace.guildId !== guildId || trace.serial !== serial);
        tx.put(departureRecord, userId, { ...current, traces });
        // The signal is sent again, in case the withdrawal was saved but its first signal was lost.
        await deps.signals.send(tx, guildId, 'community');
      });
    }
    if (!(await store.transact((tx) => commitToErasing(tx, userId, deps.clock.now())))) return;
    await deps.feeds.erase(userId);
    await store.transact(async (tx) => {
      const member = await tx.get(memberRecord, userId);
      if (!member?.erasing) return;
      await saveAvoidList(tx, userId, []);
      await revokeLink(tx, userId);
      tx.delete(memberRecord, userId);
      await close(tx, userId);
    });
  });
}

/** Whether the rest of the member's data goes now. From here on they cannot join until it has gone. */
async function commitToErasing(tx: Transaction, userId: string, now: number): Promise<boolean> {
  const departure = await tx.get(departureRecord, userId);
  const member = await tx.get(memberRecord, userId);
  if (!departure || departure.traces.length > 0) return false;
  if (!member || member.servers.length > 0 || departure.eraseAt === undefined) {
    await close(tx, userId);
    return false;
  }
  if (departure.eraseAt > now) return false;
  tx.put(memberRecord, userId, { ...member, erasing: [] });
  return true;
}

async function close(tx: Transaction, userId: string): Promise<void> {
  tx.delete(departureRecord, userId);
  await departing.remove(tx, userId);
}
