import { type Interval, merge } from '../runtime/interval.ts';
import { ianaZone, toInstant, toWall } from './model/zone.ts';

/** The time that one sort of event takes. Keeping sorts apart lets options and zones change without a new reading. */
export interface Layer {
  allDay: boolean;
  markedFree: boolean;
  /** Whether its times were read in the member's zone, for want of one of their own. */
  local: boolean;
  spans: Interval[];
}

/** Which events make a member busy, beyond the usual. */
export interface BusyOptions {
  /** Some timetables mark every class as free. */
  countFree?: boolean;
  ignoreAllDay?: boolean;
}

export function busyIn(layers: readonly Layer[], { countFree, ignoreAllDay }: BusyOptions): Interval[] {
  const counted = layers.filter(
    (layer) => (countFree || !layer.markedFree) && !(ignoreAllDay && layer.allDay),
  );
  return merge(counted.flatMap((layer) => layer.spans));
}

/** The layer as it would have been read in another zone. */
export function rezoned(layer: Layer, fromZone: string, toZone: string): Layer {
  if (!layer.local || fromZone === toZone) return layer;
  const [from, to] = [ianaZone(fromZone), ianaZone(toZone)];
  const move = (instant: number): number => toInstant(to, toWall(from, instant));
  return { ...layer, spans: layer.spans.map(([start, end]) => [move(start), move(end)]) };
}
