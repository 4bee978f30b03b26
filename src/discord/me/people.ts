import type { ChatInputCommandInteraction } from 'discord.js';
import { listOf, mention } from '../../text/markup.ts';
import { Refusal } from '../../text/refusal.ts';

/** Whom a member wants on, or off, one of their lists. */
export function chosenMember({
  options,
  user,
}: ChatInputCommandInteraction): { userId: string; listed: boolean } | undefined {
  const chosen = options.getUser('member');
  if (!chosen) return undefined;
  if (chosen.id === user.id) throw new Refusal('That is you. Pick someone else as `member`.');
  if (chosen.bot) throw new Refusal('That is a bot, and bots are never invited. Pick a person as `member`.');
  return { userId: chosen.id, listed: !options.getBoolean('remove') };
}

/** Mentions in an order that says nothing about closeness. */
export function people(userIds: readonly string[]): string {
  return listOf(userIds.toSorted().map(mention));
}
