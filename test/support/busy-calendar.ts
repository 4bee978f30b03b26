import type { Interval } from '../../src/runtime/interval.ts';
import { calendarOf } from '../../src/stand-in/feed-server.ts';

/** A calendar that is busy at these times, given in milliseconds or as ISO text. */
export function busyCalendar(busy: readonly (Interval | readonly [string, string])[]): string {
  const stamp = (time: number | string): string => new Date(time).toISOString().replace(/[-:]|\.\d+/g, '');
  return calendarOf(
    busy.map(([start, end]) => [`DTSTART:${stamp(start)}`, `DTEND:${stamp(end)}`, 'SUMMARY:Dentist']),
  );
}
