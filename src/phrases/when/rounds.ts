import { DAY_MINUTES, type Day, dayOf, daysBetween, mondayOf, partsOf, weekdayOf } from '../../time/day.ts';
import { instantOf, wallClock } from '../../time/wall-clock.ts';
import { unlessRefused } from '../grammar/examples.ts';
import type { Period } from '../grammar/named-period.ts';
import { partNamed, type TimeOfDay } from '../grammar/time-of-day.ts';
import { layOut } from './options.ts';
import type { Repetition } from './repetition.ts';
import { fixedAt, fixedRange, openEnded, type When, type WhenContext } from './starts.ts';
import { wholeDaysWhen } from './whole-days.ts';

/** The week, fortnight or month of the series in which `day` falls. */
function periodAround({ every, firstDay }: Repetition, day: Day): Period {
  const { year, month } = partsOf(day);
  if (every === 'month') return { from: dayOf(year, month, 1), to: dayOf(year, month + 1, 0) };
  const length = every === 'week' ? 7 : 14;
  const from = mondayOf(firstDay) + Math.floor((day - mondayOf(firstDay)) / length) * length;
  return { from, to: from + length - 1 };
}

/** When the week, fortnight or month of the series in which `instant` falls begins. */
export function startOfPeriod(rule: Repetition, instant: number): number {
  return instantOf(rule.zone, periodAround(rule, wallClock(rule.zone, instant).day).from);
}

/** The days on which the rule allows meeting, in the period in which `day` falls. */
function daysOfRound(rule: Repetition, day: Day): Day[] {
  const { from, to } = periodAround(rule, day);
  const { weekdays, nth, date } = rule;
  if (date !== undefined) return [Math.min(from + date - 1, to)];
  const inWeekOf = (first: Day): Day[] => weekdays.map((weekday) => mondayOf(first) + weekday);
  // "Every other friday" is the first Friday of each fortnight, and not a choice of two.
  if (rule.every === 'fortnight' && weekdays.length < 7) return inWeekOf(from);
  const days = daysBetween(from, to).filter((one) => weekdays.includes(weekdayOf(one)));
  if (nth === undefined) return days;
  // A weekend counts only if both of its days are in the month.
  const weeks = days
    .filter((one) => weekdayOf(one) === weekdays[0])
    .map(inWeekOf)
    .filter((week) => week.every((one) => one <= to));
  return weeks.at(nth > 0 ? nth - 1 : nth) ?? weeks.at(-1) ?? [];
}

function setTimeAfter(rule: Repetition, minute: number, after: number, context: WhenContext): When {
  // A time past midnight belongs to the day before.
  let day = Math.max(rule.firstDay, wallClock(rule.zone, after).day - 1);
  while (instantOf(rule.zone, day, minute) <= after || !daysOfRound(rule, day).includes(day)) day++;
  const at = rule.times[0]?.kind === 'range' ? fixedRange : fixedAt;
  return at(instantOf(rule.zone, day, minute), rule.minutes, context);
}

/** The question about the period in which `day` falls. It refuses if none of that period's times is left. */
function questionAround(rule: Repetition, day: Day, now: number): When {
  const { zone, minutes, wholeDays, weekdays } = rule;
  const days = daysOfRound(rule, day);
  const period = { from: Math.max(rule.firstDay, Math.min(...days)), to: Math.max(...days) };
  const filters = [{ period }, { weekdays: { weekdays, recurring: true, exception: false } }];
  if (wholeDays) return wholeDaysWhen([filters], wholeDays, { now, zone }, periodAround(rule, day).from);
  const times = rule.times.map(
    (time): TimeOfDay => (time.kind === 'part' ? { kind: 'part', part: partNamed(time.part) } : time),
  );
  const { windows, reading } = layOut(filters, times, {
    now,
    zone,
    minutes,
    ownToday: wallClock(zone, now).day,
  });
  return openEnded(
    windows,
    {
      minutes,
      reading: { kind: 'options', options: [reading] },
      namesTime: times.length > 0,
      namesDay: true,
    },
    { now, zone },
  );
}

/**
 * The next round that is still ahead. `previous` is the first possible start of the round before, and the
 * context's zone is the organiser's.
 */
export function roundAfter(rule: Repetition, previous: number, context: WhenContext): When {
  const { now } = context;
  if (rule.minute !== undefined) return setTimeAfter(rule, rule.minute, Math.max(previous, now), context);
  const next = periodAround(rule, wallClock(rule.zone, previous).day).to + 1;
  const day = Math.max(next, wallClock(rule.zone, now).day);
  const following = (): When => questionAround(rule, periodAround(rule, day).to + 1, now);
  return unlessRefused(() => questionAround(rule, day, now)) ?? following();
}

/** The first round of a rule that may begin on its `firstDay`, and the rule as it then counts its periods. */
export function firstRound(typed: Repetition, context: WhenContext): { repeat: Repetition; when: When } {
  const { now } = context;
  // The first fortnight begins with whichever week a weekly series would begin in.
  const rule: Repetition = typed.every === 'fortnight' ? { ...typed, every: 'week' } : typed;
  if (rule.minute !== undefined) {
    const when = setTimeAfter(rule, rule.minute, now, context);
    const { day } = wallClock(rule.zone, when.startWindows[0]?.[0] ?? now);
    return { repeat: { ...typed, firstDay: day - Math.floor(rule.minute / DAY_MINUTES) }, when };
  }
  const days = daysOfRound(rule, rule.firstDay);
  const today = wallClock(rule.zone, now).day;
  const isMostlyAhead = days.filter((day) => day > today && day >= rule.firstDay).length * 2 >= days.length;
  const beginningOn = (firstDay: Day): { repeat: Repetition; when: When } => {
    const repeat = { ...typed, firstDay };
    return { repeat, when: questionAround(repeat, firstDay, now) };
  };
  // A first day that was typed is kept, however little of its week or month is left.
  const atOnce =
    isMostlyAhead || rule.firstDay > today ? unlessRefused(() => beginningOn(rule.firstDay)) : undefined;
  return atOnce ?? beginningOn(periodAround(rule, rule.firstDay).to + 1);
}
