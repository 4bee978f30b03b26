import fc from 'fast-check';
import { seededRandom } from '../../bench/solver/community.ts';
import type { NetworkInput, Query, SlotRange } from '../../src/solver/index.ts';
import { Budget } from '../../src/solver/search/budget.ts';

const DISTANCES = [
  (chance: number) => 0.01 + chance * 10,
  (chance: number) => 1 + Math.floor(chance * 20),
  (chance: number) => Math.floor(chance * 3),
  // Their sums tie, but not in floating point.
  (chance: number) => [0.1, 0.2, 0.3, 0.7][Math.floor(chance * 4)],
  () => 0.35,
];

const ROLES = ['tank', 'healer', 'damage'];

interface Shape {
  people: [number, number];
  p: [number, number];
  extras: boolean;
  /** Whether queries have a range of sizes and wanted people. */
  range?: boolean;
  /** Whether ties are few, and each need know only about half of the group or less. */
  loose?: boolean;
  /** Whether people have up to three roles, and queries have needs. */
  needs?: boolean;
}

/** A network and a query, with repeated edges, loops, disconnected parts and untidy ranges among them. */
function randomCase(seed: number, shape: Shape): { input: NetworkInput; query: Query } {
  const random = seededRandom(seed);
  const between = (least: number, most: number) => least + Math.floor(random() * (most - least + 1));
  const list = <T>(length: number, make: () => T) => Array.from({ length }, make);
  const sometimes = <T>(make: () => T) => (shape.extras && random() < 0.3 ? make() : undefined);

  const people = between(...shape.people);
  const anyone = () => between(0, people - 1);
  const distance = DISTANCES[between(0, DISTANCES.length - 1)];
  const edges = list(
    Math.floor((0.1 + random()) * people ** 2 * (people > 20 || shape.loose ? 0.35 : 1)),
    () => [anyone(), anyone(), distance(random())] as const,
  );
  const slots = between(1, 70);
  const busiest = between(1, 12);
  const range = (): SlotRange => {
    const from = between(0, slots);
    return [Math.max(0, from - between(0, 8)), Math.min(slots, from + between(0, 8))];
  };
  const free = list(people, () => (random() < 0.05 ? undefined : list(between(1, busiest), range)));

  const p = between(...shape.p);
  const m = random() < 0.7 ? between(1, 4) : undefined;
  const query = {
    initiator: anyone(),
    p,
    s: between(1, 3),
    k: random() < 0.7 ? between(0, p >> 1) : between(0, p),
    m,
    required: sometimes(() => list(between(0, 2), anyone)),
    excluded: sometimes(() => list(between(0, 2), anyone)),
    apart: sometimes(() => list(between(0, people), () => [anyone(), anyone()] as const)),
    starts:
      m === undefined ? undefined : sometimes(() => list(between(1, slots), () => between(0, slots + 2))),
    surcharge: sometimes(() => list(people, () => distance(random()))),
  };
  if (shape.loose) Object.assign(query, { s: between(2, 3), k: between(Math.ceil(0.4 * p - 1), p - 2) });
  const input = { people, edges, slots, free };
  if (shape.needs) {
    const share = 0.2 + 0.4 * random();
    const needs = { tank: 0, healer: 0, damage: 0 };
    for (let seats = between(1, p); seats > 0; seats--) needs[ROLES[between(0, 2)]]++;
    Object.assign(input, { roles: list(people, () => ROLES.filter(() => random() < share)) });
    Object.assign(query, { needs });
  }
  if (!shape.range) return { input, query };
  const atLeast = random() < 0.75 ? between(1, p) : undefined;
  const wanted = random() < 0.8 ? list(between(0, Math.min(2 * people, 20)), anyone) : undefined;
  return { input, query: { ...query, atLeast, wanted } };
}

/** Small enough for brute force. */
export const SMALL: Shape = { people: [1, 12], p: [1, 7], extras: true };
export const SMALL_PLAIN: Shape = { ...SMALL, extras: false };
export const SMALL_RANGE: Shape = { people: [1, 11], p: [1, 8], extras: true, range: true };
export const SMALL_LOOSE: Shape = { people: [10, 16], p: [3, 6], extras: true, loose: true };
/** Sets of several words, and searches long enough for batching and the local search. */
export const LARGE: Shape = { people: [33, 80], p: [6, 12], extras: true };
export const LARGE_LOOSE: Shape = { ...LARGE, loose: true };
export const LARGE_RANGE: Shape = { ...LARGE, range: true };

/** Makes every search look long, so that fees and surveys are used from its first node. */
export class Spendthrift extends Budget {
  visit(hasGroup) {
    this.effort += 3000;
    return super.visit(hasGroup);
  }
}

export function forCases(shape: Shape, numRuns: number, check: (input: NetworkInput, query: Query) => void) {
  const cases = fc.noShrink(fc.noBias(fc.integer())).map((seed) => randomCase(seed, shape));
  const property = fc.property(cases, ({ input, query }) => check(input, query));
  fc.assert(property, { seed: 2011, numRuns: numRuns * Number(process.env.SOLVER_RUNS ?? 1) });
}

/** A split's limits that leave the clock out, so that a busy machine gives the same groups. */
export const inSteps = (steps: number) => ({ steps, timeLimitMs: Number.POSITIVE_INFINITY });
