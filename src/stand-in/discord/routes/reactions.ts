import { ApiError } from '../api-error.ts';
import { addReaction, clearReactions, removeReaction } from '../messages.ts';
import { userPayload } from '../payloads.ts';
import { isEmoji } from '../schemas.ts';
import { type Call, cursor, messageOf, need, needActive, pageSize, type Routes } from './route.ts';

function emojiOf({ param }: Call): string {
  const emoji = param('emoji_name');
  if (!isEmoji(emoji) && !/^\w+:\d+$/.test(emoji)) throw new ApiError('unknownEmoji');
  return emoji;
}

export const reactionRoutes: Routes = {
  'GET /channels/{channel_id}/messages/{message_id}/reactions/{emoji_name}': (call) => {
    const message = messageOf(call);
    need(call, message.channel, 'ReadMessageHistory');
    const after = cursor(call, 'after') ?? 0n;
    const wantsSuperReactions = call.query.get('type') === '1';
    return [...((!wantsSuperReactions && message.reactions.get(emojiOf(call))) || [])]
      .map(BigInt)
      .filter((id) => id > after)
      .sort((a, b) => Number(a - b))
      .slice(0, pageSize(call, 25))
      .flatMap((id) => call.platform.users.get(String(id)) ?? [])
      .map((user) => userPayload(user));
  },
  'PUT /channels/{channel_id}/messages/{message_id}/reactions/{emoji_name}/@me': (call) => {
    const message = messageOf(call);
    const emoji = emojiOf(call);
    needActive(message.channel);
    need(call, message.channel, 'ReadMessageHistory');
    if (!message.reactions.has(emoji)) need(call, message.channel, 'AddReactions');
    addReaction(call.platform, message, call.platform.bot, emoji);
    return undefined;
  },
  'DELETE /channels/{channel_id}/messages/{message_id}/reactions/{emoji_name}/{user_id}': (call) => {
    const { platform, param } = call;
    const message = messageOf(call);
    const user = param('user_id') === '@me' ? platform.bot : platform.users.get(param('user_id'));
    if (!user) throw new ApiError('unknownUser');
    needActive(message.channel);
    if (user !== platform.bot) need(call, message.channel, 'ManageMessages');
    removeReaction(platform, message, user, emojiOf(call));
    return undefined;
  },
  'DELETE /channels/{channel_id}/messages/{message_id}/reactions': (call) => {
    const message = messageOf(call);
    need(call, message.channel, 'ManageMessages');
    clearReactions(call.platform, message);
    return undefined;
  },
};
