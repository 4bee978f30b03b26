import { describe, expect, it } from 'vitest';
import { commonStarts, createNetwork, solve, solveRanked, solveTightest } from '../../src/solver/index.ts';
import { ALL_RULES } from '../../src/solver/model/rules.ts';
import { Budget } from '../../src/solver/search/budget.ts';
import { findGroups } from '../../src/solver/search/engine.ts';
import { scaled } from '../support/seeded-runs.ts';
import { everyGroup, judge, merit, startsOf } from './brute-force.ts';
import { forCases, LARGE, SMALL } from './cases.ts';

function expectValid(input, query, groups) {
  const judged = judge(input, query);
  for (const group of groups) {
    expect(group.attendees).toHaveLength(query.p);
    expect(group.attendees[0]).toBe(query.initiator);
    const truth = judged(group.attendees);
    expect(truth && merit(truth)).toEqual(merit(group));
  }
}

describe('against brute force', () => {
  it('finds the closest group, and the earliest of equally close ones', () => {
    forCases(SMALL, scaled(2000), (input, query) => {
      const [best] = everyGroup(input, query);
      const answer = solve(createNetwork(input), query);
      expect(answer.status).toBe(best ? 'optimal' : 'infeasible');
      if (!best) return;
      expect(merit(answer.group)).toEqual(merit(best));
      expectValid(input, query, [answer.group]);
    });
  });

  it('ranks the best distinct groups', () => {
    forCases(SMALL, scaled(800), (input, query) => {
      const { groups } = solveRanked(createNetwork(input), query, 6);
      expect(groups.map(merit)).toEqual(everyGroup(input, query).slice(0, 6).map(merit));
      expect(new Set(groups.map(({ attendees }) => attendees.toSorted().join())).size).toBe(groups.length);
      expectValid(input, query, groups);
    });
  });

  it('finds the least k and its closest group', () => {
    forCases(SMALL, scaled(500), (input, query) => {
      const bests = Array.from({ length: query.p }, (_, k) => everyGroup(input, { ...query, k })[0]);
      const k = bests.findIndex(Boolean);
      const answer = solveTightest(createNetwork(input), query);
      if (k < 0) return void expect(answer).toEqual({ status: 'infeasible', k: query.p - 1 });
      expect([answer.status, answer.k, merit(answer.group)]).toEqual(['optimal', k, merit(bests[k])]);
      expectValid(input, { ...query, k }, [answer.group]);
    });
  });

  it('lists every start that suits a group', () => {
    forCases(SMALL, scaled(300), (input, { initiator, required = [], m = 1, starts }) => {
      const group = [initiator, ...required];
      expect(commonStarts(createNetwork(input), group, m, starts)).toEqual(startsOf(input, group, m, starts));
    });
  });
});

describe('on networks too large for brute force', () => {
  const plain = Object.fromEntries(Object.keys(ALL_RULES).map((rule) => [rule, false]));

  it('agrees with a search that has every rule switched off', () => {
    let compared = 0;
    forCases(LARGE, scaled(150), (input, query) => {
      const network = createNetwork(input);
      const slow = findGroups(
        network,
        query,
        3,
        new Budget(Number.POSITIVE_INFINITY, { mostEffort: 50_000 }),
        plain,
      );
      if (slow.status === 'timeout') return;
      compared++;
      for (const count of [1, 3]) {
        const { groups } = solveRanked(network, query, count);
        expect(groups.map(merit)).toEqual(slow.groups.slice(0, count).map(merit));
        expectValid(input, query, groups);
      }
    });
    expect(compared).toBeGreaterThan(scaled(100));
  });

  it('returns only valid groups when it is cut short', () => {
    let unproven = 0;
    forCases(LARGE, scaled(150), (input, query) => {
      const budget = new Budget(Number.POSITIVE_INFINITY, { mostEffort: 250 });
      const { status, groups } = findGroups(createNetwork(input), query, 20, budget);
      if (status === 'timeout') unproven += groups.length;
      expectValid(input, query, groups);
    });
    expect(unproven).toBeGreaterThan(scaled(50));
  });

  it('gives the same group whatever the order of the edges and the queries before', () => {
    forCases(LARGE, scaled(50), (input, query) => {
      const reversed = createNetwork({ ...input, edges: [...input.edges].reverse() });
      solve(reversed, { ...query, initiator: 0 });
      expect(solve(reversed, query)).toEqual(solve(createNetwork(input), query));
    });
  });
});
