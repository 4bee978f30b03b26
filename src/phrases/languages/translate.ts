import { calendarNames, nearDayNames } from './calendar-names.ts';
import { ENGLISH_NAMES } from './english-names.ts';
import { rewritten, spellingsOf, unaccented } from './spelling.ts';
import type { Vocabulary } from './vocabulary.ts';
import { WORD_ORDER } from './word-order.ts';

export interface Translation {
  /** In the grammar's words, with any others left in place. */
  text: string;
  /** The words that the language does not have. */
  unknown: string[];
  /** Whether it has any of the words. */
  recognised: boolean;
}

interface Dictionary {
  pattern: RegExp;
  meanings: Map<string, string>;
}

const NEAR_DAYS = ['2 days ago', 'yesterday', 'today', 'tomorrow', 'day after tomorrow'];
/** Every language writes these beside figures. */
const UNIVERSAL = /^(?:h|m|min|am|pm|th)$/;

function dictionaryOf(lists: readonly (readonly [meaning: string, list: string])[]): Dictionary {
  const meanings = new Map(
    lists.flatMap(([meaning, list]) => spellingsOf(list).map((word) => [word, meaning] as const)),
  );
  const sources = [...meanings.keys()]
    .sort((a, b) => b.length - a.length)
    .map(
      (word) =>
        `${/^\d/.test(word) ? '(?<![\\d:.])' : ''}${word.replaceAll('.', '\\.').replaceAll(' ', '[ -]')}`,
    );
  return { meanings, pattern: new RegExp(`(?<![a-zA-Z])(?:${sources.join('|')})(?![a-zA-Z])`, 'g') };
}

function wordsKnownToIntl(code: string): [meaning: string, list: string][] {
  const [long, short] = [calendarNames(code, 'long'), calendarNames(code, 'short')];
  const names = ENGLISH_NAMES.map((meaning, index): [string, string] => {
    const stem = short[index]?.replace('.', '');
    return [meaning, `${long[index]},${stem},${stem}.`];
  });
  const weekdays = names.slice(0, 7);
  return [
    ...names.slice(7),
    ...weekdays.map(([meaning], index): [string, string] => [`${meaning}s`, `${long[index]}s`]),
    // Later entries win, so a name that is both a month and a weekday is the weekday.
    ...weekdays,
    ...nearDayNames(code).map((name, index): [string, string] => [NEAR_DAYS[index] ?? '', name]),
  ];
}

const dictionaries = new Map<Vocabulary, { numbers: Dictionary; words: Dictionary }>();

function dictionariesOf(vocabulary: Vocabulary): { numbers: Dictionary; words: Dictionary } {
  const both = dictionaries.get(vocabulary) ?? {
    numbers: dictionaryOf(Object.entries(vocabulary.numbers)),
    words: dictionaryOf([...wordsKnownToIntl(vocabulary.code), ...Object.entries(vocabulary.words)]),
  };
  dictionaries.set(vocabulary, both);
  return both;
}

/** Puts tidied text into the grammar's words. Capitals mark what is done, so that no word is translated twice. */
export function translate(tidied: string, vocabulary: Vocabulary): Translation {
  const { numbers, words } = dictionariesOf(vocabulary);
  const plain = unaccented(tidied);
  const meaningIn = ({ meanings }: Dictionary, word: string): string =>
    meanings.get(word.replaceAll('-', ' '))?.toUpperCase() ?? word;
  const figures = plain.replace(numbers.pattern, (word: string, index: number) => {
    // After a date, "sept" and "dez" are months.
    const isMonth = words.meanings.has(word) && /\d(?:er)? (?:de )?$/.test(plain.slice(0, index));
    return isMonth ? word : meaningIn(numbers, word);
  });
  const marked = rewritten(figures, vocabulary.idioms).replace(words.pattern, (word) =>
    meaningIn(words, word),
  );
  return {
    text: rewritten(marked.toLowerCase(), WORD_ORDER),
    unknown: (marked.match(/\p{Ll}+/gu) ?? []).filter((word) => !UNIVERSAL.test(word)),
    recognised: marked !== plain,
  };
}
