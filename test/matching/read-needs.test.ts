import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readNeeds } from '../../src/matching/read-needs.ts';
import { Refusal } from '../../src/text/refusal.ts';

const MENTIONS = { Tank: '<@&11>', Healer: '<@&12>', Damage: '<@&13>', Gwen: '<@21>', Bo: '<@!22>' };
const NAMES = { 11: 'Tank', 12: 'Healer', 13: 'Damage', 21: 'Gwen', 22: 'Bo' };

function read(typed: string) {
  const needs = readNeeds(
    typed.replace(/@(Tank|Healer|Damage|Gwen|Bo)/g, (_, name) => MENTIONS[name]),
    '1',
  );
  return needs?.map(({ id, count }) => `${count} ${NAMES[id]}`).join(', ');
}

test.each([
  ['@Gwen', '1 Gwen'],
  ['@Gwen @Bo @Gwen', '1 Gwen, 1 Bo'],
  ['1 @Tank 1 @Healer 3 @Damage', '1 Tank, 1 Healer, 3 Damage'],
  ['1 @Tank , 1 @Healer , 3 @Damage .', '1 Tank, 1 Healer, 3 Damage'],
  ['@Gwen 3 @Damage', '1 Gwen, 3 Damage'],
  ['2x @Healer', '2 Healer'],
  ['2 × @Healer + 3X@Damage', '2 Healer, 3 Damage'],
  ['@Tank x2', '2 Tank'],
  ['@Tank x2 @Healer', '2 Tank, 1 Healer'],
  ['@Tank x 2 @Healer x 3', '2 Tank, 3 Healer'],
  ['@Tank 2x @Healer', '1 Tank, 2 Healer'],
  ['2 @Tank @Healer x3', '2 Tank, 3 Healer'],
  ['x2 @Tank x3 @Healer', '2 Tank, 3 Healer'],
  ['@Tank 1 @Healer 2', '1 Tank, 2 Healer'],
  ['@Tank : 2 / @Healer (3)', '2 Tank, 3 Healer'],
  ['a @Tank and two @Healers', '1 Tank, 2 Healer'],
  ['ein @Tank und fünf @Damage', '1 Tank, 5 Damage'],
  ['@Gwen y dos @Tank', '1 Gwen, 2 Tank'],
  ['@Gwen et trois @Tank & uma @Healer', '1 Gwen, 3 Tank, 1 Healer'],
  ['@Damage @Damage', '2 Damage'],
  ['  ', undefined],
])('%s is read', (typed, expected) => {
  expect(read(typed)).toBe(expected);
});

test.each([
  ['a tank', /cannot read .*tank/],
  ['@Mage', /cannot read .*@Mage/],
  ['@Tank or @Healer', /cannot read .*or/],
  ['1-2 @Tank', /cannot read/],
  ['-1 @Tank', /cannot read/],
  ['1.5 @Tank', /cannot read/],
  ['<#5>', /cannot read/],
  [',', /cannot read/],
  ['3', /which role the 3/],
  ['2 @Tank 3', /which role the 3/],
  ['0 @Tank', /1 or more/],
  ['2 @Gwen', /is one person/],
  ['4 @everyone', /at-least/],
  ['<@&1>', /at-least/],
  [Array.from({ length: 26 }, (_, index) => `<@&${100 + index}>`).join(' '), /at most 25/],
])('%s is refused with an example', (typed, cause) => {
  expect(() => read(typed)).toThrow(cause);
  expect(() => read(typed)).toThrow('`needs: 1 @Tank, 3 @Damage`');
});

test('any text is read or refused', () => {
  const piece = fc.oneof(fc.constantFrom('@Tank', '@Gwen', 'x', '2', ' ', ',', '(', '<'), fc.string());
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      try {
        expect(read(pieces.join('')) ?? '').not.toMatch(/NaN|\b0 /);
      } catch (error) {
        expect(error).toBeInstanceOf(Refusal);
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});
