import type { Interval } from '../../runtime/interval.ts';
import { refusal } from '../../text/refusal.ts';
import { DAY_MINUTES } from '../../time/day.ts';
import { phrase, type Scanner } from './scanner.ts';

/** A time as it was typed, which may leave open whether it is before or after noon. */
export interface ClockTime {
  /** Minutes from midnight, taking the figures as they stand. */
  minute: number;
  /**
   * `bare` is "7" and `loose` is "7:30". `counted` is "9h", which is the morning unless a word says otherwise.
   * The others, "19:30" and "7pm", can mean only one time.
   */
  form: 'bare' | 'loose' | 'counted' | '24-hour' | '12-hour';
  /** A counted time that is too early to be taken at its word, such as "3h". */
  doubtful?: boolean;
}

/** The part of the day that the surrounding words point to. */
export type Hint = 'am' | 'pm' | 'evening' | 'night';

export const NOON = 12 * 60;
/** Until then, the small hours belong to the night before. */
export const DAWN = 5 * 60;

const NAMED = phrase('(?:12 ?)?(?:(noon|midday)|midnight)');
const FRACTION_BEFORE = phrase(
  '(?:a )?(half|quarter|[1-5]?\\d ?min(?:ute)?s?)[ -](?:(past|after)|to|till?|before|of)|([1-5]?\\d) past|half(?= \\d)',
);
const FRACTION_AFTER = phrase('and (?:a (half|quarter)|([1-5]?\\d) min)|minus ([1-5]?\\d)');
const FIGURES = phrase(
  '(\\d{1,2})(?:[:.h](\\d\\d)(?::\\d\\d|min)?|([0-5][05]))?(?: ?(?:([ap])m|oclock)|([ap])|(h| ?hrs))?(?![:.]\\d)',
);
/** People gather "at 9" and "at 9:30" in the evening, but "at 10" in the morning. */
const FIRST_MORNING_HOUR = 10;

function takeFigures(scanner: Scanner): ClockTime | undefined {
  const named = scanner.take(NAMED);
  if (named) return { minute: named[1] ? NOON : DAY_MINUTES, form: '12-hour' };
  const match = scanner.take(FIGURES);
  if (!match) return undefined;
  const [typed, hourText = '', spaced, joined, long, short, suffix] = match;
  const [hour, minuteText, half] = [Number(hourText), spaced ?? joined, long ?? short];
  const minute = hour * 60 + Number(minuteText ?? 0);
  if (
    Number(minuteText) > 59 ||
    minute > DAY_MINUTES ||
    (half === 'a' && hour > 12) ||
    (half === 'p' && !hour)
  )
    throw refusal('phrase-not-a-time', { text: typed });
  if (half && hour <= 12) return { minute: (minute % NOON) + (half === 'p' ? NOON : 0), form: '12-hour' };
  if (hour > 12 || hourText.startsWith('0')) return { minute, form: '24-hour' };
  // Those who write "8h" count 24 hours, while "8 Uhr" and "8 horas" are as often speech.
  if (suffix || /\dh/.test(typed))
    return { minute, form: 'counted', doubtful: hour < (suffix?.includes('hrs') ? 9 : 7) };
  return { minute, form: minuteText ? 'loose' : 'bare' };
}

function minutesOfFraction(fraction: string): number {
  return fraction === 'half' ? 30 : fraction === 'quarter' ? 15 : Number.parseInt(fraction, 10);
}

function takeShiftBefore(scanner: Scanner): number | undefined {
  const match = scanner.take(FRACTION_BEFORE);
  if (!match) return undefined;
  const [, fraction, past, minutesPast = 'half'] = match;
  return fraction ? minutesOfFraction(fraction) * (past ? 1 : -1) : minutesOfFraction(minutesPast);
}

function takeShiftAfter(scanner: Scanner): number {
  const [, fraction, minutes, less] = scanner.take(FRACTION_AFTER) ?? [];
  return less ? -Number(less) : minutesOfFraction(fraction ?? minutes ?? '0');
}

