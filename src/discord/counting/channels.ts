import { ChannelType, type Client, type Guild, type GuildBasedChannel } from 'discord.js';
import { missingIn, type Permission } from '../plumbing/permissions.ts';
import { timeOf } from './said.ts';

/**
 * The channel with the channel and category above it, any of which an admin may have ignored, or `undefined`
 * where nothing counts: stages, the AFK channel, and channels hidden from the bot.
 */
export function countedIn(client: Client, channelId: string): string[] | undefined {
  const channel = client.channels.cache.get(channelId);
  if (!channel || channel.isDMBased()) return [channelId];
  if (channel.type === ChannelType.GuildStageVoice || channelId === channel.guild.afkChannelId)
    return undefined;
  // Messages come only from channels that the bot can see, but voice states may come from any.
  if (channel.type === ChannelType.GuildVoice && channel.guild.members.me && !channel.viewable)
    return undefined;
  return [channelId, channel.parentId, channel.parent?.parentId].filter((id) => typeof id === 'string');
}

/** The channels and active threads whose history can be read and counts, most recently used first. */
export function readableChannels(guild: Guild, ignored: readonly string[]): string[] {
  return [...guild.channels.cache.values()]
    .filter((channel) => {
      const above = countedIn(guild.client, channel.id);
      if (!channel.isTextBased() || !above || above.some((id) => ignored.includes(id))) return false;
      const wanted: Permission[] = ['ViewChannel', 'ReadMessageHistory'];
      return (
        missingIn(channel, channel.type === ChannelType.GuildVoice ? [...wanted, 'Connect'] : wanted)
          .length === 0
      );
    })
    .sort((a, b) => lastUsedAt(b) - lastUsedAt(a))
    .map((channel) => channel.id);
}

/** The time of the id of the channel's latest message, or 0. */
export function lastUsedAt(channel: GuildBasedChannel): number {
  return channel.isTextBased() && channel.lastMessageId ? timeOf(channel.lastMessageId) : 0;
}
