import ICAL from 'ical.js';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../../runtime/clock.ts';
import type { Budget } from '../limits.ts';
import { dayNumber, daysInMonth } from '../model/civil-days.ts';
import type { Length, Period, Stamp } from '../model/stamp.ts';
import { fixedZone, UTC, type Zone, type Zones } from '../model/zone.ts';
import { type ContentLine, parseProperty } from './content-lines.ts';

const utc = (): Zone => UTC;

/** The RFC's form, and also ISO 8601 with separators, fractions or an offset, which scripts write. */
const STAMP =
  /^(\d{4})-?(\d\d)-?(\d\d)(?:[T ](\d\d):?(\d\d)(?::?(\d\d)(?:\.\d+)?)?|T)?(?:(Z)|([+-]\d\d:?\d\d))?$/i;

/** The value decides between date and time, because feeds often leave out or misstate `VALUE=DATE`. */
export function parseStamp(text: string, zones: Zones, tzid?: string): Stamp | undefined {
  const match = STAMP.exec(text.trim());
  if (!match) return undefined;
  const year = Number(match[1]);
  const month = Number(match[2]);
  const day = Number(match[3]);
  if (month < 1 || month > 12 || day < 1 || (day > 28 && day > daysInMonth(year, month))) return undefined;
  const midnight = dayNumber(year, month, day) * DAY_MS;
  if (match[4] === undefined) return { wall: midnight, form: 'date', zone: zones.member };

  const minute = Number(match[5]);
  const second = Number(match[6] ?? 0);
  const timeMs = Number(match[4]) * HOUR_MS + minute * MINUTE_MS + second * SECOND_MS;
  if (timeMs > DAY_MS || minute > 59 || second > 60) return undefined;
  const wall = midnight + timeMs;
  if (match[7]) return { wall, form: 'utc', zone: utc };
  if (tzid) return { wall, form: 'zoned', zone: zones.named(tzid) };
  const offsetMs = parseOffset(match[8]);
  if (offsetMs !== undefined) return { wall, form: 'zoned', zone: () => fixedZone(offsetMs) };
  return { wall, form: 'floating', zone: zones.floating };
}

export function parseOffset(text = ''): number | undefined {
  const match = /^([+-]?)(\d\d?)(?::?([0-5]\d)(?::?(\d\d))?)?$/.exec(text);
  if (!match) return undefined;
  const [, sign, hours, minutes = 0, seconds = 0] = match;
  const sizeMs = Number(hours) * HOUR_MS + Number(minutes) * MINUTE_MS + Number(seconds) * SECOND_MS;
  if (sizeMs >= DAY_MS) return undefined;
  return sign === '-' ? -sizeMs : sizeMs;
}

/** Longer than any event, and short enough to keep every sum of times exact. */
const LONGEST_DAYS = 4_000_000;

/** `undefined` for a malformed or negative duration. */
export function parseLength(text: string): Length | undefined {
  if (
    !/^[+-]?P(?:\d{1,9}[WD]){0,2}(?:T(?:\d{1,12}[HMS]){0,3}|\d\d?H(?:\d\d?M)?)?$/i.test(text) ||
    !/\d/.test(text)
  )
    return undefined;
  const { isNegative, weeks, days, hours, minutes, seconds } = ICAL.Duration.fromString(text.toUpperCase());
  const length = {
    days: weeks * 7 + days,
    elapsedMs: hours * HOUR_MS + minutes * MINUTE_MS + seconds * SECOND_MS,
  };
  const totalDays = length.days + length.elapsedMs / DAY_MS;
  return totalDays > LONGEST_DAYS || (isNegative && totalDays > 0) ? undefined : length;
}

export function stampOn(line: ContentLine | undefined, zones: Zones): Stamp | undefined {
  if (!line) return undefined;
  const { tzid, value } = zoneAndValue(line);
  return parseStamp(value, zones, tzid);
}

/** The dates, times or periods on a line, with `undefined` in place of each that cannot be read. */
export function parsePeriods(
  line: ContentLine,
  { zones, budget }: { zones: Zones; budget: Budget },
): (Period | undefined)[] {
  const { tzid, value } = zoneAndValue(line);
  const item = /[^,\s][^,]*/g;
  const periods: (Period | undefined)[] = [];
  for (let match = item.exec(value); match; match = item.exec(value)) {
    budget.spendEntries(1);
    periods.push(parsePeriod(match[0], zones, tzid));
  }
  return periods;
}

function parsePeriod(text: string, zones: Zones, tzid: string | undefined): Period | undefined {
  const slash = text.indexOf('/');
  const start = parseStamp(slash < 0 ? text : text.slice(0, slash), zones, tzid);
  if (!start || slash < 0) return start && { start };
  const endText = text.slice(slash + 1).trim();
  const end = parseStamp(endText, zones, tzid) ?? parseLength(endText);
  return end && { start, end };
}

/** Nearly every line of dates begins like this, and needs no general parser. */
const USUAL_HEAD = /^[A-Z-]+(?:;TZID=([\w/ .-]+)|;VALUE=DATE(?=:\d{8}$))?:(?=\d{8})/;

function zoneAndValue(line: ContentLine): { tzid: string | undefined; value: string } {
  const usual = USUAL_HEAD.exec(line.text);
  if (usual) return { tzid: usual[1], value: line.text.slice(usual[0].length) };

  const { params, value: written } = parseProperty(line);
  // Some programs give the dates of an all-day event a midnight.
  const value = /VALUE=DATE[:;]/i.test(line.text) ? written.replace(/T000000Z?/gi, '') : written;
  if (params.tzid !== undefined && /^(?:\d{4}-?\d\d|$)/.test(value)) return { tzid: params.tzid, value };
  // A name such as "(UTC+01:00) Amsterdam; Berlin" needs quotes, and does not always get them.
  const unquoted = /^.*?; ?TZID ?=(.+?)(?:;VALUE=[\w-]+)?:(?=\d{4}-?\d\d)/i.exec(line.text.slice(0, 200));
  return { tzid: unquoted?.[1], value: unquoted ? line.text.slice(unquoted[0].length) : value };
}
