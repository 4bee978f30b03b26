import type { Rewrite } from '../languages/vocabulary.ts';
import { TO } from './scanner.ts';
import { WEEKDAY } from './weekdays.ts';

/** Words that change nothing about the time. Only those listed are passed over. */
const ASIDES = [
  '(?:how|what) about|hbu|(?:lets|shall we|can we|could we) (?:say|do|try|meet|go for|aim for)|(?:i was |im )?thinking',
  'for (?:example|instance)|e\\.?g\\.?|say|like|maybe|mayb|perhaps|probably|prolly|probs?|possibly|ideally|preferably|pref|hopefully|if possible|if poss',
  'i (?:guess|think|reckon)|idk|imo|tbh|lol|lmao|ha(?:ha)+|hmm+|um+|uh+|ok(?:ay)?|yeah|tho|guys|yall|folks|everyone|anyone',
  'sharp|on the dot|exactly|precisely|prompt(?:ly)?|give or take|or (?:so|something|smth|sth|thereabouts)',
  '(?:works|work(?= (?:best )?for me)|is (?:good|fine|best)|would (?:work|be (?:good|great|best|ideal)))(?: (?:best )?for me)?$|then$|(?<=\\d |sharp )please$|thanks|thx',
].join('|');

const ASIDE = new RegExp(`(?:, ?)?(?<![\\w-])(?:${ASIDES})(?![\\w-]),?`, 'g');

const INSTEAD = '(?:but|maybe|perhaps|rather|(?:how|what) about|lets (?:say|do|try))';

const HOLIDAYS: Record<string, string> = {
  'december 31st': 'new years? eve|nye|hogmanay',
  'january 1st': 'new years? day',
  'december 24th': '(?:christmas|xmas) eve',
  'december 25th': '(?:christmas|xmas)(?: day)?',
  'december 26th': 'boxing day',
  'october 31st': 'halloween',
  'february 14th': '(?:st\\.? )?valentines(?: day)?',
  'march 17th': 'st\\.? (?:patricks|paddys)(?: day)?',
};

const DAY = `(?:this |next )?${WEEKDAY}|today|tomorrow`;
const PART = 'morning|afternoon|evening|night';
const CLOCK_AHEAD =
  '(?=,? (?:(?:at|@|around|from) ?)?(?:\\d{1,2}(?:[:.h]\\d\\d|h| ?[ap]m| hrs| oclock)|noon))';

/** The manners of chat, put into the grammar's words. */
export const CHAT_WORDS: readonly Rewrite[] = [
  [/^(?:like|say|maybe) (?=\d{1,2}$)|^(\d{1,2}) sharp$/g, 'at $1'],
  // In "not friday but saturday", the second day is the one that is wanted.
  [new RegExp(`^not (?:on )?${WEEKDAY}[,;.]? ${INSTEAD} (?!not\\b)`, 'g'), ''],
  [ASIDE, ' '],
  [/ +/g, ' '],
  [/^ | $| (?=,)/g, ''],
  ...Object.entries(HOLIDAYS).map(([date, names]): Rewrite => [new RegExp(`\\b(?:${names})\\b`, 'g'), date]),
  [/(?:\bat |@ ?)(?=(?:around|about|round|after) )/g, ''],
  [/\b(?:a?round about|round|circa|close to)(?= \d)/g, 'around'],
  [
    /\b(?:start(?:s|ing)?|kick ?off|doors(?: open)?|meet(?:ing)?|begins?|beginning) (?=at |@|around |\d{1,2}(?::\d\d| ?[ap]m))/g,
    '',
  ],
  [/(?<=\d|[ap]m) (?:start|kick ?off)$/g, ''],
  [/\bno earlier than\b|\bnot before\b/g, 'from'],
  [/\b(?:this )?upcoming\b/g, 'coming'],
  [new RegExp(`^(?=(?:week|fortnight) on ${WEEKDAY}\\b)`, 'g'), 'a '],
  [/(?<=\d)(?:ish|-ish| ish) ?([ap]m)\b|(?<=\d)([ap]m)ish\b/g, '$1$2'],
  [
    /(?<=(?:\b(?:at|around) |@ ?)\d{1,2}) (15|30|45)\b(?! ?(?:min|-|to))|(?<=(?<![:.\d])\b(?:1[0-2]|[1-9])) (15|30|45)(?= ?[ap]m\b)/g,
    ':$1$2',
  ],
  [new RegExp(`(?<=\\b(?:${WEEKDAY}|tomorrow)) am$`, 'g'), ' morning'],
  [
    new RegExp(`\\bnot this (${WEEKDAY}),? (?:but )?(?:the )?(?:next|1 after|following)(?: 1| \\1)?\\b`, 'g'),
    '$1 in 1 week',
  ],
  [
    new RegExp(
      `(?<=\\bnext week,? )(from|starting|after|before|until|till?|by) (?=${WEEKDAY}\\b(?! ?${TO}))`,
      'g',
    ),
    '$1 next ',
  ],
  [new RegExp(`\\b(early|late|mid) (?:on )?(${DAY}) (${PART})\\b`, 'g'), '$2 $1 $3'],
  [/\b(early|late) in the (morning|afternoon|evening)\b|\b(late) at (night)\b/g, '$1$3 $2$4'],
  [/\b(early|late) this (morning|afternoon|evening)\b/g, 'today $1 $2'],
  [/\bmorning early\b(?! [a-z]+ing)/g, 'early morning'],
  [/\blate tonight\b/g, 'today late night'],
  [/\bafter (?:dinner|supper|tea)\b(?!,? (?:at|around|@|\d))/g, 'after 8pm'],
  [/\bafter (?:dinner|supper|tea)\b/g, 'evening'],
  [/\b(?:just|shortly|right|a (?:bit|little)) (?=after|before)/g, ''],
  [/\b(?:one|1|some) (?=(?:day|morning|afternoon|evening|night) (?:this|next|in) )/g, 'any '],
  [/\b(?:over|for) (?=(?:the |this )?(?:weekend|lunch|brunch|dinner)\b)/g, ''],
  [/^later on today$|^today later$/g, 'today'],
  // In "friday evening, 8pm" the comma does not mean "or".
  [
    new RegExp(
      `\\b(${PART}|tonight)(?:,| -)(?= (?:(?:at|around|from|after|@) ?)?\\d[^,;]*$)(?!.*\\b(?:${DAY})s?\\b)`,
      'g',
    ),
    '$1',
  ],
  [new RegExp(`(?<=\\b(?:${WEEKDAY}|tomorrow)) pm$`, 'g'), ' afternoon'],
  [/\b(?:at )?some point\b/g, 'sometime'],
  [/(?<=^next \w+),? not this 1$/g, ''],
  [new RegExp(`\\b2 (${WEEKDAY})s from now\\b`, 'g'), '$1 in 1 week'],
  // "Sat 17 at 8pm" and "friday the 13" name a date, which the weekday then checks.
  [
    new RegExp(`(?<=\\b${WEEKDAY}\\.?,? )(\\d{1,2})(?:${CLOCK_AHEAD}|(?=,? (?:at|@|around) ?\\d))`, 'g'),
    '$1th',
  ],
  [
    new RegExp(`(?<=\\b${WEEKDAY}\\.?,? the )(\\d{1,2})(?=$|,| (?:at|@|around|from|in the|\\d))`, 'g'),
    '$1th',
  ],
];
