import {
  ChannelType,
  RESTJSONErrorCodes as Code,
  type PrivateThreadChannel,
  Routes,
  type TextChannel,
  type ThreadChannel,
} from 'discord.js';
import { z } from 'zod';
import { isFinal, refusedWith } from './failures.ts';

const WEEK_MINUTES = 10080;
/** Asking about this many people is no slower than first reading the thread. */
const FEW = 5;
/** Discord stops counting a thread's members here. */
const MOST_COUNTED = 50;

const userSchema = z.object({ id: z.string() });
const historySchema = z.array(z.object({ author: userSchema, mentions: z.array(userSchema) }));
const countSchema = z.object({ member_count: z.int().default(MOST_COUNTED) });

export function createPrivateThread(channel: TextChannel, name: string): Promise<ThreadChannel> {
  return channel.threads.create({
    name,
    type: ChannelType.PrivateThread,
    // Otherwise only those with Manage Threads can add people, and the bot does not ask for that.
    invitable: true,
    autoArchiveDuration: WEEK_MINUTES,
  });
}

/** The ids of the bot's open private threads of this name that have no message and nobody else in them. */
export async function emptyPrivateThreads(channel: TextChannel, name: string): Promise<string[]> {
  const { threads } = await channel.threads.fetchActive();
  return [...threads.values()]
    .filter(({ type, ownerId }) => type === ChannelType.PrivateThread && ownerId === channel.client.user.id)
    .filter((thread) => thread.name === name && !thread.lastMessageId && (thread.memberCount ?? 0) <= 1)
    .map(({ id }) => id);
}

/**
 * Those of `userIds` who are in the thread. Without a privileged intent that takes a request for each, and discord.js
 * sends them one after another. So those who show in its history come first: if they make up its count, that is all.
 */
export async function whoIsInThread(thread: PrivateThreadChannel, userIds: string[]): Promise<string[]> {
  const { count, likelyIds } =
    userIds.length > FEW ? await survey(thread) : { count: MOST_COUNTED, likelyIds: [] };
  const isCounted = count < MOST_COUNTED && likelyIds.length < userIds.length;
  const inside: string[] = [];
  for (const userId of new Set(isCounted ? [...likelyIds, ...userIds] : userIds)) {
    if (isCounted && inside.length === count) break;
    if (await isInThread(thread, userId)) inside.push(userId);
  }
  return userIds.filter((userId) => inside.includes(userId));
}

async function survey({
  id,
  ownerId,
  client,
}: PrivateThreadChannel): Promise<{ count: number; likelyIds: string[] }> {
  const [thread, history] = await Promise.all([
    client.rest.get(Routes.channel(id)),
    client.rest.get(Routes.channelMessages(id), { query: new URLSearchParams({ limit: '100' }) }),
  ]);
  const seen = historySchema.parse(history).flatMap(({ author, mentions }) => [author, ...mentions]);
  return {
    count: countSchema.parse(thread).member_count,
    likelyIds: [...new Set([client.user.id, ownerId, ...seen.map((user) => user.id)])],
  };
}

/**
 * Adds the newcomers whom a ping should have brought into a thread, in case it has not: Discord's documentation does
 * not promise it. The last one being inside shows that it has, so this usually takes one request. They are added from
 * the first, so that a retry finds those whom an interrupted try did not reach.
 */
export async function admitPinged(thread: ThreadChannel, newcomerIds: readonly string[]): Promise<void> {
  // They may have left the server, or be unable to see the channel.
  const unlessFinal = (error: unknown): void => {
    if (!isFinal(error)) throw error;
  };
  const outsideIds: string[] = [];
  for (const userId of newcomerIds.toReversed()) {
    if (await isInThread(thread, userId).catch(unlessFinal)) break;
    outsideIds.unshift(userId);
  }
  for (const userId of outsideIds) await thread.members.add(userId).catch(unlessFinal);
}

export async function isInThread(thread: ThreadChannel, userId: string): Promise<boolean> {
  try {
    await thread.members.fetch({ member: userId, force: true, cache: false });
    return true;
  } catch (error) {
    if (refusedWith(error, Code.UnknownMember, Code.UnknownUser)) return false;
    throw error;
  }
}
