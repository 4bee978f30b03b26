import { afterEach, describe, expect, it, vi } from 'vitest';
import { createNetwork, solve, solveRanked, solveTightest } from '../../src/solver/index.ts';
import { select } from '../../src/solver/reference/select.ts';
import { scaled } from '../support/seeded-runs.ts';
import { everySize, judge, merit, standing } from './brute-force.ts';
import { forCases, LARGE_RANGE, SMALL_RANGE } from './cases.ts';

afterEach(() => vi.restoreAllMocks());

function expectValid(input, query, groups) {
  for (const group of groups) {
    const p = group.attendees.length;
    expect(p).toBeGreaterThanOrEqual(query.atLeast ?? query.p);
    expect(p).toBeLessThanOrEqual(query.p);
    expect(group.attendees[0]).toBe(query.initiator);
    const truth = judge(input, { ...query, p })(group.attendees);
    expect(truth && merit(truth)).toEqual(merit(group));
  }
  expect(new Set(groups.map(({ attendees }) => attendees.toSorted().join())).size).toBe(groups.length);
}

describe('against brute force', () => {
  it('finds the most wanted people, then the largest, closest and earliest group', () => {
    forCases(SMALL_RANGE, scaled(1200), (input, query) => {
      const [best] = everySize(input, query);
      const answer = solve(createNetwork(input), query);
      if (!best) return void expect(answer).toEqual({ status: 'infeasible' });
      expect([answer.status, standing(query, answer.group)]).toEqual(['optimal', best.standing]);
      expectValid(input, query, [answer.group]);
    });
  });

  it.each([4, 40])('ranks %i groups across sizes', (count) => {
    forCases(SMALL_RANGE, scaled(300), (input, query) => {
      const truth = everySize(input, query).slice(0, count);
      const { status, groups } = solveRanked(createNetwork(input), query, count);
      expect(status).toBe(truth.length > 0 ? 'optimal' : 'infeasible');
      expect(groups.map((group) => standing(query, group))).toEqual(truth.map((each) => each.standing));
      expectValid(input, query, groups);
    });
  });

  it('finds the least k that costs no wanted person and no seat', () => {
    forCases(SMALL_RANGE, scaled(600), (input, query) => {
      const [best] = everySize(input, { ...query, k: query.p }, 0);
      const answer = solveTightest(createNetwork(input), query);
      if (!best) return void expect(answer).toEqual({ status: 'infeasible', k: query.p - 1 });
      expect([answer.status, answer.k, standing(query, answer.group)]).toEqual([
        'optimal',
        best.k,
        best.standing,
      ]);
      expectValid(input, { ...query, k: best.k }, [answer.group]);
    });
  });
});

describe('on networks too large for brute force', () => {
  it('agrees with a search of each size in which everyone else pays a heavy surcharge', () => {
    forCases(LARGE_RANGE, scaled(60), (input, query) => {
      const network = createNetwork(input);
      const surcharge = Array.from(
        { length: input.people },
        (_, v) => (query.surcharge?.[v] ?? 0) + (query.wanted?.includes(v) ? 0 : 10_000),
      );
      const bests = [];
      for (let p = query.atLeast ?? query.p; p <= query.p; p++) {
        const { group } = solve(network, { ...query, p, atLeast: undefined, wanted: undefined, surcharge });
        if (!group) continue;
        bests.push(standing(query, judge(input, { ...query, p })(group.attendees)));
      }
      const [best] = bests.sort((a, b) => b.wanted - a.wanted || b.size - a.size);
      const { group } = solve(network, query);
      expect(group && standing(query, group)).toEqual(best);
      expectValid(input, query, group ? [group] : []);
    });
  });

  it('holds valid groups when time runs out, and claims no proof that it lacks', () => {
    // Each look at the clock takes a millisecond, so the cut falls at the same place on every machine.
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now++);
    let unproven = 0;
    forCases(LARGE_RANGE, scaled(30), (input, query) => {
      const network = createNetwork(input);
      const best = solve(network, query);
      for (const timeLimitMs of [0, 30, 120]) {
        const { status, groups } = solveRanked(network, query, 3, { timeLimitMs });
        expectValid(input, query, groups);
        const turnouts = groups.map((group) => standing(query, group));
        expect(turnouts).toEqual(turnouts.toSorted((a, b) => b.wanted - a.wanted || b.size - a.size));
        if (status === 'timeout') unproven += groups.length;
        else expect(turnouts[0]).toEqual(best.group && standing(query, best.group));

        const { group, k } = solveTightest(network, query, { timeLimitMs });
        if (best.group) expect(group).toBeDefined();
        expectValid(input, { ...query, k }, group ? [group] : []);
      }
      clock.mockClear();
    });
    expect(unproven).toBeGreaterThan(scaled(20));
  });
});

describe('input', () => {
  const network = createNetwork({ people: 3, edges: [[0, 1, 5]] });
  const query = { initiator: 0, p: 2, s: 1, k: 0 };

  it.each([
    [{ atLeast: 0 }, 'atLeast must be a whole number of at least 1, not 0'],
    [{ atLeast: 1.5 }, 'atLeast must be a whole number of at least 1, not 1.5'],
    [{ atLeast: 3 }, 'atLeast must be at most p, which is 2, not 3'],
    [{ wanted: [3] }, 'each of wanted must be one of the 3 people, numbered from 0, not 3'],
  ])('is refused with %j', (more, message) => {
    for (const find of [solve, solveTightest]) {
      expect(() => find(network, { ...query, ...more })).toThrow(new RangeError(message));
    }
  });

  it('may allow far more people than there are', () => {
    expect(solve(network, { ...query, p: 1e12, atLeast: 1 }).group).toEqual({
      attendees: [0, 1],
      distance: 5,
    });
  });

  it('is refused by the reference methods', () => {
    expect(() => select(network, { ...query, atLeast: 1 }, {})).toThrow('neither atLeast nor wanted');
  });
});
