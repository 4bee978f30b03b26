import { DAY_MINUTES } from '../../time/day.ts';
import { parseOffset } from '../ical/values.ts';

const NOON = DAY_MINUTES / 2;

/** A time of day as a rota gives it. */
export interface ClockCell {
  minute: number;
  /** `open` is "9" or "9:30", which a 12-hour clock shows twice a day. */
  form: 'open' | '12-hour' | '24-hour';
  /** How far its zone is ahead of UTC, if it names one. */
  offsetMs?: number;
}

const FIGURES =
  /^(\d{1,2})(?:[:.h] ?(\d\d)(?::\d\d(?:\.\d+)?)?|(\d\d))? ?(?:([ap])\.? ?(?:m\.?)?|(h|hrs?|uhr))?(?: ?(?:(z|utc|gmt)|(?:utc|gmt)?([+-]\d\d:?\d\d)))?$/;
/** A spreadsheet's cell that has lost its format holds the part of the day that has passed. */
const FRACTION = /^0[.,](?:\d|\d{3,}|[27]5)$/;

export function parseClock(text: string): ClockCell | undefined {
  if (/^(?:12 ?)?(?:noon|midday)$/.test(text)) return { minute: NOON, form: '12-hour' };
  if (/^(?:12 ?)?midnight$/.test(text)) return { minute: 0, form: '12-hour' };
  if (FRACTION.test(text)) return fractionOfDay(Number(text.replace(',', '.')));
  const match = FIGURES.exec(text);
  if (!match) return undefined;
  const [, hourText = '', parted, joined, half, unit, utc, offset] = match;
  const [hour, minutes] = [Number(hourText), Number(parted ?? joined ?? 0)];
  const minute = hour * 60 + minutes;
  if (minutes > 59 || minute > DAY_MINUTES || (half === 'a' && hour > 12)) return undefined;
  const offsetMs = utc ? 0 : parseOffset(offset);
  if (half && hour <= 12)
    return { minute: (minute % NOON) + (half === 'p' ? NOON : 0), form: '12-hour', offsetMs };
  const counts24 = hour > 12 || hourText.startsWith('0') || unit || text.includes('h');
  return { minute, form: counts24 ? '24-hour' : 'open', offsetMs };
}

export function fractionOfDay(fraction: number): ClockCell {
  return { minute: Math.round(fraction * DAY_MINUTES), form: '24-hour' };
}

/** "14:00-22:00", "2pm to 10pm". */
export function parseClockRange(text: string): [ClockCell, ClockCell] | undefined {
  const ends = text.split(/ ?- ?| (?:to|until|bis|as?) /);
  const [from, to] = ends.map(parseClock);
  return from && to && ends.length === 2 ? [from, to] : undefined;
}

/**
 * The minutes at which a shift starts and ends. "2:00" to "10:00 PM" starts in the afternoon, and "9:00" to "5:00"
 * ends in it, unless the rota is seen to count 24 hours.
 */
export function minutesOf(from: ClockCell, to: ClockCell, counts24: boolean): [number, number] {
  if (from.form === 'open' && to.form === '12-hour') {
    const early = from.minute % NOON;
    const gap = (start: number): number => (to.minute - start + DAY_MINUTES) % DAY_MINUTES || DAY_MINUTES;
    return [gap(early) <= NOON ? early : early + NOON, to.minute];
  }
  if (to.form !== 'open' || counts24) return [from.minute, to.minute];
  const lengthMinutes = (to.minute - from.minute + DAY_MINUTES) % NOON || NOON;
  return [from.minute, (from.minute + lengthMinutes) % DAY_MINUTES];
}
