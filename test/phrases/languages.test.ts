import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeHours, readHours } from '../../src/phrases/hours/hours.ts';
import { calendarNames } from '../../src/phrases/languages/calendar-names.ts';
import { VOCABULARIES } from '../../src/phrases/languages/languages.ts';
import { readDuration, suggestDurations } from '../../src/phrases/when/duration.ts';
import { describeReading } from '../../src/phrases/when/reading.ts';
import { partImpliedBy } from '../../src/phrases/when/title-words.ts';
import { readWhen, suggestWhen } from '../../src/phrases/when/when.ts';
import { readZone, suggestZones } from '../../src/phrases/zones/zone.ts';
import { Catalogue, english } from '../../src/text/catalogue.ts';
import { MEMBERS, meaningOf, score } from './language-scores.ts';
import { at, SEEDED } from './reading.ts';

const catalogue = new Catalogue();
const now = at('2027-03-10T12:00');
const inBerlin = (locale: string) => ({ locale, zone: 'Europe/Berlin' });

describe.each(Object.entries(MEMBERS))('%s', (code, member) => {
  const t = catalogue.textFor(member.locale);
  const context = { ...member, now };
  const vocabulary = VOCABULARIES.find((one) => one.code === code);

  test('every phrase is read as labelled', () => {
    expect(score(`${code}.txt`, member)).toEqual({ right: 100, refused: [], misread: [] });
  });

  test('no held-out phrase is misread', () => {
    expect(score(`${code}-held-out.txt`, member).misread).toEqual([]);
  });

  test('the phrases are understood when Discord is in English', () => {
    const { right, misread } = score(`${code}.txt`, { ...member, locale: 'en-GB' });
    expect(right).toBeGreaterThanOrEqual(95);
    expect(misread).toEqual([]);
  });

  test.each(['when', 'hours', 'dates', 'duration'] as const)('a refused %s has examples in it', (option) => {
    expect(meaningOf(option, 'xyzzy', member).refusal).toContain(vocabulary?.examples[option][0]);
  });

  test('every common phrase is suggested, and its label is read', () => {
    const suggestions = suggestWhen(t, '', context);
    expect(suggestions.map(({ value }) => value)).toEqual(vocabulary?.completions.common);
    for (const { name, value } of suggestions)
      expect(readWhen(name, context)).toEqual(readWhen(value, context));
  });

  test('the labels of lengths and zones are read', () => {
    for (const { name, value } of [...suggestDurations(t, ''), ...suggestDurations(t, '20 ')])
      expect(readDuration(name, member.locale)).toBe(readDuration(value, member.locale));
    for (const { name, value } of suggestZones(t, 'lon', context))
      expect(readZone(name, context)).toBe(value);
  });
});

