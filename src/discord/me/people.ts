import type { ChatInputCommandInteraction } from 'discord.js';
import { refusal } from '../../text/refusal.ts';

/** The user in the `member` option, and whether to put them on the list or take them off. */
export function chosenMember({
  options,
  user,
}: ChatInputCommandInteraction): { userId: string; listed: boolean } | undefined {
  const chosen = options.getUser('member');
  if (!chosen) return undefined;
  if (chosen.id === user.id) throw refusal('me-picked-self');
  if (chosen.bot) throw refusal('me-picked-bot');
  return { userId: chosen.id, listed: !options.getBoolean('remove') };
}

/** People in an order that says nothing about closeness. */
export function unranked(userIds: readonly string[]): string[] {
  return userIds.toSorted();
}
