import ICAL from 'ical.js';
import { FREQUENCIES, type Rule } from '../model/rule.ts';
import type { Zones } from '../model/zone.ts';
import { parseStamp } from './values.ts';

const WEEKDAYS = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'];
/** Enough to list every day of the year. */
const LONGEST_RULE = 4000;

/** `undefined` for a rule that is malformed, or follows another calendar than the Gregorian (RFC 7529). */
export function parseRule(text: string, zones: Zones): Rule | undefined {
  if (text.length > LONGEST_RULE) return undefined;
  const parts = text
    .toUpperCase()
    .replace(/[\s\\]/g, '')
    .split(';');
  if (parts.some((part) => /^(?:RSCALE=(?!GREGORIAN)|SKIP=(?!OMIT))/.test(part))) return undefined;
  const untilText = parts.find((part) => part.startsWith('UNTIL='))?.slice('UNTIL='.length);
  const until = untilText ? parseStamp(untilText, zones) : undefined;
  const recur = parseParts(parts.filter((part) => /^(?:FREQ|INTERVAL|COUNT|WKST|BY[A-Z]+)=./.test(part)));
  const frequency = FREQUENCIES.find((name) => name === recur?.freq);
  if (!recur || !frequency || (untilText && !until)) return undefined;

  const by = recur.parts;
  if ([by.BYWEEKNO, by.BYYEARDAY, by.BYMONTHDAY, by.BYSETPOS].some((places) => places?.includes(0)))
    return undefined;
  return {
    frequency,
    interval: recur.interval,
    // Some programs write COUNT=0 or COUNT=-1 for "no count".
    count: recur.count && recur.count > 0 ? recur.count : undefined,
    until,
    weekStart: recur.wkst - ICAL.Time.SUNDAY,
    months: by.BYMONTH,
    weekNumbers: by.BYWEEKNO,
    yearDays: by.BYYEARDAY,
    monthDays: by.BYMONTHDAY,
    weekdays: by.BYDAY?.map((day) => ({
      weekday: WEEKDAYS.indexOf(day.slice(-2)),
      nth: Number(day.slice(0, -2)),
    })),
    hours: by.BYHOUR,
    minutes: by.BYMINUTE,
    seconds: by.BYSECOND,
    positions: by.BYSETPOS,
  };
}

function parseParts(parts: readonly string[]): ICAL.Recur | undefined {
  try {
    // ical.js rejects a comma that ends a list, and the leading zero in "02MO", which the RFC allows.
    return ICAL.Recur.fromString(parts.join(';').replace(/,(?=;|$)|\b0(?=[1-9][A-Z])/g, ''));
  } catch {
    return undefined;
  }
}
