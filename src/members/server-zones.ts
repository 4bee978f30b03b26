import { readPage } from '../servers/roster.ts';
import { serverRecord } from '../servers/server.ts';
import type { Reader } from '../store/store.ts';
import { memberRecord } from './member.ts';
/** The zones of up to a hundred of the server's members, from the fullest page of its roster. */
export async function zonesOn(reader: Reader, guildId: string): Promise<string[]> {
  const pages = (await reader.get(serverRecord, guildId))?.pages ?? [];
  const fullest = Math.max(...pages.map(({ size }) => size));
  const page = pages.findLastIndex(({ size }) => size === fullest);
  if (page === -1) return [];
  const userIds = (await readPage(reader, guildId, page)).map(({ userId }) => userId);
  return (await reader.getMany(memberRecord, userIds)).flatMap((member) => member?.zone ?? []);
}
