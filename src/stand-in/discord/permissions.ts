import { CHANNEL_TYPE, type Channel, type Guild, type User } from './model.ts';

const BIT = {
  Administrator: 3n,
  ManageChannels: 4n,
  ManageGuild: 5n,
  AddReactions: 6n,
  ViewChannel: 10n,
  SendMessages: 11n,
  ManageMessages: 13n,
  EmbedLinks: 14n,
  AttachFiles: 15n,
  ReadMessageHistory: 16n,
  MentionEveryone: 17n,
  Connect: 20n,
  UseApplicationCommands: 31n,
  ManageEvents: 33n,
  ManageThreads: 34n,
  CreatePublicThreads: 35n,
  CreatePrivateThreads: 36n,
  SendMessagesInThreads: 38n,
  CreateEvents: 44n,
} as const;

export type Permission = keyof typeof BIT;

const EVERYTHING = (1n << 53n) - 1n;

export function bits(names: readonly Permission[]): bigint {
  return names.reduce((sum, name) => sum | (1n << BIT[name]), 0n);
}

export function grants(held: bigint, ...wanted: Permission[]): boolean {
  const mask = bits(wanted);
  return (held & mask) === mask;
}

/** What @everyone may do on a new server. Mentioning everyone is among it, so that a careless ping is felt. */
export const EVERYONE_PERMISSIONS: bigint = bits([
  'AddReactions',
  'ViewChannel',
  'SendMessages',
  'EmbedLinks',
  'AttachFiles',
  'ReadMessageHistory',
  'MentionEveryone',
  'Connect',
  'UseApplicationCommands',
  'CreatePublicThreads',
  'CreatePrivateThreads',
  'SendMessagesInThreads',
]);

export function guildPermissions(guild: Guild, user: User): bigint {
  const member = guild.members.get(user.id);
  if (!member) return 0n;
  const held = [guild.id, ...member.roleIds].reduce(
    (sum, id) => sum | (guild.roles.get(id)?.permissions ?? 0n),
    0n,
  );
  return user.id === guild.ownerId || grants(held, 'Administrator') ? EVERYTHING : held;
}

/** Roles, then the overwrites for @everyone, for roles and for the member. A thread follows its parent. */
export function channelPermissions(channel: Channel, user: User): bigint {
  const { guild } = channel;
  if (!guild) return user.bot || channel.recipient === user ? EVERYONE_PERMISSIONS : 0n;
  const member = guild.members.get(user.id);
  let held = guildPermissions(guild, user);
  if (!member || held === EVERYTHING) return held;
  const { overwrites } = channel.thread?.parent ?? channel;
  for (const ids of [[guild.id], member.roleIds, [user.id]]) {
    const layer = overwrites.filter(({ id }) => ids.includes(id));
    for (const { deny } of layer) held &= ~deny;
    for (const { allow } of layer) held |= allow;
  }
  return grants(held, 'ViewChannel') ? held : 0n;
}

export function canSee(channel: Channel, user: User): boolean {
  const held = channelPermissions(channel, user);
  if (channel.type !== CHANNEL_TYPE.privateThread) return held !== 0n;
  return held !== 0n && (channel.thread?.memberIds.has(user.id) || grants(held, 'ManageThreads'));
}

/** A voice channel's chat is closed to those who may not connect. */
export function isShutOutOfChat(channel: Channel, user: User): boolean {
  const isVoice = channel.type === CHANNEL_TYPE.voice || channel.type === CHANNEL_TYPE.stage;
  return isVoice && !grants(channelPermissions(channel, user), 'Connect');
}

/** Someone in a time-out can only look. */
export function isTimedOut({ guild }: Channel, user: User, now: number): boolean {
  return (guild?.members.get(user.id)?.timedOutUntil ?? 0) > now;
}

/** Only moderators can bring others into a private thread that is not `invitable`. Anyone can bring in a moderator. */
export function mayAddToThread(channel: Channel, adder: User, added: User): boolean {
  if (channel.type !== CHANNEL_TYPE.privateThread || channel.thread?.invitable) return true;
  return [adder, added].some((user) => grants(channelPermissions(channel, user), 'ManageThreads'));
}
