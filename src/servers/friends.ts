import { refusal } from '../text/refusal.ts';
import type { RosterEntry } from './roster.ts';
import { findEntry, writePage } from './roster.ts';
import { type ServerDeps, saveServer, serverRecord } from './server.ts';

/** The most friends that one message can list. */
const MOST_FRIENDS = 75;

/**
 * Adds users to a member's friends on one server, or removes them if `declared` is false. Returns the users for whom
 * the change was saved, which requires that both have joined. The result never reveals whether they have declared the
 * member a friend too.
 */
export function setFriends(
  { store, signals }: Pick<ServerDeps, 'store' | 'signals'>,
  guildId: string,
  userId: string,
  friendIds: readonly string[],
  declared: boolean,
): Promise<string[]> {
  return store.transact(async (tx) => {
    const server = await tx.get(serverRecord, guildId);
    const mine = await findEntry(tx, guildId, userId);
    const theirs: RosterEntry[] = [];
    for (const friendId of friendIds) {
      const found = await findEntry(tx, guildId, friendId);
      if (found) theirs.push(found.entry);
    }
    if (!server || !mine || theirs.length === 0) return [];
    const serials = theirs.map(({ serial }) => serial);
    const others = mine.entry.friends.filter((serial) => !serials.includes(serial));
    mine.entry.friends = declared ? [...others, ...serials] : others;
    if (mine.entry.friends.length > MOST_FRIENDS) throw refusal('friend-list-full', { most: MOST_FRIENDS });
    writePage({ tx, guildId, server }, mine.page, mine.entries);
    await saveServer(tx, signals, guildId, server);
    return theirs.map((entry) => entry.userId);
  });
}
