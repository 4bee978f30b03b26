import type { APIEmbedField } from 'discord.js';
import type { Text } from '../../text/catalogue.ts';
import { mention } from '../../text/markup.ts';

/** This many mentions fit in the 1,024 characters of an embed's field. */
const MOST_LISTED = 40;
/** This many fit beside a title in the 2,000 characters of a message's content, which makes them readable. */
const MOST_IN_MESSAGE = 75;

/** How many one more list may name, in a message that has these lists. */
export function roomBeside(...lists: (readonly string[])[]): number {
  const named = lists.reduce((sum, { length }) => sum + Math.min(length, MOST_LISTED), 0);
  return Math.min(MOST_LISTED, MOST_IN_MESSAGE - named);
}

/** A list of people under a heading with their number. An empty list takes no room. */
export function peopleField(
  t: Text,
  list: string,
  userIds: readonly string[],
  most = MOST_LISTED,
): APIEmbedField[] {
  if (userIds.length === 0) return [];
  const unlisted = userIds.length - most;
  const more = unlisted > 0 ? [t('invitation-list-more', { count: unlisted })] : [];
  const value = [...userIds.slice(0, most).map(mention), ...more].join(' ');
  return [{ name: t('invitation-list-heading', { list, count: userIds.length }), value }];
}
