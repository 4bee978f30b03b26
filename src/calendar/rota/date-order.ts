import { CalendarRefusal, type UnclearDate } from '../failure.ts';
import { lineNumberAt } from '../ical/content-lines.ts';
import { weekdayOf } from '../model/civil-days.ts';
import { DATE_ORDERS, type DateOrder } from '../model/date-order.ts';
import { type DateCell, dayIn } from './date-cell.ts';
import type { Shift } from './shift.ts';

export interface OrderSources {
  file: string;
  /** A day near the rota's, for dates without a year. */
  near: number;
  /** Whether its headings are in a language that puts the day first. */
  isTranslated: boolean;
  /** What to take if the file does not tell. */
  fallback: DateOrder | undefined;
}

function openDates({ firstDate, lastDate }: Shift): DateCell[] {
  return [firstDate, lastDate ?? []].flat().filter(({ order }) => order !== 'known');
}

/** The one order under which `holds` is true, if there is just one. */
function onlyOrder(holds: (order: DateOrder) => boolean): DateOrder | undefined {
  const orders = DATE_ORDERS.filter(holds);
  return orders.length === 1 ? orders[0] : undefined;
}

/** Whether a shift has the weekday that it names, and ends the next day if it runs past midnight. */
function addsUp({ firstDate, lastDate, times }: Shift, order: DateOrder, near: number): boolean {
  const first = dayIn(firstDate, order, near);
  if (first === undefined) return true;
  if (firstDate.weekday !== undefined && firstDate.weekday !== weekdayOf(first)) return false;
  const last = lastDate && times && times[1].minute < times[0].minute && dayIn(lastDate, order, first);
  return typeof last !== 'number' || last === first || last === first + 1;
}

/**
 * Whether 03/04 is in April or in March. A date that exists only one way round decides it for the whole file, and so do
 * weekdays, night shifts, dots and translated headings. `assumed` is a date that only the fallback decided.
 */
export function dateOrderOf(
  shifts: readonly Shift[],
  { file, near, isTranslated, fallback }: OrderSources,
): { order: DateOrder; assumed?: UnclearDate } {
  const [dayFirst, monthFirst] = DATE_ORDERS.map((wanted) =>
    shifts.find((shift) =>
      openDates(shift).some(
        (date) => onlyOrder((order) => dayIn(date, order, near) !== undefined) === wanted,
      ),
    ),
  );
  if (dayFirst && monthFirst) {
    throw new CalendarRefusal({
      kind: 'mixed-dates',
      dayFirstLine: lineNumberAt(file, dayFirst.offset),
      monthFirstLine: lineNumberAt(file, monthFirst.offset),
    });
  }
  if (dayFirst || monthFirst) return { order: dayFirst ? 'day-first' : 'month-first' };

  const isUnclear = (date: DateCell): boolean =>
    date.figures[0] !== date.figures[1] && dayIn(date, 'day-first', near) !== undefined;
  const unclear = shifts.find((shift) => openDates(shift).some(isUnclear));
  const date = unclear && openDates(unclear).find(isUnclear);
  if (!date) return { order: 'day-first' };
  const told = onlyOrder((order) => shifts.every((shift) => addsUp(shift, order, near)));
  if (told) return { order: told };
  if (isTranslated || date.order === 'dotted') return { order: 'day-first' };

  const assumed = { line: lineNumberAt(file, unclear.offset), figures: date.figures };
  if (!fallback) throw new CalendarRefusal({ kind: 'unclear-dates', ...assumed });
  return { order: fallback, assumed };
}
