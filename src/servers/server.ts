import { z } from 'zod';
import type { Clock } from '../runtime/clock.ts';
import type { RecordType, Store, Transaction } from '../store/store.ts';
import { idList } from './id-list.ts';
import type { Signals } from './signals.ts';

const serverSchema = z.object({
  createdAt: z.number(),
  /** When counting was last switched on. Absent while it is off. */
  countingSince: z.number().optional(),
  /** True once somebody has joined without agreeing to be counted. While it is false, no member needs asking. */
  hasHadUncounted: z.boolean().optional(),
  /** Counting was off at the upgrade from a release that did not record who had agreed to it. */
  asksEarlierMembers: z.boolean().optional(),
  /** Channels and categories in which nothing is counted. */
  ignoredChannels: z.array(z.string()),
  /** The role that is needed to make plans. If it is absent, everyone may. */
  plannerRoleId: z.string().optional(),
  /** Only those who have joined may be named in a plan or take a seat. */
  joinedOnly: z.boolean().optional(),
  /** The locale of public messages, if an admin has chosen one over the server's own. */
  locale: z.string().optional(),
  /** The users whom a moderator has barred from planning. A user stays listed even if they erase their own data. */
  barredIds: z.array(z.string()).optional(),
  /** The size and revision of each roster page. A process reloads the pages whose revision has changed. */
  pages: z.array(z.object({ size: z.int(), revision: z.int() })),
  nextSerial: z.int(),
  /**
   * Goes up by one whenever counts are erased. A process may write its counts only while the stored value equals its
   * own, so that it cannot bring erased counts back.
   */
  erasures: z.int(),
  /** When old counts were last dropped. */
  prunedAt: z.number(),
  /** When the bot was last added. It is set once the welcome has been posted. */
  welcomedFor: z.number().optional(),
  /** When a member, rather than an admin, last posted the join card. */
  cardPostedAt: z.number().optional(),
  /** When the bot was found to have been removed. */
  removedAt: z.number().optional(),
});

/** A server's settings, and the index of its roster pages. */
export type Server = z.infer<typeof serverSchema>;

/** Keyed by guild id. */
export const serverRecord: RecordType<Server> = {
  kind: 'server',
  version: 3,
  schema: serverSchema,
  migrations: { 1: (old) => old, 2: serverFromVersion2 },
};

function serverFromVersion2(old: unknown): unknown {
  const server = z.looseObject({ countingSince: z.number().optional() }).parse(old);
  const isOff = server.countingSince === undefined;
  return isOff ? { ...server, hasHadUncounted: true, asksEarlierMembers: true } : server;
}

/** Every server that has a record. */
export const knownServers = idList('server-list');

export interface ServerDeps {
  store: Store;
  clock: Clock;
  signals: Signals;
}

export function newServer(now: number): Server {
  return {
    createdAt: now,
    countingSince: now,
    ignoredChannels: [],
    pages: [],
    nextSerial: 0,
    erasures: 0,
    prunedAt: now,
  };
}

/** The server's record, or a new one that the caller must save. */
export async function openServer(tx: Transaction, guildId: string, now: number): Promise<Server> {
  const server = await tx.get(serverRecord, guildId);
  if (server) return server;
  await knownServers.add(tx, guildId);
  return newServer(now);
}

export async function saveServer(
  tx: Transaction,
  signals: Signals,
  guildId: string,
  server: Server,
): Promise<void> {
  tx.put(serverRecord, guildId, server);
  await signals.send(tx, guildId, 'community');
}

/** Applies `change` to the server's record, and creates the record first if there is none. */
export function changeServer(
  { store, clock, signals }: ServerDeps,
  guildId: string,
  change: (server: Server) => void,
): Promise<void> {
  return store.transact(async (tx) => {
    const server = await openServer(tx, guildId, clock.now());
    change(server);
    await saveServer(tx, signals, guildId, server);
  });
}
