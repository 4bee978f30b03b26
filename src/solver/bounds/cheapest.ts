// The bounds keep the few lowest of many costs in a sorted array. That beats a heap, because most costs are refused.

/**
 * Inserts `cost` among the ascending costs before index `end`, and returns its index. The cost at `end` is overwritten.
 * Callers skip a cost that is too high to keep, which is quicker than making the call.
 */
export function insertSorted(costs: Float64Array, end: number, cost: number): number {
  let place = end;
  for (; place > 0 && (costs[place - 1] as number) > cost; place--) costs[place] = costs[place - 1] as number;
  costs[place] = cost;
  return place;
}

/**
 * `cheapest` holds the `limit` lowest of the `seen` costs so far. Adds one more `cost`, and returns true if that leaves
 * `limit` costs whose sum is at most `room`.
 */
export function fitsWith(
  cheapest: Float64Array,
  limit: number,
  seen: number,
  cost: number,
  room: number,
): boolean {
  const last = limit - 1;
  if (seen > last && cost >= (cheapest[last] as number)) return false;
  insertSorted(cheapest, Math.min(seen, last), cost);
  if (seen < last) return false;
  let total = 0;
  for (let i = 0; i < limit; i++) total += cheapest[i] as number;
  return total <= room;
}
