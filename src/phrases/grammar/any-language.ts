import type { Message } from '../../text/message.ts';
import { Refusal, refusal } from '../../text/refusal.ts';
import { VOCABULARIES, vocabularyOf } from '../languages/languages.ts';
import { unaccented } from '../languages/spelling.ts';
import { translate } from '../languages/translate.ts';
import { GuidedRefusal } from './examples.ts';
import { tidy } from './scanner.ts';

/** Reads text that is in the grammar's words. The locale decides the order of a date's figures. */
type Reader<T> = (text: string, locale: string | undefined) => T;

/** With no date after it, "mar" is less likely March than a Spanish or French Tuesday. */
const BARE_MAR = /^mar\b(?!\.? ?\d{1,2}(?![\d:h]|\.\d| ?[ap]m\b))/;

function attempt<T>(read: () => T): T | Refusal {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** A message about a translation, made to quote what the member typed. */
function quoting(typed: string, reason: Message): Message {
  const { key, values = {} } = reason;
  if (key === 'phrase-partly-unreadable') return { key: 'phrase-unreadable', values: { text: typed } };
  const quoted = Object.entries(values).map(([name, value]) => {
    if (name === 'cause' && typeof value === 'object' && 'key' in value) return [name, quoting(typed, value)];
    const isQuote = (name === 'text' || name === 'length') && typeof value === 'string';
    return [name, isQuote && !unaccented(typed).includes(value) ? typed : value];
  });
  return { key, values: Object.fromEntries(quoted) };
}

function readTranslation<T>(typed: string, read: () => T): T | Refusal {
  const result = attempt(read);
  if (!(result instanceof Refusal)) return result;
  const reason = quoting(typed, result.reason);
  return result instanceof GuidedRefusal ? new GuidedRefusal(reason, result.examples) : new Refusal(reason);
}

/**
 * Tries the member's language if it has every word, then English, then a mix of the two. Any other language must
 * have every word, and must not be contradicted by another.
 */
export function inAnyLanguage<T>(text: string, locale: string | undefined, read: Reader<T>): T {
  const typed = tidy(text);
  const own = vocabularyOf(locale);
  const translation = own && translate(typed, own);
  const inOwn = translation && readTranslation(typed, () => read(translation.text, locale));
  const ownReads = inOwn !== undefined && !(inOwn instanceof Refusal);
  const whollyOwn = translation?.unknown.length === 0;
  if (ownReads && whollyOwn) return inOwn;
  const inEnglish = attempt(() => read(typed, locale));
  const englishReads = !(inEnglish instanceof Refusal);
  if (englishReads && !BARE_MAR.test(typed)) return inEnglish;
  if (ownReads) return inOwn;
  if (!englishReads && whollyOwn && translation.recognised) throw inOwn;

  const others = VOCABULARIES.filter((vocabulary) => vocabulary !== own).flatMap((vocabulary) => {
    const other = translate(typed, vocabulary);
    if (other.unknown.length > 0 || !other.recognised || !/\p{L}{2}/u.test(typed)) return [];
    // Somebody whose Discord is American may write 3/4 either way round.
    const order = locale === 'en-US' && /\d\/\d/.test(typed) ? undefined : vocabulary.code;
    return [readTranslation(typed, () => read(other.text, order))];
  });
  const readings = [inEnglish, ...others].filter((result): result is T => !(result instanceof Refusal));
  if (new Set(readings.map((reading) => JSON.stringify(reading))).size > 1)
    throw refusal('phrase-two-languages', { text: typed });
  if (readings[0] !== undefined) return readings[0];
  const mostlyOwn = translation && translation.unknown.length * 2 <= typed.split(' ').length;
  throw others[0] ?? (mostlyOwn && translation.recognised ? inOwn : inEnglish);
}
