import { type Interval, merge, overlaps, within } from '../runtime/interval.ts';
import type { Advice } from './advice.ts';
import { CalendarRefusal, type UnclearDate } from './failure.ts';
import { toByteString } from './ical/decode.ts';
import { Problems } from './ical/problems.ts';
import { type BusyOptions, busyIn, type Layer } from './layers.ts';
import { Budget, MAX_BYTES, tooLarge } from './limits.ts';
import type { DateOrder } from './model/date-order.ts';
import type { CalendarEvent } from './model/event.ts';
import type { Length, Period } from './model/stamp.ts';
import { ianaZone } from './model/zone.ts';
import type { OpenFile } from './open-file.ts';
import { parseFile } from './parse-file.ts';
import { intoSeries, occurrencesOf } from './recurrence/series.ts';
import { lengthOf, spanOf } from './recurrence/span.ts';
import { parseRota } from './rota/parse-rota.ts';
import { findTable } from './rota/table.ts';
import type { Warning } from './warnings.ts';

export interface ReadOptions extends BusyOptions {
  window: Interval;
  /** The member's zone, as an IANA name. */
  zone: string;
  /** The address of the calendar's owner, if known. Invitations that they declined are free. */
  owner?: string;
  /** Leaves out the entries of Convene's own plans. */
  ignorePlans?: boolean;
  advice?: Advice;
  /** For a rota whose dates could be read either way round. Without it, such a rota is refused. */
  dateOrder?: DateOrder;
}

export interface Reading {
  /** Sorted, merged and clipped to the window. */
  busy: Interval[];
  layers: Layer[];
  warnings: Warning[];
  /** A date that only `dateOrder` made unambiguous. */
  assumedDate?: UnclearDate;
  /** Present if somebody declined an event that counts. Unless the owner is known, it may have been them. */
  declines?: 'owner-known' | 'owner-unknown';
}

/** The busy time in an iCalendar file or a CSV rota. Throws `Refusal` for anything that is not a whole, readable calendar. */
export function readCalendar(bytes: Uint8Array, options: ReadOptions): Reading {
  if (bytes.byteLength > MAX_BYTES) throw tooLarge();
  return readOpenFile({ text: toByteString(bytes) }, options);
}

export function readOpenFile({ text: file, owner: exporter }: OpenFile, options: ReadOptions): Reading {
  const table = findTable(file);
  const { window, dateOrder } = options;
  const advice = table ? 'rota' : (options.advice ?? 'export');
  const [budget, problems] = [new Budget(), new Problems()];
  // A copy, so that a time that merely names the member's zone is not taken to follow them.
  const memberZone = { ...ianaZone(options.zone) };
  const parsing = { memberZone, advice, window, budget, problems, dateOrder };
  const { events, eventCount, ownerAddress, assumedDate } = table
    ? parseRota(file, table, parsing)
    : parseFile(file, parsing);
  const owner = options.owner?.toLowerCase() ?? exporter ?? ownerAddress;

  const layers: Layer[] = [];
  let declines: Reading['declines'];
  const backwards = new Set<CalendarEvent>();
  for (const series of intoSeries(events)) {
    // An event just after the window may be set out for within it.
    const reach: Interval = [
      window[0],
      window[1] + series.reduce((most, { travelMs = 0 }) => Math.max(most, travelMs), 0),
    ];
    const lengths = new Map<Period, Length>();
    for (const { start, event, period } of occurrencesOf(series, reach, budget)) {
      budget.spendOccurrence();
      if (event.status === 'cancelled' || event.status === 'deadline') continue;
      if (owner && event.declinedBy?.includes(owner)) continue;
      if (event.isPlan && options.ignorePlans) continue;
      const length = lengths.get(period) ?? lengthOf(period, budget);
      lengths.set(period, length);
      const span = spanOf(start, length, event.travelMs);
      if (length.elapsedMs < 0) {
        problems.brokenEvents.add(event.offset);
        backwards.add(event);
      } else if (overlaps(span, window)) {
        const sort = {
          allDay: event.allDay,
          markedFree: event.status === 'free',
          local: start.zone() === memberZone,
        };
        layerFor(layers, sort).spans.push(span);
        if (event.declinedBy) declines = owner?.includes('@') ? 'owner-known' : 'owner-unknown';
      }
    }
  }

  const warnings = problems.warnings(file);
  if (eventCount === backwards.size) {
    const broken = warnings.find(({ kind }) => kind === 'broken-event');
    if (broken) throw new CalendarRefusal({ kind: 'no-readable-event', warning: broken, advice });
    warnings.push({ kind: 'no-events' });
  }
  for (const layer of layers) layer.spans = within(merge(layer.spans), window);
  return { busy: busyIn(layers, options), layers, warnings, assumedDate, declines };
}

function layerFor(layers: Layer[], sort: Omit<Layer, 'spans'>): Layer {
  const found = layers.find(
    ({ allDay, markedFree, local }) =>
      allDay === sort.allDay && markedFree === sort.markedFree && local === sort.local,
  );
  if (found) return found;
  const layer = { ...sort, spans: [] };
  layers.push(layer);
  return layer;
}
