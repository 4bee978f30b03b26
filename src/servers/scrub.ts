import { filterRow } from '../closeness/attention.ts';
import type { Store } from '../store/store.ts';
import { readRows, writeRow } from './counts.ts';
import { readPage, writePage } from './roster.ts';
import { type ServerDeps, saveServer, serverRecord } from './server.ts';

/** Removes a former member's serial, `gone`, from every friend list and every row of counts. */
export async function scrubSerial(
  { store, signals }: Pick<ServerDeps, 'store' | 'signals'>,
  guildId: string,
  gone: number,
): Promise<void> {
  for (const page of await pagesOf(store, guildId)) {
    const entries = await readPage(store, guildId, page);
    const serials = entries.map(({ serial }) => serial);
    const rows = await readRows(store, guildId, serials);
    // The rows are searched outside the transaction. On a busy server, a transaction that read them all would keep
    // conflicting with new counts.
    const givers = serials.filter((_, index) => {
      const row = rows[index] ?? [];
      return filterRow(row, (to) => to !== gone) !== row;
    });
    if (givers.length > 0) await scrubRows(store, guildId, givers, gone);
    if (!entries.some(({ friends }) => friends.includes(gone))) continue;
    await store.transact(async (tx) => {
      const server = await tx.get(serverRecord, guildId);
      if (!server) return;
      const current = await readPage(tx, guildId, page);
      for (const entry of current) entry.friends = entry.friends.filter((serial) => serial !== gone);
      writePage({ tx, guildId, server }, page, current);
      await saveServer(tx, signals, guildId, server);
    });
  }
}

/** Deletes a server's counts page by page. It deletes nothing more if counting is switched on meanwhile. */
export async function deleteCounts(store: Store, guildId: string): Promise<void> {
  for (const page of await pagesOf(store, guildId)) {
    await store.transact(async (tx) => {
      if ((await tx.get(serverRecord, guildId))?.countingSince !== undefined) return;
      for (const { serial } of await readPage(tx, guildId, page)) writeRow(tx, guildId, serial, []);
    });
  }
}

/** The numbers of a server's roster pages. */
export async function pagesOf(store: Store, guildId: string): Promise<number[]> {
  return [...((await store.get(serverRecord, guildId))?.pages.keys() ?? [])];
}

function scrubRows(store: Store, guildId: string, givers: number[], gone: number): Promise<void> {
  return store.transact(async (tx) => {
    const rows = await readRows(tx, guildId, givers);
    for (const [index, giver] of givers.entries()) {
      const kept = filterRow(rows[index] ?? [], (to) => to !== gone);
      writeRow(tx, guildId, giver, kept);
    }
  });
}
