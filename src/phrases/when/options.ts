import { MINUTE_MS } from '../../runtime/clock.ts';
import { type Interval, within } from '../../runtime/interval.ts';
import { DAY_MINUTES, type Day } from '../../time/day.ts';
import { instantOf, wallClock } from '../../time/wall-clock.ts';
import { DAWN, NOON } from '../grammar/clock-time.ts';
import { oneDay } from '../grammar/named-period.ts';
import type { TimeOfDay } from '../grammar/time-of-day.ts';
import { chooseDays, listDays } from './days.ts';
import type { DayFilter } from './filters.ts';
import type { OptionReading } from './reading.ts';
import {
  isExact,
  NOTICE_MS,
  namedStart,
  requireOnTheClock,
  startsOf,
  timeReading,
  windowOn,
} from './windows.ts';

/** One alternative in the text, laid out on the calendar. */
export interface Option {
  windows: Interval[];
  reading: OptionReading;
  /** Its days are not merely the default ones. */
  namesDay: boolean;
  /** If it names one start on one day: that start, and the end if that was typed too. */
  exact?: { start: number; typedMinutes?: number };
}

interface Setting {
  now: number;
  /** The zone of the times. */
  zone: string;
  /** The date where the member is, which is the one that "today" and "tomorrow" count from. */
  ownToday: Day;
  minutes: number;
}

const EARLIEST_MORNING = 8 * 60;
const SOON_MINUTES = 3 * 60;

function windowsOn(day: Day, times: readonly TimeOfDay[], { zone, minutes }: Setting): Interval[] {
  return (times.length > 0 ? times : [undefined]).map((time) => windowOn(zone, day, time, minutes));
}

function tooLate(day: Day, times: readonly TimeOfDay[], setting: Setting): boolean {
  const { now, zone } = setting;
  const startWindows = windowsOn(day, times, setting);
  const earliest = startWindows.length === 1 && startWindows.every(isExact) ? now : now + NOTICE_MS - 1;
  return startsOf({ startWindows, fixed: false }, zone, earliest).length === 0;
}

function shifted(time: TimeOfDay, minutes: number): TimeOfDay {
  if ('span' in time) return { ...time, span: [time.span[0] + minutes, time.span[1] + minutes] };
  return 'minute' in time ? { ...time, minute: time.minute + minutes } : time;
}

/** Whether the time, counted from yesterday, is still to come in the night that is under way. */
function isLaterThisNight(time: TimeOfDay, minuteNow: number): boolean {
  return minuteNow < DAWN && (namedStart(time) ?? 0) > DAY_MINUTES + minuteNow;
}

/** "8:30" with no day is the next time that a clock shows it, unless most people will be asleep by then. */
function nextShowing(time: TimeOfDay, minuteNow: number): TimeOfDay {
  const start = namedStart(time);
  if (start === undefined || time.kind === 'part' || !time.open) return time;
  const morning = start % NOON;
  const waitFor = (minute: number): number => (minute - minuteNow + DAY_MINUTES) % DAY_MINUTES || DAY_MINUTES;
  const awake = morning >= EARLIEST_MORNING || waitFor(morning) <= SOON_MINUTES;
  return shifted(
    time,
    (awake && waitFor(morning) < waitFor(morning + NOON) ? morning : morning + NOON) - start,
  );
}

/** Once the morning has gone, "today at 10" is the evening. "Today 12am" is always the coming midnight. */
function laterToday(time: TimeOfDay, minuteNow: number): TimeOfDay {
  const start = namedStart(time);
  if (start === undefined || time.kind === 'part' || start > minuteNow) return time;
  if (start === 0) return shifted(time, DAY_MINUTES);
  return time.open && start <= NOON ? shifted(time, NOON) : time;
}

/** Resolves what depends on the time of asking. */
function asOfNow(time: TimeOfDay, filters: readonly DayFilter[], today: Day, minuteNow: number): TimeOfDay {
  if (filters.length === 0) return nextShowing(time, minuteNow);
  if (!filters.some(({ period }) => period?.from === today && period.to === today)) return time;
  // Said at half past midnight, "tonight at 1" is in half an hour.
  const underWay = filters.some(({ tonight }) => tonight) && isLaterThisNight(time, minuteNow);
  return underWay ? shifted(time, -DAY_MINUTES) : laterToday(time, minuteNow);
}

function exactOn(day: Day, time: TimeOfDay, { zone, minutes }: Setting): Option['exact'] {
  const typedLength = 'span' in time ? time.span[1] - time.span[0] : minutes;
  if (typedLength === minutes) requireOnTheClock(zone, day, time);
  const window = windowOn(zone, day, time, minutes);
  if (!isExact(window)) return undefined;
  if (!('span' in time) || typedLength !== minutes) return { start: window[0] };
  // Across a clock change, "10pm-4am" is not six hours.
  return { start: window[0], typedMinutes: (instantOf(zone, day, time.span[1]) - window[0]) / MINUTE_MS };
}

export function layOut(filters: readonly DayFilter[], typed: readonly TimeOfDay[], setting: Setting): Option {
  const { now, zone, minutes } = setting;
  const { day: zoneToday, minute } = wallClock(zone, now);
  const today = filters.some(({ period }) => period) ? setting.ownToday : zoneToday;
  const oneOfSeveral = filters.length === 0 && typed.length > 1;
  const times = oneOfSeveral ? typed : typed.map((time) => asOfNow(time, filters, zoneToday, minute));
  // Early on Saturday, "friday night at 2" has not happened yet.
  const lastNight = times.length > 0 && times.every((time) => isLaterThisNight(time, minute));
  const missedToday = tooLate(today, times, setting);
  // A time on the clock with no day, such as "7pm", is the next one.
  const nextOnly =
    filters.length === 0 && times.length > 0 && times.every((time) => namedStart(time) !== undefined);
  const chosen = chooseDays(
    nextOnly ? [{ period: oneDay(missedToday ? today + 1 : today) }] : filters,
    today,
  );
  const days = chosen.days
    .map((day) => (chosen.mayRoll && day === today && missedToday ? day + 7 : day))
    .map((day) => (chosen.mayRoll && day === today + 6 && lastNight ? today - 1 : day))
    .sort((a, b) => a - b);

  const end = chosen.rollingEnd === undefined ? Infinity : instantOf(zone, chosen.rollingEnd, minute);
  const windows = days.flatMap((day) => windowsOn(day, times, setting));
  const [day, time] = [days[0], times[0]];
  const single = day !== undefined && time !== undefined && windows.length === 1;
  return {
    windows: within(windows, [-Infinity, end]),
    reading: {
      days: chosen.reading ?? listDays(days, today),
      times: times.map((one) => timeReading(one, minutes)),
    },
    namesDay: nextOnly || filters.length > 0,
    exact: single ? exactOn(day, time, setting) : undefined,
  };
}
