import { refusal } from '../text/refusal.ts';
import { historyRecord } from './history.ts';
import { deleteCounts } from './scrub.ts';
import { changeServer, openServer, type ServerDeps, saveServer, serverRecord } from './server.ts';

/** The settings that the operator has chosen for all servers. */
export interface Installation {
  counting: boolean;
  privacyPolicyUrl?: string;
}

export interface SettingsDeps extends ServerDeps {
  installation: Installation;
}

/** Whether interactions are counted on the server, without loading its community. */
export async function countsOn(
  { store, installation }: Pick<SettingsDeps, 'store' | 'installation'>,
  guildId: string | null,
): Promise<boolean> {
  const server = guildId === null ? undefined : await store.get(serverRecord, guildId);
  return installation.counting && (!server || server.countingSince !== undefined);
}

/** Stops counting on a server, and deletes what was counted. Declared friends stay. */
export async function stopCounting({ store, clock, signals }: ServerDeps, guildId: string): Promise<void> {
  await store.transact(async (tx) => {
    const server = await openServer(tx, guildId, clock.now());
    server.countingSince = undefined;
    server.erasures++;
    tx.delete(historyRecord, guildId);
    await saveServer(tx, signals, guildId, server);
  });
  await deleteCounts(store, guildId);
}

export async function startCounting(deps: ServerDeps, guildId: string): Promise<void> {
  // A crash may have interrupted the deletion when counting stopped, so finish it before counting again.
  await deleteCounts(deps.store, guildId);
  await changeServer(deps, guildId, (server) => {
    server.countingSince ??= deps.clock.now();
  });
}

/** Allows or stops the reading of recent history. */
export function allowHistory(
  { store, clock, signals }: ServerDeps,
  guildId: string,
  allowed: boolean,
): Promise<void> {
  return store.transact(async (tx) => {
    const server = await openServer(tx, guildId, clock.now());
    const history = await tx.get(historyRecord, guildId);
    if (!history && !allowed) return;
    if (server.countingSince === undefined) throw refusal('setup-history-needs-counting');
    tx.put(historyRecord, guildId, { allowedAt: clock.now(), covered: 0, ...history, stopped: !allowed });
    await saveServer(tx, signals, guildId, server);
  });
}
