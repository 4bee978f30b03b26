import ICAL from 'ical.js';
import { MAX_LINE_BYTES } from '../limits.ts';

/** One unfolded line of the file (RFC 5545, 3.1). */
export interface ContentLine {
  /** In upper case. */
  name: string;
  text: string;
  /** Where it begins in the file. */
  offset: number;
  /** Whether it is too long, so that `text` is only its beginning. */
  isCut: boolean;
}

export interface Property {
  /** By lower-case name. */
  params: Readonly<Record<string, string | undefined>>;
  value: string;
}

/**
 * Visits the lines that have one of these names. Most of a feed is titles and descriptions, which the search
 * passes over. That is far quicker than `ICAL.parse`, which also rejects a whole feed for one stray line.
 * `visit` may give an offset to skip ahead to.
 */
export function forEachLine(
  file: string,
  names: readonly string[],
  visit: (line: ContentLine) => number | undefined,
): void {
  const wanted = new Map(names.map((name) => [name, name]));
  // A line whose name is itself folded has to be unfolded to see what it is.
  const lineStart = new RegExp(
    `^(?:(?:${names.join('|')})(?=[ \\t]*[:;]).*|[\\w-]+(?=[\\r\\n]+[ \\t]))`,
    'gim',
  );
  const fold = /[\r\n]+[ \t]/y;
  const lineEnd = /[\r\n](?![\r\n \t])/g;
  for (let match = lineStart.exec(file); match; match = lineStart.exec(file)) {
    fold.lastIndex = lineEnd.lastIndex = lineStart.lastIndex;
    const isFolded = fold.test(file);
    if (isFolded) lineStart.lastIndex = lineEnd.test(file) ? lineEnd.lastIndex : file.length;
    const offset = match.index;
    const isCut = lineStart.lastIndex - offset > MAX_LINE_BYTES;
    const raw = file.slice(offset, isCut ? offset + MAX_LINE_BYTES : lineStart.lastIndex);
    const text = isFolded ? raw.replace(/[\r\n]+[ \t]?/g, '') : raw;
    const written = text.slice(0, text.search(/[:; \t]|$/));
    const name = wanted.get(written) ?? wanted.get(written.toUpperCase());
    if (name) lineStart.lastIndex = visit({ name, text, offset, isCut }) ?? lineStart.lastIndex;
  }
}

/** Counts from 1, as an editor does. */
export function lineNumberAt(file: string, offset: number): number {
  const lineBreak = /\r*\n|\r+/g;
  let number = 1;
  while (lineBreak.test(file) && lineBreak.lastIndex <= offset) number++;
  return number;
}

const NONE = {};

/** With no types to convert to, ical.js leaves values as they were written. */
const UNTYPED = { name: 'untyped', value: {}, param: {}, property: {}, propertyGroups: false };

/** ical.js takes quadratic time over a line's parameters, so it sees only this much. */
const LONGEST_PARAMETERS = 1000;

/** A line's parameters and value. The value is empty if the line is malformed. */
export function parseProperty({ name, text }: ContentLine): Property {
  if (text[name.length] === ':') return { params: NONE, value: text.slice(name.length + 1).trim() };
  try {
    const [, params, , value] = ICAL.parse.property(text.slice(0, LONGEST_PARAMETERS), UNTYPED);
    return { params, value: (value + text.slice(LONGEST_PARAMETERS)).trim() };
  } catch {
    return { params: NONE, value: text.slice(text.lastIndexOf(':') + 1).trim() };
  }
}
