import { MessageType, SnowflakeUtil } from 'discord.js';
import { z } from 'zod';
import type { Said } from '../../closeness/contact.ts';
import { DAY_MS } from '../../runtime/clock.ts';

const userSchema = z.object({ id: z.string(), bot: z.boolean().nullish(), system: z.boolean().nullish() });

/** All that is read of a message, on the gateway or in history. Its text is not among it. */
export const messageSchema = z.object({
  id: z.string(),
  channel_id: z.string(),
  type: z.number().default(MessageType.Default),
  timestamp: z.string(),
  author: userSchema,
  webhook_id: z.string().nullish(),
  mentions: z.array(userSchema).default([]),
  mention_roles: z.array(z.string()).default([]),
  mention_everyone: z.boolean().default(false),
  message_reference: z.object({ message_id: z.string().nullish() }).nullish(),
  /** Null if the parent was deleted, and absent if Discord did not load it. */
  referenced_message: z.object({ author: userSchema, webhook_id: z.string().nullish() }).nullish(),
});

export type RawMessage = z.infer<typeof messageSchema>;

/** Pins, thread notices and the like carry references too, but nobody said them. */
const SPOKEN: readonly number[] = [MessageType.Default, MessageType.Reply];

/** A message older than this is misdated rather than late. */
const BELIEVABLE_AGE_MS = 10 * 365 * DAY_MS;

/** The person who wrote a message, if that is known. */
type AuthorOf = (messageId: string) => string | undefined;

/** When Discord made an id, by its own clock. */
export function timeOf(id: string): number {
  return /^\d+$/.test(id) ? SnowflakeUtil.timestampFrom(id) : 0;
}

/** What a person said to whom, or `undefined` for a bot's, a webhook's or Discord's own message. */
export function saidIn(message: RawMessage, now: number, authorOf?: AuthorOf): Said | undefined {
  if (!SPOKEN.includes(message.type) || !byPerson(message)) return undefined;
  const isReply = message.type === MessageType.Reply;
  const sentAt = Date.parse(message.timestamp);
  return {
    author: message.author.id,
    at: sentAt <= now && now - sentAt < BELIEVABLE_AGE_MS ? sentAt : now,
    addressed:
      isReply || message.mention_everyone || message.mentions.length + message.mention_roles.length > 0,
    repliedTo: isReply ? parentAuthor(message, authorOf) : undefined,
    mentioned: message.mentions.filter((user) => !user.bot).map((user) => user.id),
  };
}

function parentAuthor(reply: RawMessage, authorOf: AuthorOf | undefined): string | undefined {
  const parent = reply.referenced_message;
  if (parent) return byPerson(parent) ? parent.author.id : undefined;
  const parentId = reply.message_reference?.message_id;
  return parent === undefined && parentId ? authorOf?.(parentId) : undefined;
}

function byPerson({ author, webhook_id }: Pick<RawMessage, 'author' | 'webhook_id'>): boolean {
  return !author.bot && !author.system && !webhook_id;
}
