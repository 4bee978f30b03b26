// Everything that Discord showed when a fixture was written, as JSON, and the way back into a stand-in.
import type { Channel, Guild, Message } from '../../../src/stand-in/discord/model.ts';
import type { Platform } from '../../../src/stand-in/discord/platform.ts';

/** Keeps the bot's public messages, and those of its private replies that `privateIds` names. */
export function saveDiscord(platform: Platform, privateIds: string[]) {
  const isKept = ({ author, viewer, id, deleted }: Message) =>
    author === platform.bot && !deleted && (!viewer || privateIds.includes(id));
  return {
    botId: platform.bot.id,
    users: [...platform.users.values()].map(({ dm: _, ...user }) => user),
    guilds: [...platform.guilds.values()].map(saveGuild),
    channels: [...platform.channels.values()].map(saveChannel),
    messages: [...platform.channels.values()].flatMap(({ messages }) =>
      messages.filter(isKept).map(saveMessage),
    ),
    commands: platform.commands,
  };
}

function saveGuild({ roles, members, events, channels: _channels, voice: _voice, ...guild }: Guild) {
  return {
    ...guild,
    roles: [...roles.values()].map((role) => ({ ...role, permissions: String(role.permissions) })),
    members: [...members.values()].map(({ user, ...member }) => ({ ...member, userId: user.id })),
    events: [...events.values()],
  };
}

function saveChannel({ guild, recipient, thread, overwrites, messages: _, ...channel }: Channel) {
  return {
    ...channel,
    guildId: guild?.id,
    recipientId: recipient?.id,
    overwrites: overwrites.map(({ id, allow, deny }) => ({ id, allow: String(allow), deny: String(deny) })),
    thread: thread && { ...thread, parent: thread.parent.id, memberIds: [...thread.memberIds] },
  };
}

function saveMessage({ channel, viewer, replyTo, reactions, files, ...message }: Message) {
  return {
    ...message,
    author: undefined,
    cause: undefined,
    channelId: channel.id,
    viewerId: viewer?.id,
    replyToId: replyTo?.id,
    reactions: [...reactions].map(([emoji, userIds]) => [emoji, [...userIds]]),
    // Pictures are left empty, to keep the fixture small.
    files: files.map((file) => ({ ...file, data: file.name.endsWith('.ics') ? file.data.toString() : '' })),
  };
}

/** Replaces all that `platform` knows. No bot may be connected yet. */
export function restoreDiscord(platform: Platform, saved): void {
  const { users, guilds, channels } = platform;
  for (const known of [users, guilds, channels]) known.clear();
  platform.bot.id = saved.botId;
  platform.commands = saved.commands;
  for (const user of saved.users) users.set(user.id, user.id === saved.botId ? platform.bot : user);
  for (const guild of saved.guilds) restoreGuild(platform, guild);
  // A thread was made after its parent, and so comes after it here.
  for (const channel of saved.channels) restoreChannel(platform, channel);
  for (const message of saved.messages) restoreMessage(platform, message);
}

function restoreGuild({ guilds, users }: Platform, { roles, members, events, ...guild }): void {
  guilds.set(guild.id, {
    ...guild,
    roles: new Map(roles.map((role) => [role.id, { ...role, permissions: BigInt(role.permissions) }])),
    members: new Map(
      members.map(({ userId, ...member }) => [userId, { ...member, user: users.get(userId) }]),
    ),
    events: new Map(events.map((event) => [event.id, event])),
    channels: new Map(),
    voice: new Map(),
  });
}

function restoreChannel(
  { channels, guilds, users }: Platform,
  { guildId, recipientId, overwrites, thread, ...rest },
): void {
  const channel = {
    ...rest,
    guild: guilds.get(guildId),
    recipient: users.get(recipientId),
    overwrites: overwrites.map(({ id, allow, deny }) => ({ id, allow: BigInt(allow), deny: BigInt(deny) })),
    thread: thread && {
      ...thread,
      parent: channels.get(thread.parent),
      memberIds: new Set(thread.memberIds),
    },
    messages: [],
  };
  channels.set(channel.id, channel);
  channel.guild?.channels.set(channel.id, channel);
  if (channel.recipient) channel.recipient.dm = channel;
}

function restoreMessage(platform: Platform, { channelId, viewerId, replyToId, reactions, files, ...rest }) {
  const channel = platform.channels.get(channelId);
  const message = {
    ...rest,
    channel,
    author: platform.bot,
    viewer: platform.users.get(viewerId),
    replyTo: channel.messages.find(({ id }) => id === replyToId),
    reactions: new Map(reactions.map(([emoji, userIds]) => [emoji, new Set(userIds)])),
    files: files.map((file) => ({ ...file, data: Buffer.from(file.data) })),
  };
  channel.messages.push(message);
  if (message.nonce) platform.byNonce.set(message.nonce, message);
}
