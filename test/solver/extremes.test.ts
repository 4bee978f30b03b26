import { describe, expect, it } from 'vitest';
import { community } from '../../bench/solver/community.ts';
import { commonStarts, createNetwork, solve, solveRanked, solveTightest } from '../../src/solver/index.ts';
import { Budget } from '../../src/solver/search/budget.ts';
import { findGroups } from '../../src/solver/search/engine.ts';
import { judge } from './brute-force.ts';

const HUGE = 1e15;
const pair = { people: 2, edges: [[0, 1, 1]] };
const both = { initiator: 0, p: 2, s: 1, k: 0 };

describe('distance', () => {
  const edges = [
    [0, 1, 1],
    [1, 2, 1],
    [2, 3, 1],
    [0, 2, 10],
  ];
  const toLast = (s) =>
    solve(createNetwork({ people: 4, edges }), {
      initiator: 0,
      p: 2,
      s,
      k: 1,
      required: [3],
      excluded: [1, 2],
    });

  it('is the least over paths of at most s edges, through people who do not attend', () => {
    expect([1, 2, 3].map((s) => toLast(s).group?.distance)).toEqual([undefined, 11, 3]);
  });

  it('ties where only the order of a floating-point sum differs, so that the earlier time wins', () => {
    const network = createNetwork({
      people: 5,
      edges: [
        [0, 1, 0.1],
        [0, 2, 0.2],
        [0, 3, 0.15],
        [0, 4, 0.15],
      ],
      free: [[[0, 2]], [[0, 1]], [[0, 1]], [[1, 2]], [[1, 2]]],
    });
    expect(solve(network, { initiator: 0, p: 3, s: 1, k: 1, m: 1 }).group.attendees).toEqual([0, 1, 2]);
  });
});

describe('huge values', () => {
  const network = createNetwork({ ...pair, slots: HUGE, free: [[[0, HUGE]], [[HUGE / 2, HUGE]]] });

  it('cost nothing in s, k, m or slots', () => {
    expect(solve(network, { ...both, s: HUGE, k: HUGE, m: HUGE / 2 }).group).toEqual({
      attendees: [0, 1],
      start: HUGE / 2,
      distance: 1,
    });
    expect(commonStarts(network, [0, 1], HUGE / 2)).toEqual([HUGE / 2]);
  });

  it('cost nothing in slots when the search is cut short', () => {
    const cutShort = new Budget(Number.POSITIVE_INFINITY, { effortAfterGroup: 0 });
    const edges = [1, 2, 3, 4].map((person) => [0, person, person]);
    const star = createNetwork({ people: 5, edges, free: Array(5).fill([[7, HUGE]]) });
    const { status, groups } = findGroups(star, { ...both, m: 1 }, 4, cutShort);
    expect([status, groups[0]]).toEqual(['timeout', { attendees: [0, 1], start: 7, distance: 1 }]);
  });

  it('are infeasible in p or m', () => {
    expect(solve(network, { ...both, p: HUGE, k: HUGE }).status).toBe('infeasible');
    expect(solveTightest(network, { ...both, p: HUGE }).status).toBe('infeasible');
    expect(solve(network, { ...both, m: HUGE }).status).toBe('infeasible');
  });

  it('allow a group of thousands', () => {
    const edges = Array.from({ length: 3000 }, (_, v) => [0, v, 1]);
    const { group } = solve(createNetwork({ people: 3000, edges }), { ...both, p: 2000, k: 2000 });
    expect(group.distance).toBe(1999);
  });

  it('give every group there is in count', () => {
    expect(solveRanked(network, both, HUGE)).toEqual({
      status: 'optimal',
      groups: [{ attendees: [0, 1], distance: 1 }],
    });
  });
});

describe('with no time left', () => {
  const input = community({ people: 300, degree: 30, days: 7, slotsPerDay: 48, appointments: 3, seed: 1 });
  const query = { initiator: 0, p: 20, s: 2, m: 4 };

  it('does not claim a proof', () => {
    expect(solve(createNetwork(input), { ...query, k: 12 }, { timeLimitMs: 0 })).toEqual({
      status: 'timeout',
    });
  });

  it('still has a valid group when k is free', () => {
    const { status, group, k } = solveTightest(createNetwork(input), query, { timeLimitMs: 0 });
    expect(status).toBe('timeout');
    expect(judge(input, { ...query, k })(group.attendees)).toEqual(group);
  });
});

describe('senseless input', () => {
  it.each([
    [{ people: 1.5 }, /people .* not 1.5/],
    [{ edges: [[0, 2, 1]] }, /end of an edge .* not 2/],
    [{ edges: [[0, 1, -1]] }, /distance .* not -1/],
    [{ edges: [[0, 1, Number.NaN]] }, /distance .* not NaN/],
    [{ free: [[[3, 2]]] }, /not \[3, 2\]/],
    [{ slots: 4, free: [[[0, 5]]] }, /not \[0, 5\]/],
    [{ free: [[], [], []] }, /3 entries for 2 people/],
  ])('is refused in a network: %j', (change, message) => {
    expect(() => createNetwork({ ...pair, ...change })).toThrow(message);
  });

  it.each([
    [{ initiator: 2 }, /^initiator/],
    [{ p: 0 }, /^p must/],
    [{ k: -1 }, /^k must/],
    [{ m: 0 }, /^m must/],
    [{ starts: [1] }, /^starts needs m/],
    [{ m: 1, starts: [0.5] }, /start .* not 0.5/],
    [{ required: [-1] }, /required/],
    [{ apart: [[0, 7]] }, /apart/],
    [{ surcharge: [0, -1] }, /surcharge/],
  ])('is refused in a query, and leaves the network usable: %j', (change, message) => {
    const network = createNetwork(pair);
    expect(() => solve(network, { ...both, ...change })).toThrow(message);
    expect(solve(network, both).status).toBe('optimal');
  });
});
