import { expect, test } from 'vitest';
import { describeHours, readHours } from '../../src/phrases/hours/hours.ts';
import { readZone, suggestZones } from '../../src/phrases/zones/zone.ts';
import { Catalogue, english } from '../../src/text/catalogue.ts';
import { scoreChat } from './chat-scores.ts';

test.each(['chat.txt', 'chat-blind.txt'])('the times in %s are read as labelled', (name) => {
  const { right, refused, misread } = scoreChat(new URL(`languages/${name}`, import.meta.url));
  expect({ refused, misread }).toEqual({ refused: [], misread: [] });
  expect(right).toBeGreaterThan(100);
});

test.each([
  ['de', 'Wochenende ab 9', 'weekends 09:00–24:00'],
  ['en-GB', 'weekends from 8', 'weekends 08:00–24:00'],
  ['es-ES', 'fines de semana desde las 9', 'weekends 09:00–24:00'],
  ['en-GB', 'weekdays after 9', 'weekdays 21:00–24:00'],
  ['en-GB', 'weekends after 9pm', 'weekends 21:00–24:00'],
])('in %s, the usual hours %s are %s', (locale, typed, meant) => {
  expect(describeHours(english, readHours(typed, locale))).toBe(describeHours(english, readHours(meant)));
});

test.each(['täglich ab 9', 'sonntags ab 9'])('the usual hours %s are asked about', (typed) => {
  expect(() => readHours(typed, 'de')).toThrow('could be 09:00 or 21:00');
});

test.each([
  ['de', 'münch', 'München, Deutschland'],
  ['de', 'wien', 'Wien, Österreich'],
  ['fr', 'londr', 'Londres, Royaume-Uni'],
  ['es-ES', 'nueva y', 'Nueva York, Estados Unidos'],
  ['pt-BR', 'japão', 'Japão'],
  ['de', '', 'Berlin, Deutschland'],
])('in %s, the zone suggested for "%s" is called %s, and can be pasted', (locale, typed, place) => {
  const context = { now: Date.UTC(2027, 2, 1), locale };
  const suggestions = suggestZones(new Catalogue().textFor(locale), typed, context);
  expect(suggestions.map(({ name }) => name.split(' · ')[0])).toContain(place);
  for (const { name, value } of suggestions) expect(readZone(name, context)).toBe(value);
});
