import type { Random } from '../../src/playground/sample/random.ts';

export const PEOPLE = 5;
/** `/plan` looks 14 days ahead. Day 0 is the day of asking. */
export const DAYS = 14;
const FREE_PERCENT = 65;

/** By person, the organiser first, and then by day: whether they are really free. */
export type FreeDays = boolean[][];

export function drawDays(random: Random): FreeDays {
  return Array.from({ length: PEOPLE }, () =>
    Array.from({ length: DAYS }, () => random.below(100) < FREE_PERCENT),
  );
}

/** Draws simulated parties until one has a day in common, on day `from` or later. */
export function drawParty(random: Random, from: number): FreeDays {
  for (;;) {
    const party = drawDays(random);
    if (commonDays(party).some((day) => day >= from)) return party;
  }
}

export function commonDays(party: FreeDays): number[] {
  return Array.from({ length: DAYS }, (_, day) => day).filter((day) => party.every((free) => free[day]));
}
