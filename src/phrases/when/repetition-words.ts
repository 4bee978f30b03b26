import { refusal } from '../../text/refusal.ts';
import { WEEKDAY } from '../grammar/weekdays.ts';
import { rewritten } from '../languages/spelling.ts';
import type { Rewrite } from '../languages/vocabulary.ts';

/** How often the text says to meet, and the rest of it, which may name days and times. */
export interface RepetitionWords {
  every: 'week' | 'fortnight' | 'month';
  /** Which of the month's Fridays or weekends, where -1 is the last. */
  nth?: number;
  /** The day of the month. */
  date?: number;
  rest: string;
}

const DAY = `(?:${WEEKDAY}|weekend)s?\\b`;
const ORDINAL = '(?:first|second|third|fourth|last|[1-4](?:st|nd|rd|th))';
const ORDINALS = ['first', 'second', 'third', 'fourth'];

/** These leave "every week", "every fortnight" or "every month" wherever the text says one of them. */
const SYNONYMS: readonly Rewrite[] = [
  [/\beach\b/g, 'every'],
  [/\bonce (?:every|a|per|in)(?: the)? /g, 'every '],
  [
    new RegExp(`(?:every )?(${ORDINAL} ${DAY}(?: \\w+)??) (?:of |in )?(?:every |the |a )?month\\b`),
    'every month $1',
  ],
  [
    /\b(?:bi-? ?weekly|fortnightly|every (?:(?:other|second|2(?:nd|th)?) weeks?|1[45] days))\b/g,
    'every fortnight',
  ],
  [/\b(?:weekly|every (?:weeks|1 week|[78] days))\b/g, 'every week'],
  [/\b(?:monthly|every (?:months|1 month))\b/g, 'every month'],
  [
    new RegExp(`(?<!month.*)\\b(?:every (?:other|second|2(?:nd|th)?)|alternat(?:e|ing)) (?=${DAY})`),
    'every fortnight ',
  ],
  // "Every third friday" is left alone, since it may mean every three weeks.
  [new RegExp(`(?<!month.*)\\bevery (?=(?:first|1st|1th|last) ${DAY})`), 'every month '],
];

const HOW_OFTEN = /\bevery (week|fortnight|month)\b/;
const EVERY_DAY_NAMED = new RegExp(`\\bevery ${DAY}`);
const NTH_DAY = new RegExp(`(?:every |on )?(?:the )?\\b(${ORDINAL}) (?=${DAY})`);
const DATE = /(?<!(?:from|starting) (?:the )?)(?:\bon )?(?:the )?\b(\d{1,2})(?:st|nd|rd|th)\b(?: of\b)?/;
const UNSUPPORTED = new RegExp(
  '\\b(?:daily|nightly|yearly|annually|quarterly|bi-?monthly|(?:twice|\\d times)\\b|' +
    `every ?day|every (?!${DAY})\\w)`,
);
const SEVERAL_A_MONTH = new RegExp(`${ORDINAL}(?:,| and| &) (?:the )?${ORDINAL} ${DAY}`);

/** Whether text in the grammar's words speaks of repeating, whether or not a series can do so. */
export function speaksOfRepeating(text: string): boolean {
  const plain = rewritten(text, SYNONYMS);
  return /\bevery\b/.test(plain) || UNSUPPORTED.test(plain);
}

function nthOf(ordinal: string): number {
  if (ordinal === 'last') return -1;
  return ORDINALS.indexOf(ordinal) + 1 || Number.parseInt(ordinal, 10);
}

function trimmed(rest: string): string {
  return rest
    .replace(/\bweekend\b/g, 'weekends')
    .replace(/ +/g, ' ')
    .replace(/,(?= (?:from|starting) )/, '')
    .replace(/^(?:[ ,;:]|on\b)+|[ ,;]+$/g, '');
}

/** Finds "every other week" and the like in the grammar's words. It refuses a repetition that no series can keep. */
export function splitRepetition(text: string): RepetitionWords | undefined {
  const plain = rewritten(text, SYNONYMS);
  const named = HOW_OFTEN.exec(plain)?.[1];
  const rest = plain.replace(HOW_OFTEN, '');
  const [nthWords = '', ordinal] = (named === 'month' && NTH_DAY.exec(rest)) || [];
  if (SEVERAL_A_MONTH.test(text) || UNSUPPORTED.test(rest.replace(nthWords, '')))
    throw refusal('phrase-repeat-unsupported', { text });
  if (named === 'week' || named === 'fortnight') return { every: named, rest: trimmed(rest) };
  if (!named) return EVERY_DAY_NAMED.test(rest) ? { every: 'week', rest: trimmed(rest) } : undefined;
  if (ordinal) return { every: 'month', nth: nthOf(ordinal), rest: trimmed(rest.replace(nthWords, '')) };
  const [dateWords = '', date] = DATE.exec(rest) ?? [];
  if (date && (Number(date) < 1 || Number(date) > 31))
    throw refusal('phrase-no-such-date', { date: Number(date) });
  return { every: 'month', ...(date && { date: Number(date) }), rest: trimmed(rest.replace(dateWords, '')) };
}
