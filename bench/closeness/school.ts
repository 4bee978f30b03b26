import { Attention, dayOf } from '../../src/closeness/attention.ts';
import { callContacts } from '../../src/closeness/calls.ts';
import { FARTHEST } from '../../src/closeness/distance.ts';
import { keyOf, rowsOf } from './data.ts';
import { mean, meanWithRange } from './statistics.ts';

const RANKINGS = ['Time together', 'Time over the root of both totals', 'Convene’s distance'] as const;
type Ranking = (typeof RANKINGS)[number];

interface Pair {
  people: string[];
  friends: boolean;
  /** Higher is closer. */
  scores: Record<Ranking, number>;
}

/** How well the bot's distance tells friends from other people who met, beside two plainer measures. */
export function scoreSchool(): void {
  const events = rowsOf('highschool.events');
  const named = rowsOf('highschool.friends')?.map(([a = '', b = '']) => [a, b] as const);
  if (!events || !named) return;

  const together = new Map<string, { a: string; b: string; seconds: number }>();
  const totals = new Map<string, number>();
  for (const [, a = '', b = '', length] of events) {
    const seconds = Number(length);
    together.set(keyOf(a, b), { a, b, seconds: (together.get(keyOf(a, b))?.seconds ?? 0) + seconds });
    for (const person of [a, b]) totals.set(person, (totals.get(person) ?? 0) + seconds);
  }
  const distances = distancesFrom(events);
  const surveyed = new Set(named.flat());
  const friendships = new Set(named.map(([a, b]) => keyOf(a, b)));
  const pairs = [...together.values()]
    .filter(({ a, b }) => surveyed.has(a) && surveyed.has(b))
    .map(
      ({ a, b, seconds }): Pair => ({
        people: [a, b],
        friends: friendships.has(keyOf(a, b)),
        scores: {
          'Time together': seconds,
          'Time over the root of both totals':
            seconds / Math.sqrt((totals.get(a) ?? 1) * (totals.get(b) ?? 1)),
          'Convene’s distance': -(distances.get(keyOf(a, b)) ?? FARTHEST + 1),
        },
      }),
    );
  const lists = [...surveyed]
    .map((person) => pairs.filter(({ people }) => people.includes(person)))
    .filter((own) => own.some(({ friends }) => friends) && own.some(({ friends }) => !friends));

  const friendCount = pairs.filter(({ friends }) => friends).length;
  console.log(
    `\nFace to face in a high school: ${pairs.length} pairs met, ${friendCount} are friends, ${lists.length} lists`,
  );
  const rows = RANKINGS.map((ranking) => [
    ranking,
    {
      'AUC per person': mean(lists.map((own) => auc(own, ranking))).toFixed(3),
      'AUC pooled': auc(pairs, ranking).toFixed(3),
    },
  ]);
  console.table(Object.fromEntries(rows));
  const gains = lists.map((own) => [auc(own, 'Convene’s distance') - auc(own, 'Time together')]);
  console.log(`Gain per person over time together: ${meanWithRange(gains)}`);
}

/** Each face-to-face contact is fed in as a call of two. */
function distancesFrom(events: string[][]): Map<string, number> {
  const attention = new Attention();
  let today = 0;
  for (const [time, a = '', b = '', seconds] of events) {
    for (const { from, to, points, at } of callContacts(
      [a, b],
      Number(seconds) * 1000,
      Number(time) * 1000,
    )) {
      attention.add(Number(from), Number(to), points, dayOf(at));
      today = Math.max(today, dayOf(at));
    }
  }
  const distances = new Map<string, number>();
  for (const a of attention.rows.keys()) {
    attention.eachTie(a, today, (b, apart) => distances.set(keyOf(`${a}`, `${b}`), apart));
  }
  return distances;
}

/** The chance that a pair of friends scores above a pair of others, a draw counting half. */
function auc(pairs: Pair[], ranking: Ranking): number {
  const friends = pairs.filter((pair) => pair.friends).map(({ scores }) => scores[ranking]);
  const others = pairs.filter((pair) => !pair.friends).map(({ scores }) => scores[ranking]);
  let wins = 0;
  for (const friend of friends) for (const other of others) wins += (Math.sign(friend - other) + 1) / 2;
  return wins / (friends.length * others.length);
}
