import { z } from 'zod';
import { needSchema } from '../../matching/needs.ts';

/** Saved before a message is posted, so that after a crash it can be looked for and not posted again. */
const attemptSchema = z.object({ at: z.number(), digest: z.string() });
export type Attempt = z.infer<typeof attemptSchema>;

/** Every message about a plan. `delivery/notice-kinds.ts` says how long each holds. */
export const noticeKindSchema = z.enum([
  // To guests, about their seat.
  'invited',
  'offer',
  'clashing-offer',
  'seated',
  'queued',
  'admitted',
  'removed',
  'turned-down',
  'nudge',
  'day-reminder',
  'reminder',
  'filled',
  // To guests, about the plan.
  'moved',
  'lengthened',
  'new-length',
  'place-changed',
  'asked',
  'time-reopened',
  'times-added',
  'may-go-ahead',
  'settled',
  'cancelled',
  // About groups.
  'groups',
  'your-group',
  'left-over',
  // To the organiser.
  'seat-request',
  'absent',
  'off',
  'unfilled',
  'short',
  'no-time',
  'need-dropped',
  'handed-over',
  // About a series.
  'new-round',
  'round-changed',
  'round-skipped',
  'regular-left',
  'regular-dropped',
  'regular-missing',
  'series-in-doubt',
  'series-paused',
  'series-orphaned',
  'series-handed-over',
  'series-ended',
  // Private.
  'avoided-guest',
  'calendar-clash',
]);
export type NoticeKind = z.infer<typeof noticeKindSchema>;

const noticeSchema = z.object({
  /** Unique within the plan. */
  number: z.int(),
  kind: noticeKindSchema,
  /** Who is told. */
  userIds: z.array(z.string()),
  /** In the plan's channel, by direct message, or after the reader's next command or press. */
  via: z.enum(['channel', 'dm', 'next-use']),
  /** The people whom it is about. */
  aboutIds: z.array(z.string()).optional(),
  /** The time that it is about, where that is not the plan's own. */
  aboutTime: z.number().optional(),
  /** For a round that is skipped: the needed roles that too few regulars hold. */
  shortRoles: z.array(needSchema).optional(),
  /** For a message of groups: which page of them it shows. */
  page: z.int().optional(),
  /** The member who caused the notice. Absent for what the bot does by itself. */
  actorId: z.string().optional(),
  /** Which readers may be pinged, where that had to be decided before its organiser or actor was erased. */
  pingableIds: z.array(z.string()).optional(),
  attempt: attemptSchema.optional(),
});
export type Notice = z.infer<typeof noticeSchema>;

/** A notice in the channel. `userIds` are those for whom it still holds, and it is tidied away once there are none. */
const postedNoticeSchema = noticeSchema.pick({ kind: true, userIds: true, page: true }).extend({
  channelId: z.string(),
  messageId: z.string(),
  /** A digest of the page of groups that it shows. */
  drawnAs: z.string().optional(),
});
export type PostedNotice = z.infer<typeof postedNoticeSchema>;

export const whyLostSchema = z.enum(['deleted', 'forbidden', 'blocked']);
export type WhyLost = z.infer<typeof whyLostSchema>;

const messageSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('unposted'),
    attempt: attemptSchema.optional(),
    /** Who asked for it to be posted again. The pings count as theirs. */
    actorId: z.string().optional(),
  }),
  z.object({
    kind: z.literal('posted'),
    id: z.string(),
    /** Absent while it is not known what the message shows. */
    drawnRevision: z.int().optional(),
    /** It was posted as a question, and lacks the ✅ and ❌ of an invitation. */
    lacksReactions: z.boolean().optional(),
    /** It is in a kind of channel that has no threads. */
    isThreadless: z.boolean().optional(),
  }),
  /** There is no message, and there will be none until the organiser acts. */
  z.object({ kind: z.literal('lost'), why: whyLostSchema }),
]);

/** What Discord shows of a plan, and the messages that have yet to be sent or edited. */
export const deliverySchema = z.object({
  /** The plan's channel, or its private thread once that exists. */
  channelId: z.string(),
  privateThread: z.boolean(),
  /** Those who have been brought into the private thread. */
  admittedIds: z.array(z.string()).optional(),
  /** Rises each time that the invitation is posted anew. */
  posting: z.int(),
  invitation: messageSchema,
  /** Rises whenever the invitation would look different. */
  revision: z.int(),
  /** The calendar file's SEQUENCE. */
  sequence: z.int(),
  changedAt: z.number(),
  /** The plan has been on at some point, so the calendar file is attached. */
  wasOn: z.boolean(),
  /** Messages still to be sent, in order. */
  notices: z.array(noticeSchema),
  noticeCount: z.int(),
  postedNotices: z.array(postedNoticeSchema),
  /** For each guest, the people on their avoid list about whom they have been warned. No warning is repeated. */
  warnedOf: z.record(z.string(), z.array(z.string())).optional(),
  /**
   * The public thread on the invitation. `actorId` started it, so the pings that add guests count against their daily
   * limit.
   */
  thread: z
    .object({
      id: z.string(),
      addedIds: z.array(z.string()),
      actorId: z.string().optional(),
      attempt: attemptSchema.optional(),
    })
    .optional(),
  /** The title that the plan's thread, public or private, was last given. */
  threadName: z.string().optional(),
  /** Present once the organiser wants a scheduled event. Its fields record the event as it stands on Discord. */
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
  /** The guests who have already been shown the offer to join Convene. */
  joiningOfferedIds: z.array(z.string()),
  /** True once the meeting has been added to the closeness counts of those who went. */
  meetingCounted: z.boolean().optional(),
});
export type Delivery = z.infer<typeof deliverySchema>;
