import { describe, expect, it } from 'vitest';
import { Attention, dayOf } from '../../src/closeness/attention.ts';
import { meetingContacts } from '../../src/closeness/meeting.ts';

const AT = Date.parse('2027-03-04T19:00Z');
const SIZES = Array.from({ length: 24 }, (_, index) => index + 2);

/** Every distance, from both sides, some days after one meeting. */
function distancesAfter(size, days) {
  const people = Array.from({ length: size }, (_, person) => person);
  const attention = new Attention();
  for (const { from, to, points, at } of meetingContacts(people.map(String), AT)) {
    attention.add(Number(from), Number(to), points, dayOf(at));
  }
  const distances = [];
  for (const person of people)
    attention.eachTie(person, dayOf(AT) + days, (_, apart) => distances.push(apart));
  return distances;
}

describe('a meeting', () => {
  it('ties every pair for 208 days or more, whatever its size', () => {
    for (const size of SIZES) expect(distancesAfter(size, 208)).toHaveLength(size * (size - 1));
  });

  it('is worth less to each pair the more people went', () => {
    for (const size of SIZES.slice(1)) {
      expect(distancesAfter(size, 0)[0]).toBeGreaterThan(distancesAfter(size - 1, 0)[0]);
    }
  });

  it('counts each person once, and needs two', () => {
    expect(meetingContacts(['ann', 'bo', 'ann'], AT)).toEqual(meetingContacts(['ann', 'bo'], AT));
    expect(meetingContacts(['ann'], AT)).toEqual([]);
    expect(meetingContacts([], AT)).toEqual([]);
  });
});
