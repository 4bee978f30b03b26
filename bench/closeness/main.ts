import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { Attention, dayOf } from '../../src/closeness/attention.ts';
import { callContacts } from '../../src/closeness/calls.ts';
import { FARTHEST } from '../../src/closeness/distance.ts';
import { sharedPath } from '../../test/support/shared-data.ts';

type Pair = readonly [number, number];

const RESAMPLES = 400;

/** How well the bot's distance tells friends from other people who met, beside two plainer measures. */
export function run(): void {
  const [eventsPath, friendsPath] = ['events', 'friends'].map((name) =>
    sharedPath(`data/graphs/highschool.${name}.csv`),
  );
  if (!eventsPath || !friendsPath) return;

  const attention = new Attention();
  const together = new Map<string, { pair: Pair; seconds: number }>();
  const totals = new Map<number, number>();
  let today = 0;
  for (const [time = 0, a = 0, b = 0, seconds = 0] of rowsOf(eventsPath)) {
    // Each face-to-face contact is fed in as a call of two.
    for (const { from, to, points, at } of callContacts([`${a}`, `${b}`], seconds * 1000, time * 1000)) {
      attention.add(Number(from), Number(to), points, dayOf(at));
      today = Math.max(today, dayOf(at));
    }
    together.set(keyOf([a, b]), {
      pair: [a, b],
      seconds: (together.get(keyOf([a, b]))?.seconds ?? 0) + seconds,
    });
    for (const person of [a, b]) totals.set(person, (totals.get(person) ?? 0) + seconds);
  }
  const distances = new Map<string, number>();
  for (const a of totals.keys())
    attention.eachTie(a, today, (b, apart) => distances.set(keyOf([a, b]), apart));

  const named = rowsOf(friendsPath).map(([a = 0, b = 0]): Pair => [a, b]);
  const surveyed = new Set(named.flat());
  const friendships = new Set(named.map(keyOf));
  const pairs = [...together.values()]
    .filter(({ pair }) => pair.every((person) => surveyed.has(person)))
    .map(({ pair, seconds }) => ({
      friends: friendships.has(keyOf(pair)),
      raw: seconds,
      shared: seconds / Math.sqrt((totals.get(pair[0]) ?? 1) * (totals.get(pair[1]) ?? 1)),
      convene: -(distances.get(keyOf(pair)) ?? FARTHEST + 1),
    }));

  console.log(
    'Face-to-face contacts in a French high school (SocioPatterns, 2013). This is not Discord data.',
  );
  console.log(
    `${pairs.length} pairs met, of whom ${pairs.filter(({ friends }) => friends).length} are friends.\n`,
  );
  console.table({
    'Time together': { AUC: auc(pairs, 'raw').toFixed(4) },
    'Time over the root of both totals': { AUC: auc(pairs, 'shared').toFixed(4) },
    'Convene’s distance': { AUC: auc(pairs, 'convene').toFixed(4) },
  });
  for (const peer of ['raw', 'shared'] as const) {
    const gains = resamples(pairs).map((sample) => auc(sample, 'convene') - auc(sample, peer));
    const [low, high] = [0.025, 0.975].map((at) => gains.sort((a, b) => a - b)[at * RESAMPLES]?.toFixed(3));
    console.log(`Gain over the ${peer === 'raw' ? 'first' : 'second'}, 95% of resamples: ${low} to ${high}`);
  }
}

/** The chance that a pair of friends scores above a pair of others, a draw counting half. */
function auc<K extends string>(pairs: ({ friends: boolean } & Record<K, number>)[], score: K): number {
  const friends = pairs.filter((pair) => pair.friends).map((pair): number => pair[score]);
  const others = pairs.filter((pair) => !pair.friends).map((pair): number => pair[score]);
  let wins = 0;
  for (const friend of friends) for (const other of others) wins += (Math.sign(friend - other) + 1) / 2;
  return wins / (friends.length * others.length);
}

function resamples<T>(items: T[]): T[][] {
  const sample = fc.noBias(fc.constantFrom(...items));
  return Array.from({ length: RESAMPLES }, (_, seed) => fc.sample(sample, { seed, numRuns: items.length }));
}

function rowsOf(path: string): number[][] {
  const lines = readFileSync(path, 'utf8').trim().split('\n').slice(1);
  return lines.map((line) => line.split(',').map(Number));
}

function keyOf([a, b]: Pair): string {
  return `${Math.min(a, b)}:${Math.max(a, b)}`;
}
