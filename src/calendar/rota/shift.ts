import { type ClockCell, parseClock, parseClockRange } from './clock-cell.ts';
import type { Columns } from './columns.ts';
import { type DateCell, type Moment, parseMoment, weekdayIn } from './date-cell.ts';
import type { TableRow } from './table.ts';
import { DAY_OFF, WHOLE_DAY, YES } from './words.ts';

/** One row of a rota, before it is known which way round the dates are. */
export interface Shift {
  offset: number;
  firstDate: DateCell;
  lastDate?: DateCell;
  /** Absent for whole days. */
  times?: [from: ClockCell, to: ClockCell];
  /** Outlook ends whole days at the midnight after them, where people write the last day itself. */
  endsAtMidnight: boolean;
  isFree: boolean;
}

/** Outlook writes 3 for "free". */
const SHOWN_AS_FREE = /^(?:3|free|working elsewhere)$/;

/** As in "06:00 (+1)". That it ends before it starts says the same. */
const NEXT_DAY = / ?\(?(?:\+1|next day)\)?$/;

/** A spreadsheet may give a bare time the date from which it counts, which is in 1904 at the latest. */
const LAST_EPOCH_YEAR = 1904;

/** The date and the time in the cells of a start or an end. `undefined` if one is neither, or two times differ. */
function momentIn(cells: readonly string[]): Moment | undefined {
  const moment: Moment = {};
  // "14.05" could be either. It is the time if another cell gives the date.
  const datesFirst = [...cells.filter((cell) => !parseClock(cell)), ...cells.filter(parseClock)];
  for (const cell of datesFirst) {
    const clock = moment.date || cells.length === 1 ? parseClock(cell) : undefined;
    const { date, time } = clock ? { time: clock } : (parseMoment(cell) ?? { time: parseClock(cell) });
    if (!date && !time) return undefined;
    // It may also give a bare date a midnight.
    if (time?.minute && moment.time?.minute && time.minute !== moment.time.minute) return undefined;
    if (!moment.time?.minute) moment.time = time ?? moment.time;
    if ((date?.year ?? Infinity) > LAST_EPOCH_YEAR) moment.date ??= date;
  }
  return moment;
}

/** A row's shift. Days off, empty rows, repeated headers and totals hold `none`. */
export function shiftIn(row: TableRow, columns: Columns): Shift | 'none' | 'broken' {
  const [subject] = row.cellsIn(columns.subject);
  const [weekday = ''] = row.cellsIn(columns.weekday);
  // Beside a date and a start, a column headed "Time" holds the shift's length.
  const starts = row.cellsIn(columns.start.length > 1 ? columns.start : [...columns.start, ...columns.hours]);
  // A column headed "Day" holds either the date or its weekday.
  if (/\d/.test(weekday) && columns.start.length < 2) starts.unshift(weekday);
  const ends = row.cellsIn(columns.end).map((cell) => cell.replace(NEXT_DAY, ''));
  const cells = [...starts, ...ends];
  if (!cells.some((cell) => /\d/.test(cell))) return 'none';

  const range = ends.length > 0 ? undefined : rangeIn(starts.slice(1), subject);
  const saysWhen = (cell: string): boolean => !DAY_OFF.test(cell) && !WHOLE_DAY.test(cell);
  const start = momentIn(starts.filter((cell) => cell !== range?.cell).filter(saysWhen));
  const end = momentIn(ends.filter(saysWhen));
  if (!start?.date || !end || (row.isTooWide && start.date.year === undefined)) return 'broken';

  const [from, to] = range?.times ?? [start.time, end.time];
  const shift: Shift = {
    offset: row.offset,
    firstDate: { ...start.date, weekday: start.date.weekday ?? weekdayIn(/^[a-z]+/.exec(weekday)?.[0]) },
    lastDate: end.date,
    endsAtMidnight: to?.minute === 0,
    isFree: row.cellsIn(columns.showAs).some((cell) => SHOWN_AS_FREE.test(cell)),
  };
  if (row.cellsIn(columns.allDay).some((cell) => YES.test(cell))) return shift;
  if (cells.some((cell) => WHOLE_DAY.test(cell))) return shift;
  if (from?.minute || to?.minute) return from && to ? { ...shift, times: [from, to] } : 'broken';

  // No times, or only midnights. Google takes that for whole days, but a rota also lists its days off.
  const hasTimeColumns = columns.start.length + columns.hours.length > 1;
  const isOff = subject === undefined ? hasTimeColumns && !end.date : DAY_OFF.test(subject);
  return isOff || cells.some((cell) => DAY_OFF.test(cell) && /[a-z]/.test(cell)) ? 'none' : shift;
}

/** Both times may share a cell, which is sometimes the shift's name. */
function rangeIn(
  cells: readonly string[],
  subject = '',
): { cell: string; times: [ClockCell, ClockCell] } | undefined {
  for (const cell of [...cells, subject]) {
    const times = parseClockRange(cell);
    if (times) return { cell, times };
  }
  return undefined;
}
