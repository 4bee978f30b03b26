import { describe, expect, it } from 'vitest';
import { Calls, callContacts } from '../../src/closeness/calls.ts';
import { VOICE_MS_PER_POINT as POINT } from '../../src/closeness/contact.ts';

const given = (times, from, to) =>
  times
    .flatMap(({ contacts }) => contacts)
    .filter((contact) => contact.from === from && contact.to === to)
    .reduce((sum, { points }) => sum + points, 0);

describe('calls', () => {
  it('shares time over the pairs present, as people come and go', () => {
    const calls = new Calls();
    const times = [
      ...calls.move('a', 'lounge', 0),
      ...calls.move('b', 'lounge', POINT),
      ...calls.move('c', 'lounge', 2 * POINT),
      ...calls.move('b', 'attic', 5 * POINT),
      ...calls.takeTime(7 * POINT),
    ];
    expect([given(times, 'a', 'b'), given(times, 'b', 'a')]).toEqual([2, 2]);
    expect([given(times, 'a', 'c'), given(times, 'b', 'c')]).toEqual([3, 1]);
  });

  it('counts no time twice, whatever is repeated', () => {
    const calls = new Calls();
    const times = [
      ...['a', 'b'].flatMap((person) => calls.move(person, 'lounge', 0)),
      ...calls.move('a', 'lounge', POINT),
      ...calls.takeTime(POINT),
      ...calls.takeTime(POINT),
      ...[1, 2].flatMap(() => calls.move('a', undefined, 2 * POINT)),
      ...calls.move('b', undefined, 9 * POINT),
    ];
    expect(given(times, 'a', 'b')).toBe(2);
    expect(calls.empty).toBe(true);
  });

  it('gives a crowd little, and a large one nothing', () => {
    const crowd = (size) => Array.from({ length: size }, (_, index) => String(index));
    expect(callContacts(crowd(25), 3_600_000, 0)[0].points).toBeCloseTo(0.1);
    expect(callContacts(crowd(60), 3_600_000, 0)).toEqual([]);
  });
});
