import type { Guest, Plan, Rsvp } from './plan.ts';

/** A guest's answer as it stands: their latest reaction or button. */
export function rsvpOf(guest: Guest): Rsvp | undefined {
  return guest.reactions.findLast((reaction) => reaction.counts)?.rsvp ?? guest.pressed;
}

export function isGoing(guest: Guest): boolean {
  return guest.place === 'seat' && rsvpOf(guest) === 'going';
}

export function seated(plan: Plan): Guest[] {
  return plan.guests.filter((guest) => guest.place === 'seat');
}

/** Everyone who has a seat, or could take one without asking. */
export function invitees(plan: Plan): Guest[] {
  return plan.guests.filter((guest) => guest.invited);
}

export function vacancies(plan: Plan): number {
  return plan.seats - seated(plan).length;
}

/** Named guests who have declined, and whose seats are held until the organiser decides. */
export function absentees(plan: Plan): Guest[] {
  return plan.guests.filter(
    (guest) =>
      plan.request.with.includes(guest.userId) &&
      guest.place === 'out' &&
      rsvpOf(guest) === 'no' &&
      !guest.absence,
  );
}

/** The seats that somebody else could take. */
export function freeSeats(plan: Plan): number {
  return Math.max(0, vacancies(plan) - absentees(plan).length);
}

/** The seats for which the bot looks for replacements. */
export function seatsToRefill(plan: Plan): number {
  return plan.request.open ? 0 : Math.max(0, freeSeats(plan) - (plan.seats - plan.keptFilled));
}

/** Enough are going for the plan to be on. */
export function isConfirmed(plan: Plan): boolean {
  return plan.status !== 'cancelled' && !plan.question && plan.guests.filter(isGoing).length >= plan.atLeast;
}

/** Nobody who has a seat, or whom the organiser named, is missing. */
export function isEveryoneGoing(plan: Plan): boolean {
  const going = idsOf(plan.guests.filter(isGoing));
  return [...idsOf(seated(plan)), ...plan.request.with].every((userId) => going.includes(userId));
}

export function hasPicked({ question }: Plan, guest: Guest): boolean {
  return question !== undefined && guest.answeredRound === question.round;
}

/** Those with a seat who have not answered the invitation, or the question. */
export function silent(plan: Plan): Guest[] {
  return seated(plan).filter((guest) => !rsvpOf(guest) && !hasPicked(plan, guest));
}

/** Those who asked for a seat and await the organiser's word. */
export function askers(plan: Plan): Guest[] {
  return plan.guests.filter((guest) => guest.place === 'queue' && !guest.invited);
}

export function idsOf(guests: readonly Guest[]): string[] {
  return guests.map((guest) => guest.userId);
}

export type Lists = Record<Rsvp | 'waiting' | 'queue', string[]>;

/** Who stands where on the invitation. Someone whose offer lapsed, or who was turned down, is on no list. */
export function listsOf(plan: Plan): Lists {
  const lists: Lists = { going: [], maybe: [], no: [], waiting: [], queue: [] };
  for (const guest of plan.guests) {
    const rsvp = rsvpOf(guest);
    if (guest.place === 'seat') lists[rsvp ?? 'waiting'].push(guest.userId);
    else if (guest.place === 'queue') lists.queue.push(guest.userId);
    else if (rsvp === 'no' && guest.invited) lists.no.push(guest.userId);
  }
  return lists;
}

/** Everyone with a seat but the organiser. */
export function guestIds(plan: Plan): string[] {
  return idsOf(seated(plan)).filter((userId) => userId !== plan.request.organiserId);
}

/** Those who are there by the organiser's own choice: named and not replaced, or let in on asking. */
export function namedGuests(plan: Plan): string[] {
  const { with: named, open } = plan.request;
  const replacedIds = idsOf(
    plan.guests.filter(({ place, absence }) => place === 'out' && absence === 'replace'),
  );
  const letIn = open ? [] : idsOf(seated(plan).filter(({ asked }) => asked));
  return [...new Set([...named.filter((userId) => !replacedIds.includes(userId)), ...letIn])];
}

/** Somebody is listed as not having answered while an earlier reaction of theirs is still lit. */
export function hasStaleReaction(plan: Plan): boolean {
  return silent(plan).some(({ reactions }) => reactions.length > 0);
}
