import { type AwayRange, daysOf, rangesOf } from '../../members/away.ts';
import type { Interval } from '../../runtime/interval.ts';
import { refusal } from '../../text/refusal.ts';
import { type Day, dayOf, daysBetween, mondayOf, partsOf, toIsoDate, weekdayOf } from '../../time/day.ts';
import type { Period } from '../grammar/named-period.ts';
import { FURTHEST_DAYS, requireAhead } from '../grammar/period.ts';
import { partNamed, type TimeOfDay } from '../grammar/time-of-day.ts';
import { hoursAway } from './hours-away.ts';
import type { Cycle } from './own-words.ts';
import type { Selection } from './selections.ts';

export interface Setting {
  today: Day;
  /** What was typed, for refusals to quote. */
  text: string;
  cycle?: Cycle | undefined;
}

/** Which days of a period are meant. `isOn` gives the same answer every `everyDays`. */
interface Pattern {
  period: Period;
  everyDays: number;
  isOn: (day: Day) => boolean;
}

function onOrAfter(day: Day, weekday: number): Day {
  return day + ((weekday - weekdayOf(day) + 7) % 7);
}

/** A first day without a year that is further ahead than this is the one that has passed, as in "since 1 January". */
const FURTHEST_START_DAYS = 270;

/** The period as a pattern takes it: a single day is where it begins. */
function asStart(period: Period, { today, text }: Setting): Period {
  if (period.to !== period.from && period.to !== Infinity) return period;
  const { year, month, date } = partsOf(period.from);
  const hasPassed = period.from - today > FURTHEST_START_DAYS && !text.includes(String(year));
  return { from: hasPassed ? dayOf(year - 1, month, date) : period.from, to: Infinity };
}

function byTurns(phases: readonly number[], period: Period, today: Day): Pattern {
  const turns = phases.flatMap((days, index) => Array.from({ length: days }, () => index % 2 === 0));
  const everyDays = turns.length;
  // It is taken up at the start of the cycle that is under way.
  const from = period.from + Math.max(0, Math.floor((today - period.from) / everyDays)) * everyDays;
  return {
    period: { from, to: period.to },
    everyDays,
    isOn: (day) => turns[(day - from) % everyDays] === true,
  };
}

/** The first week is the one with the first of those days. Friday to Monday counts as one week's. */
function byWeekdays(weekdays: readonly number[], weeks: number, period: Period, today: Day): Pattern {
  const isNamed = (day: Day): boolean => weekdays.includes(weekdayOf(day));
  const first = Math.min(...weekdays.map((weekday) => onOrAfter(period.from, weekday)));
  let weekStart = mondayOf(first);
  if (weekdays.length < 7 && weekdays.includes(0) && weekdays.includes(6))
    for (weekStart = first; isNamed(weekStart - 1); ) weekStart--;
  const everyDays = 7 * weeks;
  return {
    period: { from: Math.max(period.from, today), to: period.to },
    everyDays,
    isOn: (day) => day >= first && isNamed(day) && (day - weekStart) % everyDays < 7,
  };
}

function patternOf(selection: Selection, listStart: Day, { today, text, cycle }: Setting): Pattern {
  const { period, onlyEnds, weekdays, every } = selection;
  const fromToday = { from: today, to: Infinity };
  if (cycle) {
    if (weekdays?.recurring || every || cycle.phases.includes(0)) throw refusal('phrase-days-clash');
    const start = weekdays?.weekdays.length === 1 && !period ? { from: listStart, to: Infinity } : period;
    if (!start || onlyEnds || (weekdays && start === period))
      throw refusal('phrase-away-needs-start', { text });
    return byTurns(cycle.phases, start, today);
  }
  if (every && weekdays) {
    if (every.days % 7 !== 0) throw refusal('phrase-days-clash');
    return byWeekdays(weekdays.weekdays, every.days / 7, period ?? fromToday, today);
  }
  if (every) {
    if (!period || onlyEnds) throw refusal('phrase-away-needs-start', { text });
    return byTurns([every.lasting, every.days - every.lasting], period, today);
  }
  if (weekdays) {
    // "Not tuesday" may as well mean that Tuesday is the day away.
    if (weekdays.exception && !period) throw refusal('phrase-away-needs-days', { text });
    const once = { from: listStart, to: listStart + 6 };
    const { from, to } = period ?? (weekdays.recurring ? fromToday : once);
    if (!weekdays.recurring && weekdays.weekdays.some((weekday) => onOrAfter(from, weekday) > to))
      throw refusal('phrase-days-clash');
    return byWeekdays(weekdays.weekdays, 1, { from, to }, today);
  }
  if (!period) throw refusal('phrase-away-needs-days', { text });
  if (period.to === Infinity) throw refusal('phrase-away-needs-end', { text });
  return { period: { from: Math.max(period.from, today), to: period.to }, everyDays: 1, isOn: () => true };
}

/** A pattern without an end lasts a year. One that never comes round again is only its days. */
function rangesIn(
  { period, everyDays, isOn }: Pattern,
  hours: Interval | undefined,
  { today, text }: Setting,
): AwayRange[] {
  const start = Math.max(period.from, today);
  const end = period.to === Infinity ? start + FURTHEST_DAYS : period.to;
  if (end - start > FURTHEST_DAYS) throw refusal('phrase-away-too-long', { text });
  const days = daysBetween(period.from, end).filter(isOn);
  const [from, to] = [days[0], days.at(-1)];
  if (from === undefined || to === undefined || to < today) throw refusal('phrase-no-days');
  const on = daysBetween(0, everyDays - 1).filter((offset) => isOn(from + offset));
  if (on.length === everyDays && period.to === Infinity && !hours)
    throw refusal('phrase-away-needs-end', { text });
  const range = {
    from: toIsoDate(from),
    to: toIsoDate(to),
    ...(hours && { hours }),
    repeat: { everyDays, on },
  };
  return on.length < everyDays && to - from >= everyDays ? [range] : rangesOf(daysOf(range, today), hours);
}

/** Puts a list on the calendar. Bare weekdays fall in the seven days that begin with the first of them. */
export function layOut(selections: readonly Selection[], setting: Setting): AwayRange[] {
  const { today, cycle } = setting;
  const firstBare = selections.find(({ weekdays, period }) => weekdays && !weekdays.recurring && !period);
  const listStart = firstBare?.weekdays ? onOrAfter(today, firstBare.weekdays.firstTyped) : today;
  const unsaid: TimeOfDay = { kind: 'part', part: partNamed(cycle?.isNights ? 'night' : 'any-time') };
  return selections.flatMap((selection) => {
    const { period: typed, times, every } = selection;
    const period = typed && (cycle || every) ? asStart(typed, setting) : typed;
    if (period) requireAhead(period, today);
    const pattern = patternOf({ ...selection, period }, listStart, setting);
    return (times.length > 0 ? times : [unsaid]).flatMap((time) =>
      rangesIn(pattern, hoursAway(time), setting),
    );
  });
}
