import { type Guild, SnowflakeUtil } from 'discord.js';
import { countedUntilRecord } from '../../servers/counts.ts';
import { historyRecord, withGaps } from '../../servers/history.ts';
import { serverRecord } from '../../servers/server.ts';
import type { Store } from '../../store/store.ts';
import { lastUsedAt, readableChannels } from './channels.ts';
import type { Hearing } from './chat-counter.ts';

/** Where a server stood when a gateway session began. Its times come from ids, so the host's clock plays no part. */
export interface Arrival {
  guild: Guild;
  /** Nothing up to here was missed: this process heard it, or the bot had not been added. */
  heardUntil: number;
  /** By channel id: the latest message that the session will not deliver. */
  lastUsed: Map<string, number>;
}

/** Must be taken before any more of the server's events are handled. */
export function arrivalOf(guild: Guild, hearing: Hearing): Arrival {
  return {
    guild,
    heardUntil: Math.max(hearing.heardUntil(guild.id), guild.joinedTimestamp || 0),
    lastUsed: new Map(guild.channels.cache.map((channel) => [channel.id, lastUsedAt(channel)])),
  };
}

/** Queues what was sent while the bot was not listening, if an admin has allowed the reading of history. */
export function noteGaps(store: Store, { guild, heardUntil, lastUsed }: Arrival): Promise<void> {
  return store.transact(async (tx) => {
    const history = await tx.get(historyRecord, guild.id);
    if (!history || history.stopped) return;
    const after = Math.max(heardUntil, (await tx.get(countedUntilRecord, guild.id)) ?? 0);
    const ignored = (await tx.get(serverRecord, guild.id))?.ignoredChannels ?? [];
    const missed = readableChannels(guild, ignored)
      .map((channelId) => ({ channelId, until: lastUsed.get(channelId) ?? 0 }))
      .filter(({ until }) => until > after);
    if (missed.length === 0) return;
    const cursors = missed.map(({ channelId, until }) => ({ channelId, before: firstIdAt(until + 1) }));
    tx.put(historyRecord, guild.id, withGaps(history, cursors, after));
    tx.put(countedUntilRecord, guild.id, Math.max(...missed.map(({ until }) => until)));
  });
}

function firstIdAt(timestamp: number): string {
  return String(SnowflakeUtil.generate({ timestamp, increment: 0n, workerId: 0n, processId: 0n }));
}
