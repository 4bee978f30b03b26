import type { Network } from '../model/network.ts';
import { type Limits, type Solution, solutionOf } from '../model/query.ts';
import { Instance, type PaperQuery, type Person } from './instance.ts';

/** The part of the `highs` package that is used here. It is a dev dependency, so the caller loads it. */
export interface Highs {
  solve(
    model: string,
    options: { mip_rel_gap: number; time_limit?: number },
  ): { Status: string; Columns: Record<string, object> };
}

/**
 * The paper's integer program, with a binary x for each person and a binary t for each start. The paper derives
 * distances inside the model from flows; working them out first gives the same optimum and a far stronger rival.
 */
export function integerProgram(
  highs: Highs,
  network: Network,
  query: PaperQuery,
  limits: Limits = {},
): Solution {
  const instance = new Instance(network, query, {});
  const people = [instance.initiator, ...instance.others];
  if (people.length < query.p || !instance.canMeet([instance.initiator])) return { status: 'infeasible' };

  const { Status, Columns } = highs.solve(writeModel(instance, people), {
    mip_rel_gap: 0,
    ...(limits.timeLimitMs === undefined ? {} : { time_limit: limits.timeLimitMs / 1000 }),
  });
  if (Status === 'Time limit reached') return solutionOf(undefined, false);
  if (Status === 'Optimal') {
    instance.offer(
      people.filter(({ index }) => {
        const column = Columns[`x${index}`];
        return column && 'Primal' in column && Number(column.Primal) > 0.5;
      }),
    );
  } else if (Status !== 'Infeasible') throw new Error(`HiGHS ended with the status "${Status}"`);
  return instance.answer();
}

/** The model in the LP file format. */
function writeModel(instance: Instance, people: readonly Person[]): string {
  const { p, k, m } = instance.query;
  const sum = (names: string[]): string => names.map((name) => `+ ${name}`).join(' ');
  const binaries = people.map(({ index }) => `x${index}`);
  const rows = [`${sum(binaries)} = ${p}`, `x${instance.initiator.index} = 1`];
  for (const { index, friends } of k < p - 1 ? people : []) {
    rows.push(`${sum(friends.map((friend) => `x${friend}`))} - ${p - 1 - k} x${index} >= 0`);
  }
  if (m !== undefined) {
    const startsWith = (person: Person): string[] =>
      instance
        .startsOf([instance.initiator, person], m)
        .flatMap(([from, to]) => Array.from({ length: to - from }, (_, step) => `t${from + step}`));
    binaries.push(...startsWith(instance.initiator));
    rows.push(`${sum(startsWith(instance.initiator))} = 1`);
    for (const person of instance.others) rows.push(`${sum(startsWith(person))} - x${person.index} >= 0`);
  }
  const objective = sum(people.map(({ index, distance }) => `${distance} x${index}`));
  return ['Minimize', objective, 'Subject To', ...rows, 'Binary', ...binaries, 'End'].join('\n');
}
