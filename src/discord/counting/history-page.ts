import { isDeepStrictEqual } from 'node:util';
import { DiscordAPIError, Routes } from 'discord.js';
import { z } from 'zod';
import { DAY_MS } from '../../runtime/clock.ts';
import {
  afterPage,
  HISTORY_DAYS,
  HISTORY_PAGE_SIZE,
  type History,
  historyRecord,
  type Pass,
} from '../../servers/history.ts';
import { Conversation } from '../../social/conversation.ts';
import type { App } from '../app.ts';
import { countedIn } from './channels.ts';
import { messageSchema, type RawMessage, saidIn } from './said.ts';

export type HeardAt = (messageId: string) => number | undefined;

/** Saves a step in the reading, unless an admin or another process has changed the record since it was read. */
export function advance(app: App, guildId: string, from: History, to: History): Promise<boolean> {
  return app.store.transact(async (tx) => {
    if (!isDeepStrictEqual(await tx.get(historyRecord, guildId), from)) return false;
    tx.put(historyRecord, guildId, to);
    return true;
  });
}

/**
 * Reads and counts one page of the channel whose turn it is. The cursor is saved before the counts, so a
 * crash between the two loses that page, and nothing is ever counted twice.
 */
export async function readPage(
  app: App,
  guildId: string,
  history: History,
  pass: Pass,
  heardAt: HeardAt,
): Promise<void> {
  const now = app.clock.now();
  const [head] = pass.queue;
  let page: RawMessage[];
  try {
    page = head ? await fetchPage(app, head) : [];
  } catch (error) {
    // The failure uses up a request and sends the channel to the back, so that it cannot hold up the rest.
    await advance(app, guildId, history, afterPage(history, pass, { messages: 0, next: head }, now));
    throw error;
  }
  const recent = page.filter(
    ({ timestamp }) => Date.parse(timestamp) >= pass.startedAt - HISTORY_DAYS * DAY_MS,
  );
  const next =
    head && recent.length >= HISTORY_PAGE_SIZE ? { ...head, before: recent.at(-1)?.id } : undefined;
  await app.communities.get(guildId);
  const advanced = afterPage(history, pass, { messages: recent.length, next }, now);
  if (!(await advance(app, guildId, history, advanced))) return;

  const channelIds = head && countedIn(app.client, head.channelId);
  if (!channelIds) return;
  const conversation = new Conversation();
  for (const message of recent.toReversed()) {
    const said = saidIn(message, app.clock.now());
    if (!said) continue;
    const seenAt = Math.max(said.at, heardAt(message.id) ?? 0);
    app.communities.count(guildId, {
      channelIds,
      contacts: conversation.hear(said),
      admits: (serial, countedSince) =>
        serial >= history.covered && serial < pass.upTo && seenAt < countedSince,
    });
  }
  await app.communities.flush(guildId);
}

/** Newest first. A channel that has gone, or been closed to the bot, has nothing more to give. */
async function fetchPage(
  { client }: App,
  { channelId, before }: Pass['queue'][number],
): Promise<RawMessage[]> {
  const query = new URLSearchParams({ limit: String(HISTORY_PAGE_SIZE), ...(before && { before }) });
  try {
    return z.array(messageSchema).parse(await client.rest.get(Routes.channelMessages(channelId), { query }));
  } catch (error) {
    if (error instanceof DiscordAPIError && error.status !== 401) return [];
    throw error;
  }
}
