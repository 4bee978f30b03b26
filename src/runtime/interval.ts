/** A half-open span `[start, end)`, in milliseconds since the Unix epoch unless a name says otherwise. */
export type Interval = readonly [start: number, end: number];

/** Sorts intervals, joins those that touch or overlap, and drops empty ones. */
export function merge(intervals: Iterable<Interval>): Interval[] {
  const merged: [number, number][] = [];
  for (const [start, end] of [...intervals].sort((a, b) => a[0] - b[0])) {
    if (end <= start) continue;
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}

export function overlaps(a: Interval, b: Interval): boolean {
  return a[0] < b[1] && b[0] < a[1];
}

/** The parts of `intervals` that lie inside `window`. */
export function within(intervals: readonly Interval[], window: Interval): Interval[] {
  return intervals
    .filter((interval) => overlaps(interval, window))
    .map(([start, end]) => [Math.max(start, window[0]), Math.min(end, window[1])]);
}

/** What is left of `intervals` once `holes` are cut out, merged. */
export function subtract(intervals: Iterable<Interval>, holes: Iterable<Interval>): Interval[] {
  const cuts = merge(holes);
  const left: Interval[] = [];
  let next = 0;
  for (const [start, end] of merge(intervals)) {
    let from = start;
    for (let cut = cuts[next]; cut && cut[0] < end; cut = cuts[++next]) {
      if (cut[0] > from) left.push([from, cut[0]]);
      from = Math.max(from, cut[1]);
      if (cut[1] > end) break;
    }
    if (from < end) left.push([from, end]);
  }
  return left;
}

/** The time that both lists cover, merged. */
export function intersect(a: readonly Interval[], b: readonly Interval[]): Interval[] {
  return subtract(a, subtract(a, b));
}
