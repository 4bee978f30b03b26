// What a guest's answer does to their standing.

import type { Refusal } from '../../text/refusal.ts';
import { refusal } from '../../text/refusal.ts';
import type { Change, PlanContext } from '../model/changes.ts';
import type { FixedPlan, Plan } from '../model/plan.ts';
import { hasTime } from '../model/plan.ts';
import type { Guest, Rsvp } from '../model/roster.ts';
import { hasRoomFor } from './being-on.ts';
import { noteRolesOf } from './roles.ts';
import { isUnwelcome, leaveSeatOpen, stopCountingReactions, stopWaitingForOpenSeats } from './seats.ts';
import { guestIn, guestsWho, isInvited, isSilent, party } from './standings.ts';

const LONGEST_WAITING_LIST = 25;
/** Bounds a plan's record, which keeps everyone who has come forward. */
const MOST_WITHOUT_A_SEAT = 200;

/** Whether somebody can answer without asking the organiser first. */
export function mayAnswer(plan: Plan, userId: string): boolean {
  const guest = guestIn(plan, userId);
  return guest ? isInvited(guest) || guest.standing.kind === 'requesting' : plan.roster.isOpen;
}

/** A press of **Going**, **Maybe** or **Can't make it**. */
export function press(plan: FixedPlan, userId: string, rsvp: Rsvp, context: PlanContext): Change[] {
  if (!mayAnswer(plan, userId)) throw refusal('rsvp-no-seat');
  const guest = guestIn(plan, userId) ?? enrol(plan, userId, context);
  const obstacle = rsvp !== 'no' && obstacleToReturning(plan, guest, context);
  if (obstacle) throw obstacle;
  stopCountingReactions(guest, context.now);
  return applyAnswer(plan, guest, rsvp);
}

/** Why somebody new cannot be put on the roster. */
export function obstacleToEnrolling(plan: Plan, userId: string, context: PlanContext): Refusal | undefined {
  const { details, roster } = plan;
  if (!context.mayTakePart(userId)) return refusal('refused-not-joined');
  if (roster.isOpen) {
    if (roster.criteria.without.includes(userId) || context.avoids(details.organiserId, userId))
      return refusal('rsvp-no-seat');
    const lackOfRole = obstacleOfRole(plan, context.rolesOf(userId) ?? []);
    if (lackOfRole) return lackOfRole;
  }
  const hasRoom = roster.isOpen && hasRoomFor(plan, { userId, roleIds: context.rolesOf(userId) });
  const isListFull = guestsWho(plan, 'waiting', 'requesting').length >= LONGEST_WAITING_LIST;
  const isRecordFull = roster.guests.length >= roster.seats + MOST_WITHOUT_A_SEAT;
  // A question gives out no seats until it is settled, so it has no waiting list to fill.
  const mustWait = hasTime(plan) && !hasRoom;
  return isRecordFull || (mustWait && isListFull) ? refusal('rsvp-queue-full') : undefined;
}

/** Why somebody who has dropped out of an open call cannot sign up again. */
export function obstacleToReturning(plan: Plan, guest: Guest, context: PlanContext): Refusal | undefined {
  if (!plan.roster.isOpen || guest.origin !== 'came-forward' || guest.standing.kind !== 'out')
    return undefined;
  if (isUnwelcome(plan, guest, context)) return refusal('rsvp-no-seat');
  // In a direct message their roles are not known, and they had the role when they signed up.
  const roleIds = context.rolesOf(guest.userId);
  return roleIds && obstacleOfRole(plan, roleIds);
}

function obstacleOfRole({ roster, details }: Plan, heldIds: readonly string[]): Refusal | undefined {
  const { roleId } = roster.criteria;
  // The @everyone role has the server's id, and is in nobody's list.
  const lacksIt = roleId && roleId !== details.guildId && !heldIds.includes(roleId);
  return lacksIt ? refusal('rsvp-needs-role', { roleId }) : undefined;
}

