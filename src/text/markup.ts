import { oneLine } from '../runtime/strings.ts';

/**
 * A member's text, made to show as typed wherever Discord renders Markdown: no formatting, masked link,
 * mention or timestamp comes out of it. It can grow to twice its length.
 */
export function plain(text: string): string {
  return oneLine(text)
    .split(/(https?:\/\/[^\s<>[\]()`*|\\]+)/)
    .map((part, index) => (index % 2 === 1 ? part : escapeMarkup(part)))
    .join('');
}

/** Bare web addresses are spared by the caller, since a backslash inside one would break it. */
function escapeMarkup(text: string): string {
  return text.replace(/[\\*_~`|[\]<>]|^[#-]/g, '\\$&').replace(/^(\d+)\. /, '$1\\. ');
}

/** `F` in full, `f` without the weekday, `D` the date, `t` the time, `R` relative. */
export type TimeStyle = 'F' | 'f' | 'D' | 't' | 'R';

/** An instant that each reader sees in their own zone. */
export function timestamp(atMs: number, style: TimeStyle = 'F'): string {
  return `<t:${Math.floor(atMs / 1000)}:${style}>`;
}

export function mention(userId: string): string {
  return `<@${userId}>`;
}

export function roleMention(roleId: string): string {
  return `<@&${roleId}>`;
}

export function channelMention(channelId: string): string {
  return `<#${channelId}>`;
}

/** Turns each `/command`, with any options after it left as code, into a mention that can be tapped. */
export function mentionCommands(words: string, commandIds: ReadonlyMap<string, string>): string {
  return words.replace(
    /`\/([a-z]+(?: [a-z]+)?)(?: ([a-z-]+: [^`]+))?`/g,
    (written, name: string, options?: string) => {
      const id = commandIds.get(name);
      if (!id) return written;
      return options ? `</${name}:${id}> \`${options}\`` : `</${name}:${id}>`;
    },
  );
}
