import { z } from 'zod';
import { type Member, memberRecord } from '../members/member.ts';
import { DAY_MS } from '../runtime/clock.ts';
import { writeRow } from '../servers/counts.ts';
import { idList } from '../servers/id-list.ts';
import { strikeOff } from '../servers/roster.ts';
import { saveServer, serverRecord } from '../servers/server.ts';
import type { Signals } from '../servers/signals.ts';
import type { RecordType, Transaction } from '../store/store.ts';

/** How long a mistake can be undone: the bot removed from a server, or a member gone from their last one. */
export const GRACE_MS = 7 * DAY_MS;

const departureSchema = z.object({
  /** The servers whose plans, counts and friend lists have yet to be cleared of the member. */
  traces: z.array(z.object({ guildId: z.string(), serial: z.int().optional() })),
  /** When everything else goes, unless they have joined somewhere by then. */
  eraseAt: z.number().optional(),
});

/** The erasing that is still to do for one member. It is stored first, so that a crash only delays it. */
export type Departure = z.infer<typeof departureSchema>;

/** By user id. */
export const departureRecord: RecordType<Departure> = {
  kind: 'departure',
  version: 1,
  schema: departureSchema,
};

/** Everyone who has a departure record. */
export const departing = idList('departure-list');

/**
 * Takes a member off some servers' rosters, after which nothing new is counted or planned for them there,
 * and notes what is left to clear. If no server remains, the rest of their data is due to go at `eraseAt`.
 */
export async function withdraw(
  tx: Transaction,
  signals: Signals,
  { userId, member, guildIds, eraseAt, wholeServer }: Withdrawal,
): Promise<void> {
  const { traces } = (await tx.get(departureRecord, userId)) ?? { traces: [] };
  for (const guildId of guildIds) {
    const server = await tx.get(serverRecord, guildId);
    const serial = server && (await strikeOff({ tx, guildId, server }, userId));
    if (!wholeServer) traces.push({ guildId, serial });
    if (!server || serial === undefined) continue;
    writeRow(tx, guildId, serial, []);
    await saveServer(tx, signals, guildId, server);
  }
  const servers = member.servers.filter((guildId) => !guildIds.includes(guildId));
  tx.put(memberRecord, userId, { ...member, servers });
  tx.put(departureRecord, userId, { traces, eraseAt: servers.length === 0 ? eraseAt : undefined });
  await departing.add(tx, userId);
}

/** Notes that these servers' plans must be cleared of someone who is a guest there without having joined. */
export async function withdrawGuest(
  tx: Transaction,
  userId: string,
  guildIds: readonly string[],
): Promise<void> {
  if (guildIds.length === 0) return;
  const departure = (await tx.get(departureRecord, userId)) ?? { traces: [] };
  departure.traces.push(...guildIds.map((guildId) => ({ guildId })));
  tx.put(departureRecord, userId, departure);
  await departing.add(tx, userId);
}

interface Withdrawal {
  userId: string;
  member: Member;
  guildIds: readonly string[];
  eraseAt: number;
  /** Everyone else is going too, so there is no need to search their records for this member. */
  wholeServer?: boolean;
}
