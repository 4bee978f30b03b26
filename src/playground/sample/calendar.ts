import { DateTime } from 'luxon';
import { calendarOf } from '../../stand-in/feed-server.ts';
import type { Random } from './random.ts';

const WEEKS_AHEAD = 8;

/** Somebody's calendar around `now`: a job, a weekly class, the odd dinner and a few weekend outings. */
export function sampleCalendar(random: Random, zone: string, now: number): string {
  const monday = DateTime.fromMillis(now, { zone }).startOf('week');
  const event = (summary: string, day: number, hour: number, hours: number, ...more: string[]): string[] => {
    const start = monday.plus({ days: day }).set({ hour });
    const local = (time: DateTime): string =>
      `TZID=${zone}:${time.toISO()?.slice(0, 19).replace(/[-:]/g, '')}`;
    return [
      `SUMMARY:${summary}`,
      `DTSTART;${local(start)}`,
      `DTEND;${local(start.plus({ hours }))}`,
      ...more,
    ];
  };
  const weeks = Array.from({ length: WEEKS_AHEAD }, (_, week) => 7 * week);
  return calendarOf([
    event('Work', -28, 9, 8, 'RRULE:FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR'),
    event('Evening class', random.below(4) - 28, 18 + random.below(2), 2, 'RRULE:FREQ=WEEKLY'),
    ...weeks.map((day) => event('Dinner', day + random.below(7), 19, 3)),
    ...weeks.map((day) =>
      event('Day out', day + 5 + random.below(2), 10 + random.below(4), 3 + random.below(4)),
    ),
  ]);
}
