import { MINUTE_MS, SECOND_MS } from '../../runtime/clock.ts';
import { refusal } from '../../text/refusal.ts';
import { offsetMinutesIn, zoneOfAbbreviation, zoneOfIanaName } from '../zones/zone-names.ts';
import { minutesIn } from './duration.ts';

const TIMESTAMP = /^<t:(-?\d{1,13})(?::[a-z])?>$/;
const ISO_TIME = /^(\d{4}-\d\d-\d\d)t(\d\d:\d\d)(?::\d\d(?:\.\d+)?)?/;
/** "19:00-21:00" is a range, so a minus needs a "T", seconds or a space before it to be an offset. */
const BARE_OFFSET =
  /(?:(?<=\d:\d\d(?:\.\d+)?) ?(?:z|\+\d\d(?::?\d\d)?)|(?<=\dt\d\d:\d\d|:\d\d:\d\d(?:\.\d+)?|^\d{4}-\S+ \d\d:\d\d )-(?:0\d|1[0-2])(?::?\d\d)?)$/;
const NAMED_ZONE = / ((?:utc|gmt) ?[+-] ?[\d:]+|[a-z]{2,8}|[a-z]+\/[a-z_/-]+)$/;
/** "Now" still leaves a few minutes to send the invitations. */
const ROUNDING_MS = 5 * MINUTE_MS;
const FURTHEST_INSTANT = 1e14;

/** A start that needs no calendar: Discord's `<t:…>`, "now" or "in 90 minutes". */
export function instantIn(text: string, now: number): number | undefined {
  const seconds = TIMESTAMP.exec(text)?.[1];
  const delay = /^in (.*(?:\d ?[hm]|hour|min).*)$/.exec(text)?.[1];
  const delayMinutes = /^(?:right )?now$/.test(text) ? 5 : delay && minutesIn(delay);
  if (!seconds && !delayMinutes) return undefined;
  // Plans start on the minute, and timestamp tools often leave the seconds in.
  const instant = seconds
    ? Math.floor((Number(seconds) * SECOND_MS) / MINUTE_MS) * MINUTE_MS
    : Math.ceil((now + Number(delayMinutes) * MINUTE_MS) / ROUNDING_MS) * ROUNDING_MS;
  if (Math.abs(instant) > FURTHEST_INSTANT) throw refusal('phrase-instant-too-far');
  return instant;
}

/** Splits a closing "Z", "+01:00", "UTC" or "EST" from the text, and gives it as a zone that luxon knows. */
export function splitZone(text: string): { rest: string; zone?: string } {
  const match = BARE_OFFSET.exec(text) ?? NAMED_ZONE.exec(text);
  const name = match?.[0].trim() ?? '';
  const offset = offsetMinutesIn(name);
  if (offset !== undefined && Math.abs(offset) > 14 * 60) throw refusal('phrase-offset-too-far');
  const zone = offset === undefined ? (zoneOfAbbreviation(name) ?? zoneOfIanaName(name)) : fixedZone(offset);
  const rest = zone ? text.slice(0, match?.index) : text;
  // An ISO time counts 24 hours, which a leading zero tells the grammar.
  const plain = rest.replace(ISO_TIME, '$1 $2').replace(/^(\d{4}-\d\d-\d\d) (\d:\d\d)$/, '$1 0$2');
  return zone ? { rest: plain, zone } : { rest: plain };
}

function fixedZone(offsetMinutes: number): string {
  const size = Math.abs(offsetMinutes);
  return `UTC${offsetMinutes < 0 ? '-' : '+'}${Math.floor(size / 60)}:${String(size % 60).padStart(2, '0')}`;
}
