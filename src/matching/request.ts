import { z } from 'zod';
import { wholeDaysSchema } from '../phrases/when/length.ts';
import { type Reading, readingSchema } from '../phrases/when/reading.ts';
import { repetitionSchema } from '../phrases/when/repetition.ts';
import type { When } from '../phrases/when/when.ts';
import { MINUTE_MS } from '../runtime/clock.ts';
import type { Interval } from '../runtime/interval.ts';
import { DAY_MINUTES } from '../time/day.ts';
import { needSchema } from './needs.ts';

export const FEWEST_PEOPLE = 2;
export const MOST_PEOPLE = 25;
/** The seats of an open call that was given no `people`. */
export const MOST_AT_OPEN_CALL = 500;
export const USUAL_REACH = 2;
export const WIDEST_REACH = 3;

const whenSchema = z.object({
  startWindows: z.array(z.tuple([z.number(), z.number()]).readonly()),
  fixed: z.boolean(),
  minutes: z.int().positive(),
  reading: readingSchema,
  namesTime: z.boolean().optional(),
  namesDay: z.boolean().optional(),
}) satisfies z.ZodType<When>;

export const requestSchema = z.object({
  guildId: z.string(),
  /** Where it was asked. Guests must be able to see this channel. */
  channelId: z.string(),
  organiserId: z.string(),
  /** The organiser's zone, in which `when` was read and on whose half hours plans start. */
  zone: z.string(),
  what: z.string(),
  where: z.string().optional(),
  /** The channel that `where` names, as "#name". */
  whereChannel: z.object({ id: z.string(), name: z.string(), isVoice: z.boolean() }).optional(),
  note: z.string().optional(),
  /** The most people, the organiser included. */
  people: z.int(),
  /** `people` was not typed, so an open call made of this request takes all comers. */
  peopleUnsaid: z.boolean().optional(),
  /** The fewest, where the organiser gave that. */
  atLeast: z.int().optional(),
  /** The seats are for those in `with`, and one that they do not fill stays empty. */
  namedOnly: z.boolean().optional(),
  when: whenSchema,
  with: z.array(z.string()),
  without: z.array(z.string()),
  roleId: z.string().optional(),
  reach: z.int(),
  /** How many of the others each person may not know. Absent means as few as any group allows. */
  strangers: z.int().optional(),
  /** Seats that real ties cannot fill go to other members. A `role` always allows that. */
  fill: z.boolean().optional(),
  /** Favour people who have not been invited lately. */
  mix: z.boolean().optional(),
  /** The organiser will come even outside their own free time. */
  organiserFree: z.boolean().optional(),
  /** An open call: nobody is chosen, and the seats go to whoever answers first. */
  open: z.boolean().optional(),
  /** An open call for `when: now`. It ends after an hour unless it has filled. */
  rightNow: z.boolean().optional(),
  /** Who must be there. Each person who is needed is also in `with`, unless they are the organiser. */
  needs: z.array(needSchema).optional(),
  /** Present for a stay of whole days. Each start is then a midnight in `zone`. */
  wholeDays: wholeDaysSchema.optional(),
  /** Present if the plan repeats. `when` is then its first round. */
  repeat: repetitionSchema.optional(),
});

/** What an organiser asked for, checked and read. */
export type PlanRequest = z.infer<typeof requestSchema>;

const requestWithEnglish = z.looseObject({ when: z.looseObject({ reading: z.string() }) });

/** Brings a request from version 1 of a record to version 2. One that is damaged is left for the schema to refuse. */
export function migrateRequest(old: unknown): unknown {
  const { data: request } = requestWithEnglish.safeParse(old);
  if (!request) return old;
  const reading: Reading = { kind: 'verbatim', text: request.when.reading };
  return { ...request, when: { ...request.when, reading } };
}

export const proposalSchema = z.object({
  /** Everyone but the organiser, in no meaningful order. */
  guestIds: z.array(z.string()),
  start: z.number(),
  /** The most people that anyone in the group does not know. */
  strangers: z.int(),
  /** The guests who fill seats although no chain of ties leads to them. */
  untiedIds: z.array(z.string()).default([]),
  /** The search stopped at a limit, so a closer group may exist. */
  cutShort: z.boolean(),
});

/** People and a time that meet a request. */
export type Proposal = z.infer<typeof proposalSchema>;

/** The time that a gathering takes up if it begins at `start`. */
export function timeFrom(start: number, { when }: Pick<PlanRequest, 'when'>): Interval {
  return [start, start + when.minutes * MINUTE_MS];
}

/** An organiser who limits `reach` or `strangers` wants nobody whom the bot knows nothing about. */
export function fillsSeats({ reach, strangers }: Pick<PlanRequest, 'reach' | 'strangers'>): boolean {
  return reach >= USUAL_REACH && strangers === undefined;
}

/** Whether it is a series without a set time, each round of which is a question. */
export function asksEachRound({ repeat, when }: Pick<PlanRequest, 'repeat' | 'when'>): boolean {
  return repeat !== undefined && !when.fixed;
}

/** Whether it lasts a day or longer, so that nobody's usual hours could hold it. */
export function isStay({ when }: Pick<PlanRequest, 'when'>): boolean {
  return when.minutes >= DAY_MINUTES;
}

export function fewestOf({ people, atLeast }: PlanRequest): number {
  return atLeast ?? people;
}

/** Whether as many of the named people as possible are wanted, rather than every one of them required. */
export function namedAreWanted({ people, atLeast, with: named }: PlanRequest): boolean {
  return atLeast !== undefined || named.length >= people;
}
