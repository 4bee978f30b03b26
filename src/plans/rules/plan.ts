import { z } from 'zod';
import {
  fewestOf,
  type PlanRequest,
  type Proposal,
  requestSchema,
  timeFrom,
} from '../../matching/request.ts';
import { timeAnswerSchema } from '../../matching/time-fit.ts';
import { DAY_MS, HOUR_MS } from '../../runtime/clock.ts';
import type { Interval } from '../../runtime/interval.ts';
import type { RecordType } from '../../store/store.ts';
import { outsideTheNight } from '../../time/night.ts';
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
  /** What they have said of other times. None that they ruled out is proposed to them again. */
  times: z.array(timeAnswerSchema).optional(),
  /** The round of the question that they last answered. */
  answeredRound: z.int().optional(),
  /** The other times that they were shown on declining. */
  shownInstead: z.array(z.number()).optional(),
  /** For someone named who is out: what the organiser decided. Until then their seat is held. */
  absence: z.enum(['replace', 'go-on']).optional(),
  /** When the organiser was told that they cannot make the plan's present time. */
  absenceToldAt: z.number().optional(),
  /** The organiser has heard that nobody could be found for the seat that they left. */
  emptySeatTold: z.boolean().optional(),
  /** They have answered at some point, whether or not that answer still stands. */
  hasTakenPart: z.boolean().optional(),
  nudged: z.boolean().optional(),
  /** Their seat was offered with a deadline, and they have not answered since. */
  wasOffered: z.boolean().optional(),
  /** A regular who was not asked to this round, because they are not free. */
  isExcused: z.boolean().optional(),
  /** They left the series during this round. */
  hasLeftSeries: z.boolean().optional(),
  /** They have been added to the plan's thread. */
  inThread: z.boolean().optional(),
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
    'absent',
    'short',
    'asked',
    'settled',
    'no-time',
    'invited',
    'removed',
    'lengthened',
    'handed-over',
    'clashing-offer',
    'round-changed',
    'queued',
    'series-deserted',
    'series-handed-over',
  ]),
  /** Who is told. */
  userIds: z.array(z.string()),
  /** Whose act it tells of. Absent for what the bot does by itself. */
  actorId: z.string().optional(),
  /** Which of them may be pinged, where that had to be decided before the organiser was erased. */
  pingableIds: z.array(z.string()).optional(),
  attempt: attemptSchema.optional(),
});

/** A posted notice with buttons. They are taken off once `userIds`, those for whom it still holds, is empty. */
const openNoticeSchema = noticeSchema
  .pick({ kind: true, userIds: true })
  .extend({ channelId: z.string(), messageId: z.string() });

const questionSchema = z.object({
  /** Counts the plan's questions, so that an answer to an earlier one can be told apart. */
  round: z.int(),
  /** The times asked about, ascending. */
  starts: z.array(z.number()),
  deadline: z.number(),
  /** The start that the plan had before, whose hour is preferred. */
  like: z.number().optional(),
  /** How many a time must suit, the organiser included. */
  fewest: z.int(),
  /** The answers have changed since they were last searched for a time. */
  isUnsearched: z.boolean(),
  /** No time suited enough people, and the organiser has been told. `best` is the time that came nearest. */
  stuck: z.object({ best: z.object({ start: z.number(), people: z.int() }).optional() }).optional(),
});

export const ruleSchema = z.enum(['week', 'fortnight', 'month']);

/** What a round knows of its series. */
const roundSchema = z.object({
  seriesId: z.string(),
  every: ruleSchema,
  organiserId: z.string(),
  /** The series goes on from this plan. Once the next round is made, this is that one's to carry. */
  isLatest: z.boolean(),
  /** When to plan the next round, if that is later than the end of this one. */
  nextAt: z.number().optional(),
  /** The organiser has changed this round, and has moved it. The series follows only if they say so. */
  changed: z.boolean().optional(),
  moved: z.boolean().optional(),
  /** Who came to it has been added to the series' record. */
  tallied: z.boolean().optional(),
  /** A series of version 1 lived in its latest plan. It gets a record of its own when it is next changed. */
  unsaved: z
    .object({ anchor: z.number(), round: z.int(), missed: z.int(), regularIds: z.array(z.string()) })
    .optional(),
});

