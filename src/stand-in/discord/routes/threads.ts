import { z } from 'zod';
import { ApiError, parseBody } from '../api-error.ts';
import { archiveIfIdle, deleteChannel, setArchived, startThread } from '../channels.ts';
import { draft, publish } from '../messages.ts';
import { CHANNEL_TYPE, type Channel, type Guild, MESSAGE_TYPE, type Thread } from '../model.ts';
import { channelPayload } from '../payloads.ts';
import { canSee, mayAddToThread } from '../permissions.ts';
import {
  type Call,
  channelOf,
  guildOf,
  messageOf,
  need,
  needActive,
  pageSize,
  type Routes,
} from './route.ts';

const DAY_MINUTES = 1440;

const threadBody = z.object({
  name: z.string().trim().min(1).max(100),
  auto_archive_duration: z.literal([60, DAY_MINUTES, 4320, 10080]).nullish(),
  type: z.literal([CHANNEL_TYPE.publicThread, CHANNEL_TYPE.privateThread]).nullish(),
  invitable: z.boolean().optional(),
});
const changeBody = threadBody.extend({ archived: z.boolean(), locked: z.boolean() }).partial();

function threadOf(call: Call): [Channel, Thread] {
  const channel = channelOf(call);
  if (!channel.thread) throw new ApiError('wrongChannelType');
  return [channel, channel.thread];
}

function start(call: Call, messageId?: string): object {
  const { platform } = call;
  const parent = channelOf(call);
  const { name, type, invitable, auto_archive_duration: minutes } = parseBody(threadBody, call.body);
  const isPrivate = !messageId && type !== CHANNEL_TYPE.publicThread;
  if (parent.type !== CHANNEL_TYPE.text && (isPrivate || parent.type !== CHANNEL_TYPE.announcement)) {
    throw new ApiError('wrongChannelType');
  }
  need(call, parent, isPrivate ? 'CreatePrivateThreads' : 'CreatePublicThreads');
  if (messageId && platform.channels.has(messageId)) throw new ApiError('threadExists');
  const thread = { name, isPrivate, invitable, autoArchiveMinutes: minutes ?? DAY_MINUTES };
  return channelPayload(startThread(platform, parent, { ...thread, id: messageId, owner: platform.bot }));
}

function threadsIn({ platform }: Call, guild: Guild | undefined): Channel[] {
  const threads = [...(guild?.channels.values() ?? [])].filter(({ thread }) => thread);
  for (const thread of threads) archiveIfIdle(platform, thread);
  return threads;
}

function archived(call: Call, type: number): object {
  const parent = channelOf(call);
  need(call, parent, 'ReadMessageHistory');
  const before = Date.parse(call.query.get('before') ?? '') || Number.POSITIVE_INFINITY;
  const changedAt = ({ thread }: Channel): number => thread?.changedAt ?? 0;
  const threads = threadsIn(call, parent.guild)
    .filter((one) => one.type === type && one.thread?.parent === parent && one.thread.archived)
    .filter((one) => changedAt(one) < before)
    .sort((a, b) => changedAt(b) - changedAt(a));
  const limit = pageSize(call, 50);
  return {
    threads: threads.slice(0, limit).map(channelPayload),
    members: [],
    has_more: threads.length > limit,
  };
}

export const threadRoutes: Routes = {
  'POST /channels/{channel_id}/threads': (call) => start(call),
  'POST /channels/{channel_id}/messages/{message_id}/threads': (call) => start(call, messageOf(call).id),
  'PATCH /channels/{channel_id}': (call) => {
    const channel = channelOf(call);
    const { thread } = channel;
    const change = parseBody(changeBody, call.body);
    if (!thread) need(call, channel, 'ManageChannels');
    else if (thread.locked || (thread.ownerId !== call.platform.bot.id && change.archived !== false)) {
      need(call, channel, 'ManageThreads');
    }
    if (change.archived !== false) needActive(channel);
    channel.name = change.name ?? channel.name;
    if (thread) thread.locked = change.locked ?? thread.locked;
    if (thread) thread.invitable = change.invitable ?? thread.invitable;
    setArchived(call.platform, channel, change.archived ?? false);
    return channelPayload(channel);
  },
  'DELETE /channels/{channel_id}': (call) => {
    const channel = channelOf(call);
    need(call, channel, channel.thread ? 'ManageThreads' : 'ManageChannels');
    deleteChannel(call.platform, channel);
    return channelPayload(channel);
  },
  'GET /guilds/{guild_id}/threads/active': (call) => ({
    threads: threadsIn(call, guildOf(call))
      .filter((channel) => channel.thread?.archived === false && canSee(channel, call.platform.bot))
      .map(channelPayload),
    members: [],
  }),
  'GET /channels/{channel_id}/threads/archived/public': (call) => archived(call, CHANNEL_TYPE.publicThread),
  'GET /channels/{channel_id}/threads/archived/private': (call) => {
    need(call, channelOf(call), 'ManageThreads');
    return archived(call, CHANNEL_TYPE.privateThread);
  },
  'GET /channels/{channel_id}/thread-members': () => {
    throw new ApiError('missingAccess', "a thread's member list needs a privileged intent", true);
  },
  'GET /channels/{channel_id}/thread-members/{user_id}': (call) => {
    const [{ id }, thread] = threadOf(call);
    const userId = call.param('user_id');
    if (!thread.memberIds.has(userId)) throw new ApiError('unknownMember');
    return { id, user_id: userId, flags: 0, join_timestamp: new Date(thread.changedAt).toISOString() };
  },
  'PUT /channels/{channel_id}/thread-members/{user_id}': (call) => {
    const [channel, thread] = threadOf(call);
    const userId = call.param('user_id').replace('@me', call.platform.bot.id);
    const member = channel.guild?.members.get(userId);
    needActive(channel);
    need(call, channel, 'SendMessagesInThreads');
    if (!member) throw new ApiError('unknownMember');
    if (!canSee(thread.parent, member.user)) throw new ApiError('missingAccess');
    if (!thread.memberIds.has(userId) && !mayAddToThread(channel, call.platform.bot, member.user))
      throw new ApiError('missingAccess');
    if (!thread.memberIds.has(userId) && userId !== call.platform.bot.id) {
      const line = draft(call.platform, channel, call.platform.bot);
      publish(call.platform, { ...line, type: MESSAGE_TYPE.memberAdded, mentionIds: [userId] });
    }
    thread.memberIds.add(userId);
    call.platform.emit('change');
    return undefined;
  },
  'DELETE /channels/{channel_id}/thread-members/{user_id}': (call) => {
    const [channel, thread] = threadOf(call);
    const { id: botId } = call.platform.bot;
    const userId = call.param('user_id').replace('@me', botId);
    const isOwnPrivateThread = channel.type === CHANNEL_TYPE.privateThread && thread.ownerId === botId;
    needActive(channel);
    if (userId !== botId && !isOwnPrivateThread) need(call, channel, 'ManageThreads');
    thread.memberIds.delete(userId);
    call.platform.emit('change');
    return undefined;
  },
};
