import { type GuildBasedChannel, PermissionFlagsBits, type PermissionsString } from 'discord.js';

/** Every permission that the bot asks for, under the name that Discord's settings give it. */
const NEEDED = {
  ViewChannel: 'View Channel',
  SendMessages: 'Send Messages',
  SendMessagesInThreads: 'Send Messages in Threads',
  EmbedLinks: 'Embed Links',
  AttachFiles: 'Attach Files',
  AddReactions: 'Add Reactions',
  ReadMessageHistory: 'Read Message History',
  Connect: 'Connect',
  CreatePublicThreads: 'Create Public Threads',
  CreatePrivateThreads: 'Create Private Threads',
  CreateEvents: 'Create Events',
} satisfies Partial<Record<PermissionsString, string>>;

export type Permission = keyof typeof NEEDED;

export const ALL_PERMISSIONS = Object.keys(NEEDED) as Permission[];

const INVITE_PERMISSIONS: bigint = ALL_PERMISSIONS.reduce(
  (bits, name) => bits | PermissionFlagsBits[name],
  0n,
);

export function inviteUrl(applicationId: string): string {
  return `https://discord.com/oauth2/authorize?client_id=${applicationId}&scope=bot+applications.commands&permissions=${INVITE_PERMISSIONS}`;
}

/** The names of those of `wanted` that the bot lacks in the channel. */
export function missingIn(channel: GuildBasedChannel, wanted: readonly Permission[]): string[] {
  const me = channel.guild.members.me;
  const held = me && channel.permissionsFor(me);
  return wanted.filter((name) => !held?.has(name)).map((name) => NEEDED[name]);
}

/** What it takes to post a message with an embed in the channel. */
export function postingPermissions(channel: GuildBasedChannel): Permission[] {
  return ['ViewChannel', channel.isThread() ? 'SendMessagesInThreads' : 'SendMessages', 'EmbedLinks'];
}