/** Puts somebody new on the roster, with no seat yet. */
export function enrol(plan: Plan, userId: string, context: PlanContext): Guest {
  const obstacle = obstacleToEnrolling(plan, userId, context);
  if (obstacle) throw obstacle;
  const guest: Guest = { userId, origin: 'came-forward', standing: { kind: 'out', why: 'no-room' } };
  noteRolesOf(plan, guest, context);
  plan.roster.guests.push(guest);
  return guest;
}

/** Moves a guest to where their answer puts them. `undefined` is an answer taken back. */
export function applyAnswer(plan: FixedPlan, guest: Guest, rsvp: Rsvp | undefined): Change[] {
  if (rsvp) guest.hasTakenPart = true;
  if (rsvp === 'no') return decline(plan, guest);
  const { standing } = guest;
  if (!rsvp && guest.origin === 'came-forward' && plan.roster.isOpen) {
    // Nothing is kept of someone who looked in on an open call and took their answer back.
    plan.roster.guests = plan.roster.guests.filter((other) => other !== guest);
    return [{ kind: 'stepped-back', byId: guest.userId }];
  }
  if (standing.kind === 'waiting' || standing.kind === 'requesting') standing.answer = rsvp;
  else if (standing.kind === 'leaving' && !rsvp && isSilent({ ...guest, standing: standing.from }))
    guest.standing = standing.from;
  else if (standing.kind !== 'out' || hasRoomFor(plan, guest))
    guest.standing = { kind: 'seated', answer: rsvp };
  else {
    guest.standing = { kind: 'waiting', answer: rsvp };
    plan.roster.guests = [...plan.roster.guests.filter((other) => other !== guest), guest];
  }
  // Only a reaction can be taken back. That gets no private reply, so the organiser's own is left to a notice.
  const stepsBack = rsvp === 'maybe' || (!rsvp && guest.userId !== plan.details.organiserId);
  return stepsBack ? [{ kind: 'stepped-back', byId: guest.userId }] : [];
}

/**
 * A named guest is replaced only if the organiser says so, so their seat is held. The organiser's own seat goes to the
 * waiting list.
 */
export function decline(plan: Plan, guest: Guest): Change[] {
  const { userId, origin, standing } = guest;
  if (standing.kind === 'held') return [];
  const hadSeat = party(plan).includes(guest);
  guest.standing = { kind: 'out', why: standing.kind === 'requesting' ? 'withdrew' : 'declined' };
  if (!hadSeat) return [];
  if (userId === plan.details.organiserId) {
    leaveSeatOpen(plan);
    if (plan.roster.criteria.atLeast === undefined) stopWaitingForOpenSeats(plan);
  } else if (origin === 'named') {
    guest.standing = { kind: 'held' };
    return [{ kind: 'seat-held', byId: userId }];
  }
  return [{ kind: 'stepped-back', byId: userId }];
}

/** Ends the seat offers that have run out, and turns each ❌ that was not taken back in time into a decline. */
export function passDeadlines(plan: Plan, now: number): Change[] {
  return plan.roster.guests.flatMap((guest) => {
    const { standing } = guest;
    if (standing.kind === 'leaving' && now >= standing.until) {
      const changes = decline(plan, guest);
      // A reaction gets no private reply. So if the organiser's own ❌ means that the plan is no longer on, they need a
      // notice.
      return guest.userId === plan.details.organiserId ? [] : changes;
    }
    if (standing.kind === 'offered' && now >= standing.until) guest.standing = { kind: 'out', why: 'lapsed' };
    return [];
  });
}

/** For a regular who leaves the series. If they have not answered this round, they are taken out of it too. */
export function markLeftSeries(plan: Plan, userId: string, now: number): Change[] {
  const guest = guestIn(plan, userId);
  if (!guest) return [];
  guest.hasLeftSeries = true;
  if (plan.ended || !isSilent(guest)) return [];
  stopCountingReactions(guest, now);
  if (hasTime(plan)) return decline(plan, guest);
  guest.standing = { kind: 'out', why: 'declined' };
  if (guest.origin === 'named') leaveSeatOpen(plan);
  if (plan.roster.criteria.atLeast === undefined) stopWaitingForOpenSeats(plan);
  return [];
}
