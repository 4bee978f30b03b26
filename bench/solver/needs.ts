import { createNetwork, type Needs, solve } from '../../src/solver/index.ts';
import { seededRandom } from './community.ts';
import { median, printTable, timedSteadily } from './measure.ts';
import { pickInitiators, SHAPES, type Suite } from './suites.ts';

const LIMITS = { timeLimitMs: 10_000 };
const ROLES = ['tank', 'healer', 'damage'];

/** Who has which roles: each role is held by a fifth of the people, or a fifth of the people hold all that are held. */
const HOLDINGS: Record<string, (random: () => number) => string[]> = {
  'Each role': (random) => ROLES.filter(() => random() < 0.2),
  'Any role': (random) => {
    const main = ROLES[Math.floor(3 * random())];
    return random() < 0.2 ? ROLES.filter((role) => role === main || random() < 0.2) : [];
  },
};

/** One person, a party of five, and a role for every seat but one. */
function needsFor(p: number): Needs[] {
  const fifth = Math.max(1, Math.round(p / 5));
  return [
    { tank: 1 },
    { tank: 1, healer: 1, damage: Math.min(3, p - 2) },
    { tank: fifth, healer: fifth, damage: p - 1 - 2 * fifth },
  ];
}

/** What needs cost: each query of up to 12 people is run with them and without. */
export function withNeeds(suites: readonly Suite[], initiators: number): void {
  const rows = suites.flatMap(({ name, input }) =>
    Object.entries(HOLDINGS).map(([holding, rolesOf]) => {
      const random = seededRandom(5);
      const network = createNetwork({
        ...input,
        roles: Array.from({ length: input.people }, () => rolesOf(random)),
      });
      const runs = SHAPES.filter(({ p }) => p <= 12).flatMap((shape, seed) =>
        pickInitiators(network, shape.p, initiators, seed).flatMap((initiator) => {
          const plainMs = timedSteadily(() => solve(network, { ...shape, initiator }, LIMITS)).ms;
          return needsFor(shape.p).map((needs) => ({
            plainMs,
            ...timedSteadily(() => solve(network, { ...shape, initiator, needs }, LIMITS)),
          }));
        }),
      );
      const withGroup = runs.filter(({ result }) => result.status === 'optimal');
      return {
        Network: name,
        'Held by a fifth': holding,
        Proven: `${runs.filter(({ result }) => result.status !== 'timeout').length} of ${runs.length}`,
        'Have a group': withGroup.length,
        'Median ratio': median(runs.map(({ ms, plainMs }) => ms / plainMs)),
        'The same, with a group': median(withGroup.map(({ ms, plainMs }) => ms / plainMs)),
        'Slowest, ms': Math.max(...runs.map(({ ms }) => ms)),
      };
    }),
  );
  printTable('Time with needs, as a multiple of the time without', rows);
}
