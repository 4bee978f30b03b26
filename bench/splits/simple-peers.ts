import { fillNeeds } from '../../src/solver/index.ts';
import { Random } from '../../src/solver/model/random.ts';
import { startsOf } from '../../test/solver/brute-force.ts';
import { closenessAmong, groupJudge } from '../../test/solver/split-brute-force.ts';
import { type SignUp, shuffled } from './sign-ups.ts';

/** Shuffles the sign-ups, and gives each seat to the first person whom the conditions allow. */
export function randomGroups(signUp: SignUp): number[][] {
  return fillGroups(signUp, () => 0);
}

/** Gives each seat to the person who is closest to the group so far or, for a mixer, the least close. */
export function greedyGroups(signUp: SignUp): number[][] {
  const ties = closenessAmong(signUp.input, signUp.request.people);
  const sign = signUp.request.mix ? -1 : 1;
  return fillGroups(signUp, (person, group) =>
    group.reduce((sum, other) => sum + sign * (ties.get(person).get(other) ?? 0), 0),
  );
}

/** Fills one group after another. If a group cannot be completed, its first person goes without a seat. */
function fillGroups(
  { input, request }: SignUp,
  appeal: (person: number, group: number[]) => number,
): number[][] {
  const { sizes, apart = [], m, needs = {} } = request;
  const judge = groupJudge(input, request);
  const canGrow = (group: number[], size: number): boolean =>
    !apart.some(([a, b]) => group.includes(a) && group.includes(b)) &&
    (m === undefined || startsOf(input, group, m).length > 0) &&
    fillNeeds(
      needs,
      group.map((person) => input.roles[person] ?? []),
    ).missing <=
      size - group.length;

  const groups: number[][] = [];
  for (let waiting = shuffled(request.people, new Random(1)); waiting.length > 0; ) {
    // Groups of even size leave nobody over.
    const size = Math.max(sizes[0], Math.ceil(waiting.length / Math.ceil(waiting.length / sizes[1])));
    const group = [waiting[0]];
    while (group.length < size) {
      const [next] = waiting
        .filter((person) => !group.includes(person) && canGrow([...group, person], size))
        .sort((a, b) => appeal(b, group) - appeal(a, group));
      if (next === undefined) break;
      group.push(next);
    }
    if (judge(group)) groups.push(group);
    waiting = judge(group) ? waiting.filter((person) => !group.includes(person)) : waiting.slice(1);
  }
  return groups;
}
