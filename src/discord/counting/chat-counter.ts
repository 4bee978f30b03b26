import QuickLRU from 'quick-lru';
import { z } from 'zod';
import { type Contact, GESTURE_POINTS } from '../../closeness/contact.ts';
import { Conversation } from '../../closeness/conversation.ts';
import type { Clock } from '../../runtime/clock.ts';
import { messageSchema, saidIn, timeOf } from './said.ts';

// Each map keeps at least this many of its latest entries, and at most twice as many.
const REMEMBERED_EVENTS = 65_000;
const REMEMBERED_CHANNELS = 10_000;
/** For a server that has been forgotten, the store says how far its messages were counted. */
const REMEMBERED_SERVERS = 10_000;

const liveMessageSchema = messageSchema.extend({ guild_id: z.string() });

const reactionSchema = z.object({
  guild_id: z.string(),
  channel_id: z.string(),
  message_id: z.string(),
  user_id: z.string(),
  message_author_id: z.string().nullish(),
});

/** Takes contacts that have just happened in a channel. Those from a message come with the time of its id. */
export type CountLive = (guildId: string, channelId: string, contacts: Contact[], sentAt?: number) => void;

/** What this process has heard on the gateway, which a reading of history must not count again. */
export interface Hearing {
  /** When a recent message arrived. */
  heardAt(messageId: string): number | undefined;
  /** The time of the id of the server's latest message, or 0. */
  heardUntil(guildId: string): number;
}

/** Turns gateway messages and reactions into contacts, each once. A payload that does not fit is passed over. */
export class ChatCounter implements Hearing {
  readonly #clock: Clock;
  readonly #count: CountLive;
  readonly #messages = new QuickLRU<string, { heardAt: number; author: string }>({
    maxSize: REMEMBERED_EVENTS,
  });
  readonly #heardUntil = new QuickLRU<string, number>({ maxSize: REMEMBERED_SERVERS });
  readonly #reacted = new QuickLRU<string, true>({ maxSize: REMEMBERED_EVENTS });
  readonly #conversations = new QuickLRU<string, Conversation>({ maxSize: REMEMBERED_CHANNELS });

  constructor(clock: Clock, count: CountLive) {
    this.#clock = clock;
    this.#count = count;
  }

  heardAt(messageId: string): number | undefined {
    return this.#messages.get(messageId)?.heardAt;
  }

  heardUntil(guildId: string): number {
    return this.#heardUntil.get(guildId) ?? 0;
  }

  message(payload: unknown): void {
    const message = liveMessageSchema.safeParse(payload).data;
    if (!message || this.#messages.has(message.id)) return;
    const now = this.#clock.now();
    const said = saidIn(message, now, (id) => this.#messages.get(id)?.author);
    if (!said) return;
    const sentAt = timeOf(message.id);
    this.#messages.set(message.id, { heardAt: now, author: said.author });
    this.#heardUntil.set(message.guild_id, Math.max(sentAt, this.heardUntil(message.guild_id)));
    const conversation = this.#conversations.get(message.channel_id) ?? new Conversation();
    this.#conversations.set(message.channel_id, conversation);
    this.#count(message.guild_id, message.channel_id, conversation.hear(said), sentAt);
  }

  /** One person's reactions to one message count once, however many there are and however often they toggle. */
  reaction(payload: unknown): void {
    const reaction = reactionSchema.safeParse(payload).data;
    if (!reaction) return;
    const from = reaction.user_id;
    const to = reaction.message_author_id ?? this.#messages.get(reaction.message_id)?.author;
    const key = `${reaction.message_id}:${from}`;
    if (!to || this.#reacted.has(key)) return;
    this.#reacted.set(key, true);
    const contact = { from, to, points: GESTURE_POINTS, at: this.#clock.now() };
    this.#count(reaction.guild_id, reaction.channel_id, [contact]);
  }

  /** Lets go of who spoke in the channels whose conversation is over. */
  forgetQuietChannels(): void {
    const now = this.#clock.now();
    for (const [channelId, conversation] of [...this.#conversations]) {
      if (conversation.isOver(now)) this.#conversations.delete(channelId);
    }
  }
}
