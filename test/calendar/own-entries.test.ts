import { expect, test } from 'vitest';
import { planMarker, planUid } from '../../src/calendar/own-entries.ts';
import { calendar, component, event, NINE, read, starts } from './samples.ts';

const ID = '0123456789abcdef';
const IGNORING = { ignorePlans: true };

const inExchangeId = (uid) =>
  `040000008200E00074C5B7101A82E008${'0'.repeat(40)}250000007643616C2D55696401000000${Buffer.from(uid).toString('hex').toUpperCase()}00`;

test.each([
  `UID:${planUid(ID)}`,
  `UID:${planUid(ID).toUpperCase()}`,
  `UID:import-7_${ID}%40convene.ics`,
  `UID:${planUid(ID)}_R20270301@google.com`,
  `UID:${inExchangeId(planUid(ID))}`,
  'UID:_60oj4cpk6kr3ee1pc5h66p35cp066rreepimsp8@google.com',
  `DESCRIPTION:Board games\\n\\n${planMarker(ID)}\\nBring snacks`,
  `DESCRIPTION:Board games\n${planMarker(ID)}`,
  `DESCRIPTION;ALTREP="cid:a":convene-plan\\:${ID}`,
  `DESCRIPTION:<p>convene-<wbr>plan:<a href="tel:0123456789">0123456789</a>abcdef</p>`,
  `DESCRIPTION:convene\u2011plan:\u200b${ID}`,
  `DESCRIPTION:convene-plan%3A${ID}`,
  `DESCRIPTION:convene-plan&amp\\;#x3A\\;${ID}`,
  `DESCRIPTION;ENCODING=QUOTED-PRINTABLE:Tea=0D=0Aconvene-plan=3A${ID}`,
  `X-ALT-DESC;FMTTYPE=text/html:<html><span>convene</span>&#45\\;plan&#58\\;\\n${ID}</html>`,
])('%j marks a plan’s own entry', (line) => {
  const file = calendar(event(line, ...NINE));
  expect(read(file, IGNORING)).toEqual({ busy: [], warnings: [] });
  expect(starts(file)).toEqual(['03-01 09:00']);
});

test.each([`UID:${planUid(ID)}`, `DESCRIPTION:Tea ${planMarker(ID)}`])(
  '%s may be folded anywhere',
  (line) => {
    for (let at = 1; at < line.length; at++) {
      const folded = `${line.slice(0, at)}\r\n ${line.slice(at)}`;
      expect(starts(calendar(event(folded, ...NINE)), IGNORING)).toEqual([]);
    }
  },
);

test.each([
  `UID:${ID}@convene.example`,
  `UID:${ID}@convene-rooms.example`,
  `UID:${ID}@convener`,
  `UID:ff${ID}@convene`,
  `UID:${inExchangeId('a@example.org')}`,
  'DESCRIPTION:We convene at nine. convene-plan:soon',
  `DESCRIPTION:${planMarker(ID)}\r\nRRULE:FREQ=YEARLY`,
  component('VALARM', `DESCRIPTION:${planMarker(ID)}`),
])('an event with %j is busy', (line) => {
  expect(starts(calendar(event(line, ...NINE)), IGNORING)).toEqual(['03-01 09:00']);
});

test('another event at the plan’s hour is still busy', () => {
  const file = calendar(event(`UID:${planUid(ID)}`, ...NINE), event('SUMMARY:Busy', ...NINE));
  expect(starts(file, IGNORING)).toEqual(['03-01 09:00']);
});
