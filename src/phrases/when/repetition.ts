import { z } from 'zod';
import { weekdayMessage, weekdaysMessage } from '../../text/dates.ts';
import { type Message, message } from '../../text/message.ts';
import { series } from '../../text/series.ts';
import { wholeDaysSchema } from './length.ts';
import { timeMessage, timeSchema } from './reading.ts';

export const repetitionSchema = z.object({
  every: z.enum(['week', 'fortnight', 'month']),
  /** Monday is 0. All seven, unless the text named some. */
  weekdays: z.array(z.int().min(0).max(6)),
  /** Monthly only: which of the month's Fridays or weekends, where -1 is the last. */
  nth: z.int().optional(),
  /** Monthly only: the day of the month, or the last day of a shorter month. */
  date: z.int().optional(),
  /** The set time on each of those days, in minutes from midnight. Without one, each round is a question. */
  minute: z.number().optional(),
  /** The times of day that were typed, which narrow a question. */
  times: z.array(timeSchema),
  /** The zone of these days and times. It is the organiser's unless the text named another. */
  zone: z.string(),
  /** No round is earlier, and fortnights count from this day's week. */
  firstDay: z.int(),
  /** The length of each meeting. */
  minutes: z.int().positive(),
  wholeDays: wholeDaysSchema.optional(),
});

/** The rule of a series, as `when` gave it. */
export type Repetition = z.infer<typeof repetitionSchema>;

function daysOf({ weekdays, nth, date, minute }: Repetition): Message[] {
  if (date !== undefined) return [message('reading-day-of-month', { date })];
  if (weekdays.length === 7) return [];
  const isChoice = minute === undefined && weekdays.length <= 3 && weekdays.join() !== '5,6';
  const days = isChoice ? series('series-or', weekdays.map(weekdayMessage)) : weekdaysMessage(weekdays);
  return [nth === undefined ? days : message('reading-nth-of-month', { nth, days })];
}

/** "every week, Tue, Thu, 20:00". The zone is named if it is not the reader's. */
export function repetitionMessage(rule: Repetition, readerZone: string): Message {
  const words = series('series-comma', [
    message('reading-every', { every: rule.every }),
    ...daysOf(rule),
    ...(rule.times.length > 0 ? [series('series-or', rule.times.map(timeMessage))] : []),
  ]);
  return rule.zone === readerZone ? words : message('reading-in-zone', { reading: words, zone: rule.zone });
}
