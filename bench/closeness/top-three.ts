import { dayOf } from '../../src/closeness/attention.ts';
import { FARTHEST } from '../../src/closeness/distance.ts';
import { type Message, tiesFrom } from '../../src/closeness/index.ts';
import { keyOf } from './data.ts';
import { sum } from './statistics.ts';

const PLACES = 3;
/** With fewer others than this, everyone is in the top three. */
const FEWEST_OTHERS = PLACES + 1;
const HUBS = 5;

export const RANKINGS = ['Days with contact', 'Messages', 'Convene’s distance'] as const;
export type Ranking = (typeof RANKINGS)[number];

/** A log cut in two: what is known at an instant, and what is to be predicted. */
export interface Cut {
  at: number;
  past: Message[];
  future: Message[];
}

/** Someone whom a person addressed, or was addressed by. */
interface Other {
  /** The two address each other, both ways, after the cut. */
  right: boolean;
  /** One of the five with the most others before the cut. */
  hub: boolean;
  /** Higher is closer. */
  scores: Record<Ranking, number>;
}

export interface List {
  person: string;
  others: Other[];
}

/** The lists that can be ranked well or badly: those with both a right and a wrong answer. */
export function listsAt({ at, past, future }: Cut): List[] {
  const before = daysAddressed(past);
  const after = daysAddressed(future);
  const distances = new Map(tiesFrom(past, at).map(([a, b, distance]) => [keyOf(a, b), distance]));
  const othersOf = new Map<string, Set<string>>();
  for (const [from, addressed] of before) {
    for (const to of addressed.keys()) {
      othersOf.set(from, (othersOf.get(from) ?? new Set<string>()).add(to));
      othersOf.set(to, (othersOf.get(to) ?? new Set<string>()).add(from));
    }
  }
  const bestConnected = [...othersOf].sort(([, a], [, b]) => b.size - a.size);
  const hubs = new Set(bestConnected.slice(0, HUBS).map(([person]) => person));

  function describe(a: string, b: string): Other {
    const days = [...(before.get(a)?.get(b) ?? []), ...(before.get(b)?.get(a) ?? [])];
    return {
      right: Boolean(after.get(a)?.has(b) && after.get(b)?.has(a)),
      hub: hubs.has(b),
      scores: {
        'Days with contact': new Set(days).size,
        Messages: days.length,
        'Convene’s distance': -(distances.get(keyOf(a, b)) ?? FARTHEST + 1),
      },
    };
  }
  return bestConnected
    .filter(([, others]) => others.size >= FEWEST_OTHERS)
    .map(([person, others]) => ({ person, others: [...others].map((other) => describe(person, other)) }))
    .filter(({ others }) => others.some(({ right }) => right) && others.some(({ right }) => !right));
}

/** The share of the top three places that go to right answers, or to hubs, averaged over every draw of equals. */
export function topThree({ others }: List, ranking: Ranking, trait: 'right' | 'hub'): number {
  const scores = others.map((other) => other.scores[ranking]);
  const chances = others
    .filter((other) => other[trait])
    .map((other) => {
      const ahead = scores.filter((score) => score > other.scores[ranking]).length;
      const level = scores.filter((score) => score === other.scores[ranking]).length;
      return Math.min(1, Math.max(0, PLACES - ahead) / level);
    });
  return sum(chances) / PLACES;
}

/** By author and addressee: the day of each message. */
function daysAddressed(messages: readonly Message[]): Map<string, Map<string, number[]>> {
  const byAuthor = new Map<string, Map<string, number[]>>();
  for (const { at, author, repliedTo, mentioned } of messages) {
    const addressed = byAuthor.get(author) ?? new Map<string, number[]>();
    byAuthor.set(author, addressed);
    for (const to of new Set([repliedTo, ...(mentioned ?? [])])) {
      if (to && to !== author) addressed.set(to, [...(addressed.get(to) ?? []), dayOf(at)]);
    }
  }
  return byAuthor;
}
