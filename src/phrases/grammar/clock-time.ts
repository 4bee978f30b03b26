import type { Interval } from '../../runtime/interval.ts';
import { refusal } from '../../text/refusal.ts';
import { DAY_MINUTES } from '../../time/day.ts';
import { phrase, type Scanner } from './scanner.ts';

/** A time as it was typed, which may leave open whether it is before or after noon. */
export interface ClockTime {
  /** Minutes from midnight, taking the figures as they stand. */
  minute: number;
  /** `bare` is "7" and `loose` is "7:30". The others, "19:30" and "7pm", can mean only one time. */
  form: 'bare' | 'loose' | '24-hour' | '12-hour';
}

/** The part of the day that the surrounding words point to. */
export type Hint = 'am' | 'pm' | 'night';

export const NOON = 12 * 60;
/** Until then, the small hours belong to the night before. */
export const DAWN = 5 * 60;

const NAMED = phrase('(?:12 ?)?(?:(noon|midday)|midnight)');
const FRACTION = phrase('(half past|quarter past|quarter to)');
const FIGURES = phrase(
  '(\\d{1,2})(?:[:.h](\\d\\d)(?::\\d\\d)?|(00|15|30|45))?(?: ?(?:([ap])m|oclock)|([ap])|(h))?(?![:.]\\d)',
);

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
  // "19h30" is a time, but "tomorrow 2h" is more likely a duration in the wrong place.
  if (/^[0-6]h/.test(typed)) return undefined;
  if (half && hour <= 12) return { minute: (minute % NOON) + (half === 'p' ? NOON : 0), form: '12-hour' };
  if (hour > 12 || hourText.startsWith('0') || suffix || /\dh/.test(typed))
    return { minute, form: '24-hour' };
  return { minute, form: minuteText ? 'loose' : 'bare' };
}

/** "7", "7pm", "7.30 pm", "19:30", "19h30", "1930", "noon", "half past 7". */
export function takeClockTime(scanner: Scanner): ClockTime | undefined {
  return scanner.attempt(() => {
    const fraction = scanner.take(FRACTION)?.[1];
    const time = takeFigures(scanner);
    if (!time || !fraction) return time;
    const shift = fraction === 'half past' ? 30 : fraction === 'quarter past' ? 15 : -15;
    return { ...time, minute: (time.minute + shift + DAY_MINUTES) % DAY_MINUTES };
  });
}

export function isOpen({ form }: ClockTime): boolean {
  return form === 'bare' || form === 'loose';
}

/** Minutes from the start of the day; past 24:00 for the small hours of a night. */
export function minuteOf(time: ClockTime, hint?: Hint): number {
  if (!isOpen(time)) return hint === 'night' && time.minute < DAWN ? time.minute + DAY_MINUTES : time.minute;
  const early = time.minute % NOON;
  if (hint === 'night') return early + (early < DAWN ? DAY_MINUTES : NOON);
  if (hint) return early + (hint === 'pm' ? NOON : 0);
  // People gather "at 9" in the evening, but those who write "9:00" count 24 hours.
  const firstMorningHour = time.form === 'bare' ? 10 : 8;
  return early + (early < firstMorningHour * 60 ? NOON : 0);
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
export function rangeOf(from: ClockTime, to: ClockTime, hint?: Hint): Interval {
  const wholeDay = from.minute === 0 && to.minute % DAY_MINUTES === 0;
  if (from.minute === to.minute && from.form === to.form && !wholeDay && from.form !== 'bare')
    throw refusal('phrase-same-start-and-end');
  const typedStart = startOfRange(from, to, hint);
  // "midnight-6am" opens its day, while "friday night 1-3am" closes it.
  const start = hint === 'night' ? typedStart : typedStart % DAY_MINUTES;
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
