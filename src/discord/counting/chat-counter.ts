import { z } from 'zod';
import type { Clock } from '../../runtime/clock.ts';
import { type Contact, GESTURE_POINTS } from '../../social/contact.ts';
import { Conversation } from '../../social/conversation.ts';
import { Recent } from '../../social/recent.ts';
import { messageSchema, saidIn } from './said.ts';

const REMEMBERED_EVENTS = 65_000;
const REMEMBERED_CHANNELS = 10_000;

const liveMessageSchema = messageSchema.extend({ guild_id: z.string() });

const reactionSchema = z.object({
  guild_id: z.string(),
  channel_id: z.string(),
  message_id: z.string(),
  user_id: z.string(),
  message_author_id: z.string(),
});

/** Takes contacts that have just happened in a channel. */
export type CountLive = (guildId: string, channelId: string, contacts: Contact[]) => void;

/** Turns gateway messages and reactions into contacts, each once. A payload that does not fit is passed over. */
export class ChatCounter {
  readonly #clock: Clock;
  readonly #count: CountLive;
  readonly #heardAt = new Recent<number>(REMEMBERED_EVENTS);
  readonly #reacted = new Recent<true>(REMEMBERED_EVENTS);
  readonly #conversations = new Recent<Conversation>(REMEMBERED_CHANNELS);

  constructor(clock: Clock, count: CountLive) {
    this.#clock = clock;
    this.#count = count;
  }

  /** When a recent message arrived on the gateway. */
  heardAt(messageId: string): number | undefined {
    return this.#heardAt.get(messageId);
  }

  message(payload: unknown): void {
    const message = liveMessageSchema.safeParse(payload).data;
    if (!message || this.#heardAt.get(message.id) !== undefined) return;
    const now = this.#clock.now();
    const said = saidIn(message, now);
    if (!said) return;
    this.#heardAt.set(message.id, now);
    const conversation = this.#conversations.get(message.channel_id) ?? new Conversation();
    this.#conversations.set(message.channel_id, conversation);
    this.#count(message.guild_id, message.channel_id, conversation.hear(said));
  }

  /** One person's reactions to one message count once, however many there are and however often they toggle. */
  reaction(payload: unknown): void {
    const reaction = reactionSchema.safeParse(payload).data;
    if (!reaction) return;
    const { user_id: from, message_author_id: to } = reaction;
    const key = `${reaction.message_id}:${from}`;
    if (this.#reacted.get(key)) return;
    this.#reacted.set(key, true);
    const contact = { from, to, points: GESTURE_POINTS, at: this.#clock.now() };
    this.#count(reaction.guild_id, reaction.channel_id, [contact]);
  }

  /** Lets go of who spoke in the channels that have been quiet since the last call. */
  forgetQuietChannels(): void {
    this.#conversations.age();
  }
}
