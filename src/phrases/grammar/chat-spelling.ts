import { rewritten } from '../languages/spelling.ts';
import type { Rewrite } from '../languages/vocabulary.ts';
import { CHAT_WORDS } from './chat-words.ts';
import { TO } from './scanner.ts';
import { WEEKDAY } from './weekdays.ts';

const SPELLINGS: Record<string, string> = {
  today: '2day|tdy|tday',
  tonight: 'tn|2ni(?:te|ght)|toni(?:te|ght|gt|hgt)|tngh?t|tonght|2nt',
  tomorrow: '(?:2|to|t)mm?[oa]?rr?(?:ow?|w)|2mor|2m[ao]rr?ow?|2mo?z|tomoz|tomo|tomm?|tmo',
  monday: 'mondy',
  tuesday: 'teusday|tusday|tuseday',
  wednesday: 'wedensday|wensday|wendsday|wednsday|wendesday|wedsday',
  thursday: 'thrusday|thurday|thursay|thrs',
  friday: 'firday|fridy|friady',
  saturday: 'saterday|saturady|satuday|satruday',
  february: 'febuary',
  weekend: 'wke?nd|weeknd|w/e|week end',
  weekdays: 'wk ?days?',
  weeknights: '(?:wk|week) ?ni(?:te|ght)s|(?:school|work) nights',
  week: 'wk',
  weeks: 'wks',
  next: 'nxt',
  this: 'dis|ths',
  sunday: 'sundy|sundya',
  until: 'untill',
  morning: 'morn|mornin',
  afternoon: 'arvos?|aftn|aftrnoon|avo',
  evening: 'evenin|evng|evo',
  night: 'nites?',
  before: 'b4',
  between: 'btwn|b/w',
  after: 'aftr',
  around: 'approx(?:imately|\\.)?|arnd|roughly|abt',
  please: 'pls|plz',
  asap: 'as (?:soon|early) as (?:possible|poss|we can)|a\\.s\\.a\\.p|(?:the )?(?:soonest|earliest)(?: possible)?',
};

const TIME = '\\d{1,2}(?:[:.]\\d\\d)?';
const PART = '(?:h| hrs| oclock)? (?:in the (morning|afternoon|evening)|at night)\\b';
/** The end of a range, as in "10 to 2 in the afternoon", or its start, as in "10 in the morning to 2". */
const END_WITH_PART = new RegExp(
  `(?<![\\d:.])(?<=(?:[5-9]|1\\d)(?:[:.]\\d\\d)?(?:h| hrs|[ap]m)?(?:${PART.replace('(morning', '(?:morning')})? ?${TO} ?)(${TIME})${PART}|` +
    `(?<![\\d:.])(${TIME})${PART}(?= ?${TO} ?(?:\\d|noon|midnight))`,
  'g',
);

const LETTER_DAYS: Record<string, string> = {
  m: 'mon',
  t: 'tue',
  tu: 'tue',
  w: 'wed',
  r: 'thu',
  th: 'thu',
  f: 'fri',
  sa: 'sat',
  su: 'sun',
};
const LETTER = '(?:th|tu|sa|su|[mtwrf])';
/** "MWF", "TTh", "T/Th" and "M-Th". Run together, the letters must be in the order of the week. */
const LETTERS = new RegExp(
  `(?<![\\w'/-])(?:${LETTER}(?: ?[/,&-] ?${LETTER})+|(?=[a-z]{2})m?(?:tu?)?w?(?:th|r)?f?(?:sa)?(?:su)?)(?![\\w/-])`,
  'g',
);

const REWRITES: readonly Rewrite[] = [
  ...Object.entries(SPELLINGS).map(
    ([word, others]): Rewrite => [new RegExp(`\\b(?:${others})\\b`, 'g'), word],
  ),
  ...CHAT_WORDS,
  [new RegExp(`\\bno (?=(?:${WEEKDAY}|weekday|weekend)s?\\b)`, 'g'), 'not '],
  [/\b(this (week|weekend|month) (?:or|and|&) next)\b(?! [wm])/g, '$1 $2'],
  [/\bthis ((?:or|and|&) next (week|weekend|month))\b/g, 'this $2 $1'],
  [/(?<=\d) o clock\b/g, ' oclock'],
  [/\btwenty[ -]5(?= (?:past|after|to) )/g, '25 min'],
  [/\btwenty(?= (?:past|after|to) )/g, '20 min'],
  [/\b(\d{1,2})[ -]thirty\b(?! min)/g, '$1:30'],
  [/\b(\d{1,2})[ -]fifteen\b(?! min)/g, '$1:15'],
  [/\b(\d{1,2})[ -]forty[ -]5\b(?! min)/g, '$1:45'],
];

function withHalfOfDay(match: string, time: string, part: string | undefined): string {
  const hour = Number.parseInt(time, 10);
  if (hour > 12 || hour === 0) return match;
  const pastMidnight = part !== 'afternoon' && (hour === 12 || hour < 5);
  return time + (part === 'morning' ? (hour === 12 ? 'pm' : 'am') : pastMidnight ? 'am' : 'pm');
}

/** Spells out the shorthand of chat in tidied text. */
export function respell(text: string): string {
  return rewritten(text, REWRITES)
    .replace(LETTERS, (letters) =>
      letters.replace(new RegExp(LETTER, 'g'), (letter) => `${LETTER_DAYS[letter]} `).trim(),
    )
    .replace(END_WITH_PART, (match, end, endPart, start, startPart) =>
      withHalfOfDay(match, end ?? start, endPart ?? startPart),
    );
}
