import loadHighs from 'highs';
import { expect, it } from 'vitest';
import { createNetwork } from '../../src/solver/index.ts';
import { pcArrange, stgArrange } from '../../src/solver/reference/arrange.ts';
import { baseline } from '../../src/solver/reference/baselines.ts';
import { integerProgram } from '../../src/solver/reference/integer-program.ts';
import { select } from '../../src/solver/reference/select.ts';
import { scaled } from '../support/seeded-runs.ts';
import { everyGroup, judge, merit } from './brute-force.ts';
import { forCases, SMALL_PLAIN } from './cases.ts';

const highs = await loadHighs();

it.each([
  ['SGSelect and STGSelect', select, 1500],
  ['the baselines', baseline, 600],
  ['the integer program and HiGHS', (network, query) => integerProgram(highs, network, query), 120],
])('%s find the closest group', (_, method, runs) => {
  forCases(SMALL_PLAIN, scaled(runs), (input, query) => {
    const [best] = everyGroup(input, query);
    const answer = method(createNetwork(input), query);
    expect(answer.status).toBe(best ? 'optimal' : 'infeasible');
    if (!best) return;
    expect(answer.group.distance).toBeCloseTo(best.distance, 8);
    expect(merit(judge(input, query)(answer.group.attendees))).toEqual(merit(answer.group));
  });
});

it("finds the triangle that the paper's printed acquaintance bound loses", () => {
  const network = createNetwork({
    people: 3,
    edges: [
      [0, 1, 1],
      [0, 2, 1],
      [1, 2, 1],
    ],
  });
  expect(select(network, { initiator: 0, p: 3, s: 1, k: 0 })).toMatchObject({ group: { distance: 2 } });
});

it('PCArrange keeps the nearest friend even where that ends the search', () => {
  const network = createNetwork({
    people: 4,
    edges: [
      [0, 1, 1],
      [0, 2, 2],
      [0, 3, 3],
    ],
    free: [[[0, 2]], [[0, 1]], [[1, 2]], [[1, 2]]],
  });
  const query = { initiator: 0, s: 1, m: 1 };
  expect(pcArrange(network, { ...query, p: 2 })).toEqual({
    group: { attendees: [0, 1], start: 0, distance: 1 },
    k: 0,
  });
  expect(pcArrange(network, { ...query, p: 3 })).toBeUndefined();
  expect(stgArrange(network, { ...query, p: 3 })).toMatchObject({ group: { attendees: [0, 2, 3] }, k: 1 });
});

it("STGArrange finds the least k at which a group is as close as PCArrange's", () => {
  forCases(SMALL_PLAIN, scaled(400), (input, query) => {
    const network = createNetwork(input);
    const phoned = pcArrange(network, query);
    if (phoned) {
      expect(merit(judge(input, { ...query, k: phoned.k })(phoned.group.attendees))).toEqual(
        merit(phoned.group),
      );
      expect(judge(input, { ...query, k: phoned.k - 1 })(phoned.group.attendees)).toBeUndefined();
    }
    const bests = Array.from({ length: query.p }, (_, k) => everyGroup(input, { ...query, k })[0]);
    const k = bests.findIndex((best) => best && (!phoned || best.distance <= phoned.group.distance + 1e-9));
    const answer = stgArrange(network, query);
    if (k < 0) return void expect(answer.status).toBe('infeasible');
    expect([answer.k, merit(answer.group).distance]).toEqual([k, merit(bests[k]).distance]);
  });
});
