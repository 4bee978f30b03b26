import { DateTime } from 'luxon';
import type { Random } from '../../src/playground/sample/random.ts';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import { DAYS, drawDays, type FreeDays, PEOPLE } from './free-days.ts';

export const DAY_ZERO = Date.parse('2027-03-01T00:00Z');
/** A Monday morning. */
export const ASKED_AT = DAY_ZERO + 9 * HOUR_MS;
const PLAN_MS = 2 * HOUR_MS;

/** Where somebody lives, and the hours of each day in which they can meet. `to` may be past 24. */
export interface Habits {
  zone: string;
  from: number;
  to: number;
}

/** What is true of a party, whatever the bot knows. Both lists begin with the organiser. */
export interface Lives {
  freeDays: FreeDays;
  /** Without these, everyone can meet at any hour of a free day. */
  habits?: Habits[];
}

const ZONES = [
  'America/Los_Angeles',
  'America/New_York',
  'America/Sao_Paulo',
  'Europe/London',
  'Europe/Berlin',
  'Asia/Kolkata',
  'Asia/Tokyo',
  'Australia/Sydney',
];
const USUAL_HOURS = [
  [9, 22],
  [8, 23],
  [12, 24],
  [17, 22.5],
  [18, 23],
];
const UNUSUAL_HOURS = [
  [5, 9],
  [6, 12],
  [9, 13],
  [11, 16],
  [14, 18],
  [20, 26],
  [22, 28],
  [6, 22],
  [10, 26],
];

export const KINDS = {
  /** Two or three zones, each with at least one person in it. */
  zones(random: Random): Habits[] {
    const zones = random.some(ZONES, 2 + random.below(2));
    return Array.from({ length: PEOPLE }, (_, nth) =>
      habitsOf(random, zones[nth % zones.length], USUAL_HOURS),
    );
  },
  hours(random: Random): Habits[] {
    return Array.from({ length: PEOPLE }, () => habitsOf(random, 'Europe/Berlin', UNUSUAL_HOURS));
  },
};

function habitsOf(random: Random, zone: string, hours: number[][]): Habits {
  const [from, to] = hours[random.below(hours.length)];
  return { zone, from, to };
}

/** Draws parties until one has two hours in common, at least a day after the asking and before the last day. */
export function drawLives(random: Random, kind: keyof typeof KINDS): Lives {
  const starts = Array.from(
    { length: (DAYS - 3) * 48 },
    (_, step) => ASKED_AT + DAY_MS + (step * HOUR_MS) / 2,
  );
  for (;;) {
    const lives = { freeDays: drawDays(random), habits: KINDS[kind](random) };
    if (starts.some((start) => lives.habits.every((_, person) => isFree(lives, person, start)))) return lives;
  }
}

/** A night that runs past midnight belongs to the day on which it began. */
export function isFree({ freeDays, habits }: Lives, person: number, start: number): boolean {
  if (!habits) {
    const day = Math.floor((start - DAY_ZERO) / DAY_MS);
    if (!(day >= 0 && day < DAYS)) throw new Error(`The bot offered day ${day}, which is not simulated.`);
    return freeDays[person][day];
  }
  const { zone, from, to } = habits[person];
  const sinceOpening = start + offsetAt(zone, start) - from * HOUR_MS - DAY_ZERO;
  const day = Math.floor(sinceOpening / DAY_MS);
  return sinceOpening - day * DAY_MS + PLAN_MS <= (to - from) * HOUR_MS && freeDays[person][day] === true;
}

const offsets = new Map<string, number>();

function offsetAt(zone: string, time: number): number {
  const key = `${zone} ${time}`;
  if (!offsets.has(key)) offsets.set(key, DateTime.fromMillis(time, { zone }).offset * 60_000);
  return offsets.get(key);
}

/** As `/join` takes them. */
export function typedHabits({ zone, from, to }: Habits): { timezone: string; hours: string } {
  const clock = (hour: number) => new Date(hour * HOUR_MS).toISOString().slice(11, 16);
  return { timezone: zone, hours: `daily ${clock(from)}-${clock(to)}` };
}
