import { MINUTE_MS, SECOND_MS } from '../../runtime/clock.ts';
import { refusal } from '../../text/refusal.ts';
import { TO } from '../grammar/scanner.ts';
import { minutesIn } from './duration.ts';

const TIMESTAMP = /\\?<t:(-?\d{1,13})(?::[a-z])?>/g;
const ISO_TIME = /^(\d{4}-\d\d-\d\d)t(\d\d:\d\d)(?::\d\d(?:\.\d+)?)?/;
const STAMP = '<(-?\\d+)>';
const TRIMMINGS = '(?:[ ,.:@*_|[\\]-]|\\b(?:at|on|from|starts?|starting|that is|thats|your time)\\b)*';
/** One moment, perhaps shown in several styles, and perhaps an end likewise. */
const STAMPS = new RegExp(
  `^${TRIMMINGS}${STAMP}(?:${TRIMMINGS}<\\1>)*(?:[ *_]*${TO}[ *_]*${STAMP}(?:${TRIMMINGS}<\\2>)*)?${TRIMMINGS}$`,
);
/** "Now" still leaves a few minutes to send the invitations. */
const ROUNDING_MS = 5 * MINUTE_MS;
const FURTHEST_INSTANT = 1e14;

/** Takes the letters out of timestamps and ISO times, where a language might take them for words. */
export function withPlainStamps(text: string): string {
  return (
    text
      .replace(TIMESTAMP, '<$1>')
      .replace(ISO_TIME, '$1 $2')
      // An ISO time counts 24 hours, which a leading zero tells the grammar.
      .replace(/^(\d{4}-\d\d-\d\d) (\d:\d\d)$/, '$1 0$2')
  );
}

function instantOfStamp(seconds: string): number {
  // Plans start on the minute, and timestamp tools often leave the seconds in.
  const instant = Math.floor((Number(seconds) * SECOND_MS) / MINUTE_MS) * MINUTE_MS;
  return requireNear(instant);
}

function requireNear(instant: number): number {
  if (Math.abs(instant) > FURTHEST_INSTANT) throw refusal('phrase-instant-too-far');
  return instant;
}

/** A start that needs no calendar: Discord's timestamps as `withPlainStamps` leaves them, "now" or "in 90 minutes". */
export function instantsIn(text: string, now: number): { start: number; end?: number } | undefined {
  const [, first, last] = STAMPS.exec(text) ?? [];
  if (first) return { start: instantOfStamp(first), end: last ? instantOfStamp(last) : undefined };
  const delay = /^in (.*(?:\d ?[hm]|hour|hr|min).*?)(?: time)?$|^(.*(?:hour|hr|min).*) from now$/.exec(text);
  const length = delay?.[1] ?? delay?.[2];
  // "In 2-3 hours" names no one start.
  if (length && /\d ?(?:-|to|or) ?\d/.test(length)) return undefined;
  const minutes = /^(?:right )?now$/.test(text) ? 5 : length && minutesIn(length);
  if (!minutes) return undefined;
  return { start: requireNear(Math.ceil((now + minutes * MINUTE_MS) / ROUNDING_MS) * ROUNDING_MS) };
}
