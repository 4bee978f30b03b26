import { busyIn, type Layer, rezoned } from '../calendar/layers.ts';
import { DAY_MS } from '../runtime/clock.ts';
import { type Interval, merge, subtract, within } from '../runtime/interval.ts';
import type { Reader } from '../store/store.ts';
import { pack, unpack } from './packed-intervals.ts';
import { type BusyTime, type Copy, copyId, copyRecord, type Feed } from './records.ts';
import { COPY_DAYS, daysAround, freshUntil } from './timing.ts';

export function toCopy(layers: readonly Layer[], zone: string): Copy {
  return { zone, layers: layers.map((layer) => ({ ...layer, spans: pack(layer.spans) })) };
}

/** A feed with its last good copy as layers, in the member's present zone. */
export interface FeedTime {
  feed: Feed;
  layers: Layer[];
}

export async function timeOfFeeds(
  reader: Reader,
  { userId, zone }: { userId: string; zone: string },
  feeds: readonly Feed[],
  window: Interval,
): Promise<FeedTime[]> {
  const copies = await reader.getMany(
    copyRecord,
    feeds.map(({ id }) => copyId(userId, id)),
  );
  return feeds.map((feed, index) => {
    const copy = copies[index];
    if (!copy) throw new Error('A feed has lost its copy');
    const layers = copy.layers.map((layer) => {
      // A day more on either side, since another zone can move time into the window.
      const spans = unpack(layer.spans, [window[0] - DAY_MS, window[1] + DAY_MS]);
      const moved = rezoned({ ...layer, spans }, copy.zone, zone);
      return { ...moved, spans: within(moved.spans, window) };
    });
    return { feed, layers };
  });
}

export function combine(times: readonly FeedTime[], now: number): BusyTime {
  const feeds = times.map(({ feed }) => feed);
  const windows = [daysAround(now, COPY_DAYS), ...feeds.map(({ covers }) => covers)];
  return {
    spans: pack(merge(times.flatMap(({ feed, layers }) => busyIn(layers, feed)))),
    covers: [Math.max(...windows.map(([from]) => from)), Math.min(...windows.map(([, to]) => to))],
    freshUntil: Math.min(...feeds.map(freshUntil)),
  };
}

export interface MemberBusy {
  busy: Interval[];
  /** Whether every feed is fresh and covers the window. */
  confirmed: boolean;
}

/** Time that some feed's copy does not cover was never read, so it counts as busy. */
export function busyWithin(time: BusyTime, window: Interval, now: number): MemberBusy {
  const busy = unpack(time.spans, window);
  if (time.covers[0] <= window[0] && window[1] <= time.covers[1])
    return { busy, confirmed: now < time.freshUntil };
  return { busy: merge([...busy, ...subtract([window], [time.covers])]), confirmed: false };
}
