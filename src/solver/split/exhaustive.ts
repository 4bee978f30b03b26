import type { Conditions } from './conditions.ts';
import { ExactCover, type Option, sum } from './exact-cover.ts';
import type { Layout } from './seating.ts';
import type { Ties } from './ties.ts';

const MOST_PEOPLE = 30;
/** With more valid groups than this the search would not finish. Annealing does well there, as most swaps are valid. */
const MOST_GROUPS = 5000;
/** Listing the valid groups is given up after this many sets of people have been checked. */
const MOST_CHECKS = 100_000;
/** The exact cover is given up after this much work. */
const MOST_STEPS = 2_000_000;

/**
 * The best of all splits, if there are few enough valid groups to prove it. `known` is a valid split to beat.
 *
 * The three scores are folded into one worth. All closeness together is worth less than 1, cutting someone off costs
 * 1, and leaving someone without a seat costs more than cutting off everybody.
 */
export function provenLayout(
  ties: Ties,
  conditions: Conditions,
  mix: boolean,
  known: Layout,
  deadline: number,
): Layout | undefined {
  const groups = conditions.eligible.length <= MOST_PEOPLE ? everyGroup(conditions, deadline) : undefined;
  if (!groups) return undefined;
  const allCloseness = ties.meanCloseness * ties.friends.flat().length || 1;
  const seated = (people: readonly number[]): Option => {
    const shares = people.map((v) =>
      !mix && ties.isCutOff(v, people) ? -1 : ((mix ? -0.5 : 0.5) * ties.to(v, people)) / allCloseness,
    );
    return { people, shares, worth: sum(shares) };
  };
  const unseated = conditions.eligible.map(
    (v): Option => ({ people: [v], shares: [-MOST_PEOPLE - 1], worth: -MOST_PEOPLE - 1 }),
  );
  const knownSeated = known.flat();
  const toBeat = [
    ...known.map(seated),
    ...unseated.filter(({ people }) => !knownSeated.includes(people[0] as number)),
  ];
  const cover = new ExactCover(toBeat, MOST_STEPS, deadline);
  if (!cover.search([...groups.map(seated).sort((a, b) => b.worth - a.worth), ...unseated])) return undefined;
  return cover.best.filter((option) => !unseated.includes(option)).map(({ people }) => people);
}

/** Every valid group, or nothing if there are too many to list. */
function everyGroup(conditions: Conditions, deadline: number): number[][] | undefined {
  const { eligible, most } = conditions;
  const groups: number[][] = [];
  let checks = 0;
  const extend = (group: number[], from: number): boolean => {
    if (groups.length > MOST_GROUPS || ++checks > MOST_CHECKS) return false;
    if (checks % 1024 === 0 && performance.now() >= deadline) return false;
    if (conditions.clashes(group) > 0) return true;
    if (conditions.faults(group) === 0) groups.push(group);
    for (let next = from; next < eligible.length && group.length < most; next++)
      if (!extend([...group, eligible[next] as number], next + 1)) return false;
    return true;
  };
  return extend([], 0) ? groups : undefined;
}
