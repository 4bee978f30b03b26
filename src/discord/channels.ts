import { type Client, RESTJSONErrorCodes as Code, type GuildTextBasedChannel } from 'discord.js';
import { Refusal } from '../runtime/refusal.ts';
import { refusedWith } from './failures.ts';
import { missingIn, type Permission } from './permissions.ts';
import { listOf } from './text.ts';

/** Discord sends a channel that the bot may not view with this flag, and with made-up overwrites. */
const HIDDEN_FLAG = 1 << 17;

/** A server's channel that takes messages, or `undefined` if it is deleted or hidden from the bot. */
export async function findChannel(
  client: Client,
  channelId: string,
): Promise<GuildTextBasedChannel | undefined> {
  const channel = await client.channels.fetch(channelId).catch((error: unknown) => {
    if (!refusedWith(error, Code.UnknownChannel, Code.MissingAccess)) throw error;
  });
  if (!channel?.isTextBased() || channel.isDMBased() || channel.flags.bitfield & HIDDEN_FLAG)
    return undefined;
  return missingIn(channel, ['ViewChannel']).length === 0 ? channel : undefined;
}

/** For a channel that `findChannel` did not find: one that is only hidden from the bot stays in the cache. */
export function isDeleted(client: Client, channelId: string): boolean {
  return !client.channels.cache.has(channelId);
}

/** The channel, or a refusal that names what the bot lacks there. */
export async function requireChannel(
  client: Client,
  channelId: string,
  wanted: (channel: GuildTextBasedChannel) => Permission[] = () => [],
): Promise<GuildTextBasedChannel> {
  const channel = await findChannel(client, channelId);
  const missing = channel ? missingIn(channel, wanted(channel)) : ['View Channel'];
  if (channel && missing.length === 0) return channel;
  const names = listOf(missing.map((name) => `**${name}**`));
  throw new Refusal(
    `I need permission for ${names} in <#${channelId}>. Ask an admin to allow that, or use another channel.`,
  );
}
