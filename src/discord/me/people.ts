import type { ChatInputCommandInteraction } from 'discord.js';
import { refusal } from '../../text/refusal.ts';

/** Whom a member wants on, or off, one of their lists. */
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
