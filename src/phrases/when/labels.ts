import { clip } from '../../runtime/strings.ts';
import { Catalogue, type Text } from '../../text/catalogue.ts';
import type { Message } from '../../text/message.ts';
import { LOCALE_NAMES } from '../../text/spoken-locales.ts';
import { unlessRefused } from '../grammar/examples.ts';
import { LONGEST_FIELD, type Suggestion, suggest } from '../grammar/suggestion.ts';
import { whenCompletions } from './completions.ts';

const ARROW = ' → ';
/** A label may have been copied from somebody who reads any of these. */
const LOCALES = Object.keys(LOCALE_NAMES);
const catalogue = new Catalogue();

/** What autocomplete shows for a value. */
function label(value: string, reading: string): string {
  return clip(`${value}${ARROW}${reading}`, LONGEST_FIELD);
}

/** Discord sends a suggestion's label instead of its value when a command is recalled or pasted. */
export function withoutLabel(
  text: string,
  locale: string | undefined,
  meaningOf: (value: string) => Message,
): string {
  const [value = '', echo] = text.split(ARROW);
  const reading = echo === undefined ? undefined : unlessRefused(() => meaningOf(value));
  if (!reading) return text;
  const isLabelIn = (one: string | undefined): boolean =>
    label(value, catalogue.textFor(one).say(reading)) === text;
  return [locale, ...LOCALES].some(isLabelIn) ? value : text;
}

/** The phrases that the text may be growing into, each labelled with its meaning. */
export function labelledCompletions(
  t: Text,
  text: string,
  locale: string | undefined,
  meaningOf: (value: string) => Message,
): Suggestion[] {
  const describe = (value: string): string => t.say(meaningOf(value));
  const found = suggest(whenCompletions(withoutLabel(text, locale, meaningOf), locale), describe);
  const shown = found.length > 0 ? found : suggest(whenCompletions('', locale), describe);
  return shown.map(({ name, value }) => ({ name: label(value, name), value }));
}
