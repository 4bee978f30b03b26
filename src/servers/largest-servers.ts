import type { Reader } from '../store/store.ts';
import { knownServers, serverRecord } from './server.ts';

/** A server with this many members is loaded at start-up. A smaller one loads too quickly for anyone to notice. */
export const LARGE_MEMBERS = 250;
/** Loading at start-up stops at this many members in total. Other servers are loaded when first needed. */
const MOST_MEMBERS = 50_000;
const SERVERS_PER_READ = 250;

/** The ids of the large servers that pass `isOwn` and still have the bot, largest first. */
export async function largestServers(reader: Reader, isOwn: (guildId: string) => boolean): Promise<string[]> {
  const guildIds = (await knownServers.all(reader)).filter(isOwn);
  const large: { guildId: string; members: number }[] = [];
  while (guildIds.length > 0) {
    const batch = guildIds.splice(0, SERVERS_PER_READ);
    const servers = await reader.getMany(serverRecord, batch);
    for (const [index, guildId] of batch.entries()) {
      const { pages = [], removedAt } = servers[index] ?? {};
      const members = pages.reduce((sum, { size }) => sum + size, 0);
      if (members >= LARGE_MEMBERS && removedAt === undefined) large.push({ guildId, members });
    }
  }
  const chosen: string[] = [];
  let total = 0;
  for (const { guildId, members } of large.sort((a, b) => b.members - a.members)) {
    if (total >= MOST_MEMBERS) break;
    total += members;
    chosen.push(guildId);
  }
  return chosen;
}
