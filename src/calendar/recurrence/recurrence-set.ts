import { DAY_MS } from '../../runtime/clock.ts';
import type { Interval } from '../../runtime/interval.ts';
import type { Budget } from '../limits.ts';
import { modulo } from '../model/civil-days.ts';
import type { Repeats } from '../model/event.ts';
import type { Rule } from '../model/rule.ts';
import { instantOf, type Period, type Stamp } from '../model/stamp.ts';
import { expandRule } from './expand-rule.ts';
import { alignedTo, midnightOf, ZONE_SPREAD_MS } from './marks.ts';

/**
 * The beginning of a series, its listed dates, and those times of its rules that lie in the wall-clock `range`.
 * The beginning counts even where it does not fit a rule. EXDATE is left to the caller.
 */
export function* recurrenceSet(
  start: Stamp,
  repeats: Repeats | undefined,
  range: Interval,
  budget: Budget,
): Generator<Period> {
  budget.spendSteps(
    1 + (repeats ? repeats.rules.length + repeats.exceptRules.length + repeats.dates.length : 0),
  );
  const excluded = new Set<number>();
  for (const rule of repeats?.exceptRules ?? []) {
    for (const wall of wallsOf(rule, start, range, budget)) {
      budget.spendOccurrence();
      excluded.add(wall);
    }
  }

  // Deleting "this and following events" at the first one leaves a series that ends before it begins.
  const deleted = repeats?.rules.length && repeats.rules.every(({ until }) => until && isAfter(start, until));
  if (!deleted && !excluded.has(start.wall)) yield { start };
  for (const date of repeats?.dates ?? []) {
    const listed = date.end ? date : { start: listedStart(date.start, start) };
    if (!excluded.has(listed.start.wall)) yield listed;
  }
  for (const rule of repeats?.rules ?? []) {
    for (const wall of wallsOf(rule, start, range, budget)) {
      if (wall !== start.wall && !excluded.has(wall)) yield { start: { ...start, wall } };
    }
  }
}

/** A bare date in a series with times takes the series' time of day. */
function listedStart(listed: Stamp, start: Stamp): Stamp {
  if (listed.form !== 'date') return alignedTo(start, listed);
  return { ...start, wall: listed.wall + modulo(start.wall, DAY_MS) };
}

function* wallsOf(rule: Rule, start: Stamp, [from, to]: Interval, budget: Budget): Generator<number> {
  const range: Interval = [from, rule.until ? Math.min(to, rule.until.wall + DAY_MS + ZONE_SPREAD_MS) : to];
  const wholeDays = start.form === 'date';
  // A series of whole days ignores the parts that set a time of day (RFC 5545, 3.3.10).
  const applied = wholeDays ? { ...rule, hours: undefined, minutes: undefined, seconds: undefined } : rule;
  for (const wall of expandRule(applied, start.wall, range, budget)) {
    if (!rule.until || !isAfter({ ...start, wall }, rule.until)) yield wholeDays ? midnightOf(wall) : wall;
  }
}

/** UNTIL is inclusive, and a date includes its whole day. */
function isAfter(occurrence: Stamp, until: Stamp): boolean {
  if (occurrence.wall < until.wall - ZONE_SPREAD_MS) return false;
  const last = alignedTo(occurrence, until);
  return last.form === 'date'
    ? midnightOf(occurrence.wall) > last.wall
    : instantOf(occurrence) > instantOf(last);
}
