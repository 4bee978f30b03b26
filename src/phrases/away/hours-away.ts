import type { Interval } from '../../runtime/interval.ts';
import { minuteMessage } from '../../text/dates.ts';
import { refusal } from '../../text/refusal.ts';
import { DAY_MINUTES } from '../../time/day.ts';
import { type DayPart, eitherHalf, type TimeOfDay } from '../grammar/time-of-day.ts';

const NIGHT: Interval = [19, 30];
const EVENING_START = 18 * 60;
/** An evening that begins or ends this late, in minutes, would be an ordinary morning twelve hours earlier. */
const LATE: Interval = [20 * 60, 23 * 60];

/** In hours. Somebody who is away for the evening is not back at 23:00, when usual hours end. */
const PARTS: Partial<Record<DayPart['name'], Interval>> = {
  morning: [6, 12],
  evening: [18, 24],
  night: NIGHT,
  daytime: [8, 18],
  'any-time': [0, 24],
};

function spanOf(time: TimeOfDay): Interval {
  if (time.kind === 'part') {
    const [from, to] = PARTS[time.part.name] ?? time.part.hours;
    return [from * 60, to * 60];
  }
  if ('span' in time) {
    const [from, to] = time.span;
    // "6-2" and "9-11" are an evening out to some, and an early shift or the dentist to others.
    if (time.open && (from >= LATE[0] || (from >= EVENING_START && to >= LATE[1]) || to > DAY_MINUTES))
      throw eitherHalf(from);
    return [from, to === DAY_MINUTES - 1 ? DAY_MINUTES : to];
  }
  const { kind, minute } = time;
  if (kind === 'at') throw refusal('phrase-hours-need-end', { time: minuteMessage(minute) });
  if (time.isDoubtful) throw eitherHalf(minute);
  if (kind === 'after') return [minute, minute < DAY_MINUTES ? DAY_MINUTES : NIGHT[1] * 60];
  return [0, minute || DAY_MINUTES];
}

/** The minutes of a day that some time away takes, or `undefined` for all of them. */
export function hoursAway(time: TimeOfDay): Interval | undefined {
  const span = spanOf(time);
  return span[0] === 0 && span[1] === DAY_MINUTES ? undefined : span;
}
