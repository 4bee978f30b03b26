import { clip } from '../../runtime/strings.ts';
import { Catalogue } from '../../text/catalogue.ts';
import { LOCALE_NAMES } from '../../text/spoken-locales.ts';
import { LONGEST_FIELD } from '../grammar/suggestion.ts';
import { describeReading, type Reading } from './reading.ts';

const ARROW = ' → ';
/** A label may have been copied from somebody who reads any of these. */
const LOCALES = Object.keys(LOCALE_NAMES);
const catalogue = new Catalogue();

/** What autocomplete shows for a value. */
export function label(value: string, reading: string): string {
  return clip(`${value}${ARROW}${reading}`, LONGEST_FIELD);
}

/** Discord sends a suggestion's label instead of its value when a command is recalled or pasted. */
export function withoutLabel(
  text: string,
  locale: string | undefined,
  readingOf: (value: string) => Reading | undefined,
): string {
  const [value = '', echo] = text.split(ARROW);
  const reading = echo === undefined ? undefined : readingOf(value);
  if (!reading) return text;
  const isLabelIn = (one: string | undefined): boolean =>
    label(value, describeReading(catalogue.textFor(one), reading)) === text;
  return [locale, ...LOCALES].some(isLabelIn) ? value : text;
}
