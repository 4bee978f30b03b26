import { oneLine } from '../../runtime/strings.ts';
import { calendarNames, nearDayNames } from '../languages/calendar-names.ts';
import { vocabularyOf } from '../languages/languages.ts';
import { unaccented } from '../languages/spelling.ts';
import { translate } from '../languages/translate.ts';
import type { Vocabulary } from '../languages/vocabulary.ts';

const WEEKDAYS = 'monday tuesday wednesday thursday friday saturday sunday'.split(' ');
const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);

const COMMON = [
  'tonight',
  'tomorrow evening',
  'this weekend',
  'friday evening',
  'saturday 7pm',
  'next week',
  'next week evenings',
  'next weekend',
  'weekday lunchtimes',
  'this month',
];

const WORDS = [
  ...['today', 'tonight', 'tomorrow', 'week', 'weekend', 'weekdays', 'month', 'days', 'weeks'],
  ...['evening', 'morning', 'afternoon', 'lunchtime', 'night'],
  ...WEEKDAYS,
  ...MONTHS,
];

const ENDINGS = ['evening', 'afternoon', 'morning', '7pm'];

function localCompletions(typed: string, vocabulary: Vocabulary): string[] {
  const { code, completions } = vocabulary;
  const stem = typed.replace(/\p{L}*$/u, '');
  const begins = (start: string) => (whole: string) => unaccented(whole).startsWith(unaccented(start));
  const words = [...nearDayNames(code).slice(2), ...completions.words, ...calendarNames(code, 'long')];
  const finished = stem === typed ? [] : words.filter(begins(typed.slice(stem.length)));
  return [
    ...finished.map((word) => stem + word),
    ...completions.common.filter(begins(typed)),
    ...(translate(typed, vocabulary).unknown.length > 0
      ? []
      : completions.endings.map((ending) => `${typed} ${ending}`)),
  ];
}

/** The text itself, then guesses at how it goes on. Many will not be readable, and the caller drops those. */
export function whenCompletions(text: string, locale: string | undefined): readonly string[] {
  const typed = oneLine(text);
  const vocabulary = vocabularyOf(locale);
  if (typed === '') return vocabulary?.completions.common ?? COMMON;
  if (!vocabulary) return [typed, ...englishCompletions(typed)];
  const inEnglish = translate(typed, vocabulary).unknown.length > 0 ? englishCompletions(typed) : [];
  return [typed, ...localCompletions(typed, vocabulary), ...inEnglish];
}

function englishCompletions(typed: string): string[] {
  const lower = typed.toLowerCase();
  const begun = /[a-z]*$/.exec(lower)?.[0] ?? '';
  const stem = typed.slice(0, typed.length - begun.length);
  const finished =
    begun === '' ? [] : WORDS.filter((word) => word.startsWith(begun)).map((word) => stem + word);
  const next = /\b(?:next|this|on|before|after|or)$/.test(lower)
    ? ['week', 'weekend', 'month', ...WEEKDAYS]
    : ENDINGS;
  return [
    ...finished,
    ...(/\d ?[ap]?$/.test(lower) && !/[ap]m/.test(lower)
      ? ['pm', 'am'].map((half) => typed.replace(/[ap]?$/i, half))
      : []),
    ...COMMON.filter((value) => value.startsWith(lower)),
    ...next.map((word) => `${typed} ${word}`),
  ];
}
