// The plan as version 0.2.0 stored it: one flat record, in which flags stood for what the standings now say.

import { z } from 'zod';
import { requestSchema } from '../../matching/request.ts';
import { timeAnswerSchema } from '../../matching/time-fit.ts';
import { repetitionSchema } from '../../phrases/when/repetition.ts';
import { whyLostSchema } from '../model/delivery.ts';
import { rsvpSchema } from '../model/roster.ts';

const attemptSchema = z.object({ at: z.number(), digest: z.string() }).optional();

const guestSchema = z.object({
  userId: z.string(),
  place: z.enum(['seat', 'queue', 'out']),
  invited: z.boolean(),
  asked: z.boolean().optional(),
  pressed: rsvpSchema.optional(),
  pressedAt: z.number().optional(),
  reactions: z.array(z.object({ rsvp: rsvpSchema, counts: z.boolean() })),
  times: z.array(timeAnswerSchema).optional(),
  answeredRound: z.int().optional(),
  shownInstead: z.array(z.number()).optional(),
  absence: z.enum(['replace', 'go-on']).optional(),
  hasTakenPart: z.boolean().optional(),
  nudged: z.boolean().optional(),
  wasOffered: z.boolean().optional(),
  isExcused: z.boolean().optional(),
  hasLeftSeries: z.boolean().optional(),
  inThread: z.boolean().optional(),
  offeredJoining: z.boolean().optional(),
  offerEndsAt: z.number().optional(),
});
export type OldGuest = z.infer<typeof guestSchema>;

export const planOfVersion2Schema = z.object({
  id: z.string(),
  request: requestSchema,
  start: z.number(),
  seats: z.int(),
  atLeast: z.int(),
  keptFilled: z.int(),
  status: z.enum(['asking', 'active', 'cancelled', 'over']),
  question: z
    .object({
      round: z.int(),
      starts: z.array(z.number()),
      deadline: z.number(),
      like: z.number().optional(),
      isUnsearched: z.boolean(),
      stuck: z.object({ best: z.object({ start: z.number(), people: z.int() }).optional() }).optional(),
    })
    .optional(),
  questionCount: z.int().default(0),
  guests: z.array(guestSchema),
  wasConfirmed: z.boolean(),
  sequence: z.int(),
  revision: z.int(),
  changedAt: z.number(),
  invitation: z.object({
    channelId: z.string(),
    privateThread: z.boolean(),
    posting: z.int(),
    attempt: attemptSchema,
    messageId: z.string().optional(),
    drawnRevision: z.int().optional(),
    lacksReactions: z.boolean().optional(),
    isThreadless: z.boolean().optional(),
    lost: whyLostSchema.optional(),
  }),
  notices: z.array(z.looseObject({ kind: z.string() })),
  noticeCount: z.int(),
  openNotices: z.array(z.unknown()).default([]),
  remindAt: z.number().optional(),
  nudgeAt: z.number().optional(),
  headcountAt: z.number().optional(),
  isShort: z.boolean().optional(),
  refillAfter: z.number().optional(),
  nudgedAt: z.number().optional(),
  threadId: z.string().optional(),
  actorId: z.string().optional(),
  event: z.unknown().optional(),
  round: z
    .object({
      seriesId: z.string(),
      every: repetitionSchema.shape.every,
      organiserId: z.string(),
      isLatest: z.boolean(),
      nextAt: z.number().optional(),
      changed: z.boolean().optional(),
      moved: z.boolean().optional(),
      tallied: z.boolean().optional(),
      unsaved: z
        .object({ anchor: z.number(), round: z.int(), missed: z.int(), regularIds: z.array(z.string()) })
        .optional(),
    })
    .optional(),
  hadErasure: z.boolean().optional(),
  meetingCounted: z.boolean().optional(),
});
export type OldPlan = z.infer<typeof planOfVersion2Schema>;
