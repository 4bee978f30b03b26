import ICAL from 'ical.js';

/** One unfolded line of the file (RFC 5545, 3.1). */
export interface ContentLine {
  /** In upper case. */
  name: string;
  text: string;
  /** Where it begins in the file, counting from 1. */
  number: number;
}

export interface Property {
  /** By lower-case name. */
  params: Readonly<Record<string, string | undefined>>;
  value: string;
}

const LF = 10;
const CR = 13;
const TAB = 9;
const SPACE = 32;

/**
 * The lines whose name is `wanted`. Most of a feed is titles and descriptions, which are passed over
 * unparsed. That is quicker than `ICAL.parse`, which also rejects a whole feed for one stray line.
 */
export function* contentLines(file: string, wanted: ReadonlySet<string>): Generator<ContentLine> {
  const source = mend(file);
  const lineBreak = /[\r\n]/g;
  let number = 1;
  for (let start = 0, end = 0; start < source.length; start = end) {
    const firstNumber = number;
    let textEnd = start;
    let folded = false;
    for (;;) {
      lineBreak.lastIndex = end;
      textEnd = lineBreak.test(source) ? lineBreak.lastIndex - 1 : source.length;
      let next = source.charCodeAt(textEnd);
      for (end = textEnd; next === CR || next === LF; ) {
        const current = next;
        next = source.charCodeAt(++end);
        if (current === LF || (next !== LF && next !== CR)) number++;
      }
      if (next !== SPACE && next !== TAB) break;
      folded = true;
    }
    const raw = source.slice(start, textEnd);
    const text = folded ? raw.replace(/[\r\n]+[ \t]/g, '') : raw;
    const name = /^[\w-]+(?=[ \t]*[:;])/.exec(text)?.[0].toUpperCase();
    if (name && wanted.has(name)) yield { name, text, number: firstNumber };
  }
}

/** Undoes what pasting and joining files does to the beginnings of lines. */
function mend(file: string): string {
  // Byte order marks and missing line breaks end up in the middle when files are joined.
  const apart = file.replace(
    /(?:(END:VCALENDAR)(?:\xef\xbb\xbf)?|\xef\xbb\xbf)(?=BEGIN:VCALENDAR)/gi,
    (_, end) => (end ? `${end}\n` : ''),
  );
  const unmarked = apart.replace(/^(?:\xef\xbb\xbf|[ \t])+/, '');
  // Indented lines would otherwise be taken for folds, and their events would vanish unreported.
  const indented = /BEGIN:VEVENT[ \t]*[\r\n]+[ \t]+[\w-]+[:;]/i.test(unmarked);
  return indented ? unmarked.replace(/^[ \t]+(?=[\w-]+[:;])/gm, '') : unmarked;
}

/** With no types to convert to, ical.js leaves values as they were written. */
const UNTYPED = { name: 'untyped', value: {}, param: {}, property: {}, propertyGroups: false };

/** A line's parameters and value. The value is empty if the line is malformed. */
export function parseProperty({ text }: ContentLine): Property {
  const delimiter = text.search(/[:;]/);
  if (text[delimiter] === ':') return { params: {}, value: text.slice(delimiter + 1).trim() };
  try {
    const [, params, , value] = ICAL.parse.property(text, UNTYPED);
    return { params, value: value.trim() };
  } catch {
    return { params: {}, value: text.slice(text.lastIndexOf(':') + 1).trim() };
  }
}
