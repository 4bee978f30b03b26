import type { ChatInputCommandInteraction, Interaction } from 'discord.js';
import { ChannelType } from 'discord.js';
import type { PlanOptions } from '../../matching/read-request.ts';
import type { PlanRequest } from '../../matching/request.ts';
import { oneLine } from '../../runtime/strings.ts';
import type { Text } from '../../text/catalogue.ts';
import { isHidden } from './channels.ts';
import { pickedChannels } from './picked-channels.ts';

/**
 * Typed text as its author saw it. Discord sends a picked person, role, channel or emoji as an id, which would
 * show as digits in a title or a calendar file.
 */
export function spellOut(t: Text, text: string, interaction: Interaction<'cached'>): string {
  const { members, users } = (interaction.isChatInputCommand() && interaction.options.resolved) || {};
  const channels = channelsSeenBy(interaction);
  return text
    .replace(
      /<@!?(\d+)>/g,
      (_, id: string) => `@${(members?.get(id) ?? users?.get(id))?.displayName ?? t('unknown-person')}`,
    )
    .replace(
      /<@&(\d+)>/g,
      (_, id: string) => `@${interaction.guild.roles.cache.get(id)?.name ?? t('unknown-role')}`,
    )
    .replace(
      /<#(\d+)>/g,
      (_, id: string) => `#${channels.find((channel) => channel.id === id)?.name ?? t('unknown-channel')}`,
    )
    .replace(/<a?(:\w+:)\d+>/g, '$1');
}

/** The members, bots aside, and the first role that were picked from Discord's list in some text. */
export function mentionedIn(
  text: string,
  { options }: ChatInputCommandInteraction<'cached'>,
): PlanOptions['inTitle'] {
  const people = [...(options.resolved?.members?.values() ?? [])]
    .filter(({ id, user }) => !user.bot && new RegExp(`<@!?${id}>`).test(text))
    .map(({ id, displayName }) => ({ id, name: oneLine(displayName) }));
  return { people, roleId: /<@&(\d{1,20})>/.exec(text)?.[1] };
}

/** The role ids of a command's author, and of each member whom it mentions. */
export function rolesOfMentioned({
  member,
  options,
}: ChatInputCommandInteraction<'cached'>): Record<string, string[]> {
  const members = [member, ...(options.resolved?.members?.values() ?? [])];
  return Object.fromEntries(members.map(({ id, roles }) => [id, [...roles.cache.keys()]]));
}

/** A typed place, with the channel that it names: picked from Discord's list, or typed as "#name" in a form. */
export function spellOutPlace(
  t: Text,
  text: string,
  interaction: Interaction<'cached'>,
): Pick<PlanRequest, 'where' | 'whereChannel'> {
  const channels = channelsSeenBy(interaction);
  const channel =
    channels.find(({ id }) => text.includes(`<#${id}>`)) ??
    channels.find(({ name }) => text.trim().toLowerCase() === `#${name.toLowerCase()}`);
  const whereChannel = channel && {
    id: channel.id,
    name: oneLine(channel.name),
    isVoice: channel.type === ChannelType.GuildVoice,
  };
  const isOnlyItsName = channel && !text.includes('<#');
  return { where: isOnlyItsName ? `#${channel.name}` : spellOut(t, text, interaction), whereChannel };
}

/** The name of a channel that is hidden from a member is not theirs to learn by typing its id. */
function channelsSeenBy(
  interaction: Interaction<'cached'>,
): { id: string; name: string; type: ChannelType }[] {
  const known = [...interaction.guild.channels.cache.values()].filter(
    (channel) => !isHidden(channel) && channel.permissionsFor(interaction.member)?.has('ViewChannel'),
  );
  return [...pickedChannels(interaction), ...known].flatMap(({ id, name, type }) =>
    name ? { id, name, type } : [],
  );
}
