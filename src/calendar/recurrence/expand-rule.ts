import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../../runtime/clock.ts';
import type { Interval } from '../../runtime/interval.ts';
import type { Budget } from '../limits.ts';
import { dayOf, modulo } from '../model/civil-days.ts';
import type { Rule } from '../model/rule.ts';
import { dayFilter } from './day-filter.ts';
import { periodsOf } from './periods.ts';

/**
 * The wall-clock times in `range` that a rule gives for a series that begins at `first`, in order.
 * UNTIL is left to the caller, because it needs a time zone.
 *
 * ical.js has an iterator for this, but it can only walk a series from its beginning, and it gets 29 February,
 * BYWEEKNO, a year's nth weekday and lists of hours wrong. This one jumps to the range and ends with it, so an
 * old series costs no more than a new one, and a rule that never fires ends too.
 */
export function* expandRule(rule: Rule, first: number, range: Interval, budget: Budget): Generator<number> {
  const [from, to] = [Math.max(first, range[0]), range[1]];
  if (from >= to) return;
  const periods = periodsOf(rule);
  const onDay = dayFilter(rule, dayOf(first));
  const offsets = timeOffsets(rule, first, periods.grainMs);
  const limits = clockParts(rule).filter(({ unitMs, values }) => values && unitMs >= periods.grainMs);
  budget.spendSteps(SET_UP_STEPS + offsets.length);

  const origin = periods.indexOf(first);
  const firstUseful = origin + Math.floor((periods.indexOf(from) - origin) / rule.interval) * rule.interval;
  const steady = hasSteadyPeriods(rule) && limits.length === 0;
  let left = rule.count ?? Number.POSITIVE_INFINITY;

  for (let index = rule.count ? origin : firstUseful; periods.startOf(index) < to; index += rule.interval) {
    const [start, end] = [periods.startOf(index), periods.startOf(index + 1)];
    budget.spendSteps(Math.ceil((end - start) / DAY_MS) + (rule.positions?.length ?? 0));
    const days: number[] = [];
    for (let day = start; day < end; day += DAY_MS) if (onDay(dayOf(day))) days.push(day);

    // A period of hours, minutes or seconds that is ruled out takes the rest of its day, hour or minute along.
    const ruledOutMs = days.length === 0 ? DAY_MS : limits.find((part) => !allows(part, start))?.unitMs;
    if (ruledOutMs) {
      const last = periods.indexOf(start - modulo(start, ruledOutMs) + ruledOutMs - 1);
      index += Math.floor((last - index) / rule.interval) * rule.interval;
      continue;
    }

    const size = days.length * offsets.length;
    const picked = rule.positions && pick(rule.positions, size);
    const count = picked?.length ?? size;
    budget.spendSteps(count);
    for (let n = 0; n < count; n++) {
      const place = picked?.[n] ?? n;
      const wall = (days[Math.floor(place / offsets.length)] ?? 0) + (offsets[place % offsets.length] ?? 0);
      if (wall < first) continue;
      if (wall >= to || left-- <= 0) return;
      if (wall >= from) yield wall;
    }

    if (steady && index < firstUseful) {
      left -= ((firstUseful - index) / rule.interval - 1) * count;
      index = firstUseful - rule.interval;
    }
    if (left <= 0) return;
  }
}

/** Roughly what preparing a rule costs, in steps. */
const SET_UP_STEPS = 30;

interface ClockPart {
  unitMs: number;
  size: number;
  values: readonly number[] | undefined;
}

function clockParts({ hours, minutes, seconds }: Rule): ClockPart[] {
  return [
    { unitMs: HOUR_MS, size: 24, values: hours },
    { unitMs: MINUTE_MS, size: 60, values: minutes },
    { unitMs: SECOND_MS, size: 60, values: seconds },
  ];
}

function shownAt({ unitMs, size }: ClockPart, wall: number): number {
  return modulo(Math.floor(wall / unitMs), size);
}

function allows(part: ClockPart, wall: number): boolean {
  return part.values?.includes(shownAt(part, wall)) ?? true;
}

/** The rule's times within a day, or within a period if that is shorter, in order. */
function timeOffsets(rule: Rule, first: number, grainMs: number): number[] {
  let offsets = [0];
  for (const part of clockParts(rule).filter(({ unitMs }) => unitMs < grainMs)) {
    const values = (part.values ?? [shownAt(part, first)]).toSorted((a, b) => a - b);
    offsets = offsets.flatMap((offset) => values.map((value) => offset + value * part.unitMs));
  }
  return offsets;
}

/** BYSETPOS as places counted from 0, in order. */
function pick(positions: readonly number[], size: number): number[] {
  const places = new Set(positions.map((position) => (position > 0 ? position - 1 : size + position)));
  return [...places].filter((place) => place >= 0 && place < size).sort((a, b) => a - b);
}

/** Whether every period has the same number of days, so that COUNT can be skipped through by multiplying. */
function hasSteadyPeriods({ frequency, months, weekNumbers, yearDays, monthDays, weekdays }: Rule): boolean {
  if (frequency === 'YEARLY' || frequency === 'MONTHLY') return false;
  return !months && !weekNumbers && !yearDays && !monthDays && (frequency === 'WEEKLY' || !weekdays);
}
