import { HOUR_MS, MINUTE_MS } from '../../runtime/clock.ts';
import type { Guest } from './plan.ts';
import { announce, guestIn, type Notice, newGuest, type Plan, timeOf } from './plan.ts';
import { askers, idsOf, isConfirmed, isGoing, listsOf, rsvpOf, seated, vacancies } from './seating.ts';

const LONGEST_OFFER_MS = 24 * HOUR_MS;
const SHORTEST_OFFER_MS = 15 * MINUTE_MS;
const REFILL_RETRY_MS = 6 * HOUR_MS;

/** What the rules need to know beside the plan. */
export interface PlanContext {
  now: number;
  /** False if either avoids the other. */
  mayMeet(a: string, b: string): boolean;
  remindByDm(userId: string): boolean;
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
  passTime(plan, context);
  const result = transition(plan, context);
  settle(plan, before, context);
  return { plan, result };
}

/** Applies whatever the passing of time has brought: the end, lapsed offers and the reminder. */
function passTime(plan: Plan, { now, remindByDm }: PlanContext): void {
  if (plan.status === 'active' && now >= timeOf(plan)[1]) plan.status = 'over';
  if (plan.status !== 'active') return;
  for (const guest of seated(plan)) {
    if (guest.offerEndsAt !== undefined && now >= guest.offerEndsAt && !rsvpOf(guest)) guest.place = 'out';
  }
  if (plan.remindAt !== undefined && now >= plan.remindAt) {
    plan.remindAt = undefined;
    const { going } = listsOf(plan);
    for (const userId of going.filter(remindByDm)) announce(plan, 'reminder-dm', [userId]);
    announce(
      plan,
      'reminder',
      going.filter((userId) => !remindByDm(userId)),
    );
  }
}

function settle(plan: Plan, before: Plan, context: PlanContext): void {
  if (plan.status === 'active') seatFromQueue(plan, before, context);
  for (const guest of plan.guests) {
    if (guest.place !== 'seat' || rsvpOf(guest) || plan.status !== 'active') guest.offerEndsAt = undefined;
  }
  // Nothing is kept of someone who looked in on an open call and took their answer back.
  if (plan.request.open) plan.guests = plan.guests.filter((guest) => !hasLeftNoAnswer(guest));
  // A different group may have a replacement that the last one lacked.
  if (
    idsOf(seated(plan)).some((id) => guestIn(before, id)?.place !== 'seat') ||
    vacancies(plan) !== vacancies(before)
  ) {
    plan.refillAfter = undefined;
  }
  plan.wasConfirmed ||= isConfirmed(plan);
  plan.notices = plan.notices
    .map((notice) => ({
      ...notice,
      userIds: notice.userIds.filter((userId) => stillApplies(plan, notice, userId, context.now)),
    }))
    .filter((notice) => notice.userIds.length > 0);

  if (calendarEntry(plan) !== calendarEntry(before)) plan.sequence++;
  if (appearance(plan) !== appearance(before)) {
    plan.revision++;
    plan.changedAt = context.now;
  }
}

function hasLeftNoAnswer(guest: Guest): boolean {
  return guest.asked === true && guest.place === 'out' && !rsvpOf(guest) && guest.reactions.length === 0;
}

/** Offers free seats to replacements, leaving out any who have become unsuitable since they were found. */
export function offerSeats(plan: Plan, userIds: readonly string[], context: PlanContext): void {
  const offered: string[] = [];
  for (const userId of userIds) {
    if (vacancies(plan) === 0 || guestIn(plan, userId) || !fitsIn(plan, userId, context)) continue;
    plan.guests.push(newGuest(userId, { offerEndsAt: offerEnd(plan, context.now) }));
    offered.push(userId);
  }
  announce(plan, 'offer', offered);
}

/** Nobody fits the free seats. The organiser is told once, and the search is repeated now and then. */
export function leaveUnfilled(plan: Plan, now: number): void {
  if (plan.refillAfter === undefined) announce(plan, 'unfilled', [plan.request.organiserId]);
  plan.refillAfter = now + REFILL_RETRY_MS;
}

function seatFromQueue(plan: Plan, before: Plan, context: PlanContext): void {
  for (const guest of plan.guests) {
    if (guest.place !== 'queue' || !guest.invited) continue;
    if (vacancies(plan) <= 0 || !fitsIn(plan, guest.userId, context)) continue;
    guest.place = 'seat';
    // Someone who walks straight into a free seat sees that for themselves.
    if (guestIn(before, guest.userId)?.place !== 'queue') continue;
    const answered = rsvpOf(guest) !== undefined;
    if (!answered) guest.offerEndsAt = offerEnd(plan, context.now);
    announce(plan, answered ? 'seated' : 'offer', [guest.userId]);
  }
}

export function fitsIn(plan: Plan, userId: string, { mayMeet }: PlanContext): boolean {
  return seated(plan).every((guest) => mayMeet(guest.userId, userId));
}

/** Half of the time that is left, so that the next person has some too. */
function offerEnd(plan: Plan, now: number): number {
  return now + Math.round(Math.min(LONGEST_OFFER_MS, Math.max(SHORTEST_OFFER_MS, (plan.start - now) / 2)));
}

/** A message that was held up may have been overtaken by events. */
function stillApplies(plan: Plan, { kind }: Notice, userId: string, now: number): boolean {
  const guest = guestIn(plan, userId);
  if (!guest) return false;
  if (kind === 'round-missed') return true;
  if (kind === 'cancelled') return now < timeOf(plan)[1];
  if (plan.status !== 'active') return false;
  switch (kind) {
    case 'offer':
    case 'nudge':
      return guest.place === 'seat' && !rsvpOf(guest);
    case 'seated':
    case 'moved':
      return guest.place === 'seat';
    case 'reminder':
    case 'reminder-dm':
      return isGoing(guest) && plan.remindAt === undefined;
    case 'unfilled':
      return plan.refillAfter !== undefined;
    case 'seat-request':
      return askers(plan).length > 0;
  }
}

function calendarEntry(plan: Plan): string {
  return JSON.stringify([timeOf(plan), plan.status === 'cancelled', plan.wasConfirmed && isConfirmed(plan)]);
}

function appearance(plan: Plan): string {
  const { request, status, sequence, threadId, event, repeat } = plan;
  return JSON.stringify([
    listsOf(plan),
    plan.seats,
    request.organiserId,
    status,
    sequence,
    threadId,
    event?.id,
    repeat?.every,
  ]);
}
