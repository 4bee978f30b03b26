/** A slow and plain reading of what `/plan` promises, sharing no code with the planner or the solver. */
export function bestPlan({
  organiser,
  tiesOf,
  people,
  reach,
  strangers,
  starts,
  isFree,
  mayCome = () => true,
  mayMeet = () => true,
  isComplete = () => true,
}) {
  let distances = new Map([[organiser, 0]]);
  for (let hop = 0; hop < reach; hop++) {
    const next = new Map(distances);
    for (const [from, base] of distances) {
      for (const [to, distance] of tiesOf(from))
        next.set(to, Math.min(next.get(to) ?? Infinity, base + distance));
    }
    distances = next;
  }
  const known = new Map(
    [...distances.keys()].map((id) => [id, new Set([...tiesOf(id)].map(([other]) => other))]),
  );
  const candidates = [...distances.keys()].filter((id) => id !== organiser && mayCome(id));
  const freeAt = new Map(
    [organiser, ...candidates].map((id) => [
      id,
      starts.reduce((bits, start, index) => (isFree(id, start) ? bits | (1n << BigInt(index)) : bits), 0n),
    ]),
  );

  let best: { rank: number[]; groups: string[][] } | undefined;
  function consider(group, common, missing) {
    if (!isComplete(group)) return;
    const start = starts[(common & -common).toString(2).length - 1];
    const rank = [
      strangers === undefined ? missing : 0,
      group.reduce((sum, id) => sum + distances.get(id), 0),
      start,
    ];
    const order = best ? (rank.map((value, index) => value - best.rank[index]).find(Boolean) ?? 0) : -1;
    if (order < 0) best = { rank, groups: [] };
    if (order <= 0) best.groups.push(group.slice(1).sort());
  }
  function extend(group, from, common) {
    if (common === 0n) return;
    const missing = Math.max(
      ...group.map((id) => group.filter((other) => other !== id && !known.get(id).has(other)).length),
    );
    // Adding people never leaves anyone with fewer strangers.
    if (missing > (strangers ?? best?.rank[0] ?? Infinity)) return;
    if (group.length === people) return consider(group, common, missing);
    for (let index = from; index < candidates.length; index++) {
      const id = candidates[index];
      if (group.every((other) => mayMeet(id, other)))
        extend([...group, id], index + 1, common & freeAt.get(id));
    }
  }
  extend([organiser], 0, freeAt.get(organiser));
  return best && { groups: best.groups, start: best.rank[2] };
}
