import { isDeepStrictEqual } from 'node:util';
import { Routes } from 'discord.js';
import { z } from 'zod';
import { Conversation } from '../../closeness/conversation.ts';
import { DAY_MS } from '../../runtime/clock.ts';
import type { Heard } from '../../servers/community.ts';
import {
  type Cursor,
  HISTORY_DAYS,
  HISTORY_PAGE_SIZE,
  type History,
  historyRecord,
} from '../../servers/history.ts';
import { isFinal } from '../plumbing/failures.ts';
import { countedIn } from './channels.ts';
import type { CountingDeps } from './deps.ts';
import { messageSchema, type RawMessage, saidIn } from './said.ts';

/** One request's worth of a pass or a gap. */
export interface Step {
  history: History;
  cursor: Cursor;
  /** False from the first message that lies too far back. */
  wants?(message: RawMessage): boolean;
  /** Which pairs a message, said at that time, counts for. */
  admits(messageId: string, at: number): Heard['admits'];
  /** `before` is where to go on, if the channel has more to give. */
  afterReading(messages: number, before: string | undefined): History;
  afterFailing(): History;
}

/** Saves a step in the reading, unless an admin or another process has changed the record since it was read. */
export function advance(deps: CountingDeps, guildId: string, from: History, to: History): Promise<boolean> {
  return deps.store.transact(async (tx) => {
    if (!isDeepStrictEqual(await tx.get(historyRecord, guildId), from)) return false;
    tx.put(historyRecord, guildId, to);
    return true;
  });
}

/**
 * Reads and counts one page. The cursor is saved before the counts, so a crash between the two loses that
 * page, and nothing is ever counted twice.
 */
export async function readPage(deps: CountingDeps, guildId: string, step: Step): Promise<void> {
  const { history, cursor } = step;
  const page = await fetchPage(deps, cursor).catch(async (error: unknown) => {
    await advance(deps, guildId, history, step.afterFailing());
    throw error;
  });
  const oldest = deps.clock.now() - HISTORY_DAYS * DAY_MS;
  const wanted = page.filter(
    (message) => Date.parse(message.timestamp) >= oldest && (step.wants?.(message) ?? true),
  );
  const before = wanted.length >= HISTORY_PAGE_SIZE ? wanted.at(-1)?.id : undefined;
  await deps.communities.get(guildId);
  if (!(await advance(deps, guildId, history, step.afterReading(wanted.length, before)))) return;

  const channelIds = countedIn(deps.client, cursor.channelId);
  if (!channelIds) return;
  const conversation = new Conversation();
  for (const message of wanted.toReversed()) {
    const said = saidIn(message, deps.clock.now());
    if (!said) continue;
    const contacts = conversation.hear(said);
    deps.communities.count(guildId, { channelIds, contacts, admits: step.admits(message.id, said.at) });
  }
  await deps.communities.flush(guildId);
}

/** Newest first. A channel that has gone, or been closed to the bot, has nothing more to give. */
async function fetchPage({ client }: CountingDeps, { channelId, before }: Cursor): Promise<RawMessage[]> {
  const query = new URLSearchParams({ limit: String(HISTORY_PAGE_SIZE), ...(before && { before }) });
  try {
    return z.array(messageSchema).parse(await client.rest.get(Routes.channelMessages(channelId), { query }));
  } catch (error) {
    if (isFinal(error)) return [];
    throw error;
  }
}
