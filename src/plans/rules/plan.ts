import { z } from 'zod';
import { type PlanRequest, type Proposal, requestSchema, timeFrom } from '../../matching/request.ts';
import { HOUR_MS } from '../../runtime/clock.ts';
import type { Interval } from '../../runtime/interval.ts';
import type { RecordType } from '../../store/store.ts';
import { planFromVersion1 } from './migrations.ts';

/** Stands in for an organiser who has been erased. No Discord user has this id. */
export const NOBODY = '0';

export const rsvpSchema = z.enum(['going', 'maybe', 'no']);
export type Rsvp = z.infer<typeof rsvpSchema>;

const guestSchema = z.object({
  userId: z.string(),
  /** A seat, the waiting list, or neither. Those who are out stay on record, so that nobody is asked twice. */
  place: z.enum(['seat', 'queue', 'out']),
  /** False for someone who asked for a seat and has not been let in. */
  invited: z.boolean(),
  /** They asked for a seat. Once let in they count as known to the organiser, like anyone named in `with`. */
  asked: z.boolean().optional(),
  /** Their last button, and when they pressed it. */
  pressed: rsvpSchema.optional(),
  pressedAt: z.number().optional(),
  /** Their ✅ and ❌ on the invitation, oldest first. One stops counting when they press a button after it. */
  reactions: z.array(z.object({ rsvp: rsvpSchema, counts: z.boolean() })),
  /** They have not joined, and have been offered that. */
  offeredJoining: z.boolean().optional(),
  /** When the seat moves on unless they have answered. */
  offerEndsAt: z.number().optional(),
});

/** Saved before a message is posted, so that after a crash it can be looked for and not posted again. */
const attemptSchema = z.object({ at: z.number(), digest: z.string() });

const noticeSchema = z.object({
  /** Unique within the plan. */
  number: z.int(),
  kind: z.enum([
    'offer',
    'seated',
    'unfilled',
    'seat-request',
    'nudge',
    'moved',
    'cancelled',
    'reminder-dm',
    'reminder',
    'round-missed',
  ]),
  /** Who is told. */
  userIds: z.array(z.string()),
  attempt: attemptSchema.optional(),
});

const repeatSchema = z.object({
  every: z.enum(['week', 'month']),
  /** The first round's start and start windows. Later rounds are counted from these, so that they never drift. */
  anchor: z.number(),
  startWindows: requestSchema.shape.when.shape.startWindows,
  /** The regulars, who are tried first in every round whoever came to the last. */
  guestIds: z.array(z.string()),
  /** The round to plan next, and when to do so if that is later than the end of this plan. */
  round: z.int(),
  notBefore: z.number().optional(),
  missed: z.int(),
});

const planSchema = z.object({
  id: z.string(),
  /** What was asked for. The time and the number of seats may have changed since. */
  request: requestSchema,
  start: z.number(),
  seats: z.int(),
  status: z.enum(['active', 'cancelled', 'over']),
  /** The organiser first, then in the order in which they came. That is also the waiting list's order. */
  guests: z.array(guestSchema),
  /** Every seat has been "Going" at some point, so the calendar file is attached. */
  wasConfirmed: z.boolean(),
  /** The calendar file's SEQUENCE. */
  sequence: z.int(),
  /** Rises whenever the invitation would look different. */
  revision: z.int(),
  changedAt: z.number(),
  invitation: z.object({
    /** The request's channel, or the private thread once that exists. */
    channelId: z.string(),
    privateThread: z.boolean(),
    /** Rises each time that the invitation is posted anew. */
    posting: z.int(),
    attempt: attemptSchema.optional(),
    messageId: z.string().optional(),
    /** Absent while it is not known what the message shows. */
    drawnRevision: z.int().optional(),
    /** Why there is no message, where there will be none until the organiser acts. */
    lost: z.enum(['deleted', 'forbidden', 'blocked']).optional(),
  }),
  /** Messages still to be sent, in order. */
  notices: z.array(noticeSchema),
  noticeCount: z.int(),
  remindAt: z.number().optional(),
  /** Set after a search for a replacement found nobody: when to look again. */
  refillAfter: z.number().optional(),
  nudgedAt: z.number().optional(),
  threadId: z.string().optional(),
  /** Present once the organiser wants a scheduled event. `start` and `sequence` are those that Discord has. */
  event: z.object({ id: z.string().optional(), start: z.number().optional(), sequence: z.int() }).optional(),
  repeat: repeatSchema.optional(),
  /** Somebody was erased from it. Discord still lists their reaction, which must not bring them back. */
  hadErasure: z.boolean().optional(),
  /** Those who went have been counted as having met. */
  meetingCounted: z.boolean().optional(),
});

export type Plan = z.infer<typeof planSchema>;
export type Guest = z.infer<typeof guestSchema>;
export type Notice = z.infer<typeof noticeSchema>;
export type Attempt = z.infer<typeof attemptSchema>;
export type Repeat = z.infer<typeof repeatSchema>;

/** By plan id, which is that of the preview that it was sent from. */
export const planRecord: RecordType<Plan> = {
  kind: 'plan',
  version: 2,
  schema: planSchema,
  migrations: { 1: planFromVersion1 },
};

const REMINDER_LEAD_MS = HOUR_MS;

/** An hour before the start, or half-way there when it is less than two hours off. */
export function reminderTime(start: number, now: number): number {
  return Math.max(start - REMINDER_LEAD_MS, Math.round((now + start) / 2));
}

export function newGuest(userId: string, more: Partial<Guest> = {}): Guest {
  return { userId, place: 'seat', invited: true, reactions: [], ...more };
}

export function newPlan(
  id: string,
  request: PlanRequest,
  { guestIds, start, untiedIds }: Pick<Proposal, 'guestIds' | 'start' | 'untiedIds'>,
  { now, privateThread }: { now: number; privateThread: boolean },
): Plan {
  return {
    id,
    // Replacements go out unseen, so they are strangers only where the organiser has accepted some.
    request: { ...request, fill: untiedIds.length > 0 },
    start,
    seats: request.people,
    status: 'active',
    guests: [
      newGuest(request.organiserId, { pressed: 'going' }),
      ...guestIds.map((userId) => newGuest(userId)),
    ],
    wasConfirmed: false,
    sequence: 0,
    revision: 0,
    changedAt: now,
    invitation: { channelId: request.channelId, privateThread, posting: 0 },
    notices: [],
    noticeCount: 0,
    remindAt: reminderTime(start, now),
  };
}

export function timeOf(plan: Plan): Interval {
  return timeFrom(plan.start, plan.request);
}

export function guestIn(plan: Plan, userId: string): Guest | undefined {
  return plan.guests.find((guest) => guest.userId === userId);
}

/** Everyone whom a request names. */
export function namedBy({ organiserId, with: included, without }: PlanRequest): string[] {
  return [organiserId, ...included, ...without].filter((userId) => userId !== NOBODY);
}

/** Everyone whose id the plan holds. */
export function namedIn(plan: Plan): string[] {
  return [
    ...new Set([
      ...namedBy(plan.request),
      ...plan.guests.map((guest) => guest.userId),
      ...(plan.repeat?.guestIds ?? []),
    ]),
  ];
}

/** Queues a message. */
export function announce(plan: Plan, kind: Notice['kind'], userIds: string[]): void {
  plan.notices.push({ number: plan.noticeCount++, kind, userIds });
}
