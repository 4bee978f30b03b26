import type { APIEmbedField } from 'discord.js';
import type { Text } from '../../text/catalogue.ts';
import { mention } from '../../text/markup.ts';

/** This many mentions fit in the 1,024 characters of an embed's field. */
const MOST_LISTED = 40;

/** A list of people under a heading with their number. An empty list takes no room. */
export function peopleField(t: Text, list: string, userIds: readonly string[]): APIEmbedField[] {
  if (userIds.length === 0) return [];
  const unlisted = userIds.length - MOST_LISTED;
  const more = unlisted > 0 ? [t('invitation-list-more', { count: unlisted })] : [];
  const value = [...userIds.slice(0, MOST_LISTED).map(mention), ...more].join(' ');
  return [{ name: t('invitation-list-heading', { list, count: userIds.length }), value }];
}
