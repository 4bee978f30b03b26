import { isTurnedAway } from '../../matching/eligibility.ts';
import { refusal } from '../../text/refusal.ts';
import { announce, type Guest, guestIn, newGuest, type Plan, type Rsvp } from './plan.ts';
import { idsOf, rsvpOf, seated } from './seating.ts';
import type { PlanContext } from './settle.ts';

// What guests do to a plan. These say only who wants a seat; the seats are handed out as the plan settles.

const LONGEST_QUEUE = 25;
/** Bounds a plan's record, which keeps everyone who has come forward. */
const MOST_ON_RECORD = 200;

/** Refuses a plan that has ended, or has no time yet. */
export function requireActive(plan: Plan): void {
  requireLive(plan);
  if (plan.status === 'asking') throw refusal('plan-has-no-time');
}

export function requireLive(plan: Plan): void {
  if (plan.status === 'cancelled') throw refusal('plan-was-cancelled');
  if (plan.status === 'over') throw refusal('plan-is-over');
}

function isQueueFull(plan: Plan): boolean {
  const waiting = plan.guests.filter(({ place }) => place === 'queue').length;
  return waiting >= LONGEST_QUEUE || plan.guests.length >= MOST_ON_RECORD;
}

/** Whether somebody can answer without asking the organiser first. */
export function mayAnswer(plan: Plan, userId: string): boolean {
  const guest = guestIn(plan, userId);
  if (guest && plan.request.without.includes(userId)) return false;
  return isWelcome(plan, userId) || guest?.invited === true || guest?.place === 'queue';
}

/** Anyone is at an open call, and so is someone named for whom the search had no seat. */
function isWelcome({ request }: Plan, userId: string): boolean {
  return request.open === true || request.with.includes(userId);
}

export function press(plan: Plan, userId: string, rsvp: Rsvp, context: PlanContext): void {
  const guest = guestIn(plan, userId) ?? enrol(plan, userId, context);
  guest.pressed = rsvp;
  guest.pressedAt = context.now;
  for (const reaction of guest.reactions) reaction.counts = false;
  follow(plan, guest);
}

/**
 * A reaction answers only for someone who could have pressed the button. One that is heard of late, having been
 * made before `madeBefore`, yields to a button pressed since.
 */
export function react(
  plan: Plan,
  userId: string,
  rsvp: Rsvp,
  context: PlanContext,
  madeBefore = Number.POSITIVE_INFINITY,
): void {
  const known = guestIn(plan, userId);
  if (!known && plan.question) return;
  if (!mayAnswer(plan, userId) || (!known && (rsvp === 'no' || obstacleTo(plan, userId, context)))) return;
  const guest = known ?? enrol(plan, userId, context);
  if (guest.reactions.some((reaction) => reaction.rsvp === rsvp)) return;
  // On a question, a reaction says nothing of the time that is settled later.
  const counts = !plan.question && (guest.pressedAt ?? 0) < madeBefore;
  guest.reactions.push({ rsvp, counts });
  if (counts) follow(plan, guest);
}

/** Goes back to the answer that the reaction replaced. A button pressed since then stands. */
export function unreact(plan: Plan, userId: string, rsvp: Rsvp): void {
  const guest = guestIn(plan, userId);
  if (!guest) return;
  const before = rsvpOf(guest);
  guest.reactions = guest.reactions.filter((reaction) => reaction.rsvp !== rsvp);
  if (rsvpOf(guest) !== before && mayAnswer(plan, userId)) follow(plan, guest);
}

/** The reactions are gone without anybody having taken theirs back, so the answers stand. */
export function dropReactions(guests: readonly Guest[], only?: Rsvp): void {
  for (const guest of guests) {
    const current = rsvpOf(guest);
    guest.reactions = guest.reactions.filter((reaction) => only !== undefined && reaction.rsvp !== only);
    if (rsvpOf(guest) === current) continue;
    guest.pressed = current;
    for (const reaction of guest.reactions) reaction.counts = false;
  }
}

/**
 * Puts someone who was not invited on the waiting list, and tells the organiser. Each person can ask once. Someone who
 * is to be turned away is turned down at once, unheard.
 */
export function askForSeat(plan: Plan, userId: string, context: PlanContext): void {
  if (!mayAnswer(plan, userId)) {
    if (guestIn(plan, userId)) throw refusal('rsvp-asked-already');
    enrol(plan, userId, context).pressed = 'going';
    if (isTurnedAway(userId, idsOf(seated(plan)), plan.request, context.avoids)) return;
    announce(plan, 'seat-request', [plan.request.organiserId], userId);
  }
  press(plan, userId, 'going', context);
}

/** Why somebody new cannot be added. */
function obstacleTo(
  plan: Plan,
  userId: string,
  context: PlanContext,
): 'rsvp-no-seat' | 'rsvp-queue-full' | 'refused-not-joined' | undefined {
  const { request } = plan;
  if (!context.mayTakePart(userId)) return 'refused-not-joined';
  if (request.open && isTurnedAway(userId, idsOf(seated(plan)), request, context.avoids))
    return 'rsvp-no-seat';
  return isQueueFull(plan) ? 'rsvp-queue-full' : undefined;
}

function enrol(plan: Plan, userId: string, context: PlanContext): Guest {
  const obstacle = obstacleTo(plan, userId, context);
  if (obstacle) throw refusal(obstacle);
  const guest = newGuest(userId, { place: 'out', invited: isWelcome(plan, userId), asked: true });
  // They had no seat, so none is held if they decline.
  if (plan.request.with.includes(userId)) guest.absence = 'go-on';
  plan.guests.push(guest);
  return guest;
}

/** Moves a guest to where their answer puts them. */
function follow(plan: Plan, guest: Guest): void {
  const rsvp = rsvpOf(guest);
  // The organiser's seat stays theirs whatever they answer.
  if (guest.userId === plan.request.organiserId) return;
  // On an open call, only those who were named hold a seat without having said that they want it.
  if (rsvp === 'no' || (rsvp === undefined && plan.request.open && guest.asked)) {
    guest.place = 'out';
  } else if (guest.place === 'out') {
    guest.place = 'queue';
    plan.guests = [...plan.guests.filter((other) => other !== guest), guest];
  }
}
