import { createHash } from 'node:crypto';
import { type SendableChannels, SnowflakeUtil } from 'discord.js';
import type { Attempt } from '../../plans/model/delivery.ts';
import { type Clock, MINUTE_MS } from '../../runtime/clock.ts';
import { isFinal } from '../plumbing/failures.ts';
import { type NewMessage, nameEveryone, postMessage } from '../plumbing/messages.ts';
import { contentWithNames } from '../plumbing/names.ts';

/** How far this machine's clock may be ahead of Discord's. */
const CLOCK_SKEW_MS = MINUTE_MS;
const PAGE_SIZE = 100;
const MOST_PAGES = 20;

export interface Posting {
  /** The same on every try at this message, and on no other message. At most 25 characters. */
  nonce: string;
  message: NewMessage;
  /** The caller edits the message straight after posting it. That edit makes its mentions show as names. */
  isRedrawn?: boolean;
  clock: Clock;
  /** An earlier try whose outcome is unknown. */
  attempt: Attempt | undefined;
  /** Stores that a try is about to be made. */
  saveAttempt(attempt: Attempt): Promise<unknown>;
}

/**
 * Posts a message at most once, however often this is interrupted and run again, and gives its id.
 * Discord honours a nonce for a few minutes only, so after a crash the channel is searched for the message first.
 */
export async function postOnce(
  channel: SendableChannels,
  { nonce, message, isRedrawn, clock, attempt, saveAttempt }: Posting,
): Promise<string> {
  let messageId = attempt && (await findPosted(channel, attempt));
  if (!messageId) {
    await saveAttempt({
      at: clock.now(),
      digest: digestOf({ ...message, content: contentWithNames(message) }),
    });
    messageId = await postMessage(channel, message, nonce);
  }
  if (!isRedrawn) await nameEveryone(clock, channel, messageId, message);
  return messageId;
}

/** Looks among the newest messages, and if the channel has been busy, onwards from the time of the attempt. */
export async function findPosted(
  channel: SendableChannels,
  { at, digest }: Attempt,
): Promise<string | undefined> {
  let after: string | undefined;
  for (let page = 0; page <= MOST_PAGES; page++) {
    const messages = await channel.messages
      .fetch({ after, limit: PAGE_SIZE, cache: false })
      .catch((error: unknown) => {
        // Without the right to read history, the nonce is all that there is.
        if (!isFinal(error)) throw error;
      });
    const listed = [...(messages?.values() ?? [])];
    const posted = listed.find(
      (message) => message.author.id === channel.client.user.id && digestOf(message) === digest,
    );
    if (posted || listed.length < PAGE_SIZE) return posted?.id;
    // Pages come newest first.
    after = page === 0 ? String(SnowflakeUtil.generate({ timestamp: at - CLOCK_SKEW_MS })) : listed[0]?.id;
  }
  return undefined;
}

/** Two plans can have the same words, but not the same buttons. */
function digestOf({
  content,
  components = [],
}: {
  content: string;
  components?: readonly unknown[];
}): string {
  const buttons = JSON.stringify(components).match(/"(custom_id|url)":"[^"]*"/g) ?? [];
  return createHash('sha256')
    .update([content.trim(), ...buttons].join('\n'))
    .digest('base64url');
}
