import { describe, expect, test } from 'vitest';
import { readLength, suggestLengths } from '../../src/phrases/when/length.ts';
import { repetitionSchema } from '../../src/phrases/when/repetition.ts';
import { roundAfter } from '../../src/phrases/when/rounds.ts';
import { readSchedule, scheduleMessage, suggestSchedules } from '../../src/phrases/when/schedule.ts';
import { timeInTitle } from '../../src/phrases/when/time-in-title.ts';
import { startsOf, type When } from '../../src/phrases/when/when.ts';
import { Catalogue, english } from '../../src/text/catalogue.ts';
import { at, outcome, shown } from './reading.ts';

// A Wednesday.
const context = { now: at('2027-03-10T12:00'), zone: 'Europe/Berlin', locale: 'en-GB' };
const read = (when: string, duration?: string, locale = 'en-GB') =>
  readSchedule({ when, duration }, { ...context, locale });
const starts = (when: When) =>
  startsOf(when, context.zone, context.now).map((start) => shown(start).slice(5));
const ends = (when: When) => [...new Set([starts(when)[0], starts(when).at(-1)])].join(' to ');

function rounds(text: string, zone = context.zone) {
  const { when, repeat } = readSchedule({ when: text }, { ...context, zone });
  const rule = repetitionSchema.parse(repeat);
  const all = [when];
  while (all.length < 3)
    all.push(roundAfter(rule, all[all.length - 1].startWindows[0][0], { ...context, zone }));
  return all;
}

