const LONGEST_QUOTE = 60;

/** Puts somebody's text on one line, without control or direction-changing characters. */
export function oneLine(text: string): string {
  return text
    .replace(/[\p{Cs}\u202a-\u202e\u2066-\u2069]/gu, '')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim();
}

/** Shortens text to `length` UTF-16 units without splitting a character. */
export function clip(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/\p{Cs}$/u, '')}…`;
}

/** Somebody's text as inline code, which is inert in Discord and readable in a terminal. */
export function quoted(text: string): string {
  return `\`${clip(oneLine(text).replaceAll('`', "'"), LONGEST_QUOTE) || ' '}\``;
}

/** A setting without the spaces and quotes around it. `docker run --env-file` and hosts' forms pass quotes on. */
export function unquoted(text: string): string {
  return text
    .trim()
    .replace(/^(?:"(.*)"|'(.*)'|“(.*)”|‘(.*)’)$/s, '$1$2$3$4')
    .trim();
}
