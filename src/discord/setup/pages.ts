import {
  type ButtonBuilder,
  ChannelSelectMenuBuilder,
  EmbedBuilder,
  type Guild,
  RoleSelectMenuBuilder,
} from 'discord.js';
import type { Server } from '../../servers/server.ts';
import type { Text } from '../../text/catalogue.ts';
import { button, COLOURS, type ControlRow, controlId, row, type View } from '../plumbing/view.ts';
import { languageLine, languageMenu } from './language.ts';

// The pages behind /setup's first screen. A menu that holds a choice hides its placeholder, so each page has one
// menu, and its title is that menu's label.

export const SETUP = 'setup';

/** Discord's limit on the choices in one select menu. */
const MOST_IGNORED = 25;

function page(t: Text, title: string, lines: string[], menu: ControlRow, toggle?: ButtonBuilder): View {
  const embed = new EmbedBuilder().setColor(COLOURS.plain).setTitle(title).setDescription(lines.join('\n'));
  const back = button(t('button-back'), controlId(SETUP, 'refresh'));
  return { embeds: [embed], components: [menu, row(...(toggle ? [toggle] : []), back)] };
}

export function channelsPage(t: Text, { ignoredChannels }: Server, guild: Guild): View {
  const menu = new ChannelSelectMenuBuilder()
    .setCustomId(controlId(SETUP, 'ignore'))
    .setPlaceholder(t('setup-ignore-menu'))
    .setMinValues(0)
    .setMaxValues(MOST_IGNORED)
    .setDefaultChannels(ignoredChannels.filter((id) => guild.channels.cache.has(id)));
  return page(t, t('setup-ignore-menu'), [t('setup-ignore-explained')], row(menu));
}

export function peoplePage(t: Text, server: Server, guild: Guild): View {
  const { plannerRoleId, joinedOnly } = server;
  const menu = new RoleSelectMenuBuilder()
    .setCustomId(controlId(SETUP, 'planners'))
    .setPlaceholder(t('setup-planners-menu'))
    .setMinValues(0);
  if (plannerRoleId && guild.roles.cache.has(plannerRoleId)) menu.setDefaultRoles(plannerRoleId);
  const lines = [
    plannersLine(t, server, guild) ?? t('setup-planners-everyone'),
    `**${t('setup-guests-heading')}**`,
    t(joinedOnly ? 'setup-guests-joined-only' : 'setup-guests-anyone'),
    `-# ${t('setup-moderation')}`,
  ];
  const toggle = joinedOnly
    ? button(t('setup-guests-allow-anyone'), controlId(SETUP, 'any-guests'))
    : button(t('setup-guests-keep-to-joined'), controlId(SETUP, 'joined-only'));
  return page(t, t('setup-planners-heading'), lines, row(menu), toggle);
}

export function languagePage(t: Text, server: Server, guild: Guild): View {
  const menu = languageMenu(t, controlId(SETUP, 'language'), server, guild);
  return page(t, t('setup-language-menu'), [languageLine(t, server, guild)], menu);
}

/** The line that says who may plan, or `undefined` while everyone may. */
export function plannersLine(t: Text, { plannerRoleId: roleId }: Server, guild: Guild): string | undefined {
  if (!roleId) return undefined;
  return guild.roles.cache.has(roleId)
    ? t('setup-planners-role', { roleId })
    : t('setup-planners-role-deleted');
}
