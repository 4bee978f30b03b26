import { describe, expect, it } from 'vitest';
import { createNetwork, fillNeeds, solve, solveRanked, solveTightest } from '../../src/solver/index.ts';
import { ALL_RULES } from '../../src/solver/model/rules.ts';
import { select } from '../../src/solver/reference/select.ts';
import { Budget } from '../../src/solver/search/budget.ts';
import { findGroups } from '../../src/solver/search/engine.ts';
import { everyGroup, everySize, judge, merit, mostFilled, standing } from './brute-force.ts';
import { forCases, LARGE, SMALL, SMALL_LOOSE, SMALL_RANGE, Spendthrift } from './cases.ts';

const NEVER = Number.POSITIVE_INFINITY;

describe('filling needs', () => {
  it('moves someone with two roles to make room', () => {
    expect(
      fillNeeds({ tank: 1, healer: 1, damage: 2 }, [['tank', 'healer'], ['tank'], ['tank'], ['damage']]),
    ).toEqual({
      missing: 1,
      filled: { tank: 1, healer: 1, damage: 1 },
      short: ['damage'],
      helpful: ['damage'],
      roleOf: ['healer', 'tank', undefined, 'damage'],
    });
  });

  it('fills as many seats as trying every way does, and knows who would fill one more', () => {
    forCases({ ...SMALL, people: [1, 6], needs: true }, 150, ({ roles }, { needs }) => {
      const { roleOf, helpful, filled } = fillNeeds(needs, roles);
      const most = mostFilled(needs, roles);
      expect(roleOf.filter((role, v) => roles[v].includes(role) && filled[role] <= needs[role])).toHaveLength(
        most,
      );
      expect(helpful).toEqual(
        Object.keys(needs).filter((role) => mostFilled(needs, [...roles, [role]]) > most),
      );
    });
  });
});

describe('a query with needs', () => {
  it.each([1, 4])('gives the best %i groups, as brute force does', (count) => {
    let changed = 0;
    forCases({ ...SMALL, people: [6, 11], p: [2, 5], needs: true }, 250, (input, query) => {
      const network = createNetwork(input);
      const { groups } = solveRanked(network, query, count);
      expect(groups.map(merit)).toEqual(everyGroup(input, query).slice(0, count).map(merit));
      for (const group of groups) expect(judge(input, query)(group.attendees)).toBeDefined();
      if (groups[0]?.distance > solve(network, { ...query, needs: undefined }).group?.distance) changed++;
    });
    expect(changed).toBeGreaterThan(15);
  });

  it('combines with wanted people, a range of sizes and the least k', () => {
    forCases({ ...SMALL_RANGE, people: [5, 9], p: [2, 6], needs: true }, 200, (input, query) => {
      const network = createNetwork(input);
      const { groups } = solveRanked(network, query, 5);
      const truth = everySize(input, query).slice(0, 5);
      expect(groups.map((group) => standing(query, group))).toEqual(truth.map((each) => each.standing));
      const [best] = everySize(input, { ...query, k: query.p }, 0);
      const { group, k } = solveTightest(network, query);
      expect(group && [k, standing(query, group)]).toEqual(best && [best.k, best.standing]);
    });
  });

  it('finds a large group where the next smaller size has none', () => {
    // The wanted person, 3, has no role. Three people can meet the needs, but it takes four to bring 3 along.
    const edges = [
      [0, 1],
      [0, 2],
      [1, 2],
      [0, 3],
      [0, 4],
      [0, 5],
      [3, 4],
      [3, 5],
      [4, 5],
    ].map((pair) => [...pair, 1]);
    const roles = [[], ['tank'], ['healer'], [], ['tank'], ['healer']];
    const query = { initiator: 0, p: 6, atLeast: 1, s: 1, k: 0, wanted: [3], needs: { tank: 1, healer: 1 } };
    expect(solve(createNetwork({ people: 6, edges, roles }), query).group.attendees).toEqual([0, 3, 4, 5]);
  });

  it('stays exact under fees', () => {
    forCases({ ...SMALL_LOOSE, people: [10, 12], p: [3, 5], needs: true }, 100, (input, query) => {
      const rules = { ...ALL_RULES, localSearch: false };
      const { groups } = findGroups(createNetwork(input), query, 1, new Spendthrift(NEVER), rules);
      expect(groups.map(merit)).toEqual(everyGroup(input, query).slice(0, 1).map(merit));
    });
  });

  it('agrees on larger networks with a search that has every rule switched off', () => {
    const plain = Object.fromEntries(Object.keys(ALL_RULES).map((rule) => [rule, false]));
    let found = 0;
    forCases({ ...LARGE, people: [33, 45], p: [5, 7], needs: true }, 40, (input, query) => {
      const network = createNetwork(input);
      const { groups } = findGroups(network, query, 1, new Budget(NEVER), plain);
      for (const budget of [new Budget(NEVER), new Spendthrift(NEVER)]) {
        const found = findGroups(network, query, 1, budget).groups;
        expect(found.map(({ attendees }) => merit(judge(input, query)(attendees)))).toEqual(
          groups.map(merit),
        );
      }
      found += groups.length;
    });
    expect(found).toBeGreaterThan(10);
  });

  const network = createNetwork({ people: 2, edges: [[0, 1, 5]], roles: [['tank', 'healer']] });
  const query = { initiator: 0, p: 2, s: 1, k: 0 };

  it.each([{ tank: 1, healer: 1 }, { bard: 1 }, { tank: 1e12 }])('has no group for %j', (needs) => {
    expect(solve(network, { ...query, needs })).toEqual({ status: 'infeasible' });
  });

  it('is refused with a senseless count, and by the reference methods', () => {
    expect(() => solve(network, { ...query, needs: { tank: 0.5 } })).toThrow(
      'the need for "tank" must be a whole number',
    );
    expect(() => select(network, { ...query, needs: { tank: 1 } }, {})).toThrow('take no needs');
  });
});
