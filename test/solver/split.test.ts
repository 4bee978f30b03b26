import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../bench/solver/community.ts';
import { seededSignUp } from '../../bench/splits/sign-ups.ts';
import { createNetwork, MOST_TO_SPLIT, type SplitRequest, split } from '../../src/solver/index.ts';
import { scaled } from '../support/seeded-runs.ts';
import { startsOf } from './brute-force.ts';
import { forCases, inSteps, LARGE, SMALL } from './cases.ts';
import { bestScore, scoreOf } from './split-brute-force.ts';

const near = (score) => ({ ...score, closeness: expect.closeTo(score.closeness, 9) });
const peopleOf = ({ groups }) => groups.map(({ people }) => people);

describe('a split', () => {
  // With previous groups, even empty ones, the exhaustive search is left out.
  it.each([
    ['with the exhaustive search', undefined, 200],
    ['by annealing alone', [[]], 60],
  ])('is valid and the best of all splits, %s', (_, previous, cases) => {
    const random = seededRandom(3);
    const seen = { allSeated: 0, someUnseated: 0, someCutOff: 0 };
    forCases({ ...SMALL, people: [1, 11], p: [1, 4], needs: true }, scaled(cases), (input, query) => {
      const request: SplitRequest = {
        people: Array.from({ length: input.people }, (_, v) => v).filter(() => random() < 0.9),
        sizes: [query.p, query.p + Math.floor(3 * random())],
        apart: query.apart,
        m: query.m,
        needs: random() < 0.4 ? query.needs : undefined,
        mix: random() < 0.25,
        previous,
      };
      const result = split(createNetwork(input), request, inSteps(600_000));
      expect(result).toMatchObject(near(scoreOf(input, request, peopleOf(result))));
      expect(result).toMatchObject(near(bestScore(input, request)));
      for (const { people, start } of result.groups)
        expect(start).toBe(request.m && startsOf(input, people, request.m)[0]);
      if (!previous) expect(result.status).toBe('optimal');
      if (result.seated === request.people.length) seen.allSeated++;
      if (result.seated > 0 && result.seated < request.people.length) seen.someUnseated++;
      if (result.cutOff > 0) seen.someCutOff++;
    });
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
  });

  it('is valid, with the scores that it claims, for dozens of people under any conditions', () => {
    let seated = 0;
    forCases({ ...LARGE, p: [2, 4], needs: true }, 12, (input, { p, apart, m, needs, k }) => {
      const people = [...Array(input.people).keys()];
      const request: SplitRequest = { people, sizes: [p, p + 1], apart, m, needs, mix: k === 0 };
      const result = split(createNetwork(input), request, inSteps(500 * input.people ** 2));
      expect(result).toMatchObject(near(scoreOf(input, request, peopleOf(result))));
      seated += result.seated;
    });
    expect(seated).toBeGreaterThan(200);
  });

  it('seats the most people that it takes in few steps', () => {
    const { input, request } = seededSignUp('club', MOST_TO_SPLIT, 1);
    expect(split(createNetwork(input), request, inSteps(500_000)).seated).toBe(MOST_TO_SPLIT);
  });

  const { input, request } = seededSignUp('club', 40, 1);
  const network = createNetwork(input);

  it('is proven for 22 people who have few evenings in common', () => {
    const evenings = seededSignUp('evenings', 22, 1);
    const solved = (seed) =>
      split(createNetwork(evenings.input), { ...evenings.request, seed }, inSteps(4_000_000));
    const { seated, cutOff, closeness } = solved(0);
    expect(solved(1)).toMatchObject({ status: 'optimal', ...near({ seated, cutOff, closeness }) });
  });

  it('is the same for the same steps', () => {
    expect(split(network, request, inSteps(50_000))).toEqual(split(network, request, inSteps(50_000)));
  });

  it('ends by itself once it has long stopped improving', () => {
    const few = { ...request, people: request.people.slice(0, 22) };
    const result = split(network, few, { timeLimitMs: Number.POSITIVE_INFINITY });
    expect(result).toMatchObject({ status: 'feasible', seated: 22 });
  });

  it('has valid groups, and claims no proof, when it is given no time', () => {
    const result = split(network, request, { timeLimitMs: 0 });
    expect(result).toMatchObject({ status: 'feasible', ...near(scoreOf(input, request, peopleOf(result))) });
  });

  it('leaves nearly everybody at their table when two come late and one drops out', () => {
    const early = request.people.slice(0, 38);
    const previous = peopleOf(split(network, { ...request, people: early }, inSteps(500_000)));
    const after = split(network, { ...request, people: request.people.slice(1), previous }, inSteps(500_000));
    const stayed = after.groups.flatMap((group) =>
      group.people.filter((person) => previous[group.previous]?.includes(person)),
    );
    expect(after.seated).toBe(39);
    expect(stayed.length).toBeGreaterThanOrEqual(35);
  });

  it.each([
    [{ sizes: [0, 3] }, 'the least of sizes'],
    [{ sizes: [4, 3] }, 'the most of sizes'],
    [{ people: [-1] }, 'each of people'],
    [{ people: Array(MOST_TO_SPLIT + 1).fill(0) }, `at most ${MOST_TO_SPLIT} people`],
    [{ apart: [[0, 0.5]] }, 'each of apart'],
    [{ m: 0 }, 'm must be'],
    [{ previous: [[0], [0]] }, 'nobody twice'],
  ])('is refused for senseless input (%#)', (change, message) => {
    expect(() => split(network, { ...request, ...change })).toThrow(message);
  });
});
