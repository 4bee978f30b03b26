import { MINUTE_MS } from '../../../runtime/clock.ts';
import { ApiError, demand, parseBody } from '../api-error.ts';
import { compose, edit, whoIsPinged } from '../compose.ts';
import { draft, publish, remove } from '../messages.ts';
import { CHANNEL_TYPE, type Channel, MESSAGE_FLAG, MESSAGE_TYPE, type Message } from '../model.ts';
import { messagePayload } from '../payloads.ts';
import { type MessageBody, messageBody } from '../schemas.ts';
import {
  botMay,
  type Call,
  chatOf,
  cursor,
  findMessage,
  messageOf,
  need,
  needActive,
  pageSize,
  type Routes,
} from './route.ts';

/** Discord says only "a few minutes". */
const NONCE_LIFE_MS = 3 * MINUTE_MS;

function needWritable(call: Call, channel: Channel): void {
  const { recipient, thread, type } = channel;
  if (type === CHANNEL_TYPE.forum || type === CHANNEL_TYPE.category) throw new ApiError('wrongChannelType');
  need(call, channel, thread ? 'SendMessagesInThreads' : 'SendMessages');
  if (thread?.locked && !botMay(call, channel, 'ManageThreads')) throw new ApiError('threadLocked');
  if (!recipient) return;
  const shared = [...call.platform.guilds.values()].some(
    (guild) => call.platform.hasBot(guild) && guild.members.has(recipient.id),
  );
  if (!shared) throw new ApiError('noSharedServer');
  if (!recipient.acceptsDms) throw new ApiError('dmsClosed');
}

function readBody(call: Call, channel: Channel): MessageBody {
  const body = parseBody(messageBody, call.body);
  demand(!((body.flags ?? 0) & MESSAGE_FLAG.ephemeral), 'only a response to an interaction can be ephemeral');
  if (body.embeds?.length) need(call, channel, 'EmbedLinks');
  if (call.uploads.size > 0) need(call, channel, 'AttachFiles');
  return body;
}

function create(call: Call): Message {
  const { platform } = call;
  const channel = chatOf(call);
  needWritable(call, channel);
  const body = readBody(call, channel);
  const nonce = body.nonce?.toString();
  const earlier = nonce && body.enforce_nonce && platform.byNonce.get(nonce);
  if (earlier && earlier.createdAt > platform.clock.now() - NONCE_LIFE_MS) {
    // Discord does not post a deleted message again (discord-api-docs, pull request 6647).
    if (earlier.deleted) throw new ApiError('unknownMessage');
    return earlier;
  }

  const message: Message = { ...draft(platform, channel, platform.bot), nonce };
  if (body.message_reference) {
    if (!botMay(call, channel, 'ReadMessageHistory')) throw new ApiError('replyNeedsHistory');
    message.replyTo = findMessage(channel, body.message_reference.message_id);
    if (message.replyTo) message.type = MESSAGE_TYPE.reply;
    else if (body.message_reference.fail_if_not_exists !== false) {
      throw new ApiError('invalidBody', 'message_reference: Unknown message', false);
    }
  }
  compose(platform, message, body, call.uploads);
  message.pingedIds = whoIsPinged(platform, message);
  publish(platform, message);
  if (nonce) platform.byNonce.set(nonce, message);
  return message;
}

/** One page of history, newest first. */
function history(call: Call): Message[] {
  const channel = chatOf(call);
  const limit = pageSize(call, 50);
  const [before, after, around] = ['before', 'after', 'around'].map((name) => cursor(call, name));
  demand([before, after, around].filter((id) => id !== undefined).length <= 1, 'more than one cursor');
  if (!botMay(call, channel, 'ReadMessageHistory')) return [];

  const messages = channel.messages.filter(({ viewer }) => !viewer);
  const countBelow = (id: bigint): number => messages.findLastIndex((message) => BigInt(message.id) < id) + 1;
  let end = messages.length;
  if (before !== undefined) end = countBelow(before);
  if (after !== undefined) end = countBelow(after + 1n) + limit;
  if (around !== undefined) end = countBelow(around) + Math.ceil(limit / 2);
  return messages.slice(Math.max(0, end - limit), end).reverse();
}

export const messageRoutes: Routes = {
  'GET /channels/{channel_id}/messages': (call) =>
    history(call).map((message) => messagePayload(call.platform, message)),
  'POST /channels/{channel_id}/messages': (call) => messagePayload(call.platform, create(call)),
  'GET /channels/{channel_id}/messages/{message_id}': (call) => {
    if (!botMay(call, chatOf(call), 'ReadMessageHistory')) throw new ApiError('missingAccess');
    return messagePayload(call.platform, messageOf(call));
  },
  'PATCH /channels/{channel_id}/messages/{message_id}': (call) => {
    const message = messageOf(call);
    if (message.author !== call.platform.bot) throw new ApiError('notTheAuthor');
    needActive(message.channel);
    edit(call.platform, message, readBody(call, message.channel), call.uploads);
    return messagePayload(call.platform, message);
  },
  'DELETE /channels/{channel_id}/messages/{message_id}': (call) => {
    const message = messageOf(call);
    demand(message.type !== MESSAGE_TYPE.memberAdded, 'a system message cannot be deleted');
    if (message.author !== call.platform.bot) need(call, message.channel, 'ManageMessages');
    remove(call.platform, message);
    return undefined;
  },
};
