import { expect, test } from 'vitest';
import { daysOf, timeAway } from '../../src/members/away.ts';
import { describeAway } from '../../src/phrases/away/describe.ts';
import { readAway } from '../../src/phrases/away/read-away.ts';
import { within } from '../../src/runtime/interval.ts';
import { english } from '../../src/text/catalogue.ts';
import { fromIsoDate, partsOf } from '../../src/time/day.ts';
import { at } from './reading.ts';

const zone = 'Europe/Berlin';
const read = (text, locale = 'en-GB') => readAway(text, { now: at('2027-03-03T14:30'), zone, locale });

/** The days of March 2027 that a text takes on Wednesday the 3rd, such as "4,5 14-22; 9". */
function inMarch(text) {
  return read(text)
    .map((range) => {
      const dates = daysOf(range, fromIsoDate('2027-03-03'), fromIsoDate('2027-03-31'));
      const hours = range.hours?.map((minute) => minute / 60).join('-');
      return [dates.map((day) => partsOf(day).date).join(), hours].join(' ').trim();
    })
    .join('; ');
}

test.each([
  ['thu, sat', '4; 6'],
  ['out of town sat', '6'],
  ['on holiday 10-12 march', '10,11,12'],
  ['im Urlaub vom 10. bis 12.3.', '10,11,12'],
  ['en vacances du 10 au 12 mars', '10,11,12'],
  ['de vacaciones del 10 al 12 de marzo', '10,11,12'],
  ['de férias de 10 a 12 de março', '10,11,12'],
  ['tue, wed, sat', '9,10; 13'],
  ['next tue and thu', '9; 11'],
  ['mon, wed, fri next week', '8; 10; 12'],
  ['next week except wed', '8,9; 11,12,13,14'],
  ['5, 7 and 9 march', '5; 7; 9'],
  ['march 5, 7, 9', '5; 7; 9'],
  ['5-6, 12-13 march', '5,6; 12,13'],
  ['thu 14:00-22:00', '4 14-22'],
  ['thu 9-12, 14-18', '4 9-12; 4 14-18'],
  ['thu and sat 9-5', '4 9-17; 6 9-17'],
  ['next week thu 9-17, fri 22-06', '11 9-17; 12 22-30'],
  ['tomorrow afternoon', '4 12-18'],
  ['tomorrow until noon', '4 0-12'],
  ['mon-wed evenings', '8,9,10 18-24'],
  ['fri 22:00 to sat 06:00', '5 22-30'],
  ['fri 18:00 to sun 14:00', '5 18-24; 6; 7 0-14'],
  ['from 6pm friday to 2pm sunday', '5 18-24; 6; 7 0-14'],
  ['5 march 2200-0600', '5 22-30'],
  ['1 on 9 off since 1 jan', '12,22'],
  ['until 5pm tomorrow', '3; 4 0-17'],
  ['until friday 5pm', '3,4; 5 0-17'],
  ['I work tuesdays 9 to 5', '9,16,23,30 9-17'],
  ['every mon 9-17, thu 14-22 until 20 march', '4,11,18 14-22; 8,15 9-17'],
  ['every other weekend from 6 March', '6,7,20,21'],
  ['every other weekend from 7 March', '7,20,21'],
  ['every other weekend from 13 Feb', '13,14,27,28'],
  ['alternate weekends, starting 13 March', '13,14,27,28'],
  ['every other fri-mon from 5 march', '5,6,7,8,19,20,21,22'],
  ['every other friday until 1 june', '5,19'],
  ['every third weekend from 6 march', '6,7,27,28'],
  ['every other week from 8 march', '8,9,10,11,12,13,14,22,23,24,25,26,27,28'],
  ['every 2 weeks from 8 march', '8,22'],
  ['weekly from 8 march 9-17', '8,15,22,29 9-17'],
  ['4 on 4 off from 8 March', '8,9,10,11,16,17,18,19,24,25,26,27'],
  ['4 days on, 4 days off from 22 Feb', '3,4,5,10,11,12,13,18,19,20,21,26,27,28,29'],
  ['2-on-6-off starting monday 7am-7pm', '8,9,16,17,24,25 7-19'],
  ['2 nights on 6 off from 8 march until 20 march', '8,9,16,17 19-30'],
  ['1 day 1 night 6 off from 8 march', '8,9,16,17,24,25'],
  ['2 on 2 off 3 on 7 off from 8 march', '8,9,12,13,14,22,23,26,27,28'],
  ['all week except friday', '3,4; 6,7'],
  ['all week 9-17', '3,4,5,6,7 9-17'],
  ['all week from 9 to 17', '3,4,5,6,7 9-17'],
  ['all next week 9-17', '8,9,10,11,12,13,14 9-17'],
  ['all week 9-17 until 9 march', '3,4,5,6,7,8,9 9-17'],
  ['die ganze Woche 9-17 Uhr', '3,4,5,6,7 9-17'],
  ['late shift thu 2pm-10pm', '4 14-22'],
  ['Spätschicht Do 14-22', '4 14-22'],
  ['turno de tarde jueves de 14 a 22', '4 14-22'],
  ['findes alternos desde el 6 de marzo', '6,7,20,21'],
])('%s takes %s', (text, days) => {
  expect(inMarch(text)).toBe(days);
});

