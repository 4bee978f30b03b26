import { ApiError } from '../api-error.ts';
import { archiveIfIdle } from '../channels.ts';
import type { Uploads } from '../compose.ts';
import type { Channel, Guild, Message } from '../model.ts';
import {
  canSee,
  channelPermissions,
  grants,
  isShutOutOfChat,
  isTimedOut,
  type Permission,
} from '../permissions.ts';
import type { Platform } from '../platform.ts';

export interface Call {
  platform: Platform;
  /** The value of a `{name}` in the route. */
  param(name: string): string;
  query: URLSearchParams;
  body: unknown;
  uploads: Uploads;
}

/** Handlers by `METHOD /route`, written as in Discord's OpenAPI description. No result means 204. */
export type Routes = Record<string, (call: Call) => object | undefined>;

export function guildOf({ platform, param }: Call): Guild {
  const guild = platform.guilds.get(param('guild_id'));
  if (!guild || !platform.hasBot(guild)) throw new ApiError('unknownGuild');
  return guild;
}

export function channelOf({ platform, param }: Call): Channel {
  const channel = platform.channels.get(param('channel_id'));
  if (!channel) throw new ApiError('unknownChannel');
  if (!canSee(channel, platform.bot)) throw new ApiError('missingAccess');
  archiveIfIdle(platform, channel);
  return channel;
}

/** The channel of a request about its messages. */
export function chatOf(call: Call): Channel {
  const channel = channelOf(call);
  if (isShutOutOfChat(channel, call.platform.bot)) throw new ApiError('missingAccess');
  return channel;
}

/** Ephemeral messages are not found through their channel. */
export function findMessage(channel: Channel, id: string): Message | undefined {
  return channel.messages.findLast((message) => message.id === id && !message.viewer);
}

export function messageOf(call: Call): Message {
  const message = findMessage(chatOf(call), call.param('message_id'));
  if (!message) throw new ApiError('unknownMessage');
  return message;
}

export function botMay({ platform }: Call, channel: Channel, ...wanted: Permission[]): boolean {
  const onlyLooks = wanted.every((name) => name === 'ViewChannel' || name === 'ReadMessageHistory');
  if (!onlyLooks && isTimedOut(channel, platform.bot, platform.clock.now())) return false;
  return grants(channelPermissions(channel, platform.bot), ...wanted);
}

export function need(call: Call, channel: Channel, ...wanted: Permission[]): void {
  if (!botMay(call, channel, ...wanted)) throw new ApiError('missingPermissions');
}

export function needActive(channel: Channel): void {
  if (channel.thread?.archived) throw new ApiError('threadArchived');
}

export function pageSize({ query }: Call, usual: number): number {
  const limit = Number(query.get('limit') ?? usual);
  if (Number.isInteger(limit) && limit >= 1 && limit <= 100) return limit;
  throw new ApiError('invalidBody', 'limit is from 1 to 100');
}

export function cursor({ query }: Call, name: string): bigint | undefined {
  const id = query.get(name);
  if (id === null) return undefined;
  if (/^\d+$/.test(id)) return BigInt(id);
  throw new ApiError('invalidBody', `${name} is not a snowflake`);
}
