import { ChannelType, type GuildBasedChannel, PermissionFlagsBits, type PermissionsString } from 'discord.js';
import type { Message } from '../../text/message.ts';
import { message } from '../../text/message.ts';

/** Every permission that the bot asks for. */
export const ALL_PERMISSIONS = [
  'ViewChannel',
  'SendMessages',
  'SendMessagesInThreads',
  'EmbedLinks',
  'AttachFiles',
  'AddReactions',
  'ReadMessageHistory',
  'Connect',
  'CreatePublicThreads',
  'CreatePrivateThreads',
  'CreateEvents',
] as const satisfies PermissionsString[];

export type Permission = (typeof ALL_PERMISSIONS)[number];

export const INVITE_PERMISSIONS: bigint = ALL_PERMISSIONS.reduce(
  (bits, name) => bits | PermissionFlagsBits[name],
  0n,
);

export function inviteUrl(applicationId: string): string {
  return `https://discord.com/oauth2/authorize?client_id=${applicationId}&scope=bot+applications.commands&permissions=${INVITE_PERMISSIONS}`;
}

/** Those of `wanted` that the bot lacks in the channel. */
export function missingIn(channel: GuildBasedChannel, wanted: readonly Permission[]): Permission[] {
  const me = channel.guild.members.me;
  const held = me && channel.permissionsFor(me);
  return wanted.filter((name) => !held?.has(name));
}

export function permissionNames(permissions: readonly Permission[]): Message[] {
  return permissions.map((permission) => message('permission', { permission }));
}

export function emphasisedNames(permissions: readonly Permission[]): Message[] {
  return permissionNames(permissions).map((text) => message('emphasised', { text }));
}

/** The permissions for posting a message with an embed in the channel. */
export function postingPermissions(channel: GuildBasedChannel): Permission[] {
  return [...speakingPermissions(channel), 'EmbedLinks'];
}

/** The permissions for posting plain text in the channel. */
export function speakingPermissions(channel: GuildBasedChannel): Permission[] {
  return [...enteringPermissions(channel), writingPermission(channel)];
}

export function writingPermission(channel: GuildBasedChannel): Permission {
  return channel.isThread() ? 'SendMessagesInThreads' : 'SendMessages';
}

/** The permissions for reading a channel's earlier messages. */
export function readingPermissions(channel: GuildBasedChannel): Permission[] {
  return [...enteringPermissions(channel), 'ReadMessageHistory'];
}

/** A voice channel's chat is closed to those who may not connect. */
function enteringPermissions({ type }: GuildBasedChannel): Permission[] {
  const isVoice = type === ChannelType.GuildVoice || type === ChannelType.GuildStageVoice;
  return isVoice ? ['ViewChannel', 'Connect'] : ['ViewChannel'];
}
