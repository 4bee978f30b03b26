import type { ChatInputCommandInteraction } from 'discord.js';
import type { Text } from '../../text/catalogue.ts';

/**
 * Typed text as its author saw it. Discord sends a picked person, role, channel or emoji as an id, which would
 * show as digits in a title or a calendar file.
 */
export function spellOut(
  t: Text,
  text: string,
  { options, guild }: ChatInputCommandInteraction<'cached'>,
): string {
  const { members, users } = options.resolved ?? {};
  return text
    .replace(
      /<@!?(\d+)>/g,
      (_, id: string) => `@${(members?.get(id) ?? users?.get(id))?.displayName ?? t('unknown-person')}`,
    )
    .replace(/<@&(\d+)>/g, (_, id: string) => `@${guild.roles.cache.get(id)?.name ?? t('unknown-role')}`)
    .replace(/<#(\d+)>/g, (_, id: string) => `#${guild.channels.cache.get(id)?.name ?? t('unknown-channel')}`)
    .replace(/<a?(:\w+:)\d+>/g, '$1');
}
