import { Info } from 'luxon';
import { DAY_MS, MINUTE_MS, SECOND_MS } from '../runtime/clock.ts';
import type { Interval } from '../runtime/interval.ts';
import type { Day } from './day.ts';

/** A span of time during which a zone's clocks are not changed. */
export interface Stretch {
  start: number;
  end: number;
  offsetMs: number;
}

/** Offsets are looked up a block at a time. No zone changes its clocks twice within one. */
const BLOCK_MS = 4 * DAY_MS;
/** Enough for every zone over two months. */
const MOST_BLOCKS = 8192;

const blocksByZone = new Map<string, Map<number, Stretch[]>>();
let blockCount = 0;

function lookUpBlock(zone: string, block: number): Stretch[] {
  const rules = Info.normalizeZone(zone);
  const [start, end] = [block * BLOCK_MS, (block + 1) * BLOCK_MS];
  // Before standard time, an offset was not a whole number of minutes.
  const offsetAt = (instant: number): number => Math.round(rules.offset(instant) * MINUTE_MS);
  const [before, after] = [offsetAt(start), offsetAt(end)];
  if (Number.isNaN(before)) throw new RangeError(`No offset is known for the zone ${zone}`);
  if (before === after) return [{ start, end, offsetMs: before }];
  let [unchanged, changed] = [start / SECOND_MS, end / SECOND_MS];
  while (changed - unchanged > 1) {
    const middle = Math.floor((unchanged + changed) / 2);
    if (offsetAt(middle * SECOND_MS) === before) unchanged = middle;
    else changed = middle;
  }
  return [
    { start, end: changed * SECOND_MS, offsetMs: before },
    { start: changed * SECOND_MS, end, offsetMs: after },
  ];
}

function cachedBlock(zone: string, block: number): Stretch[] {
  const cached = blocksByZone.get(zone)?.get(block);
  if (cached) return cached;
  if (++blockCount > MOST_BLOCKS) {
    blocksByZone.clear();
    blockCount = 1;
  }
  const stretches = lookUpBlock(zone, block);
  blocksByZone.set(zone, (blocksByZone.get(zone) ?? new Map()).set(block, stretches));
  return stretches;
}

/** Cuts `window` at each of the zone's clock changes. */
export function stretchesOf(zone: string, [from, to]: Interval): Stretch[] {
  const stretches: Stretch[] = [];
  for (let block = Math.floor(from / BLOCK_MS); block * BLOCK_MS < to; block++) {
    for (const whole of cachedBlock(zone, block)) {
      const start = Math.max(whole.start, from);
      const end = Math.min(whole.end, to);
      if (start >= end) continue;
      const last = stretches.at(-1);
      if (last?.offsetMs === whole.offsetMs) last.end = end;
      else stretches.push({ start, end, offsetMs: whole.offsetMs });
    }
  }
  return stretches;
}

export function offsetMsAt(zone: string, instant: number): number {
  return cachedBlock(zone, Math.floor(instant / BLOCK_MS)).find(({ end }) => instant < end)?.offsetMs ?? 0;
}

/** What the zone's calendars and clocks show at `instant`. */
export function wallClock(zone: string, instant: number): { day: Day; minute: number } {
  const wallMs = instant + offsetMsAt(zone, instant);
  const day = Math.floor(wallMs / DAY_MS);
  return { day, minute: Math.floor((wallMs - day * DAY_MS) / MINUTE_MS) };
}

/**
 * When the zone's clocks first reach `minute` (which may pass 24:00) on `day`.
 * For a time that a clock change skips, that is the moment of the change.
 */
export function instantOf(zone: string, day: Day, minute = 0): number {
  const wallMs = day * DAY_MS + minute * MINUTE_MS;
  for (const { start, end, offsetMs } of stretchesOf(zone, [wallMs - DAY_MS, wallMs + DAY_MS])) {
    if (wallMs - offsetMs < end) return Math.max(start, wallMs - offsetMs);
  }
  throw new RangeError(`The zone ${zone} is more than a day from UTC`);
}
