import {
  type APIEmbedField,
  ButtonStyle,
  ChannelSelectMenuBuilder,
  EmbedBuilder,
  type Guild,
  type GuildBasedChannel,
  RoleSelectMenuBuilder,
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
import { button, COLOURS, type ControlRow, controlId, row, type View } from '../plumbing/view.ts';
import { languageLine, languageMenu } from './language.ts';

export const SETUP = 'setup';
export const READ_HISTORY = controlId(SETUP, 'read-history');

/** All that one select menu can hold. */
const MOST_IGNORED = 25;

interface Place {
  guild: Guild;
  channel: GuildBasedChannel | null;
}

/** A server's settings for its admin, drawn from the store. */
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
    )
    .setFooter({ text: t('setup-moderation') });

  const historyButton =
    history && !history.stopped
      ? button(t('setup-history-stop'), controlId(SETUP, 'stop-history'))
      : button(t('setup-history-read'), READ_HISTORY, ButtonStyle.Primary);
  const countingButton = counting
    ? button(t('setup-counting-turn-off'), controlId(SETUP, 'ask-counting-off'))
    : button(t('setup-counting-turn-on'), controlId(SETUP, 'counting-on'));
  const steps = row(joinCardButton(t, ButtonStyle.Primary), ...(counting ? [historyButton] : []));
  const others = row(
    ...(installation.counting ? [countingButton] : []),
    server.joinedOnly
      ? button(t('setup-guests-allow-anyone'), controlId(SETUP, 'any-guests'))
      : button(t('setup-guests-keep-to-joined'), controlId(SETUP, 'joined-only')),
    moderateButton(t),
    button(t('setup-refresh'), controlId(SETUP, 'refresh')),
  );

  const menus = [
    ...(counting ? [ignoredMenu(t, server, guild)] : []),
    plannersMenu(t, server, guild),
    languageMenu(t, controlId(SETUP, 'language'), server, guild),
  ];
  return { embeds: [embed], components: [steps, others, ...menus] };
}

/** A setting that restricts nobody takes no room. */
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

function plannersLine(t: Text, { plannerRoleId: roleId }: Server, guild: Guild): string | undefined {
  if (!roleId) return undefined;
  return guild.roles.cache.has(roleId)
    ? t('setup-planners-role', { roleId })
    : t('setup-planners-role-deleted');
}

function ignoredMenu(t: Text, { ignoredChannels }: Server, guild: Guild): ControlRow {
  const menu = new ChannelSelectMenuBuilder()
    .setCustomId(controlId(SETUP, 'ignore'))
    .setPlaceholder(t('setup-ignore-menu'))
    .setMinValues(0)
    .setMaxValues(MOST_IGNORED);
  return row(menu.setDefaultChannels(ignoredChannels.filter((id) => guild.channels.cache.has(id))));
}

function plannersMenu(t: Text, { plannerRoleId }: Server, guild: Guild): ControlRow {
  const menu = new RoleSelectMenuBuilder()
    .setCustomId(controlId(SETUP, 'planners'))
    .setPlaceholder(t('setup-planners-menu'))
    .setMinValues(0);
  return row(
    plannerRoleId && guild.roles.cache.has(plannerRoleId) ? menu.setDefaultRoles(plannerRoleId) : menu,
  );
}
