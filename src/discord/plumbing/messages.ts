// Everything that the bot posts or edits in a channel goes through here, as every reply goes through respond.ts.

import {
  type GuildTextBasedChannel,
  type MessageCreateOptions,
  type MessageEditOptions,
  RateLimitError,
  type SendableChannels,
} from 'discord.js';
import { NotYet } from '../../runtime/backoff.ts';
import { type Clock, SECOND_MS } from '../../runtime/clock.ts';
import { whileOpen } from './channels.ts';
import { isFinal } from './failures.ts';
import { contentWithNames, mentionedIn, readable } from './names.ts';
import { withOrWithoutFiles } from './uploads.ts';
import { replacement, type View } from './view.ts';

const NAMING_RETRY_MS = 10 * SECOND_MS;
const NO_EDITS = 'Discord takes no edits in this channel just now';

/** Until when Discord has asked for no more edits in a channel. */
const editsRestUntil = new WeakMap<GuildTextBasedChannel, number>();
/** The ids of messages whose names are to be brought in by a second try. A redraw calls that off, as its words are newer. */
const awaitingNames = new Set<string>();

export type NewMessage = View & Pick<MessageCreateOptions, 'allowedMentions' | 'reply'>;

/** Posts a message, and gives its id. It pings those of `allowedMentions.users` whom its own content mentions. */
export async function postMessage(
  channel: SendableChannels,
  message: NewMessage,
  nonce: string,
): Promise<string> {
  const users = pingedBy(message);
  const roles = message.allowedMentions?.roles ?? [];
  const { id } = await withOrWithoutFiles<{ id: string }>(message, (view) =>
    channel.send({
      ...view,
      content: contentWithNames(view),
      allowedMentions: { parse: [], users, ...(roles.length > 0 && { roles }) },
      reply: message.reply,
      nonce,
      enforceNonce: true,
    }),
  );
  return id;
}

function pingedBy({ content = '', allowedMentions }: NewMessage): string[] {
  return mentionedIn(content).filter((id) => allowedMentions?.users?.includes(id));
}

function insidersOf(channel: SendableChannels, { insiderIds = [] }: View): readonly string[] | undefined {
  return channel.isThread() ? insiderIds : undefined;
}

/** A new message carries only those whom it pings, so an edit brings in the rest. It has gone out, so this never fails. */
export async function nameEveryone(
  clock: Clock,
  channel: SendableChannels,
  messageId: string,
  message: NewMessage,
): Promise<void> {
  const pinged = pingedBy(message);
  const words = readable({ ...message, insiderIds: insidersOf(channel, message)?.concat(pinged) });
  if (words.allowedMentions.users?.every((id) => pinged.includes(id))) return;
  const edit = (): Promise<unknown> => channel.messages.edit(messageId, { ...words });
  await edit().catch((error: unknown) => {
    // In a thread, a later edit could bring back somebody who has been removed meanwhile.
    if (isFinal(error) || channel.isThread()) return;
    awaitingNames.add(messageId);
    clock.after(NAMING_RETRY_MS, () => {
      if (awaitingNames.delete(messageId)) edit().catch(() => {});
    });
  });
}

/** Turns a posted message into `view`. */
export function redrawMessage(
  clock: Clock,
  channel: GuildTextBasedChannel,
  messageId: string,
  view: View,
): Promise<void> {
  awaitingNames.delete(messageId);
  return withOrWithoutFiles(view, (shown) =>
    edit(clock, channel, messageId, () => replacement({ ...shown, insiderIds: insidersOf(channel, view) })),
  );
}

/** discord.js adds the files to the `attachments` that it is given, so each try needs options of its own. */
async function edit(
  clock: Clock,
  channel: GuildTextBasedChannel,
  messageId: string,
  options: () => MessageEditOptions,
): Promise<void> {
  const restMs = (editsRestUntil.get(channel) ?? 0) - clock.uptime();
  if (restMs > 0) throw new NotYet(NO_EDITS, restMs);
  try {
    await whileOpen(channel, () => channel.messages.edit(messageId, options()));
  } catch (error) {
    if (!(error instanceof RateLimitError)) throw error;
    editsRestUntil.set(channel, clock.uptime() + error.retryAfter);
    throw new NotYet(NO_EDITS, error.retryAfter);
  }
}
