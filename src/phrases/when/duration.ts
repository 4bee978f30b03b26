import { oneLine } from '../../runtime/strings.ts';
import type { Text } from '../../text/catalogue.ts';
import { type Message, message } from '../../text/message.ts';
import { refusal } from '../../text/refusal.ts';
import { DAY_MINUTES } from '../../time/day.ts';
import { inAnyLanguage } from '../grammar/any-language.ts';
import { readOrAdvise } from '../grammar/examples.ts';
import { tidy } from '../grammar/scanner.ts';
import { type Suggestion, suggest } from '../grammar/suggestion.ts';
import { vocabularyOf } from '../languages/languages.ts';

const SHORTEST_MINUTES = 15;
const COMMON = ['30 min', '45 min', '1h', '90 min', '1h30', '2h', '2h30', '3h', '4h', '6h', '8h'];
/** A number with no unit is hours up to here, and minutes beyond. */
const MOST_BARE_HOURS = 12;

const NUMBER = '(\\d+(?:[.,]\\d+)?|\\.\\d+)';
const HOURS = ' ?(?:h|hrs?|hours?)';
const MINUTES = ' ?(?:m|mins?|minutes?)';

const IN_WORDS: [RegExp, string][] = [
  [/^(?:for |about |around |approx\.? |roughly |like )+|\.$| ?-?ish\b| or so$/g, ''],
  [/(?<![a-z])hrs?\b/g, 'hours'],
  // Of "2-3 hours", the longer is the one that must fit.
  [/^(?:from |between )?[\d.,]+(?: ?(?:h|hours?))? ?(?:-|to|until|or) ?(?=[\d.,]+ ?(?:h|min))/, ''],
  [/(?<=[a-z\d])-(?=[a-z])/g, ' '],
  [/(?<!and a? ?)\b(?:a )?half (?:an )?hours?\b/, '30 min'],
  [/\b3 quarters of an hour\b/, '45 min'],
  [/\b(?:a )?quarter (?:of an )?hour\b/, '15 min'],
  [/^(?:a )?couple (?:of )?/, '2 '],
  [/^(?:an? )?(?=hour|day)/, '1 '],
  [/(?: ?hours?|h)? and a half(?: hours?)?$/, '.5 hours'],
  [/(?: ?hours?|h)? and a quarter(?: hours?)?$/, '.25 hours'],
  [/ 1\/2(?= ?h)/, '.5'],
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
  const plain = IN_WORDS.reduce((sofar, [words, figures]) => sofar.replace(words, figures), tidy(text));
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

export function readPlainDuration(text: string): number {
  const minutes = minutesIn(text);
  if (minutes === undefined) throw refusal('phrase-duration-unreadable', { text });
  return requireSensibleLength(minutes, text);
}

function read(text: string, locale: string | undefined): number {
  // Tidying would turn the tilde of "~2h" into a minus sign.
  return inAnyLanguage(text.replace(/^\s*[~≈]/, ''), locale, readPlainDuration);
}

/** A length of time, in minutes. */
export function readDuration(text: string, locale?: string): number {
  const usual = message('phrase-try-duration');
  return readOrAdvise(text, { usual, option: 'duration', locale }, (typed) => read(typed, locale));
}

export function suggestDurations(t: Text, text: string): Suggestion[] {
  const typed = oneLine(text).toLowerCase();
  const label = (value: string): string => t('phrase-duration', { minutes: read(value, t.locale) });
  const count = /^\d+(?:\.\d+)?(?= ?[a-z]*$)/.exec(typed)?.[0];
  const units = vocabularyOf(t.locale)?.completions.units ?? ['hours', 'minutes'];
  const completions = [...(count ? units.map((unit) => `${count} ${unit}`) : []), ...COMMON].filter((value) =>
    value.toLowerCase().replace(' ', '').startsWith(typed.replace(' ', '')),
  );
  const found = suggest([typed, ...completions], label);
  return found.length > 0 ? found : suggest(COMMON, label);
}
