import type { Interval } from '../../runtime/interval.ts';
import type { Text } from '../../text/catalogue.ts';
import { dayMessage } from '../../text/dates.ts';
import { message } from '../../text/message.ts';
import { series } from '../../text/series.ts';
import type { Day } from '../../time/day.ts';
import { drawnSpanMessage, minutesOn } from './day-rows.ts';

/** Discord's limit on an attachment's description. */
const LONGEST_ALT_TEXT = 1024;

/** "Fri 5 Mar 18:00–23:00; Sat 6 Mar 10:00–12:00 and 14:00–23:00", or nothing if no day has any of `time`. */
export function listTime(t: Text, days: readonly Day[], zone: string, time: readonly Interval[]): string {
  const listed = days.flatMap((day) => {
    const spans = minutesOn(day, zone, time).map(drawnSpanMessage);
    if (spans.length === 0) return [];
    return message('picture-alt-day', { day: dayMessage(day, day), spans: series('series-and', spans) });
  });
  return t.say(series('series-semicolon', listed));
}

/** Joins sentences, the most useful first, and cuts them at a whole day if they are too long. */
export function altText(t: Text, sentences: readonly string[]): string {
  const text = sentences.join(' ');
  if (text.length <= LONGEST_ALT_TEXT) return text;
  const more = ` ${t('picture-alt-more')}`;
  return `${text.slice(0, LONGEST_ALT_TEXT - more.length - 1).replace(/[;.][^;.]*$/, '')}.${more}`;
}
