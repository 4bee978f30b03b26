// A client shows `<@id>` as digits unless the message's `mentions` carry that user, or it has met them elsewhere.
import type { Message } from './model.ts';
import type { Platform } from './platform.ts';
import { embedTexts, flatten } from './rules.ts';

/** What is wrong with the names in a message, for a reader who knows only themselves and its author. */
export function unreadableNames(message: Message): string[] {
  const { author, viewer, channel, content, embeds, components, mentionIds } = message;
  // In a thread, carrying somebody would add them to it, so a name may have to stay unreadable.
  if (channel.thread && !viewer) return [];
  const known = [author.id, viewer?.id, channel.recipient?.id, ...mentionIds];
  const texts = [content, ...embeds.flatMap(embedTexts), ...flatten(components).map((part) => part.content)];
  // After a backslash, or in code, it is only text.
  const ids = texts.flatMap((text) =>
    [...(text ?? '').matchAll(/\\.|`[^`]*`|<@!?(\d+)>/g)].flatMap(([, id]) => id ?? []),
  );
  return [...new Set(ids)]
    .filter((id) => !known.includes(id))
    .map((id) => `<@${id}> may show as digits in: ${texts.join(' ').slice(0, 120)}`);
}

/** A new public message cannot carry somebody without pinging them, so it is judged by how the bot leaves it. */
export function namesLeftUnreadable({ channels, bot }: Platform): string[] {
  return [...channels.values()]
    .flatMap(({ messages }) => messages)
    .filter(({ author, viewer, editedAt }) => author === bot && !viewer && editedAt === undefined)
    .flatMap(unreadableNames);
}
