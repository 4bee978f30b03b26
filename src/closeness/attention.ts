import { dayWorth, distance, faded, type Side } from './distance.ts';

/** Bounds the memory spent on events that arrive out of order. */
const MOST_PAST_DAYS = 50_000;

/**
 * The attention that one person gave others, as runs of four numbers sorted by the first: the other person,
 * the day of the last contact, the attention as of that day, and that day's points. It is flat because a
 * process holds a million of these runs, and objects would take five times the memory.
 */
export type Row = number[];

const WIDTH = 4;
const DAY = 1;
const TOTAL = 2;
const POINTS = 3;

export interface Count {
  to: number;
  lastDay: number;
  attention: number;
}

/** Days since the Unix epoch. Nothing finer is kept of when people talked. */
export function dayOf(atMs: number): number {
  return Math.floor(atMs / 86_400_000);
}

export function isRow(value: unknown): value is Row {
  return Array.isArray(value) && value.length % WIDTH === 0 && value.every(Number.isFinite);
}

export function countsIn(row: Row): Count[] {
  return Array.from({ length: row.length / WIDTH }, (_, run) => ({
    to: cell(row, run * WIDTH),
    lastDay: cell(row, run * WIDTH + DAY),
    attention: cell(row, run * WIDTH + TOTAL),
  }));
}

/** The row without the counts that fail `keep`: the same array if all pass. */
export function filterRow(row: Row, keep: (to: number, lastDay: number) => boolean): Row {
  let kept = row;
  for (let at = 0; at < row.length; at += WIDTH) {
    if (!keep(cell(row, at), cell(row, at + DAY))) kept = kept === row ? row.slice(0, at) : kept;
    else if (kept !== row) kept.push(...row.slice(at, at + WIDTH));
  }
  return kept;
}

/** Who gave whom how much attention, among people known by number. */
export class Attention {
  readonly #rows = new Map<number, Row>();
  /** The last day on which each person gave anyone attention. It is worked out when needed. */
  readonly #lastActive = new Map<number, number>();
  /** The points of days that a later contact has closed, so that a late event is worth what it would have been. */
  readonly #pastDays = new Map<string, number>();

  get rows(): ReadonlyMap<number, Row> {
    return this.#rows;
  }

  setRow(from: number, row: Row): void {
    this.#lastActive.delete(from);
    if (row.length > 0) this.#rows.set(from, row);
    else this.#rows.delete(from);
  }

  add(from: number, to: number, points: number, day: number): void {
    const row = this.#rows.get(from) ?? [];
    const at = placeOf(row, to);
    if (row[at] !== to) row.splice(at, 0, to, day, 0, 0);
    this.setRow(from, row);
    const lastDay = cell(row, at + DAY);

    if (day < lastDay) {
      const before = this.#pastDays.get(`${from}:${to}:${day}`) ?? 0;
      this.#rememberDay(`${from}:${to}:${day}`, before + points);
      row[at + TOTAL] = cell(row, at + TOTAL) + faded(gain(before, points), lastDay - day);
      return;
    }
    const before = day === lastDay ? cell(row, at + POINTS) : 0;
    if (day > lastDay) this.#rememberDay(`${from}:${to}:${lastDay}`, cell(row, at + POINTS));
    row[at + DAY] = day;
    row[at + TOTAL] = faded(cell(row, at + TOTAL), day - lastDay) + gain(before, points);
    row[at + POINTS] = before + points;
  }

  /** Calls `visit` for everyone with whom the person is acquainted today. */
  eachTie(from: number, today: number, visit: (to: number, distance: number) => void): void {
    const row = this.#rows.get(from) ?? [];
    const lastActive = this.#lastActiveDay(from, row);
    for (let at = 0; at < row.length; at += WIDTH) {
      const to = cell(row, at);
      const theirs = this.#rows.get(to);
      const back = theirs ? placeOf(theirs, from) : 0;
      if (theirs?.[back] !== from) continue;
      const apart = distance(
        sideOf(row, at, lastActive, today),
        sideOf(theirs, back, this.#lastActiveDay(to, theirs), today),
      );
      if (apart !== undefined) visit(to, apart);
    }
  }

  forgetPastDays(): void {
    this.#pastDays.clear();
  }

  #lastActiveDay(person: number, row: Row): number {
    let day = this.#lastActive.get(person);
    if (day === undefined) {
      day = cell(row, DAY);
      for (let at = WIDTH; at < row.length; at += WIDTH) day = Math.max(day, cell(row, at + DAY));
      this.#lastActive.set(person, day);
    }
    return day;
  }

  #rememberDay(key: string, points: number): void {
    if (this.#pastDays.size >= MOST_PAST_DAYS) this.#pastDays.clear();
    this.#pastDays.set(key, points);
  }
}

function gain(pointsBefore: number, points: number): number {
  return dayWorth(pointsBefore + points) - dayWorth(pointsBefore);
}

function sideOf(row: Row, at: number, lastActiveDay: number, today: number): Side {
  const silentDays = today - cell(row, at + DAY);
  return { given: faded(cell(row, at + TOTAL), silentDays), silentDays, absentDays: today - lastActiveDay };
}

/** Where the run for `to` starts, or where it belongs. */
function placeOf(row: Row, to: number): number {
  let low = 0;
  let high = row.length / WIDTH;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (cell(row, middle * WIDTH) < to) low = middle + 1;
    else high = middle;
  }
  return low * WIDTH;
}

function cell(row: Row, at: number): number {
  return row[at] ?? 0;
}
