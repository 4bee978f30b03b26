import { ButtonStyle, ChannelType, type Guild, type TextChannel } from 'discord.js';
import { DAY_MS } from '../../runtime/clock.ts';
import { KeyedQueue } from '../../runtime/keyed-queue.ts';
import type { Log } from '../../runtime/log.ts';
import type { Running } from '../../runtime/repeat.ts';
import { HISTORY_DAYS } from '../../servers/history.ts';
import { changeServer, serverRecord } from '../../servers/server.ts';
import type { SettingsDeps } from '../../servers/settings.ts';
import { countsOn } from '../../servers/settings.ts';
import type { Text } from '../../text/catalogue.ts';
import { postMessage } from '../plumbing/messages.ts';
import type { Permission } from '../plumbing/permissions.ts';
import { ALL_PERMISSIONS, missingIn } from '../plumbing/permissions.ts';
import type { ServerTextDeps } from '../plumbing/server-text.ts';
import { serverText } from '../plumbing/server-text.ts';
import { button, controlId, row, type View } from '../plumbing/view.ts';
import { SETUP } from './pages.ts';
import { permissionsLine } from './panel.ts';

type WelcomeDeps = SettingsDeps & ServerTextDeps & { log: Log };

/** Greets each server that adds the bot, once, including one that did so while the bot was not running. */
export function welcomeServers(deps: WelcomeDeps): Running {
  const { client, clock, log } = deps;
  const greeting = new KeyedQueue();
  const onAdded = (guild: Guild): void => {
    greeting
      .run(guild.id, () => welcome(deps, guild))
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

async function welcome(deps: WelcomeDeps, guild: Guild): Promise<void> {
  const addedAt = guild.joinedTimestamp || 0;
  const server = await deps.store.get(serverRecord, guild.id);
  // A server that has used the bot since adding it needs no introduction.
  if (server && (server.welcomedFor === addedAt || server.createdAt >= addedAt)) return;
  const channel = [guild.systemChannel, ...textChannels(guild)].find(
    (candidate) => candidate && missingIn(candidate, ['ViewChannel', 'SendMessages']).length === 0,
  );
  if (!channel) return;
  const missing = missingIn(channel, ALL_PERMISSIONS);
  const view = welcomeView(await serverText(deps, guild.id), await countsOn(deps, guild.id), missing);
  // The nonce differs each time that the bot is added, since Discord refuses the nonce of a deleted message.
  await postMessage(channel, view, `w${BigInt(guild.id).toString(36)}${addedAt.toString(36)}`);
  // The welcome is recorded only after sending, so that a failed one is tried again at the next connection.
  await changeServer(deps, guild.id, (current) => {
    current.welcomedFor = addedAt;
  });
}

function textChannels(guild: Guild): TextChannel[] {
  return [...guild.channels.cache.values()]
    .filter((channel) => channel.type === ChannelType.GuildText)
    .sort((a, b) => a.rawPosition - b.rawPosition);
}

/** The welcome has no embed, because the bot may lack the Embed Links permission. */
export function welcomeView(t: Text, counting: boolean, missing: readonly Permission[]): View {
  const lines = [
    t('welcome'),
    counting ? t('welcome-admins', { days: HISTORY_DAYS }) : t('welcome-admins-not-counting'),
    ...(missing.length > 0 ? [permissionsLine(t, missing)] : []),
  ];
  const start = counting
    ? button(t('welcome-start'), controlId(SETUP, 'start'), ButtonStyle.Primary)
    : button(t('card-post'), controlId(SETUP, 'card-only'), ButtonStyle.Primary);
  return { content: lines.join('\n'), components: [row(start, button(t('welcome-set-up'), SETUP))] };
}
