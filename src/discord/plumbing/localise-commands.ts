import { Catalogue, english, type Text } from '../../text/catalogue.ts';
import { TRANSLATED_LOCALES } from '../../text/spoken-locales.ts';

type Localisations = Record<string, string | null>;

/** What a command, a subcommand and an option have in common. */
interface Part {
  name: string;
  name_localizations?: Localisations | null;
  description?: string;
  description_localizations?: Localisations | null;
  options?: Part[];
  choices?: { name: string; name_localizations?: Localisations | null }[];
}

/** Definitions in English, with every language's descriptions and labels of choices, and each name that it translates. */
export function localised<Definition extends Part>(define: (t: Text) => Definition[]): Definition[] {
  const definitions = define(english);
  // Most processes never need these languages again, so they are not kept.
  const catalogue = new Catalogue(new Map());
  for (const locale of TRANSLATED_LOCALES) addLocale(definitions, define(catalogue.textFor(locale)), locale);
  return definitions;
}

function addLocale(parts: readonly Part[], translations: readonly Part[], locale: string): void {
  for (const [index, part] of parts.entries()) {
    const { name, description, options = [], choices = [] } = translations[index] ?? {};
    if (name && name !== part.name) part.name_localizations = { ...part.name_localizations, [locale]: name };
    if (description)
      part.description_localizations = { ...part.description_localizations, [locale]: description };
    for (const [place, choice] of (part.choices ?? []).entries()) {
      choice.name_localizations = { ...choice.name_localizations, [locale]: choices[place]?.name ?? null };
    }
    addLocale(part.options ?? [], options, locale);
  }
}
