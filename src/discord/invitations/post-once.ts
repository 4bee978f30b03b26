import { createHash } from 'node:crypto';
import {
  RESTJSONErrorCodes as Code,
  type MessageCreateOptions,
  type SendableChannels,
  SnowflakeUtil,
} from 'discord.js';
import type { Attempt } from '../../plans/plan.ts';
import { MINUTE_MS } from '../../runtime/clock.ts';
import { refusedWith } from '../failures.ts';

/** How far this machine's clock may be ahead of Discord's. */
const CLOCK_SKEW_MS = MINUTE_MS;
const PAGE_SIZE = 100;
const MOST_PAGES = 20;

export interface Posting {
  /** The same on every try at this message, and on no other message. At most 25 characters. */
  nonce: string;
  message: MessageCreateOptions & { content: string };
  now: number;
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
  { nonce, message, now, attempt, saveAttempt }: Posting,
): Promise<string> {
  const earlier = attempt && (await findPosted(channel, attempt));
  if (earlier) return earlier;
  await saveAttempt({ at: now, digest: digestOf(message.content) });
  return (await channel.send({ ...message, nonce, enforceNonce: true })).id;
}

export async function findPosted(
  channel: SendableChannels,
  { at, digest }: Attempt,
): Promise<string | undefined> {
  let after = String(SnowflakeUtil.generate({ timestamp: at - CLOCK_SKEW_MS }));
  for (let page = 0; page < MOST_PAGES; page++) {
    const messages = await channel.messages
      .fetch({ after, limit: PAGE_SIZE, cache: false })
      .catch((error: unknown) => {
        // Without the right to read history, the nonce is all that there is.
        if (!refusedWith(error, Code.MissingPermissions)) throw error;
      });
    const listed = [...(messages?.values() ?? [])];
    const posted = listed.find(
      ({ author, content }) => author.id === channel.client.user.id && digestOf(content) === digest,
    );
    // Pages come newest first.
    const [newest] = listed;
    if (posted || !newest || listed.length < PAGE_SIZE) return posted?.id;
    after = newest.id;
  }
  return undefined;
}

function digestOf(content: string): string {
  return createHash('sha256').update(content.trim()).digest('base64url');
}
