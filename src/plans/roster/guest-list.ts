// The organiser changes who a plan is for.

import { FEWEST_PEOPLE, MOST_AT_OPEN_CALL, MOST_PEOPLE } from '../../matching/request.ts';
import { refusal } from '../../text/refusal.ts';
import type { Change, PlanContext } from '../model/changes.ts';
import { NOBODY } from '../model/details.ts';
import type { FixedPlan, Plan } from '../model/plan.ts';
import { hasTime, timeOf } from '../model/plan.ts';
import type { Guest } from '../model/roster.ts';
import { hasRoomFor, isOn } from './being-on.ts';
import { noteRolesOf } from './roles.ts';
import { leaveSeatOpen, stopCountingReactions, stopWaitingForOpenSeats } from './seats.ts';
import { answerOf, guestIn, guestsWho, hasAccepted, idsOf, isInvited, isSilent, party } from './standings.ts';

export function mostSeats({ roster }: Plan): number {
  return roster.isOpen ? MOST_AT_OPEN_CALL : MOST_PEOPLE;
}

/** The lowest number of seats at which no guest loses a seat and the needs can still be met. */
export function fewestSeats(plan: Plan): number {
  const needed = plan.roster.needs.reduce((sum, { count }) => sum + count, 0);
  return Math.max(FEWEST_PEOPLE, needed, party(plan).length + guestsWho(plan, 'held').length);
}

/** Those of `userIds` who have not been invited yet. Anyone who has declined keeps their answer. */
export function notYetInvited(plan: Plan, userIds: readonly string[]): string[] {
  return userIds.filter((userId) => {
    const guest = guestIn(plan, userId);
    return !guest || !(party(plan).includes(guest) || (isInvited(guest) && answerOf(guest) === 'no'));
  });
}

/** Names more guests, and adds seats for them where none is free. */
export function addGuests(plan: FixedPlan, userIds: readonly string[], context: PlanContext): Change[] {
  const { roster } = plan;
  const addedIds = notYetInvited(plan, userIds);
  // A plan that is on does not go back to waiting for its newcomers.
  const needsEveryone = roster.atLeast === roster.seats && !isOn(plan);
  roster.criteria.without = roster.criteria.without.filter((userId) => !addedIds.includes(userId));
  const added = addedIds.map((userId) => seatAsNamed(plan, userId, context));
  if (roster.seats > mostSeats(plan)) throw refusal('manage-most-seats', { most: mostSeats(plan) });
  if (needsEveryone) roster.atLeast = roster.seats;
  return [
    { kind: 'invited', userIds: idsOf(added.filter(isSilent)) },
    { kind: 'seated', userIds: idsOf(added.filter(hasAccepted)) },
  ];
}

function seatAsNamed(plan: FixedPlan, userId: string, context: PlanContext): Guest {
  const known = guestIn(plan, userId);
  const guest: Guest = known ?? { userId, origin: 'named', standing: { kind: 'out', why: 'no-room' } };
  if (!known) plan.roster.guests.push(guest);
  noteRolesOf(plan, guest, context);
  if (!hasRoomFor(plan, guest)) {
    plan.roster.seats++;
    plan.roster.keptFilled++;
  }
  const answer = answerOf(guest);
  // Someone who was waiting for a seat may have accepted another plan since, and is then asked again.
  const isSpent = answer === 'no' || (answer && context.hasOtherPlan(userId, timeOf(plan)));
  guest.origin = 'named';
  guest.hasLeftSeries = undefined;
  guest.standing = { kind: 'seated', answer: isSpent ? undefined : answer };
  return guest;
}

/** Uninvites a guest. Any seat of theirs stays open, and the plan no longer waits for them. */
export function removeGuest(plan: Plan, userId: string, now: number): Change[] {
  const { roster } = plan;
  const guest = guestIn(plan, userId);
  if (!guest || !isInvited(guest) || userId === plan.details.organiserId)
    throw refusal('guests-has-no-seat', { userId });
  const hadAnswered = hasAccepted(guest) || guest.standing.kind === 'waiting';
  if ([...party(plan), ...guestsWho(plan, 'held')].includes(guest)) {
    leaveSeatOpen(plan);
    stopWaitingForOpenSeats(plan);
  }
  stopCountingReactions(guest, now);
  guest.standing = { kind: 'out', why: 'removed' };
  // `without` keeps them out even if they erase their data and try to sign up again.
  roster.criteria.without.push(userId);
  roster.needs = roster.needs.filter(({ id }) => id !== userId);
  return [{ kind: 'removed', userId, hadAnswered }];
}

/** Changes the number of seats. The bot fills new seats only if it chose some of the plan's guests. */
export function setSeats(plan: Plan, seats: number): Change[] {
  const { roster } = plan;
  const [least, most] = [fewestSeats(plan), mostSeats(plan)];
  if (seats < least || seats > most) throw refusal('guests-seats-out-of-range', { least, most });
  const choosesGuests = party(plan).some(({ origin }) => origin === 'chosen');
  roster.keptFilled = choosesGuests && seats > roster.seats ? seats : Math.min(roster.keptFilled, seats);
  roster.atLeast = Math.min(roster.atLeast, seats);
  roster.seats = seats;
  return [];
}

/**
 * The guests who could become the organiser. They must have accepted, so that nobody is handed a plan against their
 * will.
 */
export function possibleHeirs(plan: Plan): string[] {
  return idsOf(plan.roster.guests.filter(hasAccepted)).filter(
    (userId) => userId !== plan.details.organiserId,
  );
}

/** Lists a guest first, as the organiser is. The former organiser stays on as a named guest. */
export function putFirst(plan: Plan, userId: string): void {
  const heir = guestIn(plan, userId);
  if (!heir || !party(plan).includes(heir)) throw refusal('guests-has-no-seat', { userId });
  if (!hasAccepted(heir)) throw refusal('guests-heir-silent', { userId });
  heir.origin = 'named';
  plan.roster.guests = [heir, ...plan.roster.guests.filter((guest) => guest !== heir)];
}

/**
 * Takes someone off the roster, because they have been erased or have left the server. They stay in `without`, so that
 * erasure is no way back into a plan that they were removed from.
 */
export function forgetGuest(plan: Plan, userId: string): Change[] {
  const { roster } = plan;
  // The need stays unmet until the organiser decides, so that the plan is not on without them.
  for (const need of roster.needs) if (need.id === userId) need.id = NOBODY;
  roster.needsAsTyped &&= roster.needsAsTyped.filter(({ id }) => id !== userId);
  if (userId === plan.details.organiserId) roster.criteria.without = [];
  const guest = guestIn(plan, userId);
  if (!guest) return [];
  const wasCountedOn = [...party(plan), ...guestsWho(plan, 'held')].includes(guest);
  roster.guests = roster.guests.filter((other) => other !== guest);
  roster.hadErasure = true;
  if (!wasCountedOn) return [];
  const steppedBack: Change = { kind: 'stepped-back', byId: userId };
  if (guest.origin !== 'named') return [steppedBack];
  // A named guest is replaced only if the organiser says so.
  leaveSeatOpen(plan);
  if (!hasTime(plan) && roster.criteria.atLeast === undefined) stopWaitingForOpenSeats(plan);
  const isTooSmall = hasTime(plan) && roster.keptFilled < roster.atLeast && !roster.isOpen;
  return [isTooSmall ? { kind: 'no-longer-on', byId: userId } : steppedBack];
}
