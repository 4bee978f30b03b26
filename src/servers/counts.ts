import { z } from 'zod';
import { isRow, type Row } from '../closeness/attention.ts';
import type { Reader, RecordType, Transaction } from '../store/store.ts';

/** By guild id and serial: the attention that one member gave others on that server. */
const countsRecord: RecordType<Row> = {
  kind: 'counts',
  version: 1,
  // `z.array` would copy the row into one of boxed numbers, at three times the memory.
  schema: z.custom<Row>(isRow),
};

/**
 * By guild id: no message sent after this has been counted live, or been queued as missed. It is written
 * together with the counts, so that holds after a crash too.
 */
export const countedUntilRecord: RecordType<number> = {
  kind: 'counted-until',
  version: 1,
  schema: z.number(),
};

/** One row for each serial; empty where nothing is stored. */
export async function readRows(reader: Reader, guildId: string, serials: readonly number[]): Promise<Row[]> {
  const ids = serials.map((serial) => `${guildId}:${serial}`);
  return (await reader.getMany(countsRecord, ids)).map((row) => row ?? []);
}

export function writeRow(tx: Transaction, guildId: string, serial: number, row: Row): void {
  // Six decimals are finer than any step in distance, at a third of the length.
  const rounded = row.map((value) => Math.round(value * 1e6) / 1e6);
  if (row.length > 0) tx.put(countsRecord, `${guildId}:${serial}`, rounded);
  else tx.delete(countsRecord, `${guildId}:${serial}`);
}
