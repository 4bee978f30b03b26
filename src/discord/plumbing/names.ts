// A client shows `<@id>` as a name only if it happens to know that user, or if the message carries them. A message
// carries those who are mentioned in its content and allowed by `allowed_mentions`, and nobody from an embed.
import type { APIEmbed, JSONEncodable, MessageMentionOptions } from 'discord.js';
import { mention } from '../../text/markup.ts';

export const LONGEST_CONTENT = 2000;
const MOST_ALLOWED = 100;
const SMALL_LINE = '-# 👥';

export interface Words {
  content?: string;
  embeds?: readonly JSONEncodable<APIEmbed>[];
}

/** Members' own text holds no mention: it is escaped, or quoted as code. */
export function mentionedIn(text: string): string[] {
  return [...new Set([...text.matchAll(/\\.|`[^`]*`|<@(\d+)>/g)].flatMap(([, id]) => id ?? []))];
}

/** The content, with a small line for those whom only an embed names. A reader's client knows the reader. */
export function contentWithNames({ content = '', embeds = [] }: Words, readerId?: string): string {
  const known = [readerId, ...mentionedIn(content)];
  const texts = embeds.flatMap((embed) => {
    const { description = '', fields = [] } = embed.toJSON();
    return [description, ...fields.map(({ value }) => value)];
  });
  const others = [...new Set(texts.flatMap(mentionedIn))].filter((id) => !known.includes(id));
  for (let count = others.length; count > 0; count--) {
    const line = [SMALL_LINE, ...others.slice(0, count).map(mention)].join(' ');
    const whole = content ? `${content}\n${line}` : line;
    if (whole.length <= LONGEST_CONTENT) return whole;
  }
  return content;
}

/** Options under which every name is readable. Only for edits and private replies, which notify nobody. */
export function readable(
  words: Words,
  readerId?: string,
): { content: string; allowedMentions: MessageMentionOptions } {
  const content = contentWithNames(words, readerId);
  const users = mentionedIn(content).filter((id) => id !== readerId);
  return { content, allowedMentions: { parse: [], users: users.slice(0, MOST_ALLOWED) } };
}
