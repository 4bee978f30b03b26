import type { Interval } from '../../runtime/interval.ts';
import { type Day, describeDay } from '../../time/day.ts';
import { describeSpan, minutesOn } from './day-rows.ts';

/** Discord's limit on an attachment's description. */
const LONGEST_ALT_TEXT = 1024;
const MORE = ' And more.';

/** "Fri 5 Mar 18:00–23:00; Sat 6 Mar 10:00–12:00 and 14:00–23:00", or nothing if no day has any of `time`. */
export function listTime(days: readonly Day[], zone: string, time: readonly Interval[]): string {
  return days
    .flatMap((day) => {
      const spans = minutesOn(day, zone, time).map(describeSpan);
      return spans.length > 0 ? `${describeDay(day, day)} ${spans.join(' and ')}` : [];
    })
    .join('; ');
}

/** Joins sentences, the most useful first, and cuts them at a whole day if they are too long. */
export function altText(sentences: readonly string[]): string {
  const text = sentences.join(' ');
  if (text.length <= LONGEST_ALT_TEXT) return text;
  return `${text.slice(0, LONGEST_ALT_TEXT - MORE.length - 1).replace(/[;.][^;.]*$/, '')}.${MORE}`;
}
