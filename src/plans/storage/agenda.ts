import { z } from 'zod';
import type { Signals } from '../../servers/signals.ts';
import type { RecordType, Transaction } from '../../store/store.ts';

const entrySchema = z.object({
  kind: z.enum(['plan', 'preview']),
  id: z.string(),
  dueAt: z.number(),
  /** For a plan that takes answers: its invitation, by which reactions find it. */
  messageId: z.string().optional(),
});

export type AgendaEntry = z.infer<typeof entrySchema>;

/** By server id: every stored plan and preview, and when each next needs attention. */
export const agendaRecord: RecordType<AgendaEntry[]> = {
  kind: 'agenda',
  version: 1,
  schema: z.array(entrySchema),
};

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
