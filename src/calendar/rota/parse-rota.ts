import { DAY_MS, MINUTE_MS } from '../../runtime/clock.ts';
import { dayOf } from '../model/civil-days.ts';
import type { CalendarEvent } from '../model/event.ts';
import type { Period, Stamp } from '../model/stamp.ts';
import { fixedZone, type Zone } from '../model/zone.ts';
import type { ParsedFile, ParseOptions } from '../parsed-file.ts';
import { type ClockCell, minutesOf } from './clock-cell.ts';
import { dayIn } from './date-cell.ts';
import { dateOrderOf } from './date-order.ts';
import { type Shift, shiftIn } from './shift.ts';
import { partsOf } from './split-shifts.ts';
import { forEachRow, ROW_ENTRIES, type Table } from './table.ts';

/** The events of a rota in CSV, one for each shift. A row that cannot be read is reported and left out. */
export function parseRota(
  file: string,
  table: Table,
  { memberZone, window, budget, problems, dateOrder }: ParseOptions,
): ParsedFile {
  const shifts: Shift[] = [];
  forEachRow(file, table, budget, (row) => {
    const found = partsOf(row, table.columns).map((part) => shiftIn(part, table.columns));
    if (found.includes('broken')) problems.brokenEvents.add(row.offset);
    const read = found.filter((shift) => typeof shift !== 'string');
    budget.spendEntries(Math.max(0, read.length - 1) * ROW_ENTRIES);
    shifts.push(...read);
  });

  let near = dayOf(window[0]);
  const { isTranslated } = table;
  const { order, assumed } = dateOrderOf(shifts, { file, near, isTranslated, fallback: dateOrder });
  const counts24 = shifts.some(({ times }) => times?.some(({ form }) => form === '24-hour'));
  const events: CalendarEvent[] = [];
  for (const shift of shifts) {
    const first = dayIn(shift.firstDate, order, near);
    const last = shift.lastDate && first !== undefined ? dayIn(shift.lastDate, order, first) : first;
    if (first === undefined || last === undefined || last < first) {
      problems.brokenEvents.add(shift.offset);
      continue;
    }
    // Dates without a year follow on from the row before.
    if (shift.firstDate.year === undefined) near = first;
    events.push({
      ...periodOf(shift, [first, last], memberZone, counts24),
      offset: shift.offset,
      sequence: 0,
      andLater: false,
      status: shift.isFree ? 'free' : 'busy',
      allDay: !shift.times,
      isPlan: false,
    });
  }
  return { events, eventCount: events.length, assumedDate: assumed };
}

function periodOf(
  { times, lastDate, endsAtMidnight }: Shift,
  [first, last]: [number, number],
  memberZone: Zone,
  counts24: boolean,
): Period {
  const zone = (): Zone => memberZone;
  if (!times) {
    const midnight = (day: number): Stamp => ({ wall: day * DAY_MS, form: 'date', zone });
    return { start: midnight(first), end: midnight(endsAtMidnight ? last : last + 1) };
  }
  const stamp = (day: number, minute: number, { offsetMs }: ClockCell): Stamp => ({
    wall: day * DAY_MS + minute * MINUTE_MS,
    ...(offsetMs === undefined
      ? { form: 'floating', zone }
      : { form: 'zoned', zone: () => fixedZone(offsetMs) }),
  });
  const isInstant = lastDate !== undefined && times[0].minute === times[1].minute;
  const [from, to] = minutesOf(...times, counts24 || last > first || isInstant);
  // A night shift ends before it starts, and one of 24 hours when it starts.
  const endsNextDay = last === first && (to < from || (to === from && !lastDate));
  return { start: stamp(first, from, times[0]), end: stamp(endsNextDay ? last + 1 : last, to, times[1]) };
}
