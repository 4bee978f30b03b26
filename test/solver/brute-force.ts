import type { Group, NetworkInput, Query } from '../../src/solver/index.ts';

// The query's definition, written out with nothing from the solver.

function distancesFrom({ people, edges }: NetworkInput, initiator: number, s: number) {
  let distances = Array.from({ length: people }, (_, v) => (v === initiator ? 0 : Number.POSITIVE_INFINITY));
  for (let round = 0; round < Math.min(s, people); round++) {
    const next = [...distances];
    for (const [a, b, length] of edges) {
      next[a] = Math.min(next[a], distances[b] + length);
      next[b] = Math.min(next[b], distances[a] + length);
    }
    distances = next;
  }
  return distances;
}

export function startsOf(
  { slots = 0, free = [] }: NetworkInput,
  attendees: number[],
  m: number,
  allowed?: readonly number[],
) {
  const isFree = (v: number, slot: number) => free[v]?.some(([from, to]) => from <= slot && slot < to);
  const period = Array.from({ length: m }, (_, step) => step);
  return Array.from({ length: slots }, (_, start) => start).filter(
    (start) =>
      (allowed?.includes(start) ?? true) &&
      attendees.every((v) => period.every((step) => isFree(v, start + step))),
  );
}

/** How many needed seats these people can fill at most, by trying each person in each of their roles. */
export function mostFilled(needs: Record<string, number>, people: (readonly string[] | undefined)[]): number {
  if (people.length === 0) return 0;
  const [roles = [], ...others] = people;
  const seated = roles
    .filter((role) => needs[role] > 0)
    .map((role) => 1 + mostFilled({ ...needs, [role]: needs[role] - 1 }, others));
  return Math.max(mostFilled(needs, others), ...seated);
}

export function meetsNeeds({ roles = [] }: NetworkInput, attendees: number[], needs: Query['needs']) {
  if (!needs) return true;
  const seats = Object.values(needs).reduce((sum, count) => sum + count, 0);
  return (
    mostFilled(
      needs,
      attendees.map((v) => roles[v]),
    ) === seats
  );
}

/** Returns a function that gives a set of people's total and earliest start, or nothing if it is no valid group. */
export function judge(input: NetworkInput, query: Query) {
  const distances = distancesFrom(input, query.initiator, query.s);
  const pairs = new Set([...input.edges].flatMap(([a, b]) => [a * input.people + b, b * input.people + a]));
  return (attendees: number[]): Group | undefined => {
    const has = (v: number) => attendees.includes(v);
    const valid =
      new Set(attendees).size === query.p &&
      [query.initiator, ...(query.required ?? [])].every(has) &&
      !query.excluded?.some(has) &&
      !query.apart?.some(([a, b]) => a !== b && has(a) && has(b)) &&
      attendees.every(
        (v) => attendees.filter((u) => u !== v && !pairs.has(u * input.people + v)).length <= query.k,
      );
    const distance = attendees.reduce((sum, v) => sum + distances[v] + (query.surcharge?.[v] ?? 0), 0);
    if (!valid || distance === Number.POSITIVE_INFINITY) return undefined;
    if (!meetsNeeds(input, attendees, query.needs)) return undefined;
    if (query.m === undefined) return { attendees, distance };
    const [start] = startsOf(input, attendees, query.m, query.starts);
    return start === undefined ? undefined : { attendees, start, distance };
  };
}

/** What makes one group better than another, with the noise of floating-point sums rounded away. */
export function merit({ distance, start }: Group) {
  return { distance: Number(distance.toFixed(8)), start };
}

/** Every valid group: the closest first and, of equally close ones, the earliest. */
export function everyGroup(input: NetworkInput, query: Query) {
  const judged = judge(input, query);
  const groups: Group[] = [];
  const extend = (chosen: number[], next: number) => {
    if (chosen.length === query.p) {
      const group = judged(chosen);
      if (group) groups.push(group);
      return;
    }
    for (let v = next; v < input.people; v++) if (v !== query.initiator) extend([...chosen, v], v + 1);
  };
  extend([query.initiator], 0);
  return groups.sort((a, b) => merit(a).distance - merit(b).distance || (a.start ?? 0) - (b.start ?? 0));
}

/** A group's merit where there is a range of sizes and wanted people. */
export function standing({ wanted = [] }: Pick<Query, 'wanted'>, group: Group) {
  const { attendees } = group;
  return {
    wanted: attendees.filter((v) => wanted.includes(v)).length,
    size: attendees.length,
    ...merit(group),
  };
}

/** Every valid group of every size, each with the least `k` from `leastK` up at which it is valid, the best first. */
export function everySize(input: NetworkInput, query: Query, leastK = query.k) {
  const pairs = new Set([...input.edges].flatMap(([a, b]) => [a * input.people + b, b * input.people + a]));
  const strangers = (attendees: number[]) =>
    attendees.map((v) => attendees.filter((u) => u !== v && !pairs.has(u * input.people + v)).length);
  const found = [];
  for (let p = query.atLeast ?? query.p; p <= query.p; p++) {
    for (const group of everyGroup(input, { ...query, p })) {
      const k = Math.max(leastK, ...strangers(group.attendees));
      found.push({ group, k, standing: standing(query, group) });
    }
  }
  // The sort is stable, and each size is already in order of distance and start.
  return found.sort(
    (a, b) => b.standing.wanted - a.standing.wanted || b.standing.size - a.standing.size || a.k - b.k,
  );
}
