import { DAY_MS } from '../../runtime/clock.ts';
import type { Interval } from '../../runtime/interval.ts';

// Most of a feed is one-off events of years ago. Passing over them unparsed halves the time that it takes to read.
// Only the plainest are passed over: anything that could repeat, supersede another or be broken is parsed.

const END_OR_SURPRISE =
  /^(?:(END:VEVENT$)|RRULE|RDATE|RECURRENCE-ID|DURATION|SEQUENCE(?!:0$)|(?:BEGIN|END)(?!:VALARM$)|[\w-]+[\r\n]+[ \t])/gim;
/** The months and days that exist in every year. */
const MONTH_AND_DAY = String.raw`(?:0[1-9]|1[0-2])(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])(?:29|30)|(?:0[13578]|1[02])31`;
const PLAIN_TIME = String.raw`(?:;[^:\r\n]{1,100})?:(\d{4}(?:${MONTH_AND_DAY}))(?:T(?:[01]\d|2[0-3])[0-5]\d00Z?)?$`;
const START = new RegExp(`^DTSTART${PLAIN_TIME}`, 'm');
const END = new RegExp(`^DTEND${PLAIN_TIME}`, 'm');

/** More than any zone can move a date. */
const MARGIN_MS = 3 * DAY_MS;

/** Given where an event's lines begin, the function gives where the event ends if it lies far outside the window. */
export function distantEvents(file: string, window: Interval): (offset: number) => number | undefined {
  const [first, last] = [basicDate(window[0] - MARGIN_MS), basicDate(window[1] + MARGIN_MS)];
  return (offset) => {
    END_OR_SURPRISE.lastIndex = offset;
    const stop = END_OR_SURPRISE.exec(file);
    if (!stop?.[1]) return undefined;
    const lines = file.slice(offset, stop.index);
    const start = Number(START.exec(lines)?.[1]);
    const end = Number(END.exec(lines)?.[1]);
    return start <= end && (end < first || start > last) ? END_OR_SURPRISE.lastIndex : undefined;
  };
}

/** 20270304 for 4 March 2027. */
function basicDate(instant: number): number {
  const date = new Date(instant);
  return date.getUTCFullYear() * 10_000 + (date.getUTCMonth() + 1) * 100 + date.getUTCDate();
}
