import type { Rewrite } from './vocabulary.ts';

/** In lower case, without accents. */
export function unaccented(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replaceAll('ß', 'ss')
    .replaceAll('’', "'");
}

/** How the words of a list may be typed, once accents are gone: "früh" is "fruh" or "frueh". */
export function spellingsOf(list: string): string[] {
  return list
    .toLowerCase()
    .split(',')
    .flatMap((word) => [word, word.replace(/[äöü]/g, '$&e')])
    .map((word) => unaccented(word).replaceAll("'", '').replaceAll('-', ' '));
}

export function rewritten(text: string, rewrites: readonly Rewrite[]): string {
  return rewrites.reduce((sofar, [pattern, replacement]) => sofar.replace(pattern, replacement), text);
}
