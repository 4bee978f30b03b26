import { describe, expect, it } from 'vitest';
import { community } from '../../bench/solver/community.ts';
import { createNetwork, solve, solveTightest } from '../../src/solver/index.ts';
import { ALL_RULES } from '../../src/solver/model/rules.ts';
import { Budget } from '../../src/solver/search/budget.ts';
import { findGroups, prepareSearch } from '../../src/solver/search/engine.ts';
import { everyGroup, merit } from './brute-force.ts';
import { forCases, LARGE, LARGE_LOOSE, SMALL_LOOSE } from './cases.ts';

const NEVER = Number.POSITIVE_INFINITY;
/** The local search would find most of these groups, and hide a bound that cuts them off. */
const UNAIDED = { ...ALL_RULES, localSearch: false };

/** Makes every search look long, so that fees and surveys are used from its first node. */
class Spendthrift extends Budget {
  visit(hasGroup) {
    this.effort += 400;
    return super.visit(hasGroup);
  }
}

describe('fees and surveys', () => {
  it.each([1, 3])('find the best %i as brute force does', (count) => {
    let found = 0;
    forCases(SMALL_LOOSE, 400, (input, query) => {
      const { groups } = findGroups(createNetwork(input), query, count, new Spendthrift(NEVER), UNAIDED);
      expect(groups.map(merit)).toEqual(everyGroup(input, query).slice(0, count).map(merit));
      if (groups.length > 0) found++;
    });
    expect(found).toBeGreaterThan(100);
  });

  it.each([1, 1e-200, 1e90])('change no answer on larger networks, with distances times %d', (factor) => {
    forCases(LARGE_LOOSE, 200, (input, query) => {
      const network = createNetwork({ ...input, edges: input.edges.map(([a, b, d]) => [a, b, d * factor]) });
      const scaled = { ...query, surcharge: query.surcharge?.map((extra) => extra * factor) };
      const without = findGroups(network, scaled, 1, new Budget(NEVER), {
        ...ALL_RULES,
        fees: false,
        survey: false,
      });
      const [group] = findGroups(network, scaled, 1, new Spendthrift(NEVER), UNAIDED).groups;
      const unscaled = (each) => each && merit({ ...each, distance: each.distance / factor });
      expect(unscaled(group)).toEqual(unscaled(without.groups[0]));
    });
  });

  it('refute in a few nodes that someone can gather acquaintances from five clubs of strangers', () => {
    // The initiator knows two people in each of five cliques of nine, and needs six: three cliques, so 19 seats or more.
    const edges = [];
    for (let first = 1; first < 46; first += 9) {
      edges.push([0, first, 1], [0, first + 1, 1]);
      for (let a = first; a < first + 9; a++)
        for (let b = first; b < a; b++) edges.push([a, b, 1 + ((a * b) % 7)]);
    }
    const nodesWith = (fees) => {
      const budget = new Spendthrift(NEVER);
      const query = { initiator: 0, p: 18, s: 2, k: 11 };
      const { status } = findGroups(createNetwork({ people: 46, edges }), query, 1, budget, {
        ...UNAIDED,
        fees,
      });
      expect(status).toBe('infeasible');
      return budget.nodes;
    };
    expect(10 * nodesWith(true)).toBeLessThan(nodesWith(false));
  });
});

describe('a search that is taken up again', () => {
  it.each([LARGE, LARGE_LOOSE])('ends with the answer that it would have had', (shape) => {
    let pauses = 0;
    forCases(shape, 100, (input, query) => {
      const network = createNetwork(input);
      const budget = new Spendthrift(NEVER, { mostEffort: 0 });
      const carryOn = prepareSearch(network, query, 1, budget, UNAIDED);
      const whole = solve(network, query);
      let ranking = carryOn();
      for (; ranking.status === 'timeout'; ranking = carryOn(), pauses++)
        budget.renew(NEVER, { mostEffort: 900 });
      expect(ranking.groups.map(merit)).toEqual(whole.group ? [merit(whole.group)] : []);
    });
    expect(pauses).toBeGreaterThan(100);
  });

  it('gives the least k, and the closest group there, as one search at each k does', () => {
    const network = createNetwork(
      community({ people: 300, degree: 16, days: 4, slotsPerDay: 48, appointments: 3, seed: 4 }),
    );
    for (let initiator = 0; initiator < 12; initiator++) {
      const query = { initiator, p: 13, s: 3, m: 2 };
      const { k, group } = solveTightest(network, query);
      const plainly = (at) =>
        findGroups(network, { ...query, k: at }, 1, new Budget(NEVER), {
          ...ALL_RULES,
          fees: false,
          survey: false,
        });
      expect(merit(group)).toEqual(merit(plainly(k).groups[0]));
      expect(plainly(k - 1).status).toBe('infeasible');
    }
  });
});
