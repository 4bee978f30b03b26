import {
  ChannelType,
  type Client,
  RESTJSONErrorCodes as Code,
  type GuildBasedChannel,
  type GuildTextBasedChannel,
} from 'discord.js';
import { refusal } from '../../text/refusal.ts';
import { refusedWith } from './failures.ts';
import { emphasisedNames, missingIn, type Permission } from './permissions.ts';

/** Discord sends a channel that the bot may not view with this flag, and with made-up overwrites. */
const HIDDEN_FLAG = 1 << 17;

type Wanted = (channel: GuildTextBasedChannel) => Permission[];

/** A server's channel that takes messages, or `undefined` if it is deleted or hidden from the bot. */
export async function findChannel(
  client: Client,
  channelId: string,
): Promise<GuildTextBasedChannel | undefined> {
  const channel = await client.channels.fetch(channelId).catch((error: unknown) => {
    if (!refusedWith(error, Code.UnknownChannel, Code.MissingAccess)) throw error;
  });
  if (!channel?.isTextBased() || channel.isDMBased() || isHidden(channel)) return undefined;
  if (!channel.guild.members.me) await channel.guild.members.fetchMe();
  return missingIn(channel, ['ViewChannel']).length === 0 ? channel : undefined;
}

export function isHidden({ flags }: GuildBasedChannel): boolean {
  return (flags.bitfield & HIDDEN_FLAG) !== 0;
}

/** For a channel that `findChannel` did not find: one that is only hidden from the bot stays in the cache. */
export function isDeleted(client: Client, channelId: string): boolean {
  return !client.channels.cache.has(channelId);
}

/** Runs `work`, reopening the channel if it is an archived thread, which takes no edits and no new members. */
export async function whileOpen<T>(channel: GuildTextBasedChannel, work: () => Promise<T>): Promise<T> {
  if (!channel.isThread()) return work();
  if (channel.archived) await channel.setArchived(false);
  return work().catch(async (error: unknown) => {
    // The event that said so may have been missed.
    if (!refusedWith(error, Code.InvalidActionOnArchivedThread)) throw error;
    await channel.setArchived(false);
    return work();
  });
}

/** The channel, or a refusal that names what the bot lacks there. */
export async function requireChannel(
  client: Client,
  channelId: string,
  wanted?: Wanted,
): Promise<GuildTextBasedChannel> {
  const channel = await findChannel(client, channelId);
  if (!channel && client.user && (await isUnseenThread(client, channelId)))
    throw refusal('refused-unseen-thread', { botId: client.user.id });
  return permitted(channel, channelId, wanted);
}

/** Discord lists every channel for the bot, hidden or not, but only the threads that it can see. */
async function isUnseenThread(client: Client, channelId: string): Promise<boolean> {
  if (client.channels.cache.has(channelId)) return false;
  return client.channels.fetch(channelId).then(
    () => false,
    (error: unknown) => refusedWith(error, Code.MissingAccess),
  );
}

/** Whether a message in the channel can have a thread. */
export function hasThreads({ type }: GuildTextBasedChannel): boolean {
  return type === ChannelType.GuildText || type === ChannelType.GuildAnnouncement;
}

export function hasPrivateThreads(client: Client, channelId: string): boolean {
  return client.channels.cache.get(channelId)?.type === ChannelType.GuildText;
}

function permitted(
  channel: GuildTextBasedChannel | undefined,
  channelId: string,
  wanted: Wanted = () => [],
): GuildTextBasedChannel {
  const missing: Permission[] = channel ? missingIn(channel, wanted(channel)) : ['ViewChannel'];
  if (channel && missing.length === 0) return channel;
  const permissions = emphasisedNames(missing);
  throw refusal('refused-bot-permissions', { permissions, channelId });
}

/** As `requireChannel`, but a deleted channel gives `undefined`. */
export async function requireUnlessDeleted(
  client: Client,
  channelId: string,
  wanted?: Wanted,
): Promise<GuildTextBasedChannel | undefined> {
  const channel = await findChannel(client, channelId);
  return !channel && isDeleted(client, channelId) ? undefined : permitted(channel, channelId, wanted);
}
