import { expect, it } from 'vitest';
import solution from '../../src/matching/solver-worker.ts';
import { everySize, standing } from '../solver/brute-force.ts';
import { forCases, SMALL_RANGE } from '../solver/cases.ts';

const ascending = ({ attendees }) => attendees.toSorted((a, b) => a - b);

it.each([false, true])('offers each next group in the order of brute force, with orMore %s', (orMore) => {
  forCases(SMALL_RANGE, 250, (input, { k, ...query }) => {
    const task = {
      people: input.people,
      ties: Float64Array.from([...input.edges].flat()),
      slots: input.slots,
      free: input.free,
      query,
      strangers: { k, orMore },
      seen: [],
      timeLimitMs: Number.POSITIVE_INFINITY,
    };
    const truth = everySize(input, { ...query, k: orMore ? query.p : k }, k);
    for (const best of truth.slice(0, 5)) {
      const { status, group } = solution(task);
      expect([status, standing(query, group)]).toEqual(['optimal', best.standing]);
      const same = truth.find((each) => ascending(each.group).join() === ascending(group).join());
      expect(same.k).toBe(best.k);
      expect(task.seen).not.toContainEqual(ascending(group));
      task.seen.push(ascending(group));
    }
    if (truth.length <= 5) expect(solution(task)).toEqual({ status: 'infeasible' });
  });
});
