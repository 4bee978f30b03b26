// Reading a time that somebody types for a plan that exists. The plan's own day, week and half of the day count.

import { spanOf } from '../../matching/windows.ts';
import { unlessRefused } from '../../phrases/grammar/examples.ts';
import { readSchedule } from '../../phrases/when/schedule.ts';
import type { When } from '../../phrases/when/starts.ts';
import { readWhen } from '../../phrases/when/when.ts';
import { MINUTE_MS } from '../../runtime/clock.ts';
import { refusal } from '../../text/refusal.ts';
import { mondayOf, toIsoDate } from '../../time/day.ts';
import { instantOf, wallClock } from '../../time/wall-clock.ts';
import type { FixedPlan, Plan } from '../model/plan.ts';
import { firstStartOf } from '../model/plan.ts';
import type { PlanLength } from '../model/timing.ts';

/** The form's own date before "8:30". A comma keeps the two from being read as one 24-hour stamp. */
const DATE_BEFORE_SPOKEN_TIME = /^(\d{4}-\d\d-\d\d) (?=[1-9]:)/;
/** "This Wednesday" is counted from today, in every language, wherever the plan lies. */
const FROM_TODAY = /\b(this|coming|diese[mnrs]?|kommende[mnrs]?|n?es[st][ea]|ce|cette)\b/i;
const DAWN_MINUTE = 5 * 60;
const NOON_MINUTE = 12 * 60;
const EVENING_MINUTE = 17 * 60;

/** Whoever types it. */
export interface Typist {
  zone: string;
  locale: string;
}

/** A morning plan stays one, and so does an evening plan, unless the typed time says otherwise. */
function halfOf(minute: number): 'am' | 'pm' | undefined {
  if (minute < DAWN_MINUTE || minute >= EVENING_MINUTE) return 'pm';
  return minute < NOON_MINUTE ? 'am' : undefined;
}

/** Reads `typed` for a plan of this length. A weekday on its own is the one in the week of the plan's first time. */
export function readForPlan(
  plan: Plan,
  typed: string,
  { zone, locale, now }: Typist & { now: number },
  length: PlanLength = plan.timing.length,
): When {
  const own = wallClock(zone, firstStartOf(plan));
  const readAt = (instant: number): When => {
    // Whole days begin at midnight in the plan's zone, whoever types them.
    if (length.wholeDays) {
      const context = { now: instant, zone: plan.details.zone, locale };
      const { when, wholeDays } = readSchedule(
        { when: typed, duration: `${length.wholeDays.days} days` },
        context,
      );
      // One day with an hour is read as 24 hours from then, which is another length than the plan's.
      if (!wholeDays) throw refusal('phrase-days-have-no-hour');
      return when;
    }
    const context = { now: instant, zone, locale, half: halfOf(own.minute) };
    const read = readWhen(typed.trim().replace(DATE_BEFORE_SPOKEN_TIME, '$1, '), context);
    // Only a typed range, such as "7-10pm", has a length of its own.
    const isRange = read.reading.kind === 'exact' && read.reading.endMinute !== undefined;
    return isRange ? read : { ...read, minutes: length.minutes };
  };
  const midnight = (weekday: number): number => instantOf(zone, mondayOf(own.day) + weekday);
  const readFrom = (weekday: number): When | undefined => unlessRefused(() => readAt(midnight(weekday)));
  const fromMonday = midnight(0) > now && !FROM_TODAY.test(typed) ? readFrom(0) : undefined;
  if (!fromMonday) return readAt(now);
  // Tells weekdays from a word like "tomorrow": only they give the same dates when read on Monday and on a day next to it.
  const [, end] = spanOf(fromMonday);
  const isWeekday =
    end <= midnight(7) + DAWN_MINUTE * MINUTE_MS &&
    [-1, 1].map(readFrom).some((fromNextDoor) => fromNextDoor && spanOf(fromNextDoor)[1] === end);
  return isWeekday ? fromMonday : readAt(now);
}

/** A time with no day, such as "20:30", on the plan's own day. Anything else gives `undefined`. */
export function readBareTime(
  plan: FixedPlan,
  typed: string,
  { zone, locale, now }: Typist & { now: number },
): When | undefined {
  const own = wallClock(zone, plan.timing.start);
  const context = { now, zone, locale, half: halfOf(own.minute) };
  const read = unlessRefused(() => readWhen(`${toIsoDate(own.day)}, ${typed}`, context));
  if (!read?.fixed) return undefined;
  const { minute } = wallClock(zone, spanOf(read)[0]);
  // The small hours belong to the evening before them.
  const isSmallHours = (minuteOfDay: number): number => Number(minuteOfDay < DAWN_MINUTE);
  const isNight = Math.max(minute, own.minute) >= EVENING_MINUTE;
  const start = instantOf(
    zone,
    own.day + (isNight ? isSmallHours(minute) - isSmallHours(own.minute) : 0),
    minute,
  );
  const isRange = read.reading.kind === 'exact' && read.reading.endMinute !== undefined;
  return {
    ...read,
    startWindows: [[start, start + 1]],
    minutes: isRange ? read.minutes : plan.timing.length.minutes,
  };
}
