import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Refusal } from '../../src/text/refusal.ts';
import { read } from './samples.ts';

const GOOGLE = 'Subject,Start Date,Start Time,End Date,End Time';
const csv = (...rows) => `${rows.join('\r\n')}\r\n`;
const LATE = '03-16 14:00/03-16 22:00';
const NIGHT = '03-19 22:00/03-20 06:00';
const PLAIN = csv(
  GOOGLE,
  'Late,2027-03-16,14:00,2027-03-16,22:00',
  'Night,2027-03-19,22:00,2027-03-20,06:00',
);

test.each([
  ['as Google lays it out', PLAIN],
  ['with semicolons', PLAIN.replaceAll(',', ';')],
  ['with tabs, in UTF-16', Buffer.from(`\ufeff${PLAIN.replaceAll(',', '\t')}`, 'utf16le')],
  ['with a byte order mark and quotes', `\ufeff${PLAIN.replace(/[^,\r\n]+/g, '"$&"')}`],
  ['with spaces around quoted cells', PLAIN.replace(/[^,\r\n]+/g, ' "$&" ')],
  ['with old Mac line ends', PLAIN.replaceAll('\n', '')],
  ['under a title', `sep=,\n"Ward 7, ""March""",,\nFrom,1 March,To,31 March\n\n${PLAIN}`],
  ['with empty rows, its header again and a total', `${PLAIN}\n,,,,\n${GOOGLE}\nTotal,,,,,16\n`],
  ['with notes over several lines', PLAIN.replace('Late', '"Late\nBEGIN:VCALENDAR"')],
  ['with one date for a night', csv('Date,Start,End', '2027-03-16,14:00,22:00', '2027-03-19,22:00,6:00')],
  [
    'with a time clock’s headings',
    csv('Date,In,Clock Out', '2027-03-16,14:00,22:00', '2027-03-19,22:00,6:00'),
  ],
  [
    'with a scheduling program’s headings',
    csv('Work Date,Scheduled Start,Scheduled End', '2027-03-16,14:00,22:00', '2027-03-19,22:00,6:00'),
  ],
  ['with the same date twice for a night', PLAIN.replace('2027-03-20', '2027-03-19')],
  ['with both times in a cell', csv('Date;Time', '16.3.27;14-22', '19.3.27;10pm – 6am')],
  [
    'with the times as its name',
    csv('Date,Shift', '2027-03-16,14:00-22:00', '2027-03-17,OFF', '2027-03-19,2200-0600'),
  ],
  [
    'with dates and times together',
    csv('End,Start', '2027-03-16 22:00,16 Mar 2027 2 PM', '2027-03-20T07:00:00+01:00,2027-03-19T22:00Z'),
  ],
  [
    'with days off',
    csv('Day,Date,From,To', 'Tue,16/3,14.00,22.00', 'Wed,17/3,,', 'Thu,18/3,off,off', 'Fri,19/3,22.00,06.00'),
  ],
  [
    'from German Outlook, in Windows-1252',
    Buffer.from(
      csv(
        'Betreff,Beginnt am,Beginnt um,Endet am,Endet um,Ganztägiges Ereignis',
        'Spät,16. März 2027,14:00:00,16.3.2027,22:00:00,Aus',
        'Nacht,19.3.2027,22:00:00,20.3.2027,06:00:00,Aus',
      ),
      'latin1',
    ),
  ],
  [
    'from French Outlook, which repeats its headings',
    csv(
      'Objet;Début;Début;Fin;Fin',
      'Soir;16/03/2027;14h;16/03/2027;22h00',
      'Nuit;19/03/2027;22h;20/03/2027;6h',
    ),
  ],
])('a rota is read %s', (_, file) => {
  expect(read(file)).toEqual({ busy: [LATE, NIGHT], warnings: [] });
});

test.each([
  '2027/3/16',
  '20270316',
  '3/16/27',
  '16-03-2027',
  '16-Mar-27',
  '16-Mar',
  '16.03.',
  'Tuesday, March 16th, 2027',
  'mar. 16 mars 2027',
  'mar 16/03/2027',
  'terça-feira, 16 de março de 2027',
  '2027-03-16 00:00:00',
  '46462',
])('%s is a date', (date) => {
  expect(read(csv('Date,Start,End', `"${date}",14:00,22:00`)).busy).toEqual([LATE]);
});

test.each([
  ['2:00 PM', '10:00:00 p.m.', LATE],
  ['2:00', '10pm', LATE],
  ['14 Uhr', '2200', LATE],
  ['0.583333', '0.916667', LATE],
  ['12:00 AM', '12:30 PM', '03-16 00:00/03-16 12:30'],
  ['9:00', '5:00', '03-16 09:00/03-16 17:00'],
  ['1899-12-30 14:00:00', '1899-12-30 22:00:00', LATE],
  ['22:00', '06:00 (+1)', '03-16 22:00/03-17 06:00'],
  ['18:00', '24:00', '03-16 18:00/03-17 00:00'],
  ['noon', 'midnight', '03-16 12:00/03-17 00:00'],
  ['08:00', '08:00', '03-16 08:00/03-17 08:00'],
])('a shift from %s to %s is %s', (from, to, busy) => {
  expect(read(csv('Date,Start,End', `2027-03-16,${from},${to}`)).busy).toEqual([busy]);
});

