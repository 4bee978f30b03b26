// A server's agenda lists every stored plan, preview and series, and when each next needs attention. A long agenda is
// spread over pages, so that changing one entry costs the same however many there are.

import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { Signals } from '../../servers/signals.ts';
import type { Reader, RecordType, Transaction } from '../../store/store.ts';

/** When a page has more entries than this, the agenda is spread over new pages, which are then about half full. */
const MOST_ON_A_PAGE = 64;

const entrySchema = z.object({
  kind: z.enum(['plan', 'preview', 'series']),
  id: z.string(),
  dueAt: z.number(),
  /** For a plan that takes answers: its invitation, by which reactions find it. */
  messageId: z.string().optional(),
  /** The plan's notices on which a reaction is an answer too. */
  noticeIds: z.array(z.string()).optional(),
  /** When that plan begins. After a restart, the invitations of the soonest plans are read first. */
  startsAt: z.number().optional(),
});
export type AgendaEntry = z.infer<typeof entrySchema>;

/** By server id: the entries of a short agenda, or the number of pages of a long one. */
export const agendaRecord: RecordType<AgendaEntry[] | number> = {
  kind: 'agenda',
  version: 3,
  schema: z.union([z.array(entrySchema), z.int().positive()]),
  // Later versions only added to what an agenda can hold.
  migrations: { 1: (entries) => entries, 2: (entries) => entries },
};

/** By server id and page number. */
const pageRecord: RecordType<AgendaEntry[]> = {
  kind: 'agenda-page',
  version: 1,
  schema: z.array(entrySchema),
};

/** By message id: the plan for which the message takes answers. Only a long agenda has these. */
const messageRecord: RecordType<string> = { kind: 'agenda-message', version: 1, schema: z.string() };

export async function readAgenda(reader: Reader, guildId: string): Promise<AgendaEntry[]> {
  for (let agenda = await reader.get(agendaRecord, guildId); ; ) {
    if (typeof agenda !== 'number') return agenda ?? [];
    const pageCount = agenda;
    const pages = await reader.getMany(pageRecord, pageIds(guildId, pageCount));
    // Outside a transaction, the agenda may have been spread over new pages between the two reads.
    agenda = await reader.get(agendaRecord, guildId);
    if (agenda === pageCount) return pages.flatMap((page) => page ?? []);
  }
}

/** The ids of everything of one kind that is stored for a server. */
export async function idsOnAgenda(
  reader: Reader,
  guildId: string,
  wanted: AgendaEntry['kind'],
): Promise<string[]> {
  return (await readAgenda(reader, guildId)).filter(({ kind }) => kind === wanted).map(({ id }) => id);
}

/** The id of the plan for which a message takes answers. */
export async function planIdOfMessage(
  reader: Reader,
  guildId: string,
  messageId: string,
): Promise<string | undefined> {
  const [agenda, planId] = await Promise.all([
    reader.get(agendaRecord, guildId),
    reader.get(messageRecord, messageId),
  ]);
  if (typeof agenda === 'number') return planId;
  return agenda?.find((entry) => messageIdsOf(entry).includes(messageId))?.id;
}

/** Adds or replaces an entry, or without `dueAt` removes it. */
export async function updateAgenda(
  tx: Transaction,
  signals: Pick<Signals, 'send'>,
  guildId: string,
  { dueAt, ...entry }: Omit<AgendaEntry, 'dueAt'> & { dueAt?: number },
): Promise<void> {
  const added = dueAt === undefined ? [] : [{ ...entry, dueAt }];
  const isReplaced = ({ kind, id }: AgendaEntry): boolean => kind === entry.kind && id === entry.id;
  const agenda = (await tx.get(agendaRecord, guildId)) ?? [];
  if (typeof agenda === 'number') {
    const pageId = pageIdOf(guildId, agenda, entry.id);
    const old = (await tx.get(pageRecord, pageId)) ?? [];
    const page = [...old.filter((other) => !isReplaced(other)), ...added];
    tx.put(pageRecord, pageId, page);
    indexMessages(tx, old.filter(isReplaced), added);
    if (page.length === 0 || page.length > MOST_ON_A_PAGE)
      deal(tx, guildId, await readAgenda(tx, guildId), agenda);
  } else deal(tx, guildId, [...agenda.filter((other) => !isReplaced(other)), ...added], 0);
  if (added[0]) await signals.send(tx, guildId, 'plans', added[0]);
}

/** Writes a whole agenda in place of one that had `oldPageCount` pages. */
function deal(tx: Transaction, guildId: string, entries: AgendaEntry[], oldPageCount: number): void {
  const pageCount = entries.length > MOST_ON_A_PAGE ? Math.ceil((2 * entries.length) / MOST_ON_A_PAGE) : 0;
  for (const pageId of pageIds(guildId, oldPageCount)) tx.delete(pageRecord, pageId);
  indexMessages(tx, oldPageCount > 0 ? entries : [], pageCount > 0 ? entries : []);
  if (entries.length === 0) tx.delete(agendaRecord, guildId);
  else tx.put(agendaRecord, guildId, pageCount > 0 ? pageCount : entries);
  if (pageCount === 0) return;
  const pages = new Map(pageIds(guildId, pageCount).map((pageId): [string, AgendaEntry[]] => [pageId, []]));
  for (const entry of entries) pages.get(pageIdOf(guildId, pageCount, entry.id))?.push(entry);
  for (const [pageId, page] of pages) tx.put(pageRecord, pageId, page);
}

function indexMessages(tx: Transaction, before: AgendaEntry[], after: AgendaEntry[]): void {
  const gone = new Set(before.flatMap(messageIdsOf));
  for (const entry of after)
    for (const messageId of messageIdsOf(entry))
      if (!gone.delete(messageId)) tx.put(messageRecord, messageId, entry.id);
  for (const messageId of gone) tx.delete(messageRecord, messageId);
}

function messageIdsOf({ messageId, noticeIds = [] }: AgendaEntry): string[] {
  return messageId ? [messageId, ...noticeIds] : noticeIds;
}

function pageIds(guildId: string, pageCount: number): string[] {
  return Array.from({ length: pageCount }, (_, page) => `${guildId}/${page}`);
}

function pageIdOf(guildId: string, pageCount: number, id: string): string {
  return `${guildId}/${createHash('sha256').update(id).digest().readUInt32BE() % pageCount}`;
}
