import { z } from 'zod';
import { isRow, type Row } from '../closeness/attention.ts';
import type { Reader, RecordType, Transaction } from '../store/store.ts';

/** The points that one member gave to others on one server, keyed by guild id and serial. */
const countsRecord: RecordType<Row> = {
  kind: 'counts',
  version: 1,
  // `z.array` would copy the row into an array of boxed numbers, which takes three times the memory.
  schema: z.custom<Row>(isRow),
};

/**
 * The time up to which messages have been counted live or queued as missed, keyed by guild id. It is written in the
 * same transaction as the counts, so it is still right after a crash.
 */
export const countedUntilRecord: RecordType<number> = {
  kind: 'counted-until',
  version: 1,
  schema: z.number(),
};

/** Reads one row for each serial. A member with no stored counts gets an empty row. */
export async function readRows(reader: Reader, guildId: string, serials: readonly number[]): Promise<Row[]> {
  const ids = serials.map((serial) => `${guildId}:${serial}`);
  return (await reader.getMany(countsRecord, ids)).map((row) => row ?? []);
}

export function writeRow(tx: Transaction, guildId: string, serial: number, row: Row): void {
  // Six decimals are more precise than any distance needs, and take a third of the space.
  const rounded = row.map((value) => Math.round(value * 1e6) / 1e6);
  if (row.length > 0) tx.put(countsRecord, `${guildId}:${serial}`, rounded);
  else tx.delete(countsRecord, `${guildId}:${serial}`);
}
