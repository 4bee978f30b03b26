// What happens to a message, whoever does it: the record changes and the gateway tells the bot.
import { ApiError } from './api-error.ts';
import { setArchived } from './channels.ts';
import { type Channel, MESSAGE_TYPE, type Message, type User } from './model.ts';
import { memberPayload, messagePayload } from './payloads.ts';
import { canSee, mayAddToThread } from './permissions.ts';
import type { Platform } from './platform.ts';

const MOST_REACTIONS = 20;

/** A message that nobody has seen yet. */
export function draft(
  platform: Platform,
  channel: Channel,
  author: User,
  at = platform.clock.now(),
): Message {
  return {
    id: platform.newId(at),
    type: MESSAGE_TYPE.plain,
    channel,
    author,
    content: '',
    embeds: [],
    components: [],
    files: [],
    flags: 0,
    createdAt: at,
    mentionIds: [],
    mentionRoleIds: [],
    mentionsEveryone: false,
    pingedIds: [],
    reactions: new Map(),
    deleted: false,
  };
}

/** Puts a message in its channel's history without telling the bot. */
export function file(platform: Platform, message: Message): void {
  if (!platform.keepsHistory && (message.viewer || message.author !== platform.bot)) return;
  const { messages } = message.channel;
  messages.splice(messages.findLastIndex(({ createdAt }) => createdAt <= message.createdAt) + 1, 0, message);
}

export function publish(platform: Platform, message: Message): void {
  const { channel } = message;
  if (channel.thread && !message.viewer) {
    if (channel.thread.archived) setArchived(platform, channel, false);
    channel.thread.memberIds.add(message.author.id);
  }
  admitMentioned(platform, message);
  file(platform, message);
  announce(platform, message, 'MESSAGE_CREATE');
}

/** A mention that is allowed adds its user to a thread. One in an edit does too, silently (discord-needle, issue 107). */
export function admitMentioned(platform: Platform, { channel, author, viewer, mentionIds }: Message): void {
  const { thread } = channel;
  if (!thread || viewer) return;
  for (const user of mentionIds.flatMap((id) => platform.users.get(id) ?? [])) {
    if (canSee(thread.parent, user) && mayAddToThread(channel, author, user)) thread.memberIds.add(user.id);
  }
}

export function announce(
  platform: Platform,
  message: Message,
  name: 'MESSAGE_CREATE' | 'MESSAGE_UPDATE',
): void {
  if (message.viewer) platform.emit('change');
  else platform.tellChannel(message.channel, name, 'Messages', messagePayload(platform, message, true));
}

export function remove(platform: Platform, message: Message): void {
  const { id, channel } = message;
  message.deleted = true;
  channel.messages = channel.messages.filter((other) => other !== message);
  if (message.viewer) platform.emit('change');
  else platform.tellChannel(channel, 'MESSAGE_DELETE', 'Messages', { id, channel_id: channel.id });
}

function reactionPayload(message: Message, user: User, name: string): object {
  const place = { channel_id: message.channel.id, message_id: message.id };
  return { ...place, user_id: user.id, emoji: { id: null, name }, burst: false, type: 0 };
}

export function addReaction(platform: Platform, message: Message, user: User, emoji: string): void {
  const userIds = message.reactions.get(emoji) ?? new Set();
  if (userIds.has(user.id)) return;
  if (userIds.size === 0 && message.reactions.size >= MOST_REACTIONS) throw new ApiError('tooManyReactions');
  message.reactions.set(emoji, userIds.add(user.id));
  const member = message.channel.guild?.members.get(user.id);
  platform.tellChannel(message.channel, 'MESSAGE_REACTION_ADD', 'Reactions', {
    ...reactionPayload(message, user, emoji),
    member: member && memberPayload(member),
    message_author_id: message.author.id,
  });
}

export function removeReaction(platform: Platform, message: Message, user: User, emoji: string): void {
  const userIds = message.reactions.get(emoji);
  if (!userIds?.delete(user.id)) return;
  if (userIds.size === 0) message.reactions.delete(emoji);
  const payload = reactionPayload(message, user, emoji);
  platform.tellChannel(message.channel, 'MESSAGE_REACTION_REMOVE', 'Reactions', payload);
}

export function clearReactions(platform: Platform, message: Message): void {
  message.reactions.clear();
  const place = { channel_id: message.channel.id, message_id: message.id };
  platform.tellChannel(message.channel, 'MESSAGE_REACTION_REMOVE_ALL', 'Reactions', place);
}
