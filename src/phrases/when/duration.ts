import { oneLine } from '../../runtime/strings.ts';
import type { Text } from '../../text/catalogue.ts';
import { type Message, message } from '../../text/message.ts';
import { refusal } from '../../text/refusal.ts';
import { DAY_MINUTES } from '../../time/day.ts';
import { readOrAdvise } from '../grammar/examples.ts';
import { tidy } from '../grammar/scanner.ts';
import { type Suggestion, suggest } from '../grammar/suggestion.ts';

const SHORTEST_MINUTES = 15;
const COMMON = ['30 min', '45 min', '1h', '90 min', '1h30', '2h', '2h30', '3h', '4h', '6h', '8h'];
/** A number with no unit is hours up to here, and minutes beyond. */
const MOST_BARE_HOURS = 12;

const NUMBER = '(\\d+(?:[.,]\\d+)?|\\.\\d+)';
const HOURS = ' ?(?:h|hrs?|hours?)';
const MINUTES = ' ?(?:m|mins?|minutes?)';

const IN_WORDS: [RegExp, string][] = [
  [/^(?:for |about |around )+|\.$/g, ''],
  [/(?<=[a-z\d])-(?=[a-z])/g, ' '],
  [/\b(?:a )?half (?:an )?hour\b/, '30 min'],
  [/\b3 quarters of an hour\b/, '45 min'],
  [/\b(?:a )?quarter (?:of an )?hour\b/, '15 min'],
  [/^(?:a )?couple (?:of )?/, '2 '],
  [/^(?:an? )?(?=hour|day)/, '1 '],
  [/ (?:hours? )?and a half(?: hours?)?$/, '.5 hours'],
  [/^fifteen\b/, '15'],
  [/^twenty\b/, '20'],
  [/\bthirty\b/, '30'],
  [/^forty[ -]5\b/, '45'],
  [/^forty\b/, '40'],
  [/^sixty\b/, '60'],
  [/^ninety\b/, '90'],
];

const FORMS: [RegExp, (first: number, second: number) => number][] = [
  [new RegExp(`^${NUMBER}$`), (count) => (count <= MOST_BARE_HOURS ? count * 60 : count)],
  [new RegExp(`^${NUMBER}${MINUTES}$`), (minutes) => minutes],
  [new RegExp(`^${NUMBER}${HOURS}$`), (hours) => hours * 60],
  [new RegExp(`^(\\d+):([0-5]\\d)(?:${HOURS})?$`), (hours, minutes) => hours * 60 + minutes],
  [
    new RegExp(`^(\\d+)${HOURS},? ?(?:and )?([0-5]?\\d)(?:${MINUTES})?$`),
    (hours, minutes) => hours * 60 + minutes,
  ],
  [new RegExp(`^${NUMBER} ?(?:d|days?)$`), (days) => days * DAY_MINUTES],
];

/** The minutes that `text` names, however few or many. */
export function minutesIn(text: string): number | undefined {
  // Tidying would turn the tilde of "~2h" into a minus sign.
  const tidied = tidy(text.replace(/^\s*[~≈]/, ''));
  const plain = IN_WORDS.reduce((sofar, [words, figures]) => sofar.replace(words, figures), tidied);
  for (const [form, toMinutes] of FORMS) {
    const [, first, second] = form.exec(plain) ?? [];
    if (first) return Math.round(toMinutes(Number(first.replace(',', '.')), Number(second)));
  }
  return undefined;
}

/** `length` is how a refusal names it. */
export function requireSensibleLength(minutes: number, length: string | Message): number {
  if (minutes >= SHORTEST_MINUTES && minutes <= DAY_MINUTES) return minutes;
  throw refusal(minutes < SHORTEST_MINUTES ? 'phrase-duration-too-short' : 'phrase-duration-too-long', {
    length,
  });
}

function read(text: string): number {
  const minutes = minutesIn(text);
  if (minutes === undefined) throw refusal('phrase-duration-unreadable', { text });
  return requireSensibleLength(minutes, text);
}

/** A length of time, in minutes. */
export function readDuration(text: string): number {
  return readOrAdvise(text, message('phrase-try-duration'), read);
}

export function suggestDurations(t: Text, text: string): Suggestion[] {
  const typed = oneLine(text).toLowerCase();
  const label = (value: string): string => t('phrase-duration', { minutes: read(value) });
  const count = /^\d+(?:\.\d+)?(?= ?[a-z]*$)/.exec(typed)?.[0];
  const completions = [...(count ? [`${count} hours`, `${count} minutes`] : []), ...COMMON].filter((value) =>
    value.replace(' ', '').startsWith(typed.replace(' ', '')),
  );
  const found = suggest([typed, ...completions], label);
  return found.length > 0 ? found : suggest(COMMON, label);
}
