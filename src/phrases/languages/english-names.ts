import { calendarNames } from './calendar-names.ts';

/** The weekdays from Monday and then the months, as translations write them. */
export const ENGLISH_NAMES = calendarNames('en', 'long').map((name) => name.toLowerCase());

export const WEEKDAY = `(?:${ENGLISH_NAMES.slice(0, 7).join('|')})`;
export const MONTH = `(?:${ENGLISH_NAMES.slice(7).join('|')})`;
