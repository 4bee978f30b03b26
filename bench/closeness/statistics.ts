import fc from 'fast-check';

const RESAMPLES = 1000;

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

/** The mean, and where it falls in 95% of resamples. A group is drawn whole, as its values are not independent. */
export function meanWithRange(groups: readonly number[][]): string {
  const draw = fc.noBias(fc.constantFrom(...groups));
  const means = Array.from({ length: RESAMPLES }, (_, seed) =>
    mean(fc.sample(draw, { seed, numRuns: groups.length }).flat()),
  ).sort((a, b) => a - b);
  const [low, high] = [0.025, 0.975].map((at) => means[at * RESAMPLES]?.toFixed(3));
  return `${mean(groups.flat()).toFixed(3)} (95% of resamples: ${low} to ${high})`;
}

export function groupsOf<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return [...groups.values()];
}
