import { inLocale, nameInLocale } from '../../stand-in/discord/commands.ts';
import {
  CHANNEL_TYPE,
  type Channel,
  EVENT_STATUS,
  MESSAGE_FLAG,
  MESSAGE_TYPE,
  type Message,
  type User,
} from '../../stand-in/discord/model.ts';
import { canSee } from '../../stand-in/discord/permissions.ts';
import { flatten } from '../../stand-in/discord/rules.ts';
import { runnables, userCommands } from '../../stand-in/driver/command-input.ts';
import { Shown } from '../../stand-in/driver/shown.ts';
import { LOCALE_NAMES } from '../../text/spoken-locales.ts';
import type { ChannelView, MemberView, MessageView, Named, Screen, Viewpoint } from './protocol.ts';
import type { Persona, Visit } from './visit.ts';

const MESSAGES_SHOWN = 100;

const named = ({ id, name }: Named): Named => ({ id, name });

/** What one member's Discord client would show. Other people's ephemeral messages never leave the server. */
export function screenFor(visit: Visit, viewpoint: Viewpoint): Screen {
  const { discord, community, clock, isNew } = visit.sandbox;
  const { platform } = discord;
  const { persona, room } = visit.locate(viewpoint);
  const { user, dm } = persona.person;
  const guild = community.server.record;
  const channels = [...guild.channels.values()].filter((channel) => canSee(channel, user));
  const posts = [...platform.channels.values()]
    .flatMap(({ messages }) => messages.filter(({ author, viewer }) => author === platform.bot && !viewer))
    .sort((a, b) => a.createdAt - b.createdAt);
  // Only an invitation has a time to go to: a question's first time is just one that might work.
  const upcoming = posts
    .filter(takesAnswers)
    .flatMap((post) => new Shown(platform, post).times.slice(0, 1))
    .filter((time) => time > clock.now());

  return {
    now: clock.now(),
    serverName: guild.name,
    isNew,
    bot: named(platform.bot),
    me: memberView(persona, posts),
    channel: channelView(room.record),
    members: visit.personas.map((other) => memberView(other, posts)),
    roles: [...guild.roles.values()].filter(({ id }) => id !== guild.id).map(named),
    channels: [
      ...channels
        .filter(({ thread }) => !thread)
        .flatMap((parent) => [parent, ...channels.filter(({ thread }) => thread?.parent === parent)]),
      dm.record,
    ].map(channelView),
    events: community.server.events
      .filter(({ status }) => status === EVENT_STATUS.scheduled)
      .map((event) => ({ ...named(event), at: Date.parse(event.scheduled_start_time) }))
      .filter(({ at }) => at > clock.now()),
    commands: runnables(platform, user, room.record).map((runnable) => inLocale(runnable, user.locale)),
    userCommands: userCommands(platform, user, room.record).map((command) => ({
      name: command.name,
      label: nameInLocale(command, user.locale),
    })),
    messages: room.record.messages
      .filter(({ id, viewer }) => !viewer || (viewer === user && !visit.dismissedIds.has(id)))
      .slice(-MESSAGES_SHOWN)
      .map((message) => messageView(message, user)),
    upcomingAt: upcoming.length > 0 ? Math.min(...upcoming) : undefined,
    hasSeries: posts.some(({ embeds }) => embeds[0]?.description?.includes('🔁')),
    languages: Object.entries(LOCALE_NAMES).map(([id, name]) => ({ id, name })),
    sampleFeedUrl: visit.sampleFeedUrl,
  };
}

function takesAnswers({ components }: Message): boolean {
  return flatten(components).some(({ custom_id: id, disabled }) => !disabled && id?.endsWith(':maybe'));
}

function memberView({ person, group, zone, lastActedAt }: Persona, posts: readonly Message[]): MemberView {
  const ping = posts.findLast(
    ({ createdAt, pingedIds, channel }) =>
      createdAt > lastActedAt && (pingedIds.includes(person.id) || channel.recipient === person.user),
  );
  return { ...named(person), group, zone, locale: person.user.locale, pingedIn: ping?.channel.id };
}

function channelView(channel: Channel): ChannelView {
  const { type, thread, guild } = channel;
  const kind = thread ? 'thread' : !guild ? 'dm' : type === CHANNEL_TYPE.voice ? 'voice' : 'text';
  return { ...named(channel), type, kind };
}

function messageView(message: Message, reader: User): MessageView {
  const { id, content, embeds, components, replyTo, cause } = message;
  const slash = message.type === MESSAGE_TYPE.contextMenu ? '' : '/';
  const reply = replyTo && {
    author: named(replyTo.author),
    text: replyTo.deleted
      ? 'Original message was deleted'
      : replyTo.content || (replyTo.embeds[0]?.title ?? ''),
    isCommand: false,
  };
  return {
    id,
    content,
    embeds,
    components,
    author: named(message.author),
    at: message.createdAt,
    files: message.files.map(({ name, url, data, contentType, description }) => ({
      name,
      description,
      path: new URL(url).pathname,
      bytes: data.length,
      isImage: contentType === 'image/png',
    })),
    reactions: [...message.reactions].map(([emoji, userIds]) => ({ emoji, userIds: [...userIds] })),
    edited: message.editedAt !== undefined,
    ephemeral: message.viewer !== undefined,
    thinking: (message.flags & MESSAGE_FLAG.loading) !== 0,
    pingsMe: [...message.mentionIds, ...message.pingedIds].includes(reader.id),
    context: cause?.commandName
      ? { author: named(cause.user), text: `${slash}${cause.commandName}`, isCommand: true }
      : reply,
  };
}
