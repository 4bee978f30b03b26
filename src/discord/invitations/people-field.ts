import type { APIEmbedField } from 'discord.js';
import type { Text } from '../../text/catalogue.ts';
import { mention } from '../../text/markup.ts';

/** More names than this are no longer read on a phone, and this many fit in the 1,024 characters of a field. */
const MOST_LISTED = 25;
/**
 * This many mentions fit in a message's 2,000 characters beside a title and headings. A phone shows a name in an embed
 * only if the message's content mentions that person too.
 */
export const MOST_IN_MESSAGE = 66;

export type PeopleList = readonly [heading: string, userIds: readonly string[]];

/**
 * Lists of people, each under a heading with their number. An empty one takes no room, and long ones are cut.
 * `headlineIds` are named in the content whether or not they are listed.
 */
export function peopleFields(
  t: Text,
  lists: readonly PeopleList[],
  headlineIds: readonly string[] = [],
): { fields: APIEmbedField[]; isCut: boolean } {
  const shown = lists.filter(([, userIds]) => userIds.length > 0);
  const namedAt = (most: number): number =>
    new Set([...headlineIds, ...shown.flatMap(([, userIds]) => userIds.slice(0, most))]).size;
  let most = MOST_LISTED;
  while (most > 1 && namedAt(most) > MOST_IN_MESSAGE) most--;
  const fields = shown.map(([list, userIds]) => {
    const more = userIds.length > most ? [t('invitation-list-more', { count: userIds.length - most })] : [];
    const value = [...userIds.slice(0, most).map(mention), ...more].join(' ');
    return { name: t('invitation-list-heading', { list, count: userIds.length }), value };
  });
  return { fields, isCut: shown.some(([, userIds]) => userIds.length > most) };
}