const planSchema = z.object({
  id: z.string(),
  /** What was asked for. The time and the number of seats may have changed since. */
  request: requestSchema,
  /** It means nothing while there is a `question`. */
  start: z.number(),
  seats: z.int(),
  /** The plan is on once this many are going. */
  atLeast: z.int(),
  /** How many seats the bot keeps filled by finding replacements. Any others stay open. */
  keptFilled: z.int(),
  status: z.enum(['asking', 'active', 'cancelled', 'over']),
  /** Present until a time is settled, and so also on a plan that ended without one. */
  question: questionSchema.optional(),
  questionCount: z.int().default(0),
  /** The organiser first, then in the order in which they came. That is also the waiting list's order. */
  guests: z.array(guestSchema),
  /** It has been on at some point, so the calendar file is attached. */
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
    /** The message was posted as a question, and lacks the ✅ and ❌ of an invitation. */
    lacksReactions: z.boolean().optional(),
    /** The message is in a kind of channel that has no threads. */
    isThreadless: z.boolean().optional(),
    /** Why there is no message, where there will be none until the organiser acts. */
    lost: z.enum(['deleted', 'forbidden', 'blocked']).optional(),
  }),
  /** Messages still to be sent, in order. */
  notices: z.array(noticeSchema),
  noticeCount: z.int(),
  openNotices: z.array(openNoticeSchema).default([]),
  remindAt: z.number().optional(),
  /** When to nudge those who are silent, and when to tell the organiser if too few are going. */
  nudgeAt: z.number().optional(),
  headcountAt: z.number().optional(),
  /** Too few were going at that headcount, and the organiser has yet to decide. */
  isShort: z.boolean().optional(),
  /** Set after a search for a replacement found nobody: when to look again. */
  refillAfter: z.number().optional(),
  nudgedAt: z.number().optional(),
  threadId: z.string().optional(),
  /** Who asked for the second posting, or the thread, that has yet to notify the guests. */
  actorId: z.string().optional(),
  /** Present once the organiser wants a scheduled event. Its fields are those that Discord has. */
  event: z
    .object({
      id: z.string().optional(),
      start: z.number().optional(),
      sequence: z.int(),
      /** The voice channel that it is held in. Such an event has to be started. */
      channelId: z.string().optional(),
      started: z.boolean().optional(),
    })
    .optional(),
  round: roundSchema.optional(),
  /** Somebody was erased from it. Discord still lists their reaction, which must not bring them back. */
  hadErasure: z.boolean().optional(),
  /** Those who went have been counted as having met. */
  meetingCounted: z.boolean().optional(),
});

export type Plan = z.infer<typeof planSchema>;
export type Guest = z.infer<typeof guestSchema>;
export type Notice = z.infer<typeof noticeSchema>;
export type Attempt = z.infer<typeof attemptSchema>;
export type Question = z.infer<typeof questionSchema>;
export type Round = z.infer<typeof roundSchema>;
export type Rule = z.infer<typeof ruleSchema>;

/** By plan id, which is that of the preview that it was sent from. */
export const planRecord: RecordType<Plan> = {
  kind: 'plan',
  version: 2,
  schema: planSchema,
  migrations: { 1: planFromVersion1 },
};

const REMINDER_LEAD_MS = HOUR_MS;
const LONGEST_SILENCE_MS = DAY_MS;
const TIME_TO_MEND_MS = DAY_MS;

/** What falls due before a plan that starts at `start`. With little notice, each comes at a share of what there is. */
export function alarmsFor(
  start: number,
  now: number,
  zone: string,
): Pick<Plan, 'nudgeAt' | 'headcountAt' | 'remindAt'> {
  const noticeMs = start - now;
  const share = (longestMs: number, part: number): number => Math.round(Math.min(longestMs, noticeMs * part));
  const remindAt = start - share(REMINDER_LEAD_MS, 1 / 2);
  const headcountAt = outsideTheNight(start - share(TIME_TO_MEND_MS, 1 / 4), zone, [
    now + noticeMs / 2,
    remindAt,
  ]);
  return {
    nudgeAt: outsideTheNight(now + share(LONGEST_SILENCE_MS, 1 / 2), zone, [now + noticeMs / 8, headcountAt]),
    headcountAt,
    remindAt,
  };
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
    atLeast: fewestOf(request),
    keptFilled: Math.min(request.people, guestIds.length + 1),
    status: 'active',
    questionCount: 0,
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
    openNotices: [],
    ...alarmsFor(start, now, request.zone),
  };
}

export function timeOf(plan: Plan): Interval {
  return timeFrom(plan.start, plan.request);
}

/** It has been neither cancelled nor overtaken by time, whether or not its own time is settled. */
export function isLive({ status }: Plan): boolean {
  return status === 'active' || status === 'asking';
}

/** When it will be over at the latest. */
export function endOf(plan: Plan): number {
  return plan.question?.starts.at(-1) ?? timeOf(plan)[1];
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
      ...[plan, ...plan.notices].flatMap(({ actorId }) => actorId ?? []),
      ...(plan.round ? [plan.round.organiserId, ...(plan.round.unsaved?.regularIds ?? [])] : []),
    ]),
  ];
}

/** Queues a message. */
export function announce(plan: Plan, kind: Notice['kind'], userIds: string[], actorId?: string): void {
  plan.notices.push({ number: plan.noticeCount++, kind, userIds, actorId });
}

/** Notes that the organiser has made this round differ from its series. */
export function markChanged({ round }: Plan): void {
  if (round) round.changed = true;
}
