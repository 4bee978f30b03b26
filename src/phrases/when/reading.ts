import { z } from 'zod';
import type { Text } from '../../text/catalogue.ts';
import {
  clockMinute,
  minuteMessage,
  runMessage,
  type ShownDay,
  shownDayMessage,
  spanMessage,
  weekdaysMessage,
} from '../../text/dates.ts';
import { type Message, message } from '../../text/message.ts';
import { series, unchangedText } from '../../text/series.ts';
import { PART_NAMES } from '../grammar/time-of-day.ts';

const shownDaySchema = z.object({ day: z.int(), withYear: z.boolean() }) satisfies z.ZodType<ShownDay>;

const periodSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('run'), from: shownDaySchema, to: shownDaySchema }),
  /** Counted from the moment of asking. */
  z.object({ kind: z.literal('next'), days: z.int() }),
]);

const daysSchema = z.discriminatedUnion('kind', [
  ...periodSchema.options,
  z.object({ kind: z.literal('list'), days: z.array(shownDaySchema) }),
  z.object({
    kind: z.literal('weekdays'),
    /** Monday is 0. With `except`, these are the days left out. */
    weekdays: z.array(z.int().min(0).max(6)),
    except: z.boolean(),
    period: periodSchema,
    /** The period ends at the time of day of asking, not at midnight. */
    rolling: z.boolean(),
  }),
]);

/** In minutes from midnight. */
export const timeSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('part'), part: z.enum(PART_NAMES) }),
  z.object({ kind: z.enum(['at', 'after', 'before']), minute: z.number() }),
  z.object({ kind: z.enum(['range', 'between']), span: z.tuple([z.number(), z.number()]).readonly() }),
]);

const optionSchema = z.object({ days: daysSchema, times: z.array(timeSchema) });

const exactSchema = z.object({
  kind: z.literal('exact'),
  day: shownDaySchema,
  minute: z.number(),
  endMinute: z.number().optional(),
  /** The zone in which the time was typed, if that was not the organiser's. */
  typedZone: z.string().optional(),
});

export const readingSchema = z.discriminatedUnion('kind', [
  exactSchema,
  z.object({ kind: z.literal('between'), from: exactSchema, to: exactSchema }),
  z.object({
    kind: z.literal('options'),
    options: z.array(optionSchema),
    /** The first time that works is wanted, rather than the best. */
    soonest: z.boolean().optional(),
  }),
  /** The English that version 1 of a record held. */
  z.object({ kind: z.literal('verbatim'), text: z.string() }),
]);

/** How a `when` was understood, on the organiser's calendar and clock, and in no language. */
export type Reading = z.infer<typeof readingSchema>;
export type ExactReading = z.infer<typeof exactSchema>;
export type OptionReading = z.infer<typeof optionSchema>;
export type DaysReading = z.infer<typeof daysSchema>;
export type PeriodReading = z.infer<typeof periodSchema>;
export type TimeReading = z.infer<typeof timeSchema>;

export function wantsSoonest(reading: Reading): boolean {
  return reading.kind === 'options' && reading.soonest === true;
}

/** "Fri 5 Mar, evening". */
export function describeReading(t: Text, reading: Reading): string {
  return t.say(readingMessage(reading));
}

export function readingMessage(reading: Reading): Message {
  switch (reading.kind) {
    case 'exact': {
      const { day, minute, endMinute } = reading;
      const time = endMinute === undefined ? minuteMessage(minute) : spanMessage([minute, endMinute]);
      return message('date-day-and-time', { day: shownDayMessage(day), time });
    }
    case 'between':
      return message('reading-from-to', {
        from: readingMessage(reading.from),
        to: readingMessage(reading.to),
      });
    case 'options': {
      const distinct = new Map(reading.options.map(optionMessage).map((one) => [JSON.stringify(one), one]));
      const any = message('reading-shortened', { reading: series('series-or', [...distinct.values()]) });
      return reading.soonest ? message('reading-soonest', { reading: any }) : any;
    }
    case 'verbatim':
      return unchangedText(reading.text);
  }
}

function optionMessage({ days, times }: OptionReading): Message {
  const day = daysReadingMessage(days);
  if (times.length === 0) return day;
  return message('date-day-and-time', { day, time: series('series-or', times.map(timeMessage)) });
}

function daysReadingMessage(reading: DaysReading): Message {
  switch (reading.kind) {
    case 'run':
      return runMessage(reading);
    case 'next':
      return message('reading-next-days', { days: reading.days });
    case 'list':
      return message('reading-any-of-days', { days: reading.days.map(shownDayMessage) });
    case 'weekdays': {
      const named = weekdaysMessage(reading.weekdays);
      return message(reading.rolling ? 'reading-weekdays-in' : 'reading-weekdays-from', {
        weekdays: reading.except ? message('reading-any-day-but', { weekdays: named }) : named,
        period: daysReadingMessage(reading.period),
      });
    }
  }
}

export function timeMessage(time: TimeReading): Message {
  switch (time.kind) {
    case 'part':
      return message('reading-part-of-day', { part: time.part });
    case 'at':
      return minuteMessage(time.minute);
    case 'after':
      return message('reading-after', { minute: clockMinute(time.minute) });
    case 'before':
      return message('reading-before', { minute: clockMinute(time.minute) });
    case 'range':
      return spanMessage(time.span);
    case 'between':
      return message('reading-between', {
        from: clockMinute(time.span[0]),
        to: clockMinute(time.span[1]),
      });
  }
}