test.each([
  ['de', 'Sonntag morgen', 'sunday morning'],
  ['de', 'heute oder morgen', 'today or tomorrow'],
  ['de', 'morgen früh um halb 8', 'tomorrow 7:30am'],
  ['de', 'Freitag fünf vor halb acht', 'friday 7:25pm'],
  ['de', 'Freitag so um 8', 'friday 8pm'],
  ['de', 'So um 8', 'sunday 8pm'],
  ['de', '8 am Freitag', 'friday 8pm'],
  ['de', '8 am friday', 'friday 8am'],
  ['de', 'friday half 8', 'friday 8:30pm'],
  ['de', 'Freitag 8 Uhr', 'refuse'],
  ['de', 'Freitag 8 Uhr abends', 'friday 8pm'],
  ['de', 'Sa von 10 Uhr morgens bis 2 Uhr nachmittags', 'sat 10am-2pm'],
  ['de', 'übernächsten Freitag', '26 March'],
  ['de', 'Freitag 14 Uhr New Yorker Zeit', 'friday 8pm'],
  ['de', 'um <t:1805400000:d>', '18 March 9pm'],
  ['es-ES', 'mañana de mañana', 'tomorrow morning'],
  ['es-ES', 'la mañana del sábado', 'saturday morning'],
  ['es-ES', '20 mar 19:00', '20 March 7pm'],
  ['es-ES', 'sábado a las 12 de la noche', 'saturday midnight'],
  ['es-ES', 'sábado de 10 a 2 de la tarde', 'sat 10am-2pm'],
  ['es-ES', 'el próximo viernes', '12 March'],
  ['es-ES', 'el próximo miércoles', '17 March'],
  ['es-ES', 'en 1 hora este viernes', 'refuse'],
  ['es-ES', 'mañana a la hora de comer', 'tomorrow lunchtime'],
  ['es-ES', 'más tarde', 'refuse'],
  ['fr', 'le 7 sept à sept heures du soir', '7 September 7pm'],
  ['fr', '15h cet aprem', 'today 3pm'],
  ['fr', 'vendredi 12 à 20h', 'friday 8pm'],
  ['fr', 'vendredi 14h heure de Montréal', 'friday 8pm'],
  ['fr', 'vendredi à 3h', 'refuse'],
  ['pt-BR', '20 de dez às dez da noite', '20 December 10pm'],
  ['pt-BR', 'segunda semana de abril', '8-14 April'],
  ['pt-BR', 'quarta semana de abril', 'refuse'],
  ['pt-BR', 'no friday', 'except friday'],
  ['en-US', '3.4. um 19 Uhr', '3 April 7pm'],
  ['en-US', '3/4 a las 18:00', 'refuse'],
  ['ja', 'demain 20h30', 'tomorrow 8:30pm'],
])('in %s, %s means %s', (locale, text, label) => {
  const wanted = label === 'refuse' ? undefined : meaningOf('when', label, inBerlin('en-GB')).value;
  expect(wanted === undefined).toBe(label === 'refuse');
  expect(meaningOf('when', text, inBerlin(locale)).value).toEqual(wanted);
});

test('text that two languages read differently is refused', () => {
  expect(meaningOf('when', 'no sábado', inBerlin('en-GB')).refusal).toContain('different languages');
});

test('a refusal quotes what was typed, and examples made for it are in the language', () => {
  expect(meaningOf('when', 'Freitag oder Ostern', inBerlin('de')).refusal).toContain('`freitag oder ostern`');
  expect(meaningOf('when', '28. März 02:30', inBerlin('de')).refusal).toContain(
    '`Sonntag 28 März 2027 03:00`',
  );
});

test.each([
  ['de', 'nächste Wo', 'nächste Woche'],
  ['de', 'frei', 'Freitag'],
  ['de', 'tomorrow ev', 'tomorrow evening'],
  ['es-419', 'saba', 'sábado'],
  ['fr', 'demain', 'demain soir'],
  ['pt-BR', 'amanha', 'amanhã à noite'],
])('in %s, %s may become %s', (locale, text, value) => {
  const suggestions = suggestWhen(catalogue.textFor(locale), text, { now, zone: 'UTC' });
  expect(suggestions.map((one) => one.value)).toContain(value);
});

test.each([
  ['Europe/Berlin, dort ist es jetzt 12:00 Uhr', 'Europe/Berlin'],
  ['Portland, Maine · America/New_York, donde son las 6:00 a. m.', 'America/New_York'],
  ['UTC+5, où il est 16 h', 'Etc/GMT-5'],
  ['America/Chicago, where it is 5 AM now', 'America/Chicago'],
  ['hora del Pacífico', 'America/Los_Angeles'],
  ["heure d'été d'Europe centrale", 'Europe/Berlin'],
])('the zone %s is %s', (text, zone) => {
  expect(readZone(text, { now })).toBe(zone);
});