describe('repetition', () => {
  test.each([
    ['every week', 'every week', '03-10 14:00 to 03-14 23:30', '03-15 00:00 to 03-21 23:30'],
    [
      'every week, evenings',
      'every week, evening',
      '03-10 18:00 to 03-14 21:30',
      '03-15 18:00 to 03-21 21:30',
    ],
    ['every other week', 'every fortnight', '03-10 14:00 to 03-21 23:30', '03-22 00:00 to 04-04 23:30'],
    ['every month', 'every month', '03-10 14:00 to 03-31 23:30', '04-01 00:00 to 04-30 23:30'],
    ['every weekend', 'every week, weekends', '03-13 00:00 to 03-14 23:30', '03-20 00:00 to 03-21 23:30'],
    [
      'every other weekend',
      'every fortnight, weekends',
      '03-13 00:00 to 03-14 23:30',
      '03-27 00:00 to 03-28 23:30',
    ],
    [
      'every monday evening',
      'every week, Mon, evening',
      '03-15 18:00 to 03-15 21:30',
      '03-22 18:00 to 03-22 21:30',
    ],
    ['every tue or thu 8pm', 'every week, Tue or Thu, 20:00', '03-11 20:00', '03-16 20:00 to 03-18 20:00'],
    ['every thursday 8pm', 'every week, Thu, 20:00', '03-11 20:00', '03-18 20:00'],
    ['every tue and thu 8pm', 'every week, Tue, Thu, 20:00', '03-11 20:00', '03-16 20:00'],
    ['thursdays at 8', 'every week, Thu, 20:00', '03-11 20:00', '03-18 20:00'],
    ['weekly on fri 7-10pm', 'every week, Fri, 19:00–22:00', '03-12 19:00', '03-19 19:00'],
    ['every other monday 7pm', 'every fortnight, Mon, 19:00', '03-15 19:00', '03-29 19:00'],
    ['every other friday 7pm from 19 march', 'every fortnight, Fri, 19:00', '03-19 19:00', '04-02 19:00'],
    ['every friday night at 1', 'every week, Fri, 01:00', '03-13 01:00', '03-20 01:00'],
    [
      'first friday of every month',
      'every month, first Fri',
      '04-02 00:00 to 04-02 23:30',
      '05-07 00:00 to 05-07 23:30',
    ],
    ['last sunday of the month at 3pm', 'every month, last Sun, 15:00', '03-28 15:00', '04-25 15:00'],
    ['every month on the 31st at 7pm', 'every month, on day 31, 19:00', '03-31 19:00', '04-30 19:00'],
  ])('%s', (text, rule, first, second) => {
    expect(english.say(scheduleMessage(read(text), context.zone))).toBe(rule);
    expect(rounds(text).slice(0, 2).map(ends)).toEqual([first, second]);
  });

  test('only a set day and hour needs no question', () => {
    const minutes = [
      'every thu 8pm',
      'every week at 8pm',
      'every tue or thu 8pm',
      'every month friday 8pm',
      'every thu',
    ];
    expect(minutes.map((text) => read(text).repeat?.minute)).toEqual([
      1200,
      undefined,
      undefined,
      undefined,
      undefined,
    ]);
  });

  test('an hour in a named zone stays there when the clocks at home change', () => {
    const times = rounds('every saturday 19:00 UTC', 'America/New_York').map((when) =>
      shown(when.startWindows[0][0], 'UTC'),
    );
    expect(times).toEqual(['2027-03-13 19:00', '2027-03-20 19:00', '2027-03-27 19:00']);
  });

  test.each([
    [
      'every week, evenings',
      'jede Woche abends',
      'cada semana por la noche',
      'toutes les semaines le soir',
      'toda semana à noite',
    ],
    ['every fortnight', 'alle zwei Wochen', 'cada quince días', 'une semaine sur deux', 'de 15 em 15 dias'],
    ['every month', 'einmal im Monat', 'una vez al mes', 'tous les mois', 'todo mês'],
    [
      'every weekend',
      'jedes Wochenende',
      'todos los fines de semana',
      'chaque week-end',
      'todo fim de semana',
    ],
    [
      'every thu 8pm',
      'donnerstags um 20 Uhr',
      'los jueves a las 20:00',
      'les jeudis à 20h',
      'às quintas às 20h',
    ],
    [
      'every tue and thu 8pm',
      'jeden Di und Do 20 Uhr',
      'todos los martes y jueves a las 8',
      'tous les mardis et jeudis 20h',
      'toda terça e quinta às 20h',
    ],
    [
      'every other fri 7pm',
      'jeden zweiten Freitag 19 Uhr',
      'un viernes sí y otro no a las 7',
      'un vendredi sur deux à 19h',
      'sexta sim, sexta não às 19h',
    ],
    [
      'first friday of every month',
      'jeden ersten Freitag im Monat',
      'el primer viernes de cada mes',
      'le premier vendredi du mois',
      'primeira sexta de cada mês',
    ],
    [
      'second friday of every month',
      'jeden 2. Freitag im Monat',
      'el segundo viernes del mes',
      'le 2e vendredi de chaque mois',
      'segunda sexta do mês',
    ],
  ])('%s in four more languages', (text, ...others) => {
    expect(
      others.map((other, index) => read(other, undefined, ['de', 'es-ES', 'fr', 'pt-BR'][index])),
    ).toEqual(others.map(() => read(text)));
  });

  test.each([
    ['every day', 'cannot repeat'],
    ['every weekday at 8pm', 'cannot repeat'],
    ['every 3 weeks', 'cannot repeat'],
    ['every other month', 'cannot repeat'],
    ['twice a week', 'cannot repeat'],
    ['first and third friday of every month', 'cannot repeat'],
    ['täglich 20 Uhr', 'cannot repeat'],
    ['cada tres semanas', 'cannot repeat'],
    ['every tue 7pm and thu 8pm', 'different times'],
    ['tuesdays 7pm and thursdays 8pm', 'different times'],
    ['every friday until June', 'no last one'],
  ])('%s is refused', (text, cause) => {
    expect(outcome(read, text).refusal).toContain(cause);
  });

  test.each([
    ['en-GB', 'every thursday 25pm'],
    ['de', 'täglich'],
    ['es-ES', 'cada tres semanas'],
    ['fr', 'tous les jours'],
    ['pt-BR', 'todo dia'],
  ])('in %s, the examples after %s all repeat', (locale, text) => {
    for (const duration of [undefined, 'a weekend']) {
      let said = '';
      try {
        read(text, duration, locale);
      } catch (error) {
        said = new Catalogue().textFor(locale).say(error.reason.values.advice);
      }
      const examples = [...said.matchAll(/`([^`]+)`/g)].map(([, example]) => example);
      expect(examples.length).toBeGreaterThan(1);
      for (const example of examples) expect(read(example, duration, locale).repeat, example).toBeDefined();
    }
  });

  test.each([
    'fridays',
    'fridays in april at 8pm',
    'weekends',
    'any friday 8pm',
    'cualquier día',
    'qualquer sexta',
  ])('%s does not repeat', (text) => {
    expect(read(text).repeat).toBeUndefined();
  });

  test('a suggestion says that it repeats, and can be pasted back', () => {
    const [{ name }] = suggestSchedules(english, { when: 'every thu 8pm' }, context);
    expect(name).toBe('every thu 8pm → every week, Thu, 20:00');
    expect(read(name)).toEqual(read('every thu 8pm'));
  });
});

describe('a day that is ruled out', () => {
  test.each([
    ['not friday', 'any day but Fri in the next 14 days'],
    ['não sexta', 'any day but Fri in the next 14 days'],
    ['not friday, 7pm', 'any day but Fri in the next 14 days, 19:00'],
    ['evenings but not friday', 'any day but Fri in the next 14 days, evening'],
    ['not friday but saturday', 'Sat 13 Mar'],
    ['not fri, how about sat at 7?', 'Sat 13 Mar, 19:00'],
  ])('%s is %s', (text, reading) => {
    expect(english.say(scheduleMessage(read(text), context.zone))).toBe(reading);
  });

  test.each([
    'not friday evening',
    'not friday at 7pm',
    'next week except monday morning',
    'pas vendredi soir',
  ])('%s does not ask for that time on the other days', (text) => {
    expect(outcome(read, text).refusal).toContain('could not read');
  });
});

test.each([
  ['en-GB', 'Standup', 'mon 9:30'],
  ['en-GB', 'Stand-up comedy', 'every fri at 9'],
  ['de', 'Teambesprechung', 'Montag halb zehn'],
  ['es-ES', 'Taller', 'el lunes a las 9'],
  ['pt-BR', 'Reunião', 'segunda às 9'],
])('in %s, %s at %s is as likely early as late', (locale, title, when) => {
  expect(() => readSchedule({ when }, { ...context, locale, title })).toThrow('could be');
});

describe('whole days', () => {
  test.each([
    [{ days: 1 }, 'all day', 'den ganzen Tag', 'todo el día', 'toute la journée', 'o dia todo'],
    [{ days: 2 }, '2 days', 'zwei Tage', '2 días', 'deux jours', 'dois dias'],
    [{ days: 3 }, '2 nights', '2 Nächte', 'dos noches', '2 nuits', '2 noites'],
    [
      { days: 2, isWeekend: true },
      'a weekend',
      'ein Wochenende',
      'un finde',
      'un week-end',
      'um fim de semana',
    ],
    [{ days: 7 }, 'a week', 'eine Woche', 'una semana', 'une semaine', 'uma semana'],
  ])('%o', (wholeDays, ...texts) => {
    for (const text of texts) expect(readLength(text).wholeDays, text).toEqual(wholeDays);
  });

  test.each([
    ['2 nights', 'april', ['04-02', '04-09', '04-16', '04-23']],
    ['2 nights', 'this weekend', ['03-12']],
    ['2 nights', '13-15 march', ['03-13']],
    ['2 days', 'next week', ['03-20']],
    ['2 days', 'tuesday', ['03-16']],
    ['2 days', 'next week mon-wed', ['03-15', '03-16']],
    ['a weekend', 'friday', ['03-13']],
    ['all day', 'wednesday', ['03-17']],
    ['all day', 'next weekend', ['03-20', '03-21']],
    ['a weekend', 'every month', ['03-13', '03-20', '03-27']],
  ])('%s, %s', (duration, text, days) => {
    expect(starts(read(text, duration).when)).toEqual(days.map((day) => `${day} 00:00`));
  });

  test('`when` may be six months long', () => {
    const texts = [
      'next 3 months',
      'die nächsten 3 Monate',
      'los próximos 3 meses',
      'les 3 prochains mois',
      'próximos 3 meses',
      'next 6 months',
    ];
    expect(texts.map((text) => starts(read(text, '2 nights').when).length)).toEqual([13, 13, 13, 13, 13, 26]);
  });

  test.each([
    ['15 days', '', 'at most 14 days'],
    ['14 nights', '', 'at most 14 days'],
    ['2 nights', 'next 7 months', 'at most 185 days'],
    ['2 nights', 'friday 6pm', 'no time of day'],
    ['5 days', '12-14 march', 'does not fit'],
    ['all day', 'today', 'tomorrow at the earliest'],
    ['all night', '', 'could not read'],
  ])('%s, %s is refused', (duration, text, cause) => {
    expect(() => read(text, duration)).toThrow(cause);
  });

  test('a day from a named hour lasts 24 hours', () => {
    expect(read('sat 10am', '1 day')).toEqual(read('sat 10am', '24h'));
  });

  test('lengths are suggested', () => {
    expect(suggestLengths(english, '2 n')).toContainEqual({ name: '3 days', value: '2 nights' });
  });

  test.each([
    'fri 6pm to sun 4pm',
    'from 12 march 6pm until 14 march 4pm',
    'Freitag 18 Uhr bis Sonntag 16 Uhr',
    'del viernes a las 18:00 al domingo a las 16:00',
    'du vendredi 18h au dimanche 16h',
    'de sexta às 18h até domingo às 16h',
  ])('%s is also one long event', (text) => {
    const start = at('2027-03-12T18:00');
    expect(read(text).stretch).toMatchObject({ startWindows: [[start, start + 1]], minutes: 46 * 60 });
  });
});

describe('a time in a title', () => {
  test.each([
    ['Board games on Friday at 7pm', 'Board games', '03-12 19:00'],
    ['Movie night friday 8pm', 'Movie night', '03-12 20:00'],
    ['Mario Kart 8 tomorrow at 9pm', 'Mario Kart 8', '03-11 21:00'],
    ['Friday 7pm: dinner', 'dinner', '03-12 19:00'],
    ['Team dinner at 7', 'Team dinner', '03-10 19:00'],
    ['Pub tonight', 'Pub', '03-10 18:00 to 03-10 23:30'],
    ['Spieleabend am Freitag um 19 Uhr', 'Spieleabend', '03-12 19:00'],
    ['Cena el viernes a las 21:00', 'Cena', '03-12 21:00'],
    ['Soirée jeux vendredi à 20h', 'Soirée jeux', '03-12 20:00'],
    ['Churrasco na sexta', 'Churrasco', '03-12 00:00 to 03-12 23:30'],
  ])('%s', (typed, title, time) => {
    const found = timeInTitle(typed, context);
    expect([found?.title, found && ends(found.schedule.when)]).toEqual([title, time]);
  });

  test.each([
    'Friday Night Magic',
    'Friday Night Magic at 7pm',
    '7 Wonders',
    'Taco tuesday',
    'Left 4 Dead 2',
    'Watch Friday the 13th',
    'Edge of Tomorrow',
    'Sunday roast',
    'Le Mans 24h',
    'John 3:16',
    'Games on 31 February at 7pm',
  ])('%s has none', (typed) => {
    expect(timeInTitle(typed, context)).toBeUndefined();
  });
});
