import { FluentBundle, FluentResource, type FluentVariable } from '@fluent/bundle';
import { functionsFor, ListValue } from './functions.ts';
import { conventionsOf, FALLBACK, foldersOf, sourcesIn } from './locales.ts';
import { mentionCommands } from './markup.ts';
import { type Key, type Message, message, type Value, type ValuesOf } from './message.ts';

/** The bot's wording for one reader. It is called `t` wherever it is passed. */
export interface Text {
  <K extends Key>(key: K, ...values: ValuesOf<K>): string;
  say(message: Message): string;
  /** The reader's own locale, which may have no translation. */
  readonly locale: string;
}

/** Parsed files by folder. A folder is read when somebody first needs it. */
type Shelf = Map<string, FluentResource[]>;

const sharedShelf: Shelf = new Map();

/** Everything that a member reads, in every language that has a folder. What a language lacks is said in English. */
export class Catalogue {
  /** By a command's whole name, such as "me friend". One that is listed here becomes tappable wherever it is named. */
  readonly commandIds = new Map<string, string>();
  readonly #shelf: Shelf;
  readonly #bundles = new Map<string, FluentBundle>();

  /** With a shelf of its own, the languages that it reads are freed along with it. */
  constructor(shelf: Shelf = sharedShelf) {
    this.#shelf = shelf;
  }

  textFor(locale: string = FALLBACK): Text {
    const say = (said: Message): string => this.#format(locale, said);
    const text = <K extends Key>(key: K, ...values: ValuesOf<K>): string => say(message(key, ...values));
    text.say = say;
    text.locale = locale;
    return text;
  }

  #format(locale: string, { key, values = {} }: Message): string {
    const bundle = this.#bundleFor(locale);
    const pattern = bundle.getMessage(key)?.value;
    if (!pattern) throw new Error(`The catalogue has no message ${key}`);
    const single = (value: Value): string | number =>
      typeof value === 'object' ? this.#format(locale, value) : value;
    const variables: Record<string, FluentVariable> = {};
    for (const [name, value] of Object.entries(values)) {
      variables[name] = isList(value) ? new ListValue(value.map(single).map(String)) : single(value);
    }
    return bundle.formatPattern(pattern, variables);
  }

  #bundleFor(locale: string): FluentBundle {
    const known = this.#bundles.get(locale);
    if (known) return known;
    // Isolation marks would break the mentions and Markdown that they land in.
    const bundle = new FluentBundle(conventionsOf(locale), {
      useIsolating: false,
      functions: functionsFor(locale),
      // This sees only the catalogue's own words, never a value.
      transform: (words) => mentionCommands(words, this.commandIds),
    });
    for (const resource of foldersOf(locale).flatMap((folder) => this.#resourcesIn(folder))) {
      bundle.addResource(resource, { allowOverrides: true });
    }
    this.#bundles.set(locale, bundle);
    return bundle;
  }

  #resourcesIn(folder: string): FluentResource[] {
    const resources =
      this.#shelf.get(folder) ?? sourcesIn(folder).map((source) => new FluentResource(source));
    this.#shelf.set(folder, resources);
    return resources;
  }
}

function isList(value: Value | readonly Value[]): value is readonly Value[] {
  return Array.isArray(value);
}

/** For the command line, and for data files, whose formats do not follow a language. */
export const english: Text = new Catalogue().textFor(FALLBACK);
