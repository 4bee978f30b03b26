import type { Random } from '../../src/playground/sample/random.ts';
import type { Round } from './rounds.ts';

/** Shuffles everyone into groups. */
export function shuffledGroups({ picks }: Round, random: Random): string[][] {
  return dealt([...picks.keys()], random);
}

/** Gives each person one of their own times at random, and shuffles the people of each time into groups. */
export function shuffledByTime({ picks }: Round, random: Random): string[][] {
  const byTime = new Map<number, string[]>();
  for (const [name, places] of picks) {
    const [place] = random.some(places, 1);
    byTime.set(place, [...(byTime.get(place) ?? []), name]);
  }
  return [...byTime.values()].flatMap((names) => dealt(names, random));
}

/** Groups of 3 to 4, which seat as many as such groups can. */
function dealt(names: string[], random: Random): string[][] {
  const count = Math.min(Math.ceil(names.length / 4), Math.floor(names.length / 3));
  const seated = random.some(names, Math.min(names.length, 4 * count));
  return Array.from({ length: count }, (_, group) =>
    seated.filter((_name, index) => index % count === group),
  );
}
