import { DAY_MS } from '../runtime/clock.ts';
import { deleteCounts } from '../servers/scrub.ts';
import { knownServers, type Server, serverRecord } from '../servers/server.ts';
import { StoreUnavailable } from '../store/store.ts';
import { departing, GRACE_MS } from './departure.ts';
import type { PrivacyDeps } from './deps.ts';
import { finishDeparture } from './erase-member.ts';
import { eraseServer } from './erase-server.ts';

const PRUNE_EVERY_MS = 7 * DAY_MS;

interface Tidying {
  /** The servers to look at; by default all that are stored. */
  only?: readonly string[] | undefined;
  /** A server in an outage still has the bot. */
  hasBot(guildId: string): boolean;
  signal: AbortSignal;
}

/** Starts or ends each of this process's servers' grace period, erases those past it, and expires old counts. */
export async function tidyServers(deps: PrivacyDeps, { only, hasBot, signal }: Tidying): Promise<void> {
  const guildIds = (only ?? (await knownServers.all(deps.store))).filter((id) => deps.signals.owns(id));
  await forAll(guildIds, signal, async (guildId) => {
    const server = await deps.store.get(serverRecord, guildId);
    if (!server) return;
    const now = deps.clock.now();
    if (!hasBot(guildId)) {
      if (server.removedAt === undefined) await note(deps, guildId, { removedAt: now });
      else if (now - server.removedAt >= GRACE_MS) await eraseServer(deps, guildId, signal);
      return;
    }
    if (server.removedAt !== undefined) await note(deps, guildId, { removedAt: undefined });
    if (now - server.prunedAt < PRUNE_EVERY_MS) return;
    await deleteCounts(deps.store, guildId);
    await deps.communities.prune(guildId);
    await note(deps, guildId, { prunedAt: now });
  });
}

/** Carries on erasures that were cut short, and those whose grace period has ended. */
export async function finishDepartures(deps: PrivacyDeps, signal: AbortSignal): Promise<void> {
  await forAll(await departing.all(deps.store), signal, (userId) => finishDeparture(deps, userId));
}

function note(
  { store }: PrivacyDeps,
  guildId: string,
  dates: Partial<Pick<Server, 'removedAt' | 'prunedAt'>>,
): Promise<void> {
  return store.transact(async (tx) => {
    const server = await tx.get(serverRecord, guildId);
    if (server) tx.put(serverRecord, guildId, { ...server, ...dates });
  });
}

/** One id that keeps failing must not hold up the erasure of the others, so its error waits until the end. */
async function forAll(
  ids: string[],
  signal: AbortSignal,
  task: (id: string) => Promise<void>,
): Promise<void> {
  const failures: unknown[] = [];
  for (const id of ids) {
    if (signal.aborted) break;
    await task(id).catch((error: unknown) => failures.push(error));
    if (failures.at(-1) instanceof StoreUnavailable) break;
  }
  if (failures.length > 0) throw failures[0];
}
