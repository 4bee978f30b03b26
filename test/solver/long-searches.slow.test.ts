import { describe, expect, it } from 'vitest';
import { community } from '../../bench/solver/community.ts';
import { Fees } from '../../src/solver/bounds/fees.ts';
import { Pick } from '../../src/solver/bounds/pick.ts';
import { Arena } from '../../src/solver/candidates/arena.ts';
import { Branch } from '../../src/solver/candidates/branch.ts';
import { gatherPool } from '../../src/solver/candidates/pool.ts';
import { createTimetable } from '../../src/solver/candidates/windows.ts';
import { createNetwork, solve, solveTightest } from '../../src/solver/index.ts';
import { ALL_RULES } from '../../src/solver/model/rules.ts';
import { Budget } from '../../src/solver/search/budget.ts';
import { findGroups, prepareSearch } from '../../src/solver/search/engine.ts';
import { scaled } from '../support/seeded-runs.ts';
import { everyGroup, merit } from './brute-force.ts';
import { forCases, LARGE, LARGE_LOOSE, SMALL_LOOSE, Spendthrift } from './cases.ts';

const NEVER = Number.POSITIVE_INFINITY;
/** The local search would find most of these groups, and hide a bound that cuts them off. */
const UNAIDED = { ...ALL_RULES, localSearch: false };

describe('fees and surveys', () => {
  it.each([1, 3])('find the best %i as brute force does', (count) => {
    let found = 0;
    forCases(SMALL_LOOSE, scaled(400), (input, query) => {
      const { groups } = findGroups(createNetwork(input), query, count, new Spendthrift(NEVER), UNAIDED);
      expect(groups.map(merit)).toEqual(everyGroup(input, query).slice(0, count).map(merit));
      if (groups.length > 0) found++;
    });
    expect(found).toBeGreaterThan(scaled(100));
  });

  it.each([1, 1e-200, 1e90])('change no answer on larger networks, with distances times %d', (factor) => {
    forCases(LARGE_LOOSE, scaled(200), (input, query) => {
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

describe('fees', () => {
  it('never make a valid group look dearer than it is, however often they are revised', () => {
    let groups = 0;
    forCases({ ...SMALL_LOOSE, extras: false }, scaled(150), (input, { m, ...query }) => {
      const network = createNetwork(input);
      const pool = gatherPool(network, query, ALL_RULES);
      const valid = everyGroup(input, query);
      if (valid.length === 0) return;
      const timetable = createTimetable(network.schedule, pool, query);
      const arena = new Arena(pool, timetable);
      arena.ranks.set([...pool.people.keys()]);
      arena.fill(pool.size, timetable.windows, new Int32Array(pool.size));
      const branch = new Branch(arena, query.p, query.k);
      branch.reset(pool.size);
      branch.push(0);
      branch.relist();
      const pick = new Pick(branch);
      const fees = new Fees(branch, pick, new Budget(NEVER));
      const room = valid[0].distance + 0.01;
      for (let look = 0; look < 4; look++) {
        const charges = room - fees.slack(room) - pick.make();
        for (const { attendees, distance } of valid.slice(0, 20)) {
          const guests = attendees.slice(1).map((person) => pick.netCosts[pool.people.indexOf(person)]);
          expect(guests.reduce((sum, cost) => sum + cost, charges)).toBeLessThanOrEqual(distance + 1e-9);
          groups++;
        }
      }
    });
    expect(groups).toBeGreaterThan(scaled(1000));
  });
});

describe('a search that is taken up again', () => {
  it.each([LARGE, LARGE_LOOSE])('ends with the answer that it would have had', (shape) => {
    let pauses = 0;
    forCases(shape, scaled(100), (input, query) => {
      const network = createNetwork(input);
      const budget = new Spendthrift(NEVER, { mostEffort: 0 });
      const carryOn = prepareSearch(network, query, 1, budget, UNAIDED);
      const whole = solve(network, query);
      let ranking = carryOn();
      for (; ranking.status === 'timeout'; ranking = carryOn(), pauses++)
        budget.renew(NEVER, { mostEffort: 7000 });
      expect(ranking.groups.map(merit)).toEqual(whole.group ? [merit(whole.group)] : []);
    });
    expect(pauses).toBeGreaterThan(scaled(100));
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
