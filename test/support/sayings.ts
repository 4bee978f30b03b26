import { messagesOf, Variables } from '../../scripts/text-keys.ts';
import { Catalogue } from '../../src/text/catalogue.ts';

/** What stands for any text among a message's values. It is as long as a date with its time. */
export const SAMPLE = '§'.repeat(20);

function samplesOf(type: string): unknown[] {
  if (type.endsWith('[]')) return [[SAMPLE]];
  if (type === 'number') return [0, 1, 90];
  return type.startsWith("'") ? type.replaceAll("'", '').split(' | ') : [SAMPLE];
}

const messages = messagesOf('en');
const VALUES = [...messages.keys()].map((key) => {
  const combinations = [...new Variables(messages, key).types].reduce(
    (sofar, [name, type]) =>
      sofar.flatMap((values) => samplesOf(type).map((one) => ({ ...values, [name]: one }))),
    [{}],
  );
  return { key, combinations };
});
const catalogue = new Catalogue();
const byLocale = new Map<string, Map<string, string[]>>();

/** By key: every way in which a message can come out in a locale. */
export function sayings(locale: string): Map<string, string[]> {
  const t = catalogue.textFor(locale);
  const said =
    byLocale.get(locale) ??
    new Map(
      VALUES.map(({ key, combinations }) => [key, combinations.map((values) => t.say({ key, values }))]),
    );
  byLocale.set(locale, said);
  return said;
}
