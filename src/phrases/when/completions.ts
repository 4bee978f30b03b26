import { oneLine } from '../../runtime/strings.ts';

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

/** The text itself, then guesses at how it goes on. Many will not be readable, and the caller drops those. */
export function whenCompletions(text: string): string[] {
  const typed = oneLine(text);
  if (typed === '') return COMMON;
  const lower = typed.toLowerCase();
  const begun = /[a-z]*$/.exec(lower)?.[0] ?? '';
  const stem = typed.slice(0, typed.length - begun.length);
  const finished =
    begun === '' ? [] : WORDS.filter((word) => word.startsWith(begun)).map((word) => stem + word);
  const next = /\b(?:next|this|on|before|after|or)$/.test(lower)
    ? ['week', 'weekend', 'month', ...WEEKDAYS]
    : ENDINGS;
  return [
    typed,
    ...finished,
    ...(/\d ?[ap]?$/.test(lower) && !/[ap]m/.test(lower)
      ? ['pm', 'am'].map((half) => typed.replace(/[ap]?$/i, half))
      : []),
    ...COMMON.filter((value) => value.startsWith(lower)),
    ...next.map((word) => `${typed} ${word}`),
  ];
}
