// A client shows `<@id>` as a name only if it happens to know that user, or if the message carries them. A message
// carries those who are mentioned in its content and allowed by `allowed_mentions`, and nobody from an embed.
import type { APIEmbed, APIEmbedField, JSONEncodable, MessageMentionOptions } from 'discord.js';
import { mention } from '../../text/markup.ts';

export const LONGEST_CONTENT = 2000;
const MOST_ALLOWED = 100;
/** Stands in for a heading where the embed has none and the message gives none. */
const SEE_BELOW = '↓';

export interface Words {
  content?: string;
  embeds?: readonly JSONEncodable<APIEmbed>[];
  /** Leads in the names of people who are under no heading of the embed. */
  namesHeading?: string;
  /** If given, the only people whom the message may carry. */
  insiderIds?: readonly string[] | undefined;
}

/** Members' own text holds no mention: it is escaped, or quoted as code. */
export function mentionedIn(text: string): string[] {
  return [...new Set([...text.matchAll(/\\.|`[^`]*`|<@(\d+)>/g)].flatMap(([, id]) => id ?? []))];
}

/**
 * The content, with a small line for those whom only an embed names. Each stands under the heading of their list, so
 * that the line cannot be taken for a list of its own. A reader's client knows the reader.
 */
export function contentWithNames(
  { content = '', embeds = [], namesHeading = SEE_BELOW }: Words,
  readerId?: string,
): string {
  const known = new Set([readerId, ...mentionedIn(content)]);
  let line = '';
  const joined = (last: string): string => [content, last && `-# ${last}`].filter(Boolean).join('\n');
  for (const { name, value } of embeds.flatMap(listsIn)) {
    const listed = mentionedIn(value);
    const others = listed.filter((id) => !known.has(id));
    const isPart = name !== '' && others.length < listed.length;
    const opening = `${line && ' · '}${name ? `${name}:` : namesHeading}${isPart ? ' …' : ''}`;
    for (const [index, id] of others.entries()) {
      const longer = `${line}${index === 0 ? opening : ''} ${mention(id)}`;
      if (joined(longer).length > LONGEST_CONTENT) return joined(line);
      line = longer;
      known.add(id);
    }
  }
  return joined(line);
}

function listsIn(embed: JSONEncodable<APIEmbed>): APIEmbedField[] {
  const { description = '', fields = [] } = embed.toJSON();
  return [...fields, { name: '', value: description }];
}

/** Options under which every name is readable. Only for edits and private replies, which notify nobody. */
export function readable(
  words: Words,
  readerId?: string,
): { content: string; allowedMentions: MessageMentionOptions } {
  const content = contentWithNames(words, readerId);
  const users = mentionedIn(content).filter(
    (id) => id !== readerId && (words.insiderIds?.includes(id) ?? true),
  );
  return { content, allowedMentions: { parse: [], users: users.slice(0, MOST_ALLOWED) } };
}
