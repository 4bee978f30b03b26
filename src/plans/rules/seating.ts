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

export function vacancies(plan: Plan): number {
  return plan.seats - seated(plan).length;
}

export function isConfirmed(plan: Plan): boolean {
  return plan.status !== 'cancelled' && plan.guests.filter(isGoing).length === plan.seats;
}

/** Those who asked for a seat and await the organiser's word. */
export function askers(plan: Plan): Guest[] {
  return plan.guests.filter((guest) => guest.place === 'queue' && !guest.invited);
}

export function idsOf(guests: readonly Guest[]): string[] {
  return guests.map((guest) => guest.userId);
}

export type Lists = Record<Rsvp | 'waiting' | 'queue', string[]>;

/**
 * Who stands where on the invitation. Someone whose offer lapsed, or who was turned down, is on no list. Nor is
 * someone who waits beside a free seat, since only an avoid list can be holding them back.
 */
export function listsOf(plan: Plan): Lists {
  const lists: Lists = { going: [], maybe: [], no: [], waiting: [], queue: [] };
  for (const guest of plan.guests) {
    const rsvp = rsvpOf(guest);
    if (guest.place === 'seat') lists[rsvp ?? 'waiting'].push(guest.userId);
    else if (guest.place === 'queue' && (!guest.invited || vacancies(plan) === 0))
      lists.queue.push(guest.userId);
    else if (rsvp === 'no' && guest.invited) lists.no.push(guest.userId);
  }
  return lists;
}

/** Everyone with a seat but the organiser. */
export function guestIds(plan: Plan): string[] {
  return idsOf(seated(plan)).filter((userId) => userId !== plan.request.organiserId);
}
