// The stand-in's records in the JSON that Discord sends for them.
import {
  type Attachment,
  CHANNEL_TYPE,
  type Channel,
  type Guild,
  MESSAGE_TYPE,
  type Membership,
  type Message,
  type Role,
  type ScheduledEvent,
  type User,
  type VoiceState,
} from './model.ts';
import { bits, canSee, channelPermissions } from './permissions.ts';
import type { Platform } from './platform.ts';

const HIDDEN_CHANNEL_FLAG = 1 << 17;

const iso = (ms: number): string => new Date(ms).toISOString();

/** A mention on the gateway has the user's `member` inside it. */
export function userPayload({ id, name, bot }: User, member?: object): object {
  const username = name.toLowerCase().replace(/[^a-z0-9_.]/g, '') || `user${id.slice(-4)}`;
  return { id, username, global_name: name, discriminator: '0', avatar: null, bot: bot || undefined, member };
}

/** A member without their `user`, as it stands beside an author or a mention. */
export function partialMemberPayload({ roleIds, joinedAt, timedOutUntil, isPending }: Membership): object {
  return {
    roles: roleIds,
    joined_at: iso(joinedAt),
    communication_disabled_until: timedOutUntil ? iso(timedOutUntil) : null,
    pending: isPending ?? false,
    nick: null,
    deaf: false,
    mute: false,
    flags: 0,
  };
}

export function memberPayload(member: Membership): object {
  return { ...partialMemberPayload(member), user: userPayload(member.user) };
}

export function rolePayload(guild: Guild, { id, name, permissions, mentionable = false }: Role): object {
  return {
    id,
    name,
    permissions: String(permissions),
    position: [...guild.roles.keys()].indexOf(id),
    color: 0,
    colors: { primary_color: 0, secondary_color: null, tertiary_color: null },
    hoist: false,
    managed: false,
    mentionable,
    flags: 0,
  };
}

export function channelPayload(channel: Channel): object {
  const { id, type, name, guild, thread, recipient } = channel;
  const last = channel.messages.findLast(({ viewer }) => !viewer);
  const common = { id, type, flags: 0, last_message_id: last?.id ?? null };
  if (!guild) return { ...common, recipients: recipient ? [userPayload(recipient)] : [] };
  if (thread) {
    return {
      ...common,
      name,
      guild_id: guild.id,
      parent_id: thread.parent.id,
      owner_id: thread.ownerId,
      member_count: Math.min(50, thread.memberIds.size),
      message_count: channel.messages.length,
      thread_metadata: {
        archived: thread.archived,
        locked: thread.locked,
        invitable: thread.invitable,
        auto_archive_duration: thread.autoArchiveMinutes,
        archive_timestamp: iso(thread.changedAt),
      },
    };
  }
  return {
    ...common,
    name,
    guild_id: guild.id,
    parent_id: channel.categoryId ?? null,
    position: 0,
    permission_overwrites: channel.overwrites.map((overwrite) => ({
      id: overwrite.id,
      type: guild.roles.has(overwrite.id) ? 0 : 1,
      allow: String(overwrite.allow),
      deny: String(overwrite.deny),
    })),
  };
}

/** A channel in an interaction has its real name and no overwrites. `permissions` are those of the user. */
export function partialChannelPayload(channel: Channel, user: User): object {
  const permissions = String(channelPermissions(channel, user));
  return { ...channelPayload(channel), permission_overwrites: undefined, permissions };
}

/** On the gateway, a channel that the bot cannot view loses its name and its real overwrites. */
export function gatewayChannelPayload(platform: Platform, channel: Channel): object {
  if (canSee(channel, platform.bot)) return channelPayload(channel);
  const overwrites = [{ id: channel.guild?.id ?? '', allow: 0n, deny: bits(['ViewChannel']) }];
  return {
    ...channelPayload({ ...channel, name: '___hidden___', overwrites, messages: [] }),
    flags: HIDDEN_CHANNEL_FLAG,
  };
}

export function voicePayload(userId: string, state: VoiceState | undefined): object {
  return {
    user_id: userId,
    channel_id: state?.channel.id ?? null,
    session_id: `voice-${userId}`,
    deaf: false,
    mute: false,
    self_deaf: state?.deafened ?? false,
    self_mute: state?.muted ?? false,
    self_video: false,
    suppress: state?.channel.type === CHANNEL_TYPE.stage,
    request_to_speak_timestamp: null,
  };
}

