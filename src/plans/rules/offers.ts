import { HOUR_MS, MINUTE_MS } from '../../runtime/clock.ts';
import type { Guest, Plan } from './plan.ts';
import { silent } from './seating.ts';

// A seat that is held for someone until a deadline.

const LONGEST_OFFER_MS = 24 * HOUR_MS;
const SHORTEST_OFFER_MS = 15 * MINUTE_MS;

/** Gives them half of the time that is left, so that the next person has some too. */
export function holdSeat(plan: Plan, guest: Guest, now: number): void {
  guest.wasOffered = true;
  guest.offerEndsAt =
    now + Math.round(Math.min(LONGEST_OFFER_MS, Math.max(SHORTEST_OFFER_MS, (plan.start - now) / 2)));
}

/** An offer that was never answered is still only an offer at the plan's new time. */
export function renewOffers(plan: Plan, now: number): void {
  for (const guest of silent(plan)) if (guest.wasOffered) holdSeat(plan, guest, now);
}
