import { MONTH, WEEKDAY } from './english-names.ts';
import type { Rewrite } from './vocabulary.ts';

const ORDINAL = '\\d(?:st|th)';
const FIGURES_DATE = '\\d/\\d+(?:/\\d+)?';
const DAY_BEHIND = `(?:\\b(?:${WEEKDAY}s?|${MONTH}(?: \\d{4})?|today|tomorrow)|${ORDINAL}|${FIGURES_DATE}|\\d{4}-\\d\\d-\\d\\d|\\d\\.\\d+\\.\\d*)`;
const DAY_AHEAD = `(?:on )?(?:(?:${WEEKDAY}s?|tomorrow)\\b|\\d+(?:st|th|/\\d| (?:of )?${MONTH}\\b)|\\d{4}-|\\d+\\.\\d+\\.)`;
const TIME_BEHIND =
  '(?:(?:\\d(?:h| hrs| oclock| ?[ap]m|>)?|\\bnoon|midnight)(?: and a (?:half|quarter))?(?: in the \\w+)?)';
const TIME_AHEAD = '(?:[\\d<]|noon|midnight)';

/** Turns words that were translated one by one into the phrases that the grammar knows. */
export const WORD_ORDER: readonly Rewrite[] = [
  [/ +/g, ' '],
  [/^ | $| (?=,)/g, ''],
  [/(?<=\d) h\b/g, 'h'],
  [/(?<=\d)hrs\b/g, ' hrs'],
  [/(?<![\d.])(\d{1,2})\.(\d\d)(?=(?: ?(?:-|until) ?[\d.:]+)?(?:h| hrs)\b)/g, '$1:$2'],
  [/(?<![\d:.])(\d{1,2})(?:h| hrs) ([0-5]\d)(?=$|[,-]| (?:-|unto|until|and|or|in|for)(?![a-z]))/g, '$1h$2'],
  [new RegExp(`(?<=${DAY_BEHIND} |\\d )unto(?= ${DAY_AHEAD})`, 'g'), 'to'],
  [new RegExp(`(?<=${TIME_BEHIND} )(?<!${DAY_BEHIND} )unto(?= ${TIME_AHEAD})`, 'g'), 'to'],
  [new RegExp(`(?<=${TIME_BEHIND} )unto(?= ${WEEKDAY}\\b)`, 'g'), 'to'],
  [/\bunto (?=(?:start|middle|end) of)/g, ''],
  [/\bunto\b/g, 'at'],
  [
    new RegExp(
      `(?<!\\b(?:start|middle|end|rest) )\\bof (?=(?!\\d{4})${TIME_AHEAD}.*(?:-| to | until ))`,
      'g',
    ),
    'from ',
  ],
  [/(?<!\b(?:start|middle|end|rest) )\bof /g, ''],
  [/\b(to|until|from|after|before|between|and|of) (?:on|at) /g, '$1 '],
  [/\bat (?=around )/g, ''],
  // In English "saturday 4h" looks like a length, but these languages write a time that way.
  [new RegExp(`(?<=\\b(?:${WEEKDAY}|today|tomorrow) )(?=[1-4]h(?:[0-5]\\d)?$)`, 'g'), 'at '],
  [/\bfrom (?=.* onwards$)/g, ''],
  [/\b(?:on|in) (?=this |next (?:week|month)\b)/g, ''],
  [/(?<=^|from )\d{1,2}(?= ?(?:to|until|-) ?\d+\/\d)/g, '$&th'],
  [new RegExp(`\\b(week|weekend) (?:on |from )?(?=\\d+(?:st|th|/\\d| ${MONTH}))`, 'g'), '$1 of '],
  [
    new RegExp(
      `\\b(?:1st|first) (?=(?:${WEEKDAY}|weekend) (?:of |in )?(?:${MONTH}|(?:this |next )?month))`,
      'g',
    ),
    'first ',
  ],
  [/\b1 (?=(?:morning|afternoon|evening|night)\b(?! of))(?=.* (?:week|weekend|month))/g, 'any '],
  [
    /(?<!day )\bin (week|month)\b(?! (?:of|after|next|\d))(?<!\b(?:every|first|second|third|fourth|last)\b.*)/g,
    'this $1',
  ],
  [/\bwithin (?=[a-z]+day\b|tomorrow|this weekend|end of)/g, 'by '],
  [/\bevery every\b/g, 'every'],
  [new RegExp(`\\b(${WEEKDAY}) (morning|noon|afternoon|evening) (in \\d weeks?)`, 'g'), '$1 $3 $2'],
  [/(?<=\bof)-/g, ' '],
  [new RegExp(`\\b(week|weekend|month|${WEEKDAY}) (next|last)\\b(?! week\\b| month)`, 'g'), '$2 $1'],
  [/\b(\d+) next\b(?= days| weeks| month)/g, 'next $1'],
  [new RegExp(`\\b(first|second|third|last) week (?=${MONTH}\\b)`, 'g'), '$1 week of '],
];
