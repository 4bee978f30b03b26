import { z } from 'zod';
import type { Signals } from '../../servers/signals.ts';
import type { Reader, RecordType, Transaction } from '../../store/store.ts';

const entrySchema = z.object({
  kind: z.enum(['plan', 'preview', 'series']),
  id: z.string(),
  dueAt: z.number(),
  /** For a plan that takes answers: its invitation, by which reactions find it. */
  messageId: z.string().optional(),
  /** The plan's notices on which a reaction is an answer too. */
  noticeIds: z.array(z.string()).optional(),
});
export type AgendaEntry = z.infer<typeof entrySchema>;

/** By server id: every stored plan, preview and series, and when each next needs attention. */
export const agendaRecord: RecordType<AgendaEntry[]> = {
  kind: 'agenda',
  version: 2,
  schema: z.array(entrySchema),
  // Version 2 only added a kind of entry and a field.
  migrations: { 1: (entries) => entries },
};

/** The ids of everything of one kind that is stored for a server. */
export async function idsOnAgenda(
  reader: Reader,
  guildId: string,
  wanted: AgendaEntry['kind'],
): Promise<string[]> {
  const entries = (await reader.get(agendaRecord, guildId)) ?? [];
  return entries.filter(({ kind }) => kind === wanted).map(({ id }) => id);
}

/** Adds or replaces an entry, or without `dueAt` removes it. */
export async function updateAgenda(
  tx: Transaction,
  signals: Pick<Signals, 'send'>,
  guildId: string,
  { dueAt, ...entry }: Omit<AgendaEntry, 'dueAt'> & { dueAt?: number },
): Promise<void> {
  const entries = ((await tx.get(agendaRecord, guildId)) ?? []).filter(
    ({ kind, id }) => kind !== entry.kind || id !== entry.id,
  );
  if (dueAt !== undefined) entries.push({ ...entry, dueAt });
  if (entries.length > 0) tx.put(agendaRecord, guildId, entries);
  else tx.delete(agendaRecord, guildId);
  await signals.send(tx, guildId, 'plans');
}
