// Somebody who was not invited asks for a seat, and the organiser decides.

import { refusal } from '../../text/refusal.ts';
import type { Change, PlanContext } from '../model/changes.ts';
import type { FixedPlan, Plan } from '../model/plan.ts';
import type { Coming, Guest } from '../model/roster.ts';
import { enrol, mayAnswer, press } from './answers.ts';
import { hasRoomFor } from './being-on.ts';
import { mostSeats } from './guest-list.ts';
import { seatFromQueue, stopCountingReactions } from './seats.ts';
import { guestIn, isOut } from './standings.ts';

/** Each person gets one decision. Someone who took their request back has not had theirs. */
export function mayRequestSeat(plan: Plan, userId: string): boolean {
  const guest = guestIn(plan, userId);
  return !guest || isOut(guest, 'withdrew');
}

/** Someone who may answer anyway is taken to be going. */
export function requestSeat(plan: FixedPlan, userId: string, context: PlanContext): Change[] {
  if (mayAnswer(plan, userId)) return press(plan, userId, 'going', context);
  if (!mayRequestSeat(plan, userId)) throw refusal('rsvp-asked-already');
  const guest = guestIn(plan, userId) ?? enrol(plan, userId, context);
  stopCountingReactions(guest, context.now);
  guest.standing = { kind: 'requesting', answer: 'going' };
  guest.hasTakenPart = true;
  return [{ kind: 'seat-requested', byId: userId }];
}

/** Puts them on the waiting list, from which they get the next free seat. `addSeat` makes one for them at once. */
export function admit(
  plan: FixedPlan,
  userId: string,
  { addSeat }: { addSeat: boolean },
  context: PlanContext,
): Change[] {
  const { roster } = plan;
  const { guest, answer } = requireRequest(plan, userId);
  roster.criteria.without = roster.criteria.without.filter((other) => other !== userId);
  guest.standing = { kind: 'waiting', answer };
  if (hasRoomFor(plan, guest)) return [];
  if (!addSeat) return [{ kind: 'admitted', userId }];
  if (roster.seats >= mostSeats(plan)) throw refusal('manage-most-seats', { most: mostSeats(plan) });
  if (roster.atLeast === roster.seats && answer === 'going') roster.atLeast++;
  roster.seats++;
  roster.keptFilled++;
  return seatFromQueue(plan, guest, context);
}

export function turnDown(plan: Plan, userId: string): Change[] {
  requireRequest(plan, userId).guest.standing = { kind: 'out', why: 'turned-down' };
  return [{ kind: 'turned-down', userId }];
}

function requireRequest(plan: Plan, userId: string): { guest: Guest; answer: Coming | undefined } {
  const guest = guestIn(plan, userId);
  if (guest?.standing.kind !== 'requesting') throw refusal('manage-asker-gone');
  return { guest, answer: guest.standing.answer };
}
