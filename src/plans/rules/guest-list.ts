import { FEWEST_PEOPLE, MOST_PEOPLE } from '../../matching/request.ts';
import { refusal } from '../../text/refusal.ts';
import { leaveSeatOpen } from './organising.ts';
import type { Plan } from './plan.ts';
import { announce, guestIn, markChanged, newGuest } from './plan.ts';
import {
  absentees,
  freeSeats,
  guestIds,
  idsOf,
  isConfirmed,
  namedGuests,
  rsvpOf,
  seated,
  silent,
} from './seating.ts';
import { setAnswerAside } from './times.ts';
// Changing who a plan is for.

/** Names more guests, and adds seats for them where none is free. Anyone who has declined keeps their answer. */
export function addGuests(plan: Plan, userIds: readonly string[]): string[] {
  const added = userIds.filter((userId) => {
    const guest = guestIn(plan, userId);
    return !guest || (guest.place !== 'seat' && !(guest.invited && rsvpOf(guest) === 'no'));
  });
  // A plan that is on does not go back to waiting for its newcomers.
  const neededAll = plan.atLeast === plan.seats && !isConfirmed(plan);
  plan.seats += Math.max(0, added.length - freeSeats(plan));
  if (plan.seats > MOST_PEOPLE) throw refusal('manage-most-seats', { most: MOST_PEOPLE });
  if (neededAll) plan.atLeast = plan.seats;

  const { request } = plan;
  request.with = [...new Set([...request.with, ...added])];
  request.without = request.without.filter((userId) => !added.includes(userId));
  for (const userId of added) {
    const guest = guestIn(plan, userId);
    if (guest) Object.assign(guest, { place: 'seat', invited: true });
    else plan.guests.push(newGuest(userId));
  }
  const silentIds = idsOf(silent(plan));
  announce(
    plan,
    'invited',
    added.filter((userId) => silentIds.includes(userId)),
  );
  announce(
    plan,
    'seated',
    added.filter((userId) => !silentIds.includes(userId)),
  );
  if (added.length > 0) markChanged(plan);
  return added;
}

/** Uninvites a guest, and leaves any seat of theirs open. They are told only if they meant to come. */
export function removeGuest(plan: Plan, userId: string, now: number): void {
  const guest = guestIn(plan, userId);
  if (!guest?.invited || userId === plan.request.organiserId) throw refusal('guests-has-no-seat', { userId });
  if (guest.place === 'seat' || absentees(plan).includes(guest)) leaveSeatOpen(plan);
  if (guest.place === 'seat' && rsvpOf(guest)) announce(plan, 'removed', [userId]);
  setAnswerAside(guest, now);
  Object.assign(guest, { place: 'out', invited: false });
  plan.request.with = plan.request.with.filter((other) => other !== userId);
  plan.request.without.push(userId);
  markChanged(plan);
}

/** The fewest seats that leave everyone theirs. */
export function fewestSeats(plan: Plan): number {
  return Math.max(FEWEST_PEOPLE, seated(plan).length + absentees(plan).length);
}

/** The bot fills new seats only in a plan whose guests it has a hand in choosing. */
export function setSeats(plan: Plan, seats: number): void {
  const least = fewestSeats(plan);
  if (!Number.isInteger(seats) || seats < least || seats > MOST_PEOPLE)
    throw refusal('guests-seats-out-of-range', { least, most: MOST_PEOPLE });
  const named = namedGuests(plan);
  const choosesGuests = guestIds(plan).some((userId) => !named.includes(userId));
  plan.keptFilled = choosesGuests && seats > plan.seats ? seats : Math.min(plan.keptFilled, seats);
  plan.atLeast = Math.min(plan.atLeast, seats);
  plan.seats = seats;
  markChanged(plan);
}

/** Makes a guest the organiser. The old one stays on as a named guest. */
export function handOver(plan: Plan, userId: string, now: number): void {
  const heir = guestIn(plan, userId);
  if (!heir || !guestIds(plan).includes(userId)) throw refusal('guests-has-no-seat', { userId });
  // Nobody is made to answer for a plan that they have not agreed to.
  if (!rsvpOf(heir)) throw refusal('guests-heir-silent', { userId });
  const { request } = plan;
  const former = guestIn(plan, request.organiserId);
  request.with = [...request.with.filter((other) => other !== userId), request.organiserId];
  request.organiserId = userId;
  Object.assign(heir, { offerEndsAt: undefined, wasOffered: undefined, asked: undefined });
  // Only an organiser keeps a seat after declining.
  if (former && rsvpOf(former) === 'no') Object.assign(former, { place: 'out', absenceToldAt: now });
  plan.guests = [heir, ...plan.guests.filter((guest) => guest !== heir)];
  announce(plan, 'handed-over', [userId]);
  markChanged(plan);
}