const KINDS = [
  'tue, wed, sat',
  '5, 7 and 9 march',
  'thu 14:00-22:00',
  'fri 18:00 to sun 14:00',
  'mondays and wednesdays 9-17',
  'every other weekend from 6 March',
  '4 on 4 off from 8 March',
];

/** Model-written. */
const TRANSLATIONS = {
  de: [
    'Di, Mi, Sa',
    '5., 7. und 9. März',
    'Donnerstag von 14 bis 22 Uhr',
    'Freitag 18 Uhr bis Sonntag 14 Uhr',
    'ich arbeite montags und mittwochs 9-17 Uhr',
    'jedes 2. Wochenende ab dem 6.3.',
    'vier Tage Arbeit, vier Tage frei ab 8. März',
  ],
  'es-ES': [
    'mar, mié, sáb',
    'el 5, 7 y 9 de marzo',
    'el jueves de 14 a 22',
    'del viernes a las 18:00 al domingo a las 14:00',
    'trabajo los lunes y miércoles de 9 a 17',
    'un fin de semana sí y otro no a partir del 6 de marzo',
    'trabajo 4 días y libro 4 desde el 8 de marzo',
  ],
  fr: [
    'mardi, mercredi et samedi',
    'les 5, 7 et 9 mars',
    'jeudi de 14h à 22h',
    'du vendredi 18h au dimanche 14h',
    'je travaille tous les lundis et mercredis de 9h à 17h',
    'un week-end sur deux à partir du 6 mars',
    '4 jours de travail, 4 jours de repos à partir du 8 mars',
  ],
  'pt-BR': [
    'ter, qua, sáb',
    'dias 5, 7 e 9 de março',
    'quinta das 14h às 22h',
    'de sexta às 18h até domingo às 14h',
    'toda segunda e quarta das 9 às 17',
    'fins de semana alternados a partir de 6 de março',
    'escala 4x4 a partir de 8 de março',
  ],
};

test.each(
  Object.entries(TRANSLATIONS).flatMap(([locale, texts]) =>
    texts.map((text, kind) => [text, KINDS[kind], locale]),
  ),
)('%s is %s, also with Discord in English', (text, meaning, locale) => {
  expect([read(text, locale), read(text, 'en-US')]).toEqual([read(meaning), read(meaning)]);
});

test('a Brazilian 12x36 counts hours, so it is every other day', () => {
  expect(read('escala 12x36 a partir de amanhã', 'pt-BR')).toEqual(read('every other day from tomorrow'));
});

test('on a Monday, "mon-fri next week" leaves this week alone', () => {
  expect(readAway('mon-fri next week', { now: at('2027-03-01T09:00'), zone })).toEqual([
    { from: '2027-03-08', to: '2027-03-12' },
  ]);
});

test.each([
  ['thu 14-22', 'Thu 4 Mar 2027, 14:00–22:00'],
  ['tuesdays 9-17', 'Tue every week, 09:00–17:00, from Tue 9 Mar until Tue 29 Feb 2028'],
  ['every other weekend', 'weekends every 2 weeks, from Sat 6 Mar until Sun 20 Feb 2028'],
  ['4 on 4 off from 8 march until 1 may', '4 on 4 off, from Mon 8 Mar until Wed 28 Apr 2027'],
])('%s is said back as %s', (text, said) => {
  expect(describeAway(english, read(text)[0])).toBe(said);
});

test('hours keep to the clock when it changes, and a window loses none of them', () => {
  const member = { away: read('saturdays 22:00-06:00'), zone, hours: [] };
  const window = [at('2027-03-28T01:00'), at('2027-03-29T00:00')] as const;
  expect(timeAway(member)).toContainEqual([at('2027-03-27T21:00', 'UTC'), at('2027-03-28T04:00', 'UTC')]);
  expect(within(timeAway(member, window), window)).toEqual([[window[0], at('2027-03-28T06:00')]]);
});

test('hours that are as likely in the morning as in the evening are asked about', () => {
  expect(() => read('thu 9-11')).toThrow(/09:00 or 21:00/);
  expect(() => read('Do 8-10', 'de')).toThrow(/08:00 or 20:00/);
  expect(() => read('quinta das 7 às 11', 'pt-BR')).toThrow(/07:00 or 19:00/);
  expect(inMarch('fri 7-10')).toBe('5 19-22');
});
