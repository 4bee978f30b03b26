import type { Interval } from '../../runtime/interval.ts';
import type { Budget } from '../limits.ts';
import type { CalendarEvent } from '../model/event.ts';
import { instantOf, type Period, type Stamp } from '../model/stamp.ts';
import { toWall } from '../model/zone.ts';
import { alignedTo, Marks, midnightOf, ZONE_SPREAD_MS } from './marks.ts';
import { recurrenceSet } from './recurrence-set.ts';
import { startsReaching } from './span.ts';

export interface Occurrence {
  start: Stamp;
  /** The event that describes it: the series' own, or an override. */
  event: CalendarEvent;
  /** What it takes its length from. */
  period: Period;
}

interface Override {
  event: CalendarEvent;
  replaces: Stamp;
}

/** Events that share a UID form a series. Each event without one stands alone. */
export function intoSeries(events: readonly CalendarEvent[]): Iterable<CalendarEvent[]> {
  const series = new Map<string | CalendarEvent, CalendarEvent[]>();
  for (const event of events) {
    const others = series.get(event.uid ?? event);
    if (others) others.push(event);
    else series.set(event.uid ?? event, [event]);
  }
  return series.values();
}

/** The occurrences of one series that are near the window, whatever their status. */
export function occurrencesOf(
  series: readonly CalendarEvent[],
  window: Interval,
  budget: Budget,
): Iterable<Occurrence> {
  const reaches = series.some((event) => mayReach(event, window));
  return reaches ? expandSeries(series, window, budget) : [];
}

/** Rules out, without looking at zones or exceptions, the many events and series that ended long ago. */
function mayReach(event: CalendarEvent, window: Interval): boolean {
  const range = startsReaching(window, event);
  const { rules = [], dates = [] } = event.repeats ?? {};
  const takesAfterSeries = event.andLater || (event.replaces && !event.end);
  if (takesAfterSeries || dates.length > 0 || isInside(event.start, range)) return true;
  return rules.some(({ until }) => !until || until.wall + 2 * ZONE_SPREAD_MS >= range[0]);
}

function* expandSeries(
  series: readonly CalendarEvent[],
  window: Interval,
  budget: Budget,
): Generator<Occurrence> {
  const masters = latest(series.filter((event) => !event.replaces));
  const excluded = new Marks<unknown>(budget);
  for (const { start, repeats } of masters) {
    for (const date of repeats?.exceptDates ?? []) excluded.add(alignedTo(start, date), date);
  }
  const replaced = new Marks<CalendarEvent>(budget);
  const overrides = series.flatMap((event) =>
    event.replaces ? { event, replaces: alignedTo((masters[0] ?? event).start, event.replaces) } : [],
  );
  for (const { event, replaces } of overrides) replaced.add(replaces, event);
  const isCurrent = ({ event, replaces }: Override): boolean => latest(replaced.at(replaces)).includes(event);

  // An override happens at its own time, even if its series is missing or has no such occurrence.
  for (const override of overrides) {
    const { event, replaces } = override;
    // One that gives no time of its own changes something else, and keeps the series' length.
    const period = event.start === event.replaces && !event.end ? (masters[0] ?? event) : event;
    if (!isInside(event.start, startsReaching(window, period))) continue;
    if (isCurrent(override) && !excluded.has(replaces)) yield { start: event.start, event, period };
  }

  const changes = overrides.filter((override) => override.event.andLater && isCurrent(override));
  changes.sort((a, b) => instantOf(a.replaces) - instantOf(b.replaces));
  for (const master of masters) {
    for (const [original, occurrence] of stretches(master, changes, window, budget)) {
      if (!excluded.has(original) && !replaced.has(original)) yield occurrence;
    }
  }
}

/**
 * Each "this and future" change begins a stretch of the series, whose occurrences move as the change did and take
 * its length (RFC 5545, 3.8.4.4). Gives each occurrence with the time that it had before.
 */
function* stretches(
  master: CalendarEvent,
  changes: readonly Override[],
  window: Interval,
  budget: Budget,
): Generator<[Stamp, Occurrence]> {
  const wallOf = (stamp: Stamp): number =>
    stamp.form === 'date' || stamp.zone === master.start.zone
      ? stamp.wall
      : toWall(master.start.zone(), instantOf(stamp));
  const ownLengths = new Marks<unknown>(budget);
  for (const date of master.repeats?.dates ?? []) if (date.end) ownLengths.add(date.start, date);

  for (const [index, change] of [undefined, ...changes].entries()) {
    const event = change?.event ?? master;
    const next = changes[index];
    const shiftMs = change ? event.start.wall - wallOf(change.replaces) : 0;
    const [from, to] = startsReaching(window, event);
    const before: Interval = [from - shiftMs, to - shiftMs];
    for (const listed of recurrenceSet(master.start, master.repeats, before, budget)) {
      if (change && wallOf(listed.start) < wallOf(change.replaces)) continue;
      if (next && wallOf(listed.start) >= wallOf(next.replaces)) continue;
      const start = change ? moved(event.start, wallOf(listed.start) + shiftMs) : listed.start;
      const period = listed.end ? listed : event;
      if (!isInside(start, startsReaching(window, period))) continue;
      if (listed.end || !ownLengths.has(listed.start)) yield [listed.start, { start, event, period }];
    }
  }
}

function moved(stamp: Stamp, wall: number): Stamp {
  return { ...stamp, wall: stamp.form === 'date' ? midnightOf(wall) : wall };
}

function isInside({ wall }: Stamp, [from, to]: Interval): boolean {
  return wall >= from && wall < to;
}

/**
 * The newest of several versions of an event. Where nothing tells them apart they all count, because some
 * timetables give every event the same UID.
 */
function latest(versions: readonly CalendarEvent[]): readonly CalendarEvent[] {
  if (versions.length < 2) return versions;
  const sequence = versions.reduce(
    (highest, event) => Math.max(highest, event.sequence),
    Number.NEGATIVE_INFINITY,
  );
  return versions.filter((event) => event.sequence === sequence);
}
