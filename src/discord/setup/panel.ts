import {
  ButtonStyle,
  ChannelSelectMenuBuilder,
  EmbedBuilder,
  type Guild,
  type GuildBasedChannel,
  RoleSelectMenuBuilder,
} from 'discord.js';
import type { App } from '../../bot/app.ts';
import { HISTORY_DAYS, type History, historyRecord } from '../../servers/history.ts';
import { newServer, type Server, serverRecord } from '../../servers/server.ts';
import { count, listOf, timestamp } from '../../text/markup.ts';
import { readableChannels } from '../counting/channels.ts';
import { POST_JOIN_CARD } from '../joining/join-views.ts';
import { ALL_PERMISSIONS, missingIn } from '../plumbing/permissions.ts';
import { button, COLOURS, type ControlRow, controlId, row, type View } from '../plumbing/view.ts';

export const SETUP = 'setup';
export const READ_HISTORY = controlId(SETUP, 'read-history');

/** All that one select menu can hold. */
const MOST_IGNORED = 25;

interface Place {
  guild: Guild;
  channel: GuildBasedChannel | null;
}

/** A server's settings as steps for its admin, drawn from the store. */
export async function setupPanel(
  { store, clock, installation }: App,
  { guild, channel }: Place,
): Promise<View> {
  const server = (await store.get(serverRecord, guild.id)) ?? newServer(clock.now());
  const history = await store.get(historyRecord, guild.id);
  const counting = installation.counting && server.countingSince !== undefined;
  const joined = server.pages.reduce((sum, { size }) => sum + size, 0);
  const missing = channel ? missingIn(channel, ALL_PERMISSIONS) : ['View Channel'];
  const embed = new EmbedBuilder()
    .setColor(missing.length > 0 ? COLOURS.warning : COLOURS.plain)
    .setTitle('Set up Convene')
    .addFields(
      { name: '1. Permissions', value: permissionsLine(missing) },
      {
        name: '2. Members',
        value: `${count(joined, 'member has', 'members have')} joined. Only those who join are counted or invited, so post the join card where people will see it.`,
      },
      { name: '3. Counting', value: countingLine(server, installation.counting) },
      ...(counting ? [{ name: '4. Recent history', value: historyLine(history, server, guild) }] : []),
      { name: 'Who may plan', value: plannersLine(server, guild) },
    );

  const buttons = [button('Post the join card', POST_JOIN_CARD, ButtonStyle.Primary)];
  if (counting) {
    buttons.push(
      history && !history.stopped
        ? button('Stop reading history', controlId(SETUP, 'stop-history'))
        : button('Read recent history', READ_HISTORY, ButtonStyle.Primary),
      button('Turn counting off', controlId(SETUP, 'ask-counting-off')),
    );
  } else if (installation.counting) buttons.push(button('Turn counting on', controlId(SETUP, 'counting-on')));
  buttons.push(button('Refresh', controlId(SETUP, 'refresh')));
  const menus = [...(counting ? [ignoredMenu(server, guild)] : []), plannersMenu(server, guild)];
  return { embeds: [embed], components: [row(...buttons), ...menus] };
}

export function permissionsLine(missing: readonly string[]): string {
  return missing.length > 0
    ? `⚠️ In this channel I lack **${listOf(missing)}**. Grant that to my role under Server Settings → Roles, or in the channel’s own permissions.`
    : 'I have all that I need in this channel.';
}

function countingLine({ countingSince, ignoredChannels }: Server, allowed: boolean): string {
  const instead = 'Plans use the friends that members name with `/me friend`.';
  if (!allowed) return `**Off** for every server, by the choice of whoever runs this bot. ${instead}`;
  if (countingSince === undefined) return `**Off.** ${instead}`;
  const ignored =
    ignoredChannels.length > 0 ? `\nIgnored: ${listOf(ignoredChannels.map((id) => `<#${id}>`))}.` : '';
  return `**On.** I learn who knows whom from replies, mentions, reactions, chatting in turn and time in voice between members who have joined. I never read what they write.${ignored}`;
}

function historyLine(history: History | undefined, server: Server, guild: Guild): string {
  if (!history || history.stopped) {
    return `${history ? '**Stopped.** ' : ''}To be useful from today, I can look at who answered whom in the last ${HISTORY_DAYS} days, and catch up whenever I have been offline. That too covers only members who have joined. Choose any channels to ignore first.`;
  }
  const { pass, last } = history;
  if (pass) {
    const done = pass.channels - pass.queue.length;
    return `**Reading…** ${count(pass.messages, 'message')} so far, with ${done} of ${count(pass.channels, 'channel')} done.`;
  }
  if (readableChannels(guild, server.ignoredChannels).length === 0) {
    return '⚠️ There is no channel that I can read. Grant me **View Channel** and **Read Message History**, then press Refresh.';
  }
  if (!last)
    return server.nextSerial < 2
      ? '**Allowed.** I will start once two members have joined.'
      : '**Starting…**';
  const next =
    server.nextSerial > history.covered
      ? 'I will catch up the newest members shortly.'
      : 'I catch up each member who joins later.';
  return `**Done** ${timestamp(last.finishedAt, 'R')}: ${count(last.messages, 'message')} in ${count(last.channels, 'channel')}. ${next}`;
}

function plannersLine({ plannerRoleId }: Server, guild: Guild): string {
  if (!plannerRoleId) return 'Everyone who has joined.';
  return guild.roles.cache.has(plannerRoleId)
    ? `Admins, and members with <@&${plannerRoleId}>.`
    : '⚠️ Only admins, because the chosen role was deleted. Pick another, then clear it if everyone may plan.';
}

function ignoredMenu({ ignoredChannels }: Server, guild: Guild): ControlRow {
  const menu = new ChannelSelectMenuBuilder()
    .setCustomId(controlId(SETUP, 'ignore'))
    .setPlaceholder('Channels and categories to ignore')
    .setMinValues(0)
    .setMaxValues(MOST_IGNORED);
  return row(menu.setDefaultChannels(ignoredChannels.filter((id) => guild.channels.cache.has(id))));
}

function plannersMenu({ plannerRoleId }: Server, guild: Guild): ControlRow {
  const menu = new RoleSelectMenuBuilder()
    .setCustomId(controlId(SETUP, 'planners'))
    .setPlaceholder('Who may plan (empty for everyone)')
    .setMinValues(0);
  return row(
    plannerRoleId && guild.roles.cache.has(plannerRoleId) ? menu.setDefaultRoles(plannerRoleId) : menu,
  );
}