test.each([
  ['Date,Start,End,Start,End', '2027-03-16,09:00,12:00,17:00,21:00'],
  ['Datum;Beginn 1;Ende 1;Beginn 2;Ende 2;Beginn 3;Ende 3', '16.03.;9.00;12.00;17.00;21.00;;'],
  ['Date,Time', '2027-03-16,9-12 / 17-21'],
  ['Date,Shift', '2027-03-16,"09:00 - 12:00\n17:00 - 21:00"'],
  ['Fecha;Horario', '16/03/2027;9 a 12 y 17 a 21'],
])('a split shift under %s is busy twice', (header, row) => {
  expect(read(csv(header, row))).toEqual({
    busy: ['03-16 09:00/03-16 12:00', '03-16 17:00/03-16 21:00'],
    warnings: [],
  });
});

test('columns may come in any order, beside one for the shift’s length', () => {
  expect(read(csv('Start,End,Date,Time', '14.05,22.05,16.03.2027,8:00')).busy).toEqual([
    '03-16 14:05/03-16 22:05',
  ]);
});

test('times are on the member’s clock, also when it changes during the shift', () => {
  const file = csv('Date,Start,End', '2027-03-27,22:00,06:00');
  expect(read(file, { zone: 'Europe/Berlin' }).busy).toEqual(['03-27 21:00/03-28 04:00']);
});

test('dates without a year carry on over New Year', () => {
  const window = [Date.parse('2026-12-01'), Date.parse('2027-12-01')];
  const rows = ['30 Dec', '2 Jan', '2 May', '2 Sep'].map((date) => `${date},09:00,10:00`);
  expect(read(csv('Date,Start,End', ...rows), { window }).busy).toHaveLength(4);
});

test('whole days end as Outlook or a person writes them, and follow the options', () => {
  const file = csv(
    `${GOOGLE},All day event,Show time as`,
    'Course,3/15/2027,12:00:00 AM,3/17/2027,12:00:00 AM,True,2',
    'Leave,3/22/2027,,3/23/2027,,,',
    'Birthday,3/25/2027,12:00:00 AM,3/26/2027,12:00:00 AM,True,3',
    'Day off,3/29/2027,,,,,',
  );
  expect(read(file).busy).toEqual(['03-15 00:00/03-17 00:00', '03-22 00:00/03-24 00:00']);
  expect(read(file, { countFree: true }).busy).toHaveLength(3);
  expect(read(file, { ignoreAllDay: true }).busy).toEqual([]);
});

describe('day and month', () => {
  const UNCLEAR = csv('Date,Start,End', '03/03/2027,09:00,10:00', '04/03/2027,09:00,10:00');
  const FOURTH = '03-04 09:00/03-04 10:00';

  test('are never guessed', () => {
    expect(() => read(UNCLEAR)).toThrow('`04/03` on line 3 could be 4 Mar or 3 Apr');
    expect(read(UNCLEAR, { dateOrder: 'day-first' }).busy).toContain(FOURTH);
    expect(read(UNCLEAR, { dateOrder: 'month-first' }).busy).not.toContain(FOURTH);
  });

  test.each([
    ['another row', `${UNCLEAR}13/03/2027,09:00,10:00`],
    ['a weekday', UNCLEAR.replace('04/03', 'Thu 04/03')],
    ['dots', UNCLEAR.replaceAll('/', '.')],
    ['Spanish headings', UNCLEAR.replace('Date,Start,End', 'Fecha,Hora de inicio,Hora de fin')],
    ['a night shift', csv(GOOGLE, 'a,04/03/2027,09:00,,10:00', 'b,05/03/2027,22:00,06/03/2027,06:00')],
  ])('are told apart by %s, whatever the reader expects', (_, file) => {
    expect(read(file, { dateOrder: 'month-first' }).busy).toContain(FOURTH);
  });

  test('may not change places within a file', () => {
    const file = `${UNCLEAR}13/03/2027,09:00,10:00\n03/14/2027,09:00,10:00`;
    expect(() => read(file)).toThrow(/Line 4 has the day before the month, but line 5/);
  });
});

test.each([
  'x,2027-02-30,14:00,,22:00',
  'x,TBC,14:00,,22:00',
  'x,2027-03-10,14:00,,',
  'x,2027-03-10,25:00,,22:00',
  'x,2027-03-10,14:00 EST,,22:00 EST',
  'x,2027-03-10,14:00,2027-03-09,22:00',
  'x,27/03/02,14:00,,22:00',
  'x,March 10, 2027,14:00,March 10, 2027,22:00',
])('the row %s is left out with a warning that gives its line', (row) => {
  expect(read(`Rota\n\n${PLAIN}${row}`)).toEqual({
    busy: [LATE, NIGHT],
    warnings: [expect.stringContaining('(line 6)')],
  });
});

test.each([
  [csv(GOOGLE, 'x,soon,14:00,,22:00'), /No event.*line 2.*Give each row/],
  [`${PLAIN}"Late,2027-03-2`, /cut off/],
  [csv('Date,Start,End,Start,End', '2027-03-16,09:00,12:00,14:00,'), /No event.*line 2/],
  [PLAIN + ','.repeat(1_100_000), /too much work/],
  [csv('Name,Price', 'Tea,3'), /CSV file with the columns/],
])('a file that would read as free is refused', (file, cause) => {
  expect(() => read(file)).toThrow(cause);
});

test('a damaged rota is read or refused, and never crashes the reader', () => {
  const damage = fc.tuple(fc.nat(PLAIN.length), fc.nat(3), fc.constantFrom(...'",;\n/-.:0 9a\0é'));
  fc.assert(
    fc.property(fc.array(damage, { maxLength: 5 }), (changes) => {
      const file = changes.reduce(
        (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
        PLAIN,
      );
      try {
        expect(read(file).busy.length).toBeLessThanOrEqual(2);
      } catch (error) {
        expect(error).toBeInstanceOf(Refusal);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
