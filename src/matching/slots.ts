import { MINUTE_MS } from '../runtime/clock.ts';
import type { Interval } from '../runtime/interval.ts';
import type { SlotRange } from '../solver/index.ts';

/** Every zone in use is a whole number of quarter hours from UTC. */
const SLOT_MS = 15 * MINUTE_MS;

/** The solver's view of time for one search: quarter hours, counted from just before the first possible start. */
export interface SlotGrid {
  window: Interval;
  slots: number;
  /** The slots that the gathering touches. */
  length: number;
  /** The real start that each allowed slot stands for. They differ when a time such as 19:10 was given. */
  startBySlot: Map<number, number>;
}

/** `starts` is ascending and not empty. */
export function slotGrid(starts: readonly number[], minutes: number): SlotGrid {
  const first = starts[0] ?? 0;
  const origin = first - (first % SLOT_MS);
  const slotOf = (at: number): number => Math.floor((at - origin) / SLOT_MS);
  const latestInSlot = starts.reduce((most, start) => Math.max(most, start % SLOT_MS), 0);
  const length = Math.ceil((latestInSlot + minutes * MINUTE_MS) / SLOT_MS);
  const slots = slotOf(starts.at(-1) ?? first) + length;
  const startBySlot = new Map(starts.map((start) => [slotOf(start), start]));
  return { window: [origin, origin + slots * SLOT_MS], slots, length, startBySlot };
}

/** The slots that are free from end to end. */
export function freeSlots({ window: [origin], slots }: SlotGrid, free: readonly Interval[]): SlotRange[] {
  return free
    .map(
      ([start, end]): SlotRange => [
        Math.max(0, Math.ceil((start - origin) / SLOT_MS)),
        Math.min(slots, Math.floor((end - origin) / SLOT_MS)),
      ],
    )
    .filter(([from, to]) => from < to);
}
