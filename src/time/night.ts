import type { Interval } from '../runtime/interval.ts';
import { instantOf, wallClock } from './wall-clock.ts';

const BEDTIME_MINUTE = 22 * 60;
const MORNING_MINUTE = 9 * 60;

/** An instant, moved from the night to the next morning or else the evening before, if that is strictly within `room`. */
export function outsideTheNight(at: number, zone: string, [from, until]: Interval): number {
  const { day, minute } = wallClock(zone, at);
  if (minute >= MORNING_MINUTE && minute <= BEDTIME_MINUTE) return at;
  const eve = minute < MORNING_MINUTE ? day - 1 : day;
  const choices = [instantOf(zone, eve + 1, MORNING_MINUTE), instantOf(zone, eve, BEDTIME_MINUTE)];
  return choices.find((choice) => from < choice && choice < until) ?? at;
}
