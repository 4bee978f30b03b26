import { z } from 'zod';
import { needSchema } from '../../matching/needs.ts';
import { requestSchema } from '../../matching/request.ts';
import { timeAnswerSchema } from '../../matching/time-fit.ts';
import { groupingSchema, splitTermsSchema } from './groups.ts';

export const rsvpSchema = z.enum(['going', 'maybe', 'no']);
export type Rsvp = z.infer<typeof rsvpSchema>;

const comingSchema = rsvpSchema.exclude(['no']);
/** An answer that asks for a seat. */
export type Coming = z.infer<typeof comingSchema>;

const seatedSchema = z.object({
  kind: z.literal('seated'),
  answer: comingSchema.optional(),
  /** They had accepted before the plan's time changed, and have not answered since. */
  hadAccepted: z.boolean().optional(),
});
/** The seat is theirs until the deadline, and then goes to the next person. */
const offeredSchema = z.object({ kind: z.literal('offered'), until: z.number() });

const outSchema = z.object({
  kind: z.literal('out'),
  why: z.enum([
    'declined',
    /** They answered the question, and it was settled on a time that they did not pick. */
    'not-picked',
    /** They did not answer in time, and lost the seat. */
    'lapsed',
    /** They are welcome, but were given no seat. */
    'no-room',
    /** A regular who was not invited to this round, because they are not free. */
    'excused',
    'removed',
    'turned-down',
    /** They took back their request for a seat. */
    'withdrew',
  ]),
});
export type WhyOut = z.infer<typeof outSchema>['why'];

const standingSchema = z.discriminatedUnion('kind', [
  seatedSchema,
  offeredSchema,
  /** They reacted with ❌, which is easily done by mistake. The seat is kept until `until`. */
  z.object({
    kind: z.literal('leaving'),
    until: z.number(),
    from: z.discriminatedUnion('kind', [seatedSchema, offeredSchema]),
  }),
  /** A named guest who declined. Their seat stays empty until the organiser decides. */
  z.object({ kind: z.literal('held') }),
  /** They are asked which times work. Seats are given out when the question is settled. */
  z.object({
    kind: z.literal('asked'),
    pickedAt: z.number().optional(),
    /** They have said that they have finished picking. */
    isDone: z.boolean().optional(),
    /** They had only been offered a seat, so if they stay silent it is only offered again. */
    wasOffered: z.boolean().optional(),
    hadAccepted: seatedSchema.shape.hadAccepted,
  }),
  /** On the waiting list. Without an answer, as after a move, a seat is offered to them rather than given. */
  z.object({ kind: z.literal('waiting'), answer: comingSchema.optional() }),
  /** They asked for a seat, and the organiser has yet to decide. */
  z.object({ kind: z.literal('requesting'), answer: comingSchema.optional() }),
  outSchema,
]);
export type Standing = z.infer<typeof standingSchema>;

const guestSchema = z.object({
  userId: z.string(),
  /** The organiser named them, the bot chose them, or they signed up or asked for a seat. */
  origin: z.enum(['named', 'chosen', 'came-forward']),
  standing: standingSchema,
  /** Which of the needed roles they held when Discord was last asked. */
  roleIds: z.array(z.string()).optional(),
  /** Their ✅ and ❌ on the invitation, oldest first. One stops counting when they press a button after it. */
  reactions: z.array(z.object({ rsvp: rsvpSchema, counts: z.boolean() })).optional(),
  /** The answer that they go back to when they take back every reaction that counts. */
  answerBeforeReacting: rsvpSchema.optional(),
  /** When they last pressed a button, or had their answer set aside. An earlier reaction does not count. */
  pressedAt: z.number().optional(),
  /** The guest's answers about times. A time that they ruled out is not proposed to them again. */
  times: z.array(timeAnswerSchema).optional(),
  /** What they picked in the last round of the series in which they picked anything. */
  lastPicks: z.array(timeAnswerSchema).optional(),
  /** The other times that they were shown on declining. */
  shownInstead: z.array(z.number()).optional(),
  /** They have answered at some point, whether or not that answer still stands. */
  hasTakenPart: z.boolean().optional(),
  hasLeftSeries: z.boolean().optional(),
  /** Whom they have asked to sit with, if the plan is split into groups. */
  sitWithIds: z.array(z.string()).optional(),
});
export type Guest = z.infer<typeof guestSchema>;

/** How the organiser wanted guests to be chosen. The search for a replacement uses the same criteria. */
const criteriaSchema = requestSchema.pick({
  atLeast: true,
  namedOnly: true,
  without: true,
  roleId: true,
  reach: true,
  strangers: true,
  fill: true,
  mix: true,
});

/** The part of a roster that every round of a series starts from. */
export const termsSchema = z.object({
  seats: z.int(),
  /** The plan is on once this many are going, and they meet the needs. */
  atLeast: z.int(),
  needs: z.array(needSchema),
  /** How many seats the bot keeps filled by finding replacements. Any others stay open. */
  keptFilled: z.int(),
  /** An open call: nobody is chosen, and the seats go to whoever answers first. */
  isOpen: z.boolean(),
  criteria: criteriaSchema,
  /** Present if the bot is to split people into groups by itself. */
  autoSplit: splitTermsSchema.optional(),
});
export type Terms = z.infer<typeof termsSchema>;

export const rosterSchema = termsSchema.extend({
  /** In the order in which they came, which is also that of the waiting list. Those who are out stay on record. */
  guests: z.array(guestSchema),
  /** The groups that have been posted. */
  grouping: groupingSchema.optional(),
  /** The groups that the organiser last looked at. */
  draftGrouping: groupingSchema.extend({ number: z.int() }).optional(),
  /** The needs from before the plan went ahead without some of them. A series that starts from it keeps these. */
  needsAsTyped: z.array(needSchema).optional(),
  /** Too few were going at the headcount, and the organiser has yet to decide. */
  isShort: z.boolean().optional(),
  /** When to look for a replacement again, after a search that found nobody. */
  refillAfter: z.number().optional(),
  /** Somebody was erased. Discord still lists their reaction, which must not bring them back. */
  hadErasure: z.boolean().optional(),
});
export type Roster = z.infer<typeof rosterSchema>;
