import { z } from 'zod';
import { wholeDaysSchema } from '../../phrases/when/length.ts';

const lengthSchema = z.object({
  minutes: z.int().positive(),
  /** Present for a stay of whole days, which starts at midnight in the plan's zone. */
  wholeDays: wholeDaysSchema.optional(),
});
export type PlanLength = z.infer<typeof lengthSchema>;

/** When each thing falls due. An alarm is removed once it has rung. */
const alarmsSchema = z.object({
  /** Those who have not answered are nudged. */
  nudge: z.number().optional(),
  /** Discord is asked who is still on the server, and which roles they hold. */
  rollCall: z.number().optional(),
  /** The organiser is told if too few are going. */
  headcount: z.number().optional(),
  dayReminder: z.number().optional(),
  hourReminder: z.number().optional(),
  /** An open call for right now ends unless it has filled. */
  givingUp: z.number().optional(),
});
export type Alarms = z.infer<typeof alarmsSchema>;

const sharedFields = {
  length: lengthSchema,
  /** Counts the plan's questions, so that a menu or a button from an earlier one can be told apart. */
  questionsAsked: z.int(),
  lastNudgeAt: z.number().optional(),
};

const fixedSchema = z.object({
  kind: z.literal('fixed'),
  ...sharedFields,
  start: z.number(),
  alarms: alarmsSchema,
});

/** A question for which no time suits enough people. It stays open. */
const shortfallSchema = z.object({
  /** The time that comes nearest, if any suits two people. */
  best: z.object({ start: z.number(), people: z.int(), meetsTerms: z.boolean() }).optional(),
  /** The most people whom the organiser has been told that a time suits. */
  mostTold: z.int().optional(),
  /** From this time on, any guest may go ahead with the best time, if that time meets the needs and `at-least`. */
  guestsDecideAt: z.number(),
  guestsMayDecide: z.boolean(),
  /** The answers have changed since `best` was worked out. */
  isOutdated: z.boolean(),
});

const askingSchema = z.object({
  kind: z.literal('asking'),
  ...sharedFields,
  /** The times asked about, ascending. */
  starts: z.array(z.number()).min(1),
  deadline: z.number(),
  alarms: alarmsSchema.pick({ nudge: true }),
  /** A start that the plan had before. Times at the same hour are preferred. */
  like: z.number().optional(),
  /** `when` named a time of day, so the title says nothing about the hour. */
  namesTime: z.boolean().optional(),
  /** The organiser must be able to come, and counts as free until they pick. In a series they are like any guest. */
  organiserHosts: z.boolean(),
  /** The question was posted by a release which promised that nobody sees what a guest picks. */
  picksAreSecret: z.boolean().optional(),
  shortfall: shortfallSchema.optional(),
});

/** A plan has a set time or a question, and never both. */
export const timingSchema = z.discriminatedUnion('kind', [fixedSchema, askingSchema]);
export type Timing = z.infer<typeof timingSchema>;
export type Fixed = z.infer<typeof fixedSchema>;
export type Asking = z.infer<typeof askingSchema>;
export type Shortfall = z.infer<typeof shortfallSchema>;
