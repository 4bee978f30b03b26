import { memberRecord } from '../members/member.ts';
import { countedUntilRecord } from '../servers/counts.ts';
import { historyRecord } from '../servers/history.ts';
import { readPage } from '../servers/roster.ts';
import { pagesOf } from '../servers/scrub.ts';
import { knownServers, serverRecord } from '../servers/server.ts';
import { withdraw } from './departure.ts';
import type { PrivacyDeps } from './deps.ts';
import { finishDeparture } from './erase-member.ts';
import { eraseServerPlans } from './plans.ts';

/**
 * Erases a server's plans, roster, counts and settings, and with them every member who had joined nowhere
 * else. Its own record goes last, so an erasure that is cut short is found and finished later.
 */
export async function eraseServer(deps: PrivacyDeps, guildId: string, signal?: AbortSignal): Promise<void> {
  const { store, signals } = deps;
  await eraseServerPlans(deps, guildId);
  for (const page of await pagesOf(store, guildId)) {
    for (const { userId } of await readPage(store, guildId, page)) {
      if (signal?.aborted) return;
      await store.transact(async (tx) => {
        const member = await tx.get(memberRecord, userId);
        if (!member) return;
        await withdraw(tx, signals, { userId, member, guildIds: [guildId], eraseAt: 0, wholeServer: true });
      });
      await finishDeparture(deps, userId);
    }
  }
  await store.transact(async (tx) => {
    // Somebody can have joined meanwhile only if the bot has been added again.
    if ((await tx.get(serverRecord, guildId))?.pages.some(({ size }) => size > 0)) return;
    tx.delete(historyRecord, guildId);
    tx.delete(countedUntilRecord, guildId);
    tx.delete(serverRecord, guildId);
    await knownServers.remove(tx, guildId);
    await signals.send(tx, guildId, 'community');
  });
}
