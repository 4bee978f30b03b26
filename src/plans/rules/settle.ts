import type { Avoids } from '../../matching/eligibility.ts';
import { mayJoin } from '../../matching/eligibility.ts';
import { HOUR_MS } from '../../runtime/clock.ts';
import type { Interval } from '../../runtime/interval.ts';
import { pruneNotices } from './notices.ts';
import { holdSeat } from './offers.ts';
import { passTime } from './passing-time.ts';
import type { Guest } from './plan.ts';
import { announce, guestIn, newGuest, type Plan, timeOf } from './plan.ts';
import {
  absentees,
  freeSeats,
  hasPicked,
  hasStaleReaction,
  idsOf,
  invitees,
  isConfirmed,
  isEveryoneGoing,
  listsOf,
  rsvpOf,
  seated,
  seatsToRefill,
  silent,
} from './seating.ts';
import { latestRound } from './series.ts';
import { setAnswerAside } from './times.ts';

const REFILL_RETRY_MS = 6 * HOUR_MS;

/** What the rules need to know beside the plan. */
export interface PlanContext {
  now: number;
  /** The organiser or moderator whose change this is. */
  actorId?: string | undefined;
  avoids: Avoids;
  remindByDm(userId: string): boolean;
  /** Whether someone on the waiting list has accepted another plan at that time. */
  hasOtherPlan(userId: string, time: Interval): boolean;
  /** False for someone who has not joined, on a server that keeps to those who have. */
  mayTakePart(userId: string): boolean;
}

/** Changes the copy of the plan that it is given, and touches nothing else. */
export type Transition<R> = (plan: Plan, context: PlanContext) => R;

/** The next state of a plan: time is caught up, the transition applied, and the rules restored. */
export function advance<R>(
  before: Plan,
  context: PlanContext,
  transition: Transition<R>,
): { plan: Plan; result: R } {
  const plan = structuredClone(before);
  passTime(plan, context.now, context.remindByDm);
  forgetOldAbsences(plan, context.now);
  const firstCaused = plan.noticeCount;
  const result = transition(plan, context);
  settle(plan, before, context);
  for (const notice of plan.notices) if (notice.number >= firstCaused) notice.actorId ??= context.actorId;
  return { plan, result };
}

function settle(plan: Plan, before: Plan, context: PlanContext): void {
  if (plan.status === 'active') {
    seatFromQueue(plan, before, context);
    tellOfAbsences(plan, context.now);
    plan.keptFilled = Math.min(plan.seats, Math.max(plan.keptFilled, seated(plan).length));
  }
  if (isConfirmed(plan)) plan.isShort = undefined;
  for (const guest of plan.guests) {
    if (guest.place !== 'seat' || rsvpOf(guest) || plan.status !== 'active') guest.offerEndsAt = undefined;
    if (rsvpOf(guest) && guest.place === 'seat') guest.wasOffered = undefined;
    if (rsvpOf(guest) || hasPicked(plan, guest)) guest.hasTakenPart = true;
  }
  // Nothing is kept of someone who looked in on an open call and took their answer back.
  if (plan.request.open) plan.guests = plan.guests.filter((guest) => !hasLeftNoAnswer(guest));
  // A different group may have a replacement that the last one lacked.
  if (
    idsOf(seated(plan)).some((id) => guestIn(before, id)?.place !== 'seat') ||
    seatsToRefill(plan) !== seatsToRefill(before)
  ) {
    plan.refillAfter = undefined;
  }
  plan.wasConfirmed ||= isConfirmed(plan);
  pruneNotices(plan, context.now);

  if (calendarEntry(plan) !== calendarEntry(before)) plan.sequence++;
  if (appearance(plan) !== appearance(before)) {
    plan.revision++;
    plan.changedAt = context.now;
  }
}

/** A guest who declines again this soon is changing their mind, and the organiser does not hear of it again. */
const SAME_ABSENCE_MS = 12 * HOUR_MS;

function forgetOldAbsences(plan: Plan, now: number): void {
  for (const guest of seated(plan)) {
    if (now - (guest.absenceToldAt ?? now) >= SAME_ABSENCE_MS) guest.absenceToldAt = undefined;
  }
}

