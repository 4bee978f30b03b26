import type { Reader } from '../store/store.ts';
import { countingStateOf, findEntry, type RosterEntry, writePage } from './roster.ts';
import { type Server, type ServerDeps, saveServer, serverRecord } from './server.ts';
import type { SettingsDeps } from './settings.ts';

// A member who joined while counting was off is not counted until they agree to it.

/** Whether to ask the member about counting now. It returns true only once, until they run `/join` again. */
export async function takeCountingQuestion(
  deps: SettingsDeps,
  guildId: string,
  userId: string,
): Promise<boolean> {
  // This runs after every press, so the usual case takes one read and no transaction.
  const server = deps.installation.counting ? await deps.store.get(serverRecord, guildId) : undefined;
  if (server?.countingSince === undefined || !server.hasHadUncounted) return false;
  const found = await findEntry(deps.store, guildId, userId);
  if (!found || countingStateOf(found.entry, server) !== 'unasked') return false;
  return changeEntry(deps, guildId, userId, (entry, current) => {
    if (countingStateOf(entry, current) !== 'unasked') return false;
    entry.counting = 'asked';
    return true;
  });
}

export async function hasAgreedToCounting(reader: Reader, guildId: string, userId: string): Promise<boolean> {
  const [server, found] = [await reader.get(serverRecord, guildId), await findEntry(reader, guildId, userId)];
  return !!server && !!found && countingStateOf(found.entry, server) === 'agreed';
}

/** Counts the member from now on. Their earlier messages wait for the next reading of history, like a newcomer's. */
export async function agreeToCounting(deps: ServerDeps, guildId: string, userId: string): Promise<void> {
  await changeEntry(deps, guildId, userId, (entry, server) => {
    if (countingStateOf(entry, server) === 'agreed') return false;
    entry.counting = 'agreed';
    entry.agreedLater = { at: deps.clock.now(), serial: server.nextSerial++ };
    return true;
  });
}

/** Saves the member's entry if `change` returns true, and says whether it did. */
function changeEntry(
  { store, signals }: ServerDeps,
  guildId: string,
  userId: string,
  change: (entry: RosterEntry, server: Server) => boolean,
): Promise<boolean> {
  return store.transact(async (tx) => {
    const server = await tx.get(serverRecord, guildId);
    const found = await findEntry(tx, guildId, userId);
    if (!server || !found || !change(found.entry, server)) return false;
    writePage({ tx, guildId, server }, found.page, found.entries);
    await saveServer(tx, signals, guildId, server);
    return true;
  });
}
