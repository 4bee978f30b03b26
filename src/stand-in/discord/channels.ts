// What happens to a channel or thread, whoever does it: the record changes and the gateway tells the bot.
import { MINUTE_MS } from '../../runtime/clock.ts';
import { CHANNEL_TYPE, type Channel, type User } from './model.ts';
import { gatewayChannelPayload } from './payloads.ts';
import { canSee } from './permissions.ts';
import { INTENT, type Platform } from './platform.ts';

const WEEK_MINUTES = 10_080;

export function announceChannel(
  platform: Platform,
  channel: Channel,
  what: 'CREATE' | 'UPDATE' | 'DELETE',
): void {
  const { guild, thread } = channel;
  if (!guild || (thread && !canSee(channel, platform.bot))) return;
  platform.tellGuild(guild, `${thread ? 'THREAD' : 'CHANNEL'}_${what}`, INTENT.guilds, {
    ...gatewayChannelPayload(platform, channel),
    ...(thread && what === 'CREATE' && { newly_created: true }),
  });
}

export function openChannel(platform: Platform, channel: Channel): Channel {
  platform.channels.set(channel.id, channel);
  channel.guild?.channels.set(channel.id, channel);
  announceChannel(platform, channel, 'CREATE');
  return channel;
}

export function deleteChannel(platform: Platform, channel: Channel): void {
  for (const other of channel.guild?.channels.values() ?? []) {
    if (other.thread?.parent === channel) deleteChannel(platform, other);
  }
  for (const message of channel.messages) message.deleted = true;
  platform.channels.delete(channel.id);
  channel.guild?.channels.delete(channel.id);
  announceChannel(platform, channel, 'DELETE');
}

export function dmChannel(platform: Platform, user: User): Channel {
  user.dm ??= openChannel(platform, {
    id: platform.newId(),
    type: CHANNEL_TYPE.dm,
    name: platform.bot.name,
    recipient: user,
    overwrites: [],
    messages: [],
  });
  return user.dm;
}

interface NewThread {
  name: string;
  owner: User;
  isPrivate: boolean;
  invitable?: boolean;
  autoArchiveMinutes?: number;
  /** A thread started from a message takes that message's id. */
  id?: string;
}

export function startThread(platform: Platform, parent: Channel, thread: NewThread): Channel {
  return openChannel(platform, {
    id: thread.id ?? platform.newId(),
    type: thread.isPrivate ? CHANNEL_TYPE.privateThread : CHANNEL_TYPE.publicThread,
    name: thread.name,
    guild: parent.guild,
    overwrites: [],
    messages: [],
    thread: {
      parent,
      ownerId: thread.owner.id,
      memberIds: new Set([thread.owner.id]),
      archived: false,
      locked: false,
      invitable: thread.invitable ?? true,
      autoArchiveMinutes: thread.autoArchiveMinutes ?? WEEK_MINUTES,
      changedAt: platform.clock.now(),
    },
  });
}

export function setArchived(platform: Platform, channel: Channel, archived: boolean): void {
  if (channel.thread) {
    channel.thread.archived = archived;
    channel.thread.changedAt = platform.clock.now();
  }
  announceChannel(platform, channel, 'UPDATE');
}

/** Discord archives an idle thread by itself. Here that happens when the bot next asks about it. */
export function archiveIfIdle(platform: Platform, channel: Channel): void {
  const { thread, messages } = channel;
  if (!thread || thread.archived) return;
  const activeAt = Math.max(thread.changedAt, messages.findLast(({ viewer }) => !viewer)?.createdAt ?? 0);
  if (platform.clock.now() > activeAt + thread.autoArchiveMinutes * MINUTE_MS)
    setArchived(platform, channel, true);
}