/** The organiser hears once of each named guest who declines. */
function tellOfAbsences(plan: Plan, now: number): void {
  for (const guest of seated(plan)) guest.absence = undefined;
  const untold = absentees(plan).filter(({ absenceToldAt }) => absenceToldAt === undefined);
  for (const guest of untold) guest.absenceToldAt = now;
  if (untold.length > 0 && !plan.notices.some(({ kind }) => kind === 'absent'))
    announce(plan, 'absent', [plan.request.organiserId], untold.at(-1)?.userId);
}

/** Someone who was removed stays on record, to be told. */
function hasLeftNoAnswer(guest: Guest): boolean {
  return (
    guest.asked === true &&
    guest.invited &&
    guest.place === 'out' &&
    !rsvpOf(guest) &&
    guest.reactions.length === 0
  );
}

/** Offers free seats to replacements, leaving out any who have become unsuitable since they were found. */
export function offerSeats(plan: Plan, userIds: readonly string[], context: PlanContext): void {
  const offered: string[] = [];
  for (const userId of userIds) {
    const fits = mayJoin(idsOf(invitees(plan)), userId, plan.request, context.avoids);
    if (freeSeats(plan) === 0 || guestIn(plan, userId) || !fits) continue;
    const guest = newGuest(userId);
    holdSeat(plan, guest, context.now);
    plan.guests.push(guest);
    offered.push(userId);
  }
  announce(plan, 'offer', offered);
}

/** Nobody fits the free seats. The organiser is told once, and the search is repeated now and then. */
export function leaveUnfilled(plan: Plan, now: number): void {
  const gone = invitees(plan).filter(({ place }) => place === 'out');
  // A guest who keeps changing their mind is news only once.
  const untold = gone.filter(({ emptySeatTold }) => !emptySeatTold);
  const decliner = untold.findLast((guest) => rsvpOf(guest) === 'no');
  if (plan.refillAfter === undefined && (gone.length === 0 || untold.length > 0))
    announce(plan, 'unfilled', [plan.request.organiserId], decliner?.userId);
  for (const guest of gone) guest.emptySeatTold = true;
  plan.refillAfter = now + REFILL_RETRY_MS;
}

function seatFromQueue(plan: Plan, before: Plan, context: PlanContext): void {
  // A named guest who comes back takes the seat that was held for them.
  const wasHeldFor = (guest: Guest): number => Number(idsOf(absentees(before)).includes(guest.userId));
  for (const guest of plan.guests.toSorted((a, b) => wasHeldFor(b) - wasHeldFor(a))) {
    if (guest.place !== 'queue' || !guest.invited || freeSeats(plan) === 0) continue;
    guest.place = 'seat';
    // Someone who walks straight into a free seat sees that for themselves.
    if (guestIn(before, guest.userId)?.place !== 'queue') continue;
    const hasClash = context.hasOtherPlan(guest.userId, timeOf(plan));
    // They wanted the seat before they accepted the other plan, so the choice between the two is theirs.
    if (hasClash) setAnswerAside(guest, context.now);
    if (rsvpOf(guest)) announce(plan, 'seated', [guest.userId]);
    else {
      holdSeat(plan, guest, context.now);
      announce(plan, hasClash ? 'clashing-offer' : 'offer', [guest.userId]);
    }
  }
}

function calendarEntry(plan: Plan): string {
  return JSON.stringify([
    timeOf(plan),
    [plan.request.what, plan.request.where, plan.request.whereChannel?.id, plan.request.note],
    plan.status === 'cancelled',
    plan.question?.round,
    isConfirmed(plan),
  ]);
}

function appearance(plan: Plan): string {
  const { request, status, sequence, threadId } = plan;
  return JSON.stringify([
    listsOf(plan),
    plan.seats,
    plan.atLeast,
    freeSeats(plan),
    isEveryoneGoing(plan),
    plan.question && [plan.question.round, plan.question.stuck !== undefined, idsOf(silent(plan))],
    request.organiserId,
    status,
    sequence,
    threadId,
    latestRound(plan)?.every,
    hasStaleReaction(plan),
  ]);
}
