import { z } from 'zod';
import type { Text } from '../../text/catalogue.ts';
import { type Message, message } from '../../text/message.ts';
import { refusal } from '../../text/refusal.ts';
import { DAY_MINUTES } from '../../time/day.ts';
import { inAnyLanguage } from '../grammar/any-language.ts';
import { readOrAdvise } from '../grammar/examples.ts';
import { tidy } from '../grammar/scanner.ts';
import { type Suggestion, suggest } from '../grammar/suggestion.ts';
import { vocabularyOf } from '../languages/languages.ts';
import { unaccented } from '../languages/spelling.ts';
import { minutesIn, readPlainDuration, suggestDurations } from './duration.ts';

export const MOST_WHOLE_DAYS = 14;

export const wholeDaysSchema = z.object({
  /** The dates that the plan covers, so two nights are three days. */
  days: z.int().min(1).max(MOST_WHOLE_DAYS),
  /** It was typed as "a weekend", so it cannot fall midweek. */
  isWeekend: z.boolean().optional(),
});

export type WholeDays = z.infer<typeof wholeDaysSchema>;

/** A `duration`. With whole days, `minutes` is 24 hours for each. */
export interface Length {
  minutes: number;
  wholeDays?: WholeDays;
}

const EXAMPLES = ['all day', '2 days', '2 nights', 'a weekend'];
const COUNT = '(?:(\\d+|an?|the|all|every|(?:a )?couple(?: of)?) ?)?(?:(?:whole|full|entire) )?';

/** Each pattern's group is a count. Other languages' "2 noches" arrives as "2 evening". */
const FORMS: [RegExp, (count: number) => WholeDays][] = [
  [new RegExp(`^${COUNT}(?:d|days?)(?: long)?$`), (days) => ({ days })],
  [new RegExp(`^${COUNT}nights?$`), (nights) => ({ days: nights + 1 })],
  [/^(\d+) evening$/, (nights) => ({ days: nights + 1 })],
  [/^(\d+) ?(?:d|days?)(?:,| and|\/)? ?\d+ ?(?:n|nights?|evening)$/, (days) => ({ days })],
  [/^overnight$/, () => ({ days: 2 })],
  [/^(?:(?:a|1|the|all|every) )?(?:(?:whole|full|entire) )?week ?end$/, () => ({ days: 2, isWeekend: true })],
  [/^(?:(?:a|1|the) )?long week ?end$/, () => ({ days: 3, isWeekend: true })],
  [new RegExp(`^${COUNT}weeks?$`), (weeks) => ({ days: weeks * 7 })],
  [new RegExp(`^${COUNT}fortnights?$`), (fortnights) => ({ days: fortnights * 14 })],
  [new RegExp(`^${COUNT}months?$`), (months) => ({ days: months * 30 })],
];

function wholeDaysIn(text: string): WholeDays | undefined {
  const plain = tidy(text)
    .replace(/^(?:for|about|around) /, '')
    .replace(/(?<=\w)-(?=[a-z])/g, ' ')
    // "All night" is a long evening, not a stay of two days.
    .replace(/^(?:all|every|the whole) night$/, '');
  for (const [form, toDays] of FORMS) {
    const match = form.exec(plain);
    if (!match) continue;
    const count = match[1] ?? '';
    return toDays(/^\d/.test(count) ? Number(count) : count.includes('couple') ? 2 : 1);
  }
  // "48h" is two days, while "24h" keeps its starting hour.
  const days = (minutesIn(plain) ?? 0) / DAY_MINUTES;
  return days > 1 && Number.isInteger(days) ? { days } : undefined;
}

function readPlain(text: string): Length {
  const wholeDays = wholeDaysIn(text);
  if (!wholeDays || wholeDays.days === 0) return { minutes: readPlainDuration(text) };
  if (wholeDays.days > MOST_WHOLE_DAYS)
    throw refusal('phrase-days-too-long', { length: text, days: MOST_WHOLE_DAYS });
  return { minutes: wholeDays.days * DAY_MINUTES, wholeDays };
}

function read(text: string, locale: string | undefined): Length {
  // Tidying would turn the tilde of "~2h" into a minus sign.
  return inAnyLanguage(text.replace(/^\s*[~≈]/, ''), locale, readPlain);
}

/** Hours and minutes, or whole days: "all day", "2 days", "2 nights", "a weekend". */
export function readLength(text: string, locale?: string): Length {
  const usual = message('phrase-try-length');
  return readOrAdvise(text, { usual, option: 'duration', locale }, (typed) => read(typed, locale));
}

/** "2 hours", "all day" or "3 days". */
export function lengthMessage({ minutes, wholeDays }: Length): Message {
  if (!wholeDays) return message('phrase-duration', { minutes });
  return wholeDays.isWeekend && wholeDays.days === 2
    ? message('phrase-weekend')
    : message('phrase-whole-days', { days: wholeDays.days });
}

/** Like `suggestDurations`, with whole days too. */
export function suggestLengths(t: Text, text: string): Suggestion[] {
  const typed = text.trim();
  const examples = vocabularyOf(t.locale)?.completions.wholeDays ?? EXAMPLES;
  const begun = examples.filter((example) => unaccented(example).startsWith(unaccented(typed)));
  const timed = suggestDurations(t, text).map(({ value }) => value);
  return suggest([typed, ...timed, ...begun], (value) => t.say(lengthMessage(read(value, t.locale))));
}
