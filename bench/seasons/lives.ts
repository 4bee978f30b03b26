import type { Random } from '../../src/playground/sample/random.ts';
import { dayOf } from '../../src/time/day.ts';
import { wallClock } from '../../src/time/wall-clock.ts';

export const PEOPLE = 6;
/** Person 0 organises and plays. The last is the game master. */
export const GAME_MASTER = PEOPLE - 1;
export const FEWEST = 4;
export const WEEKS = 12;
/** The Friday before the season. Clocks change in America on 14 March, and in Europe on 28 March. */
export const ASKED_AT = Date.parse('2027-02-12T15:00Z');
const FIRST_DAY = dayOf(2027, 2, 15);

export const EVENING = 'daily 18:00-23:00';
const [EVENING_FROM, EVENING_TO] = [18 * 60, 23 * 60];
const SESSION_MINUTES = 120;

/** In the last two pairs only one zone changes its clocks, so the gap between them changes. */
const ZONE_PAIRS = [
  ['Europe/Berlin', 'Europe/London'],
  ['America/New_York', 'America/Chicago'],
  ['Europe/Berlin', 'Atlantic/Reykjavik'],
  ['America/Denver', 'America/Phoenix'],
];

/** What is really so for one person. The bot is told only their zone, and that they play in the evening. */
export interface Life {
  zone: string;
  /** By day of the season. */
  isFree: boolean[];
  /** By week: they would ignore everything about that round, in a scenario with silence. */
  isSilent: boolean[];
}

export function drawLives(random: Random, groupNumber: number): Life[] {
  const zones = ZONE_PAIRS[groupNumber % ZONE_PAIRS.length];
  return Array.from({ length: PEOPLE }, (_, person) => ({
    zone: zones[person % 2],
    isFree: Array.from({ length: 7 * WEEKS }, () => random.below(1000) < 500),
    isSilent: Array.from({ length: WEEKS }, () => random.oneIn(5) && person !== GAME_MASTER),
  }));
}

export function weekOf({ zone }: Life, instant: number): number {
  return Math.floor((wallClock(zone, instant).day - FIRST_DAY) / 7);
}

/** Whether a whole session from `start` lies in one of their free evenings, on their own clock. */
export function canPlay({ zone, isFree }: Life, start: number): boolean {
  const { day, minute } = wallClock(zone, start);
  return isFree[day - FIRST_DAY] === true && minute >= EVENING_FROM && minute + SESSION_MINUTES <= EVENING_TO;
}

/** Whether these people, by their numbers, are the game master and three others. */
export function areEnough(people: readonly number[]): boolean {
  return people.includes(GAME_MASTER) && people.length >= FEWEST;
}

export function hasPossibleEvening(lives: readonly Life[], week: number): boolean {
  const freeOn = (day: number): number[] =>
    lives.flatMap(({ isFree }, person) => (isFree[day] ? person : []));
  return Array.from({ length: 7 }, (_, weekday) => freeOn(7 * week + weekday)).some(areEnough);
}
