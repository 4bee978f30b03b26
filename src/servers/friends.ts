import { refusal } from '../text/refusal.ts';
import { findEntry, writePage } from './roster.ts';
import { type ServerDeps, saveServer, serverRecord } from './server.ts';

/** As many mentions as one message can list. */
const MOST_FRIENDS = 75;

/**
 * Declares a friend on one server, or takes that back. Whether they declared the member in turn is their own
 * business, and is not returned. Nothing is stored unless both have joined.
 */
export function setFriend(
  { store, signals }: Pick<ServerDeps, 'store' | 'signals'>,
  guildId: string,
  userId: string,
  friendId: string,
  declared: boolean,
): Promise<'saved' | 'not-joined'> {
  return store.transact(async (tx) => {
    const server = await tx.get(serverRecord, guildId);
    const mine = await findEntry(tx, guildId, userId);
    const theirs = await findEntry(tx, guildId, friendId);
    if (!server || !mine || !theirs) return 'not-joined';
    const others = mine.entry.friends.filter((serial) => serial !== theirs.entry.serial);
    if (declared && others.length >= MOST_FRIENDS) throw refusal('friend-list-full', { most: MOST_FRIENDS });
    mine.entry.friends = declared ? [...others, theirs.entry.serial] : others;
    writePage({ tx, guildId, server }, mine.page, mine.entries);
    await saveServer(tx, signals, guildId, server);
    return 'saved';
  });
}