test.each([
  ['en-US', 'daily', 'weekdays', 'weekends', 'and'],
  ['de', 'täglich', 'werktags', 'am Wochenende', 'und'],
  ['es-ES', 'todos los días', 'entre semana', 'fines de semana', 'y'],
  ['es-419', 'a diario', 'de lunes a viernes', 'los fines de semana', 'y'],
  ['fr', 'tous les jours', 'en semaine', 'le week-end', 'et'],
  ['pt-BR', 'todos os dias', 'dias úteis', 'nos fins de semana', 'e'],
])('hours in the words and clock of %s read back', (locale, daily, weekdays, weekends, and) => {
  const words: Record<string, string> = { daily, weekdays, weekends, and };
  const [ours, theirs] = ['en', locale].map((language) => calendarNames(language, 'short'));
  const clock = new Intl.DateTimeFormat(locale, { timeStyle: 'short', timeZone: 'UTC' });
  const inLocale = (text: string) =>
    text
      .replace(/[a-z]+/gi, (word) => words[word] ?? theirs[ours.indexOf(word)])
      .replace(/(\d\d):(\d\d)/g, (_, hour, minute) => clock.format(Date.UTC(2027, 0, 1, hour, minute)))
      .replace(/:00(?=\s[AP]M)/g, '');
  const span = fc
    .tuple(fc.nat(7 * 48 - 1), fc.integer({ min: 1, max: 60 }))
    .map(([start, length]) => [start * 30, (start + length) * 30] as const);
  const check = (hours: (readonly [number, number])[]) => {
    const described = describeHours(english, hours);
    expect(readHours(inLocale(described), locale), inLocale(described)).toEqual(readHours(described));
    expect(readHours(describeHours(catalogue.textFor(locale), hours), locale)).toEqual(readHours(described));
  };
  fc.assert(fc.property(fc.array(span, { minLength: 1, maxLength: 5 }), check), { ...SEEDED, numRuns: 60 });
  for (const text of ['24/7', 'weekdays 8-11am, weekends 10am-1am']) check(readHours(text));
});

test.each([
  ['Spieleabend', 'night'],
  ['Gemeinsames Frühstück', 'breakfast'],
  ['Abendessen bei Jo', 'dinner'],
  ['Morgen ins Kino', undefined],
  ['Sonnabend Schach', undefined],
  ['Cena de equipo', 'dinner'],
  ['Partido mañana', undefined],
  ['Correr por la mañana', 'morning'],
  ['Petit-déjeuner', 'breakfast'],
  ['Déjeuner', 'lunch'],
  ['Dîner chez Léa', 'dinner'],
  ['Meet at the diner', undefined],
  ['Apéro', 'evening'],
  ['Café da manhã', 'breakfast'],
  ['Almoço', 'lunch'],
  ['Noite de jogos', 'night'],
])('the title %s implies %s', (title, part) => {
  expect(partImpliedBy(title)?.name).toBe(part);
});

test("a known locale rules out other languages' title words", () => {
  expect(partImpliedBy('Ensaio da cena 2', 'pt-BR')).toBeUndefined();
});

test('with Discord in English, "mar" is March only beside a date or an English word', () => {
  const refusalOf = (text: string) => meaningOf('when', text, inBerlin('en-GB')).refusal;
  for (const text of ['mar', 'mar 19:00', 'mar. 19h'])
    expect(refusalOf(text)).toContain('different languages');
  for (const text of ['mar 16', 'mar 16 19:00', '16 mar', 'late mar', 'mar evenings', 'march 19:00'])
    expect(refusalOf(text), text).toBeUndefined();
});

test.each([
  ['es-419', 'fri after 1pm', 'después de la 1 pm'],
  ['es-419', 'fri between 1:30pm and 6pm', 'entre la 1:30 pm y las 6 pm'],
  ['es-ES', 'fri after 1pm', 'después de las 13:00'],
  ['es-ES', 'fri between 10pm and 1am', 'entre las 22:00 y la 01:00'],
  ['pt-BR', 'fri after 1am', 'depois da 01:00'],
  ['pt-BR', 'fri before 11am', 'antes das 11:00'],
])('in %s, "%s" is shown with "%s"', (locale, text, shown) => {
  const { reading } = readWhen(text, { ...inBerlin('en-GB'), now });
  expect(describeReading(catalogue.textFor(locale), reading)).toContain(shown);
});

test.each([
  ['es-ES', '1 hora y 30 minutos'],
  ['pt-BR', '1 hora e 30 minutos'],
  ['fr', '1 heure et 30 minutes'],
  ['de', '1 Stunde 30 Minuten'],
  ['en-GB', '1 hour 30 minutes'],
])('in %s, ninety minutes are "%s", and are read back', (locale, shown) => {
  expect(catalogue.textFor(locale)('phrase-duration', { minutes: 90 }).replace(/\s/g, ' ')).toBe(shown);
  expect(readDuration(shown, locale)).toBe(90);
});
