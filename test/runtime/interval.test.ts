import fc from 'fast-check';
import { expect, test } from 'vitest';
import { intersect, merge, subtract, within } from '../../src/runtime/interval.ts';

const intervals = fc.array(fc.tuple(fc.nat(30), fc.nat(30)), { maxLength: 6 });
const POINTS = [...Array(31).keys()];
const covers = (list, point) => list.some(([start, end]) => start <= point && point < end);
const pointsOf = (list) => POINTS.filter((point) => covers(list, point));

test('interval arithmetic agrees with arithmetic on points, and leaves gaps between its results', () => {
  const property = fc.property(intervals, intervals, (a, b) => {
    expect(pointsOf(merge(a))).toEqual(pointsOf(a));
    expect(pointsOf(subtract(a, b))).toEqual(pointsOf(a).filter((point) => !covers(b, point)));
    expect(pointsOf(intersect(a, b))).toEqual(pointsOf(a).filter((point) => covers(b, point)));
    expect(pointsOf(within(merge(a), [10, 20]))).toEqual(
      pointsOf(a).filter((point) => point >= 10 && point < 20),
    );
    for (const edges of [merge(a).flat(), subtract(a, b).flat()]) {
      expect(edges).toEqual([...new Set(edges)].sort((x, y) => x - y));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
