import { z } from 'zod';
import type { Reader, RecordType, Transaction } from '../store/store.ts';
import type { Server } from './server.ts';

const PAGE_SIZE = 100;

const entrySchema = z.object({
  userId: z.string(),
  /**
   * The number that identifies the member in counts and friend lists. Serials are never reused, so leftover data cannot
   * be traced to an erased member, and does not come back if they join again.
   */
  serial: z.int(),
  joinedAt: z.number(),
  /** Whether the member has agreed to be counted, and if not, whether they have been asked. Absent in version 1. */
  counting: z.enum(['agreed', 'unasked', 'asked']).optional(),
  /**
   * Present if the member agreed to counting after joining. They get a fresh serial, so that their history
   * is read like a newcomer's.
   */
  agreedLater: z.object({ at: z.number(), serial: z.int() }).optional(),
  /** The serials of the members whom this member has declared friends. */
  friends: z.array(z.int()),
});

/** One member of one server. */
export type RosterEntry = z.infer<typeof entrySchema>;

/** One page of a roster, keyed by guild id and page number. */
const pageRecord: RecordType<RosterEntry[]> = {
  kind: 'roster',
  version: 2,
  schema: z.array(entrySchema),
  migrations: { 1: (old) => old },
};

/** The number of the page that holds a member, keyed by guild id and user id. */
const placeRecord: RecordType<number> = { kind: 'roster-place', version: 1, schema: z.int() };

/** A server's roster within a transaction. The caller saves `server` after any change. */
export interface Roster {
  tx: Transaction;
  guildId: string;
  server: Server;
}

export function countingStateOf(entry: RosterEntry, server: Server): NonNullable<RosterEntry['counting']> {
  return entry.counting ?? (server.asksEarlierMembers ? 'unasked' : 'agreed');
}

export async function readPage(reader: Reader, guildId: string, page: number): Promise<RosterEntry[]> {
  return (await reader.get(pageRecord, `${guildId}:${page}`)) ?? [];
}

export function writePage({ tx, guildId, server }: Roster, page: number, entries: RosterEntry[]): void {
  if (entries.length > 0) tx.put(pageRecord, `${guildId}:${page}`, entries);
  else tx.delete(pageRecord, `${guildId}:${page}`);
  server.pages[page] = { size: entries.length, revision: (server.pages[page]?.revision ?? 0) + 1 };
}

/** The member's entry, with the page that it is part of. */
export async function findEntry(
  reader: Reader,
  guildId: string,
  userId: string,
): Promise<{ entry: RosterEntry; page: number; entries: RosterEntry[] } | undefined> {
  const page = await reader.get(placeRecord, `${guildId}:${userId}`);
  if (page === undefined) return undefined;
  const entries = await readPage(reader, guildId, page);
  const entry = entries.find((other) => other.userId === userId);
  return entry && { entry, page, entries };
}

/** Adds a member. If they are on the roster already and have not agreed to counting, they will be asked again. */
export async function enrol(
  roster: Roster,
  userId: string,
  joinedAt: number,
  agreesToCounting = true,
): Promise<void> {
  const { tx, guildId, server } = roster;
  const found = await findEntry(tx, guildId, userId);
  if (found?.entry.counting === 'asked') {
    found.entry.counting = 'unasked';
    writePage(roster, found.page, found.entries);
  }
  if (found) return;
  const counting = agreesToCounting && server.countingSince !== undefined ? 'agreed' : 'unasked';
  if (counting !== 'agreed') server.hasHadUncounted = true;
  const withRoom = server.pages.findIndex(({ size }) => size < PAGE_SIZE);
  const page = withRoom === -1 ? server.pages.length : withRoom;
  const entry: RosterEntry = { userId, serial: server.nextSerial++, joinedAt, counting, friends: [] };
  writePage(roster, page, [...(await readPage(tx, guildId, page)), entry]);
  tx.put(placeRecord, `${guildId}:${userId}`, page);
}

/** Takes the member off the roster, and returns the serial that they had. */
export async function strikeOff(roster: Roster, userId: string): Promise<number | undefined> {
  const { tx, guildId, server } = roster;
  const found = await findEntry(tx, guildId, userId);
  if (!found) return undefined;
  writePage(roster, found.page, found.entries.toSpliced(found.entries.indexOf(found.entry), 1));
  tx.delete(placeRecord, `${guildId}:${userId}`);
  server.erasures++;
  return found.entry.serial;
}
