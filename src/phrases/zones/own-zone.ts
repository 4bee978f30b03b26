import { DAY_MS } from '../../runtime/clock.ts';
import { offsetMsAt } from '../../time/wall-clock.ts';

/** Where a member lives, and when that is asked. */
export interface Home {
  zone: string;
  now: number;
}

/** Between them, these know the abbreviations of the Americas, Europe and Australia. */
const ENGLISHES = ['en-US', 'en-IE', 'en-AU'];

/** Abbreviations in use where `Intl` gives only an offset. */
const OTHER_NAMES: Record<string, RegExp> = {
  cst: /\/(?:Shanghai|Taipei|Macau|Havana)$/,
  cdt: /\/Havana$/,
  pst: /\/(?:Manila|Karachi)$/,
  ast: /\/(?:Riyadh|Qatar|Kuwait|Bahrain|Baghdad|Aden)$/,
  ist: /\/Jerusalem$/,
  bst: /\/Dhaka$/,
};

function seasonsFrom(now: number): number[] {
  return [0, 122, 244].map((days) => now + days * DAY_MS);
}

/** Whether the member's own zone goes by `abbreviation` at some time of the year. */
export function isOwnName(abbreviation: string, { zone, now }: Home): boolean {
  if (!/^[a-z]{3,4}$/.test(abbreviation)) return false;
  if (OTHER_NAMES[abbreviation]?.test(zone)) return true;
  return ENGLISHES.some((locale) => {
    const format = new Intl.DateTimeFormat(locale, { timeZone: zone, timeZoneName: 'short' });
    return seasonsFrom(now).some((at) => format.format(at).toLowerCase().endsWith(` ${abbreviation}`));
  });
}

/** Whether the clocks of `other` agree with the member's all year. */
export function keepsOwnTime(other: string, { zone, now }: Home): boolean {
  return seasonsFrom(now).every((at) => offsetMsAt(other, at) === offsetMsAt(zone, at));
}
