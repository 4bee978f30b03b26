import { CsvError, type Options, parse } from 'csv-parse/sync';
import { CalendarRefusal } from '../failure.ts';
import { type Budget, MAX_LINE_BYTES, tooComplex } from '../limits.ts';
import { type Header, headerIn } from './columns.ts';
import { plainCell } from './words.ts';

/** Where a file's rota begins, and how it is laid out. */
export interface Table extends Header {
  delimiter: string;
  /** Where the row after the header begins. */
  offset: number;
}

const DELIMITERS = [',', ';', '\t', '|'];
/** The header is looked for this far down, under any title and notes. */
const HEAD_BYTES = 16 * 1024;
const MOST_COLUMNS = 1000;
/** A heading, a date or a time is shorter. */
const LONGEST_CELL = 100;
/** What a row takes of the budget for memory, as an event does. */
export const ROW_ENTRIES = 4;

/** Visits each row with the offsets at which it begins and ends. */
function forEachRecord(
  text: string,
  options: Options,
  visit: (cells: string[], from: number, to: number) => void,
): void {
  let from = 0;
  parse(Buffer.from(text, 'latin1'), {
    encoding: 'latin1',
    record_delimiter: ['\r\n', '\n', '\r'],
    ltrim: true,
    relax_quotes: true,
    relax_column_count: true,
    // Bounds the cells of a row, since empty ones add nothing to its size.
    ignore_last_delimiters: MOST_COLUMNS,
    max_record_size: MAX_LINE_BYTES,
    ...options,
    on_record(cells, { bytes }) {
      visit(cells, from, bytes);
      from = bytes;
      return undefined;
    },
  });
}

function plain(cell = ''): string {
  return plainCell(cell.slice(0, LONGEST_CELL));
}

/** The row near the top with the most known headings, under any delimiter. `undefined` if the file is no rota. */
export function findTable(file: string): Table | undefined {
  const head = file.slice(0, HEAD_BYTES);
  if (/^\s*(?:BEGIN:|<)/i.test(head)) return undefined;
  let best: Table | undefined;
  for (const delimiter of DELIMITERS) {
    forEachRecord(head, { delimiter, skip_records_with_error: true }, (cells, _, offset) => {
      const header = headerIn(cells.map((cell) => plain(cell)));
      if (header && header.known > (best?.known ?? 0)) best = { ...header, delimiter, offset };
    });
  }
  return best;
}

export interface TableRow {
  /** Where it begins in the file. */
  offset: number;
  /** The cells in these columns that hold something, as plain text. */
  cellsIn(columns: readonly number[]): string[];
  /** Whether it has more cells than the header, so that a stray delimiter may have split one. */
  isTooWide: boolean;
}

/** Visits the rows under the header. Refuses a file that ends inside a quoted cell. */
export function forEachRow(file: string, table: Table, budget: Budget, visit: (row: TableRow) => void): void {
  try {
    forEachRecord(file.slice(table.offset), { delimiter: table.delimiter }, (cells, from) => {
      budget.spendEntries(ROW_ENTRIES);
      visit({
        offset: table.offset + from,
        cellsIn: (columns) => columns.map((at) => plain(cells[at])).filter((cell) => cell !== ''),
        isTooWide: cells.slice(table.width).some((cell) => cell.trim() !== ''),
      });
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code === 'CSV_MAX_RECORD_SIZE') throw tooComplex();
    throw new CalendarRefusal({ kind: 'cut-off', advice: 'rota' });
  }
}