/** "7", "7pm", "7.30 pm", "19:30", "19h30", "1930", "noon", "half past 7", "half 7", "7 and a half". */
export function takeClockTime(scanner: Scanner): ClockTime | undefined {
  return scanner.attempt(() => {
    const before = takeShiftBefore(scanner);
    const time = takeFigures(scanner);
    if (!time) return undefined;
    const minute = time.minute + (before ?? takeShiftAfter(scanner));
    return { ...time, minute: minute < 0 ? minute + DAY_MINUTES : minute };
  });
}

export function isOpen({ form }: ClockTime): boolean {
  return form === 'bare' || form === 'loose';
}

/** Before this minute, a time that goes with the hint is past midnight. */
function smallHoursEnd(hint: Hint | undefined): number {
  return hint === 'night' ? DAWN : hint === 'evening' ? 3 * 60 : 0;
}

/** "8h in the evening" leaves the half of the day to the word. */
function underHint(time: ClockTime, hint: Hint | undefined): ClockTime {
  if (time.form !== 'counted') return time;
  return { minute: time.minute, form: hint && hint !== 'am' ? 'loose' : '24-hour' };
}

/** Minutes from the start of the day; past 24:00 for the small hours of a night. */
export function minuteOf(typed: ClockTime, hint?: Hint): number {
  const time = underHint(typed, hint);
  if (!isOpen(time)) return time.minute + (time.minute < smallHoursEnd(hint) ? DAY_MINUTES : 0);
  const early = time.minute % NOON;
  if (early < smallHoursEnd(hint)) return early + DAY_MINUTES;
  if (hint) return early + (hint === 'am' ? 0 : NOON);
  return early + (early < FIRST_MORNING_HOUR * 60 ? NOON : 0);
}

/** The first time after `start` that a clock of `period` minutes shows `minute`. */
function nextShowing(minute: number, start: number, period: number): number {
  return start + ((((minute - start) % period) + period) % period || period);
}

function startOfRange(from: ClockTime, to: ClockTime, hint?: Hint): number {
  if (!isOpen(from) || (hint && to.form !== '12-hour')) return minuteOf(from, hint);
  if (to.form === '24-hour') return from.minute;
  const [early, end] = [from.minute % NOON, to.minute];
  if (to.form === '12-hour') {
    // "7-10pm" and "10-2pm": the start is the last such time before the end.
    const minute = (nextShowing(early, end - 1, NOON) + NOON) % DAY_MINUTES;
    return minuteOf({ minute, form: '12-hour' }, hint);
  }
  const workingDay =
    early >= 7 * 60 && end % NOON <= early && (early >= 8 * 60 || end >= 3 * 60) && end < NOON;
  const untilNoon = early >= 8 * 60 && end >= NOON;
  return workingDay || untilNoon ? early : minuteOf(from);
}

/** The end follows the start by at most a day. */
export function rangeOf(typedFrom: ClockTime, typedTo: ClockTime, hint?: Hint): Interval {
  // "5-8 Uhr" is speech, like "5-8".
  const spoken = isOpen(typedFrom) && typedTo.doubtful;
  const from = underHint(typedFrom, hint);
  const to: ClockTime = spoken ? { minute: typedTo.minute, form: 'loose' } : underHint(typedTo, hint);
  const wholeDay = from.minute === 0 && to.minute % DAY_MINUTES === 0;
  if (from.minute === to.minute && from.form === to.form && !wholeDay && from.form !== 'bare')
    throw refusal('phrase-same-start-and-end');
  const typedStart = startOfRange(from, to, hint);
  // "midnight-6am" opens its day, while "friday night 1-3am" closes it.
  const start = smallHoursEnd(hint) > 0 ? typedStart : typedStart % DAY_MINUTES;
  // "6pm-12pm" is a common slip for midnight, and nobody means eighteen hours by it.
  if (
    start > NOON &&
    start < DAY_MINUTES &&
    from.form === '12-hour' &&
    to.form === '12-hour' &&
    to.minute === NOON
  )
    return [start, DAY_MINUTES];
  const asWritten = !isOpen(to) || (from.form === '24-hour' && to.form === 'loose');
  return [start, nextShowing(to.minute, start, asWritten ? DAY_MINUTES : NOON)];
}
