import { ButtonStyle, ChannelType, type Guild, type TextChannel } from 'discord.js';
import type { App } from '../../bot/app.ts';
import { DAY_MS } from '../../runtime/clock.ts';
import { KeyedQueue } from '../../runtime/keyed-queue.ts';
import type { Running } from '../../runtime/repeat.ts';
import { changeServer, serverRecord } from '../../servers/server.ts';
import { ALL_PERMISSIONS, missingIn } from '../plumbing/permissions.ts';
import { button, row, type View } from '../plumbing/view.ts';
import { permissionsLine, SETUP } from './panel.ts';

/** Greets each server that adds the bot, once, including one that did so while the bot was not running. */
export function welcomeServers(app: App): Running {
  const { client, clock, log } = app;
  const greeting = new KeyedQueue();
  const onAdded = (guild: Guild): void => {
    greeting
      .run(guild.id, () => welcome(app, guild))
      .catch((err: unknown) => log.warn({ err, guildId: guild.id }, 'could not post the welcome'));
  };
  const onAvailable = (guild: Guild): void => {
    if (clock.now() - guild.joinedTimestamp < DAY_MS) onAdded(guild);
  };
  client.on('guildCreate', onAdded).on('guildAvailable', onAvailable);
  return {
    stop() {
      client.off('guildCreate', onAdded).off('guildAvailable', onAvailable);
      return greeting.drained();
    },
  };
}

async function welcome(app: App, guild: Guild): Promise<void> {
  const addedAt = guild.joinedTimestamp || 0;
  const server = await app.store.get(serverRecord, guild.id);
  // A server that has used the bot since adding it needs no introduction.
  if (server && (server.welcomedFor === addedAt || server.createdAt >= addedAt)) return;
  const channel = [guild.systemChannel, ...textChannels(guild)].find(
    (candidate) => candidate && missingIn(candidate, ['ViewChannel', 'SendMessages']).length === 0,
  );
  if (!channel) return;
  await channel.send({
    ...welcomeView(missingIn(channel, ALL_PERMISSIONS)),
    nonce: guild.id,
    enforceNonce: true,
  });
  // Noted afterwards, so that a welcome that could not be sent is tried again at the next connection.
  await changeServer(app, guild.id, (current) => {
    current.welcomedFor = addedAt;
  });
}

function textChannels(guild: Guild): TextChannel[] {
  return [...guild.channels.cache.values()]
    .filter((channel) => channel.type === ChannelType.GuildText)
    .sort((a, b) => a.rawPosition - b.rawPosition);
}

/** It has no embed, because Embed Links may be among what is missing. */
function welcomeView(missing: readonly string[]): View {
  const lines = [
    '**Hello, I am Convene.** Tell me what you feel like doing, and I find people who know each other and a time when they are all free.',
    '**Admins:** `/setup` takes a minute. It posts the card that lets members join, and sets what I may count.',
    '**Everyone:** `/join` opts you in, and `/help` says how it works. I keep nothing about anyone who has not joined.',
    ...(missing.length > 0 ? [permissionsLine(missing)] : []),
  ];
  return { content: lines.join('\n'), components: [row(button('Set up', SETUP, ButtonStyle.Primary))] };
}
