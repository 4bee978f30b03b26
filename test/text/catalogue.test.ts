import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { KEYS_FILE, keysSource, messagesOf, Variables } from '../../scripts/text-keys.ts';
import { Catalogue, english } from '../../src/text/catalogue.ts';
import { sourceFiles } from '../support/source-files.ts';

const messages = messagesOf('en');

test('the types of the keys are those of the catalogue (`npm run text` writes them)', () => {
  expect(readFileSync(KEYS_FILE, 'utf8')).toBe(keysSource());
});

test('every message is used', () => {
  const code = sourceFiles()
    .filter(({ path }) => path !== 'src/text/keys.ts')
    .map(({ text }) => text)
    .join('\n');
  const referenced = [...messages.keys()].flatMap((key) => new Variables(messages, key).references);
  expect(
    [...messages.keys()].filter((key) => !code.includes(`'${key}'`) && !referenced.includes(key)),
  ).toEqual([]);
});

test('every message can be said with values of its types, and leaves no placeholder behind', () => {
  const sample = (type) => {
    if (type.endsWith('[]')) return ['1', '2'];
    return type === 'number' ? 90 : (/^'([^']+)'/.exec(type)?.[1] ?? 'text');
  };
  for (const key of messages.keys()) {
    const types = [...new Variables(messages, key).types];
    const values = Object.fromEntries(types.map(([name, type]) => [name, sample(type)]));
    expect(english.say({ key, values }), key).toMatch(/^[^{}]+$/);
  }
});

test('a locale with no translation reads English, and is kept for reading dates', () => {
  const t = new Catalogue().textFor('ko');
  expect([t('rsvp-going'), t.locale]).toEqual(['Going', 'ko']);
});

test("members' text stays text, and lists and plurals follow their values", () => {
  expect(
    english('invitation-invites', { organiserId: '1', guestIds: ['2', '3', '4'], what: '*a* <@5> { $b }' }),
  ).toBe('<@1> invites <@2>, <@3> and <@4> to **\\*a\\* \\<@5\\> { $b }**.');
  expect([1, 2].map((count) => english('manage-nudging', { count }))).toEqual([
    'Nudging 1 person.',
    'Nudging 2 people.',
  ]);
});
