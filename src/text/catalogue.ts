import { readdirSync, readFileSync } from 'node:fs';
import { FluentBundle, FluentResource, type FluentVariable } from '@fluent/bundle';
import { functionsFor, ListValue } from './functions.ts';
import { mentionCommands } from './markup.ts';
import { type Key, type Message, message, type Value, type ValuesOf } from './message.ts';

/** Each language is a folder of Fluent files, named as Discord names the locale or its language. */
const LOCALES = new URL('locales/', import.meta.url);
const FALLBACK = 'en';
/** The English is British, which shows in how lists are punctuated. */
const FALLBACK_CONVENTIONS = 'en-GB';

/** The bot's wording for one reader. It is called `t` wherever it is passed. */
export interface Text {
  <K extends Key>(key: K, ...values: ValuesOf<K>): string;
  say(message: Message): string;
  /** The reader's own locale, which may have no translation. */
  readonly locale: string;
}

const resourcesByLanguage = new Map<string, FluentResource[]>();

function resourcesOf(language: string): FluentResource[] {
  const folder = new URL(`${language}/`, LOCALES);
  const resources =
    resourcesByLanguage.get(language) ??
    readdirSync(folder)
      .filter((name) => name.endsWith('.ftl'))
      .map((name) => new FluentResource(readFileSync(new URL(name, folder), 'utf8')));
  resourcesByLanguage.set(language, resources);
  return resources;
}

/** Everything that a member reads, in every language that has a folder. What a language lacks is said in English. */
export class Catalogue {
  /** By a command's whole name, such as "me friend". One that is listed here becomes tappable wherever it is named. */
  readonly commandIds = new Map<string, string>();
  readonly #languages = readdirSync(LOCALES);
  readonly #bundles = new Map<string, FluentBundle>();

  textFor(locale: string = FALLBACK): Text {
    const language = [locale, locale.split('-')[0] ?? ''].find((name) => this.#languages.includes(name));
    const say = (said: Message): string => this.#format(language ?? FALLBACK, said);
    const text = <K extends Key>(key: K, ...values: ValuesOf<K>): string => say(message(key, ...values));
    return Object.assign(text, { say, locale });
  }

  #format(language: string, { key, values = {} }: Message): string {
    const bundle = this.#bundleFor(language);
    const pattern = bundle.getMessage(key)?.value;
    if (!pattern) throw new Error(`The catalogue has no message ${key}`);
    const single = (value: Value): string | number =>
      typeof value === 'object' ? this.#format(language, value) : value;
    const variables: Record<string, FluentVariable> = {};
    for (const [name, value] of Object.entries(values)) {
      variables[name] = isList(value) ? new ListValue(value.map(single).map(String)) : single(value);
    }
    return bundle.formatPattern(pattern, variables);
  }

  #bundleFor(language: string): FluentBundle {
    const known = this.#bundles.get(language);
    if (known) return known;
    const conventions = language === FALLBACK ? FALLBACK_CONVENTIONS : language;
    // Isolation marks would break the mentions and Markdown that they land in.
    const bundle = new FluentBundle(conventions, {
      useIsolating: false,
      functions: functionsFor(conventions),
      // This sees only the catalogue's own words, never a value.
      transform: (words) => mentionCommands(words, this.commandIds),
    });
    for (const resource of [...resourcesOf(FALLBACK), ...resourcesOf(language)]) {
      bundle.addResource(resource, { allowOverrides: true });
    }
    this.#bundles.set(language, bundle);
    return bundle;
  }
}

function isList(value: Value | readonly Value[]): value is readonly Value[] {
  return Array.isArray(value);
}

/** For the command line, and for data files, whose formats do not follow a language. */
export const english: Text = new Catalogue().textFor(FALLBACK);
