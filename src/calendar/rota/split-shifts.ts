import { parseClock, parseClockRange } from './clock-cell.ts';
import type { Columns } from './columns.ts';
import type { TableRow } from './table.ts';

const MOST_PARTS = 4;
const BETWEEN_RANGES = / ?[/,;&+] ?| (?:and|und|y|et|e) | (?=\d\S*-)/;

/** A row for each part of a split shift, whose times share a cell or have a pair of columns each. */
export function partsOf(row: TableRow, columns: Columns): TableRow[] {
  const parts = byColumns(row, columns) ?? byRanges(row, columns);
  return parts && parts.length <= MOST_PARTS ? parts : [row];
}

function byColumns(row: TableRow, { start, end }: Columns): TableRow[] | undefined {
  const isClock = (at: number): boolean => row.cellsIn([at]).some(parseClock);
  const pairs = start.filter((at) => end.includes(at + 1) && isClock(at) && isClock(at + 1));
  // Without a date beside them, a pair such as "16.03" and "17.03" is the dates.
  const hasOwnDate = row.cellsIn(start.filter((at) => !pairs.includes(at))).length > 0;
  if (pairs.length < 2 || !hasOwnDate) return undefined;
  return pairs.map((own) => {
    const others = pairs.filter((at) => at !== own).flatMap((at) => [at, at + 1]);
    return { ...row, cellsIn: (wanted) => row.cellsIn(wanted.filter((at) => !others.includes(at))) };
  });
}

function byRanges(row: TableRow, { start, hours, subject }: Columns): TableRow[] | undefined {
  for (const cell of row.cellsIn([...hours, ...start, ...subject])) {
    const ranges = cell.replace(/ ?- ?/g, '-').split(BETWEEN_RANGES);
    if (ranges.length < 2 || !ranges.every(parseClockRange)) continue;
    return ranges.map((range) => ({
      ...row,
      cellsIn: (wanted) => row.cellsIn(wanted).map((other) => (other === cell ? range : other)),
    }));
  }
  return undefined;
}
