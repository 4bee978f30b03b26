import { DAY_MS, MINUTE_MS } from '../../runtime/clock.ts';
import { type Interval, merge, within } from '../../runtime/interval.ts';
import { english } from '../../text/catalogue.ts';
import { describeMinute, shownDay } from '../../text/dates.ts';
import { message } from '../../text/message.ts';
import { refusal } from '../../text/refusal.ts';
import { DAY_MINUTES } from '../../time/day.ts';
import { wallClock } from '../../time/wall-clock.ts';
import { GuidedRefusal } from '../grammar/examples.ts';
import { oneDay } from '../grammar/named-period.ts';
import { requireAhead } from '../grammar/period.ts';
import type { Half, TimeOfDay } from '../grammar/time-of-day.ts';
import { LONGEST_SPAN_DAYS, tooLong } from './days.ts';
import { requireSensibleLength } from './duration.ts';
import { type ExactReading, type Reading, readingMessage } from './reading.ts';
import { NOTICE_MS, requireRoom, STEP_MS, startsOf } from './windows.ts';

export interface When {
  /** The spans in which the gathering may start, ascending. A named start is `[start, start + 1)`. */
  startWindows: Interval[];
  /** There is one named start and no other. */
  fixed: boolean;
  minutes: number;
  reading: Reading;
  /** The text gave an hour or a part of the day. */
  namesTime?: boolean;
  /** The text chose the days, if only by naming the next 7pm. Otherwise they are the next 14. */
  namesDay?: boolean;
}

export interface WhenContext {
  now: number;
  zone: string;
  locale?: string | undefined;
  /** The duration, if one was given. */
  minutes?: number | undefined;
  /** Where "8:30" or "8h" belongs, if that is known. */
  half?: Half | undefined;
  /** The member's answer, if they were asked which half of the day they meant. */
  chosenHalf?: Half | undefined;
  /** The plan's title, which may say which half of the day a time is in. */
  title?: string | undefined;
}

export const DEFAULT_MINUTES = 120;

export function lengthOf(times: readonly TimeOfDay[], given: number | undefined, text: string): number {
  const lengths = (kind: 'range' | 'between'): number[] =>
    times.flatMap((time) => (time.kind === kind ? time.span[1] - time.span[0] : []));
  const usual = lengths('range').length > 0 ? lengths('range') : [DEFAULT_MINUTES];
  const minutes = given ?? requireSensibleLength(Math.min(...usual, ...lengths('between')), text);
  for (const time of times) requireRoom(time, minutes);
  return minutes;
}

export function fixedAt(
  start: number,
  minutes: number,
  { now, zone }: WhenContext,
): When & { reading: ExactReading } {
  const [today, { day, minute }] = [wallClock(zone, now).day, wallClock(zone, start)];
  requireAhead(oneDay(day), today);
  const reading: ExactReading = { kind: 'exact', day: shownDay(day, today), minute };
  if (start <= now) throw refusal('phrase-in-the-past', { when: readingMessage(reading) });
  return {
    startWindows: [[start, start + 1]],
    fixed: true,
    minutes,
    reading,
    namesTime: true,
    namesDay: true,
  };
}

export function fixedRange(start: number, minutes: number, context: WhenContext): When {
  const when = fixedAt(
    start,
    requireSensibleLength(minutes, message('phrase-duration', { minutes })),
    context,
  );
  const end = wallClock(context.zone, start + minutes * MINUTE_MS).minute;
  return { ...when, reading: { ...when.reading, endMinute: end || DAY_MINUTES } };
}

export function openEnded(
  possible: readonly Interval[],
  wanted: Omit<When, 'startWindows' | 'fixed'>,
  { now, zone }: WhenContext,
): When {
  const windows = merge(possible);
  const when = { ...wanted, startWindows: within(windows, [now + NOTICE_MS, Infinity]), fixed: false };
  const [first, last] = [when.startWindows[0], when.startWindows.at(-1)];
  // The spare day lets the last night run past midnight.
  if (first && last && last[1] - first[0] > (LONGEST_SPAN_DAYS + 1) * DAY_MS) throw tooLong();
  if (startsOf(when, zone, now).length > 0) return when;
  const reading = readingMessage(wanted.reading);
  if (windows.length === 0) throw refusal('phrase-no-time-left', { reading });
  if (windows.every(([, end]) => end <= now)) throw refusal('phrase-time-passed', { reading });
  const soon = wallClock(zone, (Math.floor(now / STEP_MS) + 2) * STEP_MS);
  const day = soon.day === wallClock(zone, now).day ? 'today' : 'tomorrow';
  throw new GuidedRefusal(message('phrase-short-notice', { reading }), [
    `${day} ${describeMinute(english, soon.minute)}`,
    'tomorrow evening',
  ]);
}
