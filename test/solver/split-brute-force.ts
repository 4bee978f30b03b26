import assert from 'node:assert/strict';
import type { NetworkInput, SplitRequest, SplitScore } from '../../src/solver/index.ts';
import { meetsNeeds, startsOf } from './brute-force.ts';

// The definition of a split, written out with nothing from the solver.

export const NO_GROUPS: SplitScore = { seated: 0, cutOff: 0, closeness: 0 };

/** For each person of the request, their closeness to each of the others whom they know. */
export function closenessAmong({ edges }: NetworkInput, people: readonly number[]) {
  const ties = new Map(people.map((person) => [person, new Map<number, number>()]));
  for (const [a, b, distance] of edges) {
    if (a === b || !ties.has(a) || !ties.has(b)) continue;
    const closeness = Math.max(1 / (1 + distance), ties.get(a).get(b) ?? 0);
    ties.get(a).set(b, closeness);
    ties.get(b).set(a, closeness);
  }
  return ties;
}

/** Returns a function that gives a group's share of the scores, or nothing if the group is not valid. */
export function groupJudge(input: NetworkInput, { people, sizes, apart = [], m, needs, mix }: SplitRequest) {
  const ties = closenessAmong(input, people);
  return (group: number[]): SplitScore | undefined => {
    const isValid =
      group.length >= sizes[0] &&
      group.length <= sizes[1] &&
      group.every((person) => ties.has(person)) &&
      !apart.some(([a, b]) => a !== b && group.includes(a) && group.includes(b)) &&
      meetsNeeds(input, group, needs) &&
      (m === undefined || startsOf(input, group, m).length > 0);
    if (!isValid) return undefined;
    const own = group.map((a) => group.reduce((sum, b) => sum + (ties.get(a).get(b) ?? 0), 0));
    return {
      seated: group.length,
      cutOff: mix ? 0 : group.filter((person, i) => own[i] === 0 && ties.get(person).size > 0).length,
      closeness: own.reduce((sum, each) => sum + each, 0) / 2,
    };
  };
}

function add(a: SplitScore, b: SplitScore): SplitScore {
  return { seated: a.seated + b.seated, cutOff: a.cutOff + b.cutOff, closeness: a.closeness + b.closeness };
}

/** The scores of a split. Throws if a group is not valid or someone is seated twice. */
export function scoreOf(input: NetworkInput, request: SplitRequest, groups: number[][]): SplitScore {
  assert.equal(new Set(groups.flat()).size, groups.flat().length, 'Someone is seated twice');
  const judge = groupJudge(input, request);
  return groups
    .map((group) => judge(group) ?? assert.fail(`The group ${group} is not valid`))
    .reduce(add, NO_GROUPS);
}

/** Above 0 if `a` is the better split. */
export function compareScores(a: SplitScore, b: SplitScore, mix = false): number {
  return a.seated - b.seated || b.cutOff - a.cutOff || (mix ? -1 : 1) * (a.closeness - b.closeness);
}

/** The scores of the best split. Each set of people is a bit mask, whose first person is unseated or in some group. */
export function bestScore(input: NetworkInput, request: SplitRequest): SplitScore {
  const people = [...new Set(request.people)];
  const judge = groupJudge(input, request);
  const asGroup = Array.from({ length: 2 ** people.length }, (_, set) =>
    judge(people.filter((_, place) => set & (1 << place))),
  );
  const best = [NO_GROUPS];
  for (let set = 1; set < asGroup.length; set++) {
    const first = set & -set;
    best[set] = best[set ^ first];
    for (let group = set; group > 0; group = (group - 1) & set) {
      const score = group & first && asGroup[group] && add(asGroup[group], best[set ^ group]);
      if (score && compareScores(score, best[set], request.mix) > 0) best[set] = score;
    }
  }
  return best.at(-1);
}