export function eventPayload(platform: Platform, guild: Guild, event: ScheduledEvent): object {
  return { ...event, guild_id: guild.id, creator_id: platform.bot.id, privacy_level: 2, entity_id: null };
}

export function featuresOf({ isCommunity }: Guild): string[] {
  return isCommunity ? ['COMMUNITY'] : [];
}

export function guildPayload(guild: Guild): object {
  return {
    id: guild.id,
    name: guild.name,
    icon: null,
    owner_id: guild.ownerId,
    afk_channel_id: guild.afkChannelId,
    system_channel_id: guild.systemChannelId,
    preferred_locale: guild.locale,
    roles: [...guild.roles.values()].map((role) => rolePayload(guild, role)),
    features: featuresOf(guild),
    emojis: [],
    stickers: [],
  };
}

/** Without privileged intents, the only members listed are the bot and those in voice. */
export function guildCreatePayload(platform: Platform, guild: Guild): object {
  const channels = [...guild.channels.values()];
  const listed = [platform.bot.id, ...guild.voice.keys()].flatMap((id) => guild.members.get(id) ?? []);
  return {
    ...guildPayload(guild),
    unavailable: false,
    large: guild.members.size > 50,
    joined_at: iso(listed[0]?.joinedAt ?? 0),
    member_count: guild.members.size,
    members: listed.map(memberPayload),
    channels: channels.filter(({ thread }) => !thread).map((one) => gatewayChannelPayload(platform, one)),
    threads: channels
      .filter((one) => one.thread?.archived === false && canSee(one, platform.bot))
      .map(channelPayload),
    voice_states: [...guild.voice].map(([userId, state]) => voicePayload(userId, state)),
    guild_scheduled_events: [...guild.events.values()].map((event) => eventPayload(platform, guild, event)),
    presences: [],
    stage_instances: [],
  };
}

export function attachmentPayload({ id, name, url, data, contentType, description }: Attachment): object {
  return {
    id,
    filename: name,
    url,
    proxy_url: url,
    size: data.length,
    content_type: contentType,
    description,
  };
}

/** `live` adds what only gateway events carry: the roles of the author and of those mentioned. */
export function messagePayload(platform: Platform, message: Message, live = false): object {
  const { replyTo, channel } = message;
  if (!replyTo) return bareMessagePayload(platform, message, live);
  return {
    ...bareMessagePayload(platform, message, live),
    message_reference: {
      type: 0,
      message_id: replyTo.id,
      channel_id: channel.id,
      guild_id: channel.guild?.id,
    },
    ...(message.type === MESSAGE_TYPE.reply && {
      referenced_message: replyTo.deleted ? null : bareMessagePayload(platform, replyTo, false),
    }),
  };
}

function bareMessagePayload(platform: Platform, message: Message, live: boolean): object {
  const { bot } = platform;
  const { author, channel, cause } = message;
  const readable = author === bot || !channel.guild || message.mentionIds.includes(bot.id);
  const roles = (user: User): object | undefined => {
    const member = live ? channel.guild?.members.get(user.id) : undefined;
    return member && partialMemberPayload(member);
  };
  return {
    id: message.id,
    type: message.type,
    channel_id: channel.id,
    author: userPayload(author),
    member: roles(author),
    content: readable ? message.content : '',
    embeds: readable ? message.embeds : [],
    components: readable ? message.components : [],
    attachments: readable ? message.files.map(attachmentPayload) : [],
    flags: message.flags,
    timestamp: iso(message.createdAt),
    edited_timestamp: message.editedAt ? iso(message.editedAt) : null,
    mentions: message.mentionIds
      .flatMap((id) => platform.users.get(id) ?? [])
      .map((user) => userPayload(user, roles(user))),
    mention_roles: message.mentionRoleIds,
    mention_everyone: message.mentionsEveryone,
    tts: false,
    pinned: false,
    nonce: message.nonce,
    webhook_id: message.webhookId,
    ...(message.reactions.size > 0 && {
      reactions: [...message.reactions].map(([name, userIds]) => ({
        emoji: { id: null, name },
        count: userIds.size,
        count_details: { normal: userIds.size, burst: 0 },
        me: userIds.has(bot.id),
        me_burst: false,
        burst_colors: [],
      })),
    }),
    ...(cause && {
      application_id: bot.id,
      interaction_metadata: {
        id: cause.id,
        type: cause.type,
        user: userPayload(cause.user),
        authorizing_integration_owners: { 0: channel.guild?.id ?? '0' },
      },
    }),
  };
}
