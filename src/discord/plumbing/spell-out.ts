import type { ChatInputCommandInteraction } from 'discord.js';

/**
 * Typed text as its author saw it. Discord sends a picked person, role, channel or emoji as an id, which would
 * show as digits in a title or a calendar file.
 */
export function spellOut(text: string, { options, guild }: ChatInputCommandInteraction<'cached'>): string {
  const { members, users } = options.resolved ?? {};
  return text
    .replace(
      /<@!?(\d+)>/g,
      (_, id: string) => `@${(members?.get(id) ?? users?.get(id))?.displayName ?? 'someone'}`,
    )
    .replace(/<@&(\d+)>/g, (_, id: string) => `@${guild.roles.cache.get(id)?.name ?? 'a role'}`)
    .replace(/<#(\d+)>/g, (_, id: string) => `#${guild.channels.cache.get(id)?.name ?? 'a channel'}`)
    .replace(/<a?(:\w+:)\d+>/g, '$1');
}
