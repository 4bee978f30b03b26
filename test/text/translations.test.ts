import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { serializeExpression, Visitor } from '@fluent/syntax';
import { expect, test } from 'vitest';
import { LOCALES, messagesOf } from '../../scripts/text-keys.ts';
import { Catalogue } from '../../src/text/catalogue.ts';
import { foldersOf } from '../../src/text/locales.ts';
import { LOCALE_NAMES, TRANSLATED_LOCALES } from '../../src/text/spoken-locales.ts';
import { sayings } from '../support/sayings.ts';

const english = messagesOf('en');
const LANGUAGES = [...new Set(TRANSLATED_LOCALES.map((locale) => foldersOf(locale)[1]))];
const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** What a message needs and does, whatever its words. Plural forms, also of hours, are each language's own affair. */
class Shape extends Visitor {
  readonly parts = new Set<string>();
  readonly #messages;

  constructor(messages, key: string) {
    super();
    this.#messages = messages;
    this.visit(messages.get(key).value);
  }

  visitVariableReference({ id }) {
    this.parts.add(`$${id.name}`);
  }

  visitFunctionReference(call) {
    if (call.id.name !== 'HOUR') this.parts.add(serializeExpression(call));
    this.genericVisit(call);
  }

  visitMessageReference({ id }) {
    this.visit(this.#messages.get(id.name).value);
  }

  visitSelectExpression(select) {
    for (const { key } of select.variants) {
      if (key.name && !PLURAL_FORMS.includes(key.name))
        this.parts.add(`${serializeExpression(select.selector)} is ${key.name}`);
    }
    this.genericVisit(select);
  }

  visitTextElement({ value }) {
    for (const [, command] of value.matchAll(/`(\/[a-z]+(?: [a-z]+)?)(?:`| [a-z-]+:)/g))
      this.parts.add(command);
  }
}

function shapesOf(messages, keys: Iterable<string> = messages.keys()) {
  return Object.fromEntries([...keys].map((key) => [key, [...new Shape(messages, key).parts].sort()]));
}

test.each(LANGUAGES)(
  "%s has English's keys, with the same variables, functions, selectors and commands",
  (language) => {
    expect(readdirSync(join(LOCALES, language))).toEqual(readdirSync(join(LOCALES, 'en')));
    expect(shapesOf(messagesOf(language))).toEqual(shapesOf(english));
  },
);

test.each(TRANSLATED_LOCALES)(
  "%s calls the entries of a member's menu by the names that Discord shows",
  (locale) => {
    const t = new Catalogue().textFor(locale);
    expect(t('friend-list-empty')).toContain(t('command-add-as-friend'));
  },
);

test('American English only rewords keys of English', () => {
  const american = messagesOf('en-US');
  expect(shapesOf(american)).toEqual(shapesOf(english, american.keys()));
});

test('every folder belongs to a locale that can be chosen', () => {
  expect(new Set(Object.keys(LOCALE_NAMES).flatMap(foldersOf))).toEqual(new Set(readdirSync(LOCALES)));
});

test('a language is read only once somebody needs it, and one without a translation gets English', () => {
  const shelf = new Map();
  const catalogue = new Catalogue(shelf);
  const going = (locale) => catalogue.textFor(locale)('rsvp-going');
  expect([going('en-GB'), going('pt-PT'), going('ja')]).toEqual(['Going', 'Going', 'Going']);
  expect([...shelf.keys()]).toEqual(['en']);
  expect(going('es-419')).not.toBe('Going');
  expect(going('es-ES')).toBe(going('es-419'));
  expect([...shelf.keys()]).toEqual(['en', 'es']);
});

test('a key that a language lacks is said in English', () => {
  expect(new Catalogue(new Map([['de', []]])).textFor('de')('rsvp-going')).toBe('Going');
});

/** Discord's limits, by the keys that they bind. The first that matches counts. */
const LIMITS: [keys: RegExp, longest: number][] = [
  [/^calendar-form-ways?$/, 4000],
  [/^(command|option|calendar-command)(-|$)/, 100],
  // In a form: hints, placeholders and boxes, then its title and labels.
  [/^(calendar-form|form|edit|plan-with)-.*(hint|example|is-it)|^form-box$/, 100],
  [
    /^(calendar-form|form)-|form-title$|^plan-with-(title|what|when|people)$|^edit-(title|place|note|time|length)$/,
    45,
  ],
];
const LONGEST_BUTTON = 80;
const LONGEST_FIELD = 1024;

/** Whatever is short in English, and is no sentence, is held to a button's limit, which is below a menu's. */
function limitOf(key: string, inEnglish: string[]): number {
  const isLabel = inEnglish.every((text) => text.length <= 60 && !/[.?!:*`<\n]/.test(text));
  return LIMITS.find(([keys]) => keys.test(key))?.[1] ?? (isLabel ? LONGEST_BUTTON : LONGEST_FIELD);
}

test.each(Object.keys(LOCALE_NAMES))("every text in %s can be said, and fits Discord's limits", (locale) => {
  const inEnglish = sayings('en-GB');
  const misfits = [...sayings(locale)].flatMap(([key, texts]) => {
    const limit = limitOf(key, inEnglish.get(key));
    return texts
      .filter((text) => text.length > limit || /[{}]/.test(text))
      .map((text) => `${key} (${text.length} of ${limit}): ${text}`);
  });
  expect(misfits).toEqual([]);
});
