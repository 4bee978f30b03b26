import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Attention, countsIn, filterRow } from '../../src/closeness/attention.ts';
import { FARTHEST, FRIEND_DISTANCE, KEPT_DAYS } from '../../src/closeness/distance.ts';

const TODAY = 20_000;

function tally(contacts) {
  const attention = new Attention();
  for (const [from, to, points = 1, daysAgo = 0] of contacts)
    attention.add(from, to, points, TODAY - daysAgo);
  return attention;
}

function apart(contacts, a = 0, b = 1, today = TODAY) {
  const ties = new Map();
  tally(contacts).eachTie(a, today, (other, distance) => ties.set(other, distance));
  return ties.get(b);
}

const times = (amount, contact) => Array.from({ length: amount }, () => contact);
const exchange = (a, b, daysAgo = 0) => [
  [a, b, 1, daysAgo],
  [b, a, 1, daysAgo],
];
const person = fc.integer({ min: 0, max: 3 });
const points = fc.constantFrom(0.05, 0.25, 1, 30);
const contacts = fc.array(
  fc.tuple(person, person, points, fc.integer({ min: 0, max: 200 })).filter(([from, to]) => from !== to),
  { maxLength: 60, size: 'max' },
);

describe('distance from attention', () => {
  it('makes one reply each way a tie that lasts half a year, and then fades', () => {
    expect(apart(exchange(0, 1))).toBeLessThan(apart(exchange(0, 1, 200)));
    expect(apart(exchange(0, 1, 220))).toBeUndefined();
  });

  it('keeps that tie however much either talks to others', () => {
    const busy = Array.from({ length: 100 }, (_, day) => [
      ...exchange(0, 2, day),
      ...exchange(1, 3, day),
    ]).flat();
    expect(apart([...busy, ...exchange(0, 1)])).toBeLessThan(FARTHEST);
  });

  it('makes no tie of attention in one direction', () => {
    expect(apart(times(1000, [0, 1]))).toBeUndefined();
  });

  it('leaves a spammer who got one answer further than someone with a short conversation', () => {
    const spam = Array.from({ length: 30 }, (_, day) => times(100, [0, 1, 1, day])).flat();
    const all = [...spam, [1, 0], ...times(8, exchange(1, 2)).flat()];
    expect(apart(all, 1, 0)).toBeGreaterThan(apart(all, 1, 2));
  });

  it('counts repeats within a day for less and less', () => {
    const worth = [1, 2, 3].map((amount) => countsIn(tally(times(amount, [0, 1])).rows.get(0))[0].attention);
    expect(worth[2] - worth[1]).toBeLessThan(worth[1] - worth[0]);
    const daily = [0, 1, 2, 3, 4].flatMap((day) => exchange(0, 1, day));
    expect(apart(daily)).toBeLessThan(apart(times(5, exchange(0, 1)).flat()));
  });

  it('brings a pair closer with each doubling of a day’s replies', () => {
    const [two, four, eight, sixteen] = [2, 4, 8, 16].map((n) => apart(times(n, exchange(0, 1)).flat()));
    expect([four < two, eight < four, sixteen < eight]).toEqual([true, true, true]);
  });

  it('does not hold someone’s other friends against a pair', () => {
    const busy = times(50, exchange(0, 2)).flat();
    expect(apart([...busy, ...exchange(0, 1)])).toBe(apart(exchange(0, 1)));
  });

  it('puts this week’s exchange before a longer one of two months ago', () => {
    const all = [...exchange(0, 1, 3), ...times(7, exchange(0, 2, 60)).flat(), [2, 3]];
    expect(apart(all, 0, 1)).toBeLessThan(apart(all, 0, 2));
  });

  it('puts someone who is still around before someone who has gone quiet', () => {
    const all = [...exchange(0, 1, 40), ...exchange(0, 2, 40), ...exchange(1, 3)];
    expect(apart(all, 0, 1)).toBeLessThan(apart(all, 0, 2));
  });

  it('notices that someone is back after their ties were read', () => {
    const attention = tally(exchange(0, 1, 40));
    const distances = [];
    attention.eachTie(0, TODAY, (_, distance) => distances.push(distance));
    attention.add(1, 2, 1, TODAY);
    attention.eachTie(0, TODAY, (_, distance) => distances.push(distance));
    expect(distances[1]).toBeLessThan(distances[0]);
  });

  it('leaves a declared friend closer than a pair who exchanged a reply every day for a year', () => {
    const daily = Array.from({ length: 365 }, (_, day) => exchange(0, 1, day)).flat();
    expect(apart(daily)).toBeGreaterThan(FRIEND_DISTANCE);
  });

  it('gives multiples of 1/1024 from 20 to the farthest, even for days yet to come', () => {
    fc.assert(
      fc.property(contacts, fc.integer({ min: -230, max: 200 }), (some, daysOn) => {
        const distance = apart(some, 0, 1, TODAY + daysOn) ?? FARTHEST;
        expect(distance).toBeGreaterThanOrEqual(20);
        expect(distance).toBeLessThanOrEqual(FARTHEST);
        expect((distance * 1024) % 1).toBe(0);
      }),
      { seed: 3, numRuns: 300 },
    );
  });

  it('drops even a strong tie a year after the last contact', () => {
    const strong = Array.from({ length: 100 }, (_, day) => exchange(0, 1, day)).flat();
    expect(apart(strong, 0, 1, TODAY + KEPT_DAYS)).toBeDefined();
    expect(apart(strong, 0, 1, TODAY + KEPT_DAYS + 1)).toBeUndefined();
  });

  it('never moves a pair apart when they interact more', () => {
    fc.assert(
      fc.property(contacts, points, fc.integer({ min: 0, max: 200 }), (before, more, daysAgo) => {
        const after = apart([...before, [0, 1, more, daysAgo]]) ?? Infinity;
        expect(after).toBeLessThanOrEqual(apart(before) ?? Infinity);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('is the same from both sides, and in any order of events', () => {
    fc.assert(
      fc.property(contacts, (shuffled) => {
        const inOrder = shuffled.toSorted((a, b) => b[3] - a[3]);
        expect(apart(shuffled, 1, 0)).toBe(apart(shuffled, 0, 1));
        expect(apart(shuffled) ?? 0).toBeCloseTo(apart(inOrder) ?? 0, 2);
      }),
      { seed: 2, numRuns: 300 },
    );
  });

  it('keeps one count for a pair however often they talk, and can drop it', () => {
    const row = tally([...times(500, [0, 2]), [0, 3], [0, 1, 1, 9]]).rows.get(0);
    expect(countsIn(row).map(({ to }) => to)).toEqual([1, 2, 3]);
    expect(countsIn(filterRow(row, (to) => to !== 2)).map(({ to }) => to)).toEqual([1, 3]);
  });
});
