import {
  type APIEmbedField,
  type ButtonBuilder,
  ButtonStyle,
  EmbedBuilder,
  type Guild,
  type GuildBasedChannel,
} from 'discord.js';
import { HISTORY_DAYS, type History, historyRecord } from '../../servers/history.ts';
import { newServer, type Server, serverRecord } from '../../servers/server.ts';
import type { SettingsDeps } from '../../servers/settings.ts';
import type { Text } from '../../text/catalogue.ts';
import { readableChannels } from '../counting/channels.ts';
import { joinCardButton } from '../joining/join-views.ts';
import { moderateButton } from '../managing/moderate-control.ts';
import type { Permission } from '../plumbing/permissions.ts';
import { ALL_PERMISSIONS, missingIn, permissionNames } from '../plumbing/permissions.ts';
import { button, COLOURS, controlId, rows, type View } from '../plumbing/view.ts';
import { introductionsButton } from './introductions.ts';
import { languageLine } from './language.ts';
import { plannersLine, SETUP } from './pages.ts';

export const READ_HISTORY = controlId(SETUP, 'read-history');

interface Place {
  guild: Guild;
  channel: GuildBasedChannel | null;
}

/** The first screen of a server's settings, drawn from the store. Menus are on pages of their own. */
export async function setupPanel(
  { store, clock, installation }: SettingsDeps,
  t: Text,
  { guild, channel }: Place,
): Promise<View> {
  const server = (await store.get(serverRecord, guild.id)) ?? newServer(clock.now());
  const history = await store.get(historyRecord, guild.id);
  const counting = installation.counting && server.countingSince !== undefined;
  const joined = server.pages.reduce((sum, { size }) => sum + size, 0);
  const missing: Permission[] = channel ? missingIn(channel, ALL_PERMISSIONS) : ['ViewChannel'];
  const embed = new EmbedBuilder()
    .setColor(missing.length > 0 ? COLOURS.warning : COLOURS.plain)
    .setTitle(t('setup-title'))
    .setFooter({ text: t('introductions-explained') })
    .setDescription(
      [
        permissionsLine(t, missing),
        t('setup-members', { count: joined }),
        languageLine(t, server, guild),
      ].join('\n'),
    )
    .addFields(
      ...field(t('setup-counting-heading'), countingLine(t, server, installation.counting)),
      ...field(t('setup-history-heading'), counting && historyLine(t, history, server, guild)),
      ...field(t('setup-planners-heading'), plannersLine(t, server, guild)),
      ...field(t('setup-guests-heading'), server.joinedOnly && t('setup-guests-joined-only')),
    );

  const historyButton =
    history && !history.stopped
      ? button(t('setup-history-stop'), controlId(SETUP, 'stop-history'))
      : button(t('setup-history-read'), READ_HISTORY, ButtonStyle.Primary);
  const countingButton = counting
    ? button(t('setup-counting-turn-off'), controlId(SETUP, 'ask-counting-off'))
    : button(t('setup-counting-turn-on'), controlId(SETUP, 'counting-on'));
  const open = (label: string, page: string): ButtonBuilder => button(label, controlId(SETUP, page));
  const mayChange = missing.length > 0 || (counting && history && !history.stopped);
  // A row for each thing that an admin comes to do: get members going, decide what is counted, and set the rules.
  const groups = [
    [
      joinCardButton(t, ButtonStyle.Primary),
      introductionsButton(t),
      ...(mayChange ? [open(t('setup-refresh'), 'refresh')] : []),
    ],
    [
      ...(counting ? [historyButton, open(t('setup-page-channels'), 'channels-page')] : []),
      ...(installation.counting ? [countingButton] : []),
    ],
    [
      open(t('setup-planners-heading'), 'people-page'),
      open(t('setup-page-language'), 'language-page'),
      moderateButton(t),
    ],
  ];
  return { embeds: [embed], components: groups.flatMap(rows) };
}

/** A setting that restricts nobody is not shown. */
function field(name: string, value: string | false | undefined): APIEmbedField[] {
  return value ? [{ name, value }] : [];
}

export function permissionsLine(t: Text, missing: readonly Permission[]): string {
  return missing.length > 0
    ? t('setup-permissions-missing', { permissions: permissionNames(missing) })
    : t('setup-permissions-complete');
}

function countingLine(
  t: Text,
  { countingSince, ignoredChannels: channelIds }: Server,
  allowed: boolean,
): string {
  if (!allowed) return t('setup-counting-off-everywhere');
  if (countingSince === undefined) return t('setup-counting-off');
  const ignored = channelIds.length > 0 ? [t('setup-counting-ignored', { channelIds })] : [];
  return [t('setup-counting-on'), ...ignored].join('\n');
}

function historyLine(t: Text, history: History | undefined, server: Server, guild: Guild): string {
  if (!history) return t('setup-history-offer', { days: HISTORY_DAYS });
  if (history.stopped) return t('setup-history-stopped', { days: HISTORY_DAYS });
  const { pass, last } = history;
  if (pass) {
    const { messages, channels, queue } = pass;
    return t('setup-history-reading', { messages, channels, done: channels - queue.length });
  }
  if (readableChannels(guild, server.ignoredChannels).length === 0) return t('setup-history-unreadable');
  if (!last) return t(server.nextSerial < 2 ? 'setup-history-awaits-members' : 'setup-history-starting');
  return t('setup-history-done', {
    ...last,
    newcomers: server.nextSerial > history.covered ? 'waiting' : 'none',
  });
}
