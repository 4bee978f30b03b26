// Whether a plan is on: enough are going, and they meet its needs.

import type { Need, RoleHolder } from '../../matching/needs.ts';
import { fillFrom } from '../../matching/needs.ts';
import type { Plan } from '../model/plan.ts';
import { hasTime } from '../model/plan.ts';
import type { Guest } from '../model/roster.ts';
import { answerOf, beforeSlip, freeSeats, guestsWho, isGoing, isInvited, party } from './standings.ts';

export function missingNeeds({ roster }: Plan, guests: readonly RoleHolder[]): number {
  return roster.needs.length === 0 ? 0 : fillFrom(roster.needs, guests).missing;
}

function areEnough(plan: Plan, going: readonly Guest[]): boolean {
  if (plan.ended === 'cancelled' || !hasTime(plan)) return false;
  return going.length >= plan.roster.atLeast && missingNeeds(plan, going) === 0;
}

export function isOn(plan: Plan): boolean {
  return areEnough(plan, plan.roster.guests.filter(isGoing));
}

/** Whether it is on, or would be if everyone who has just reacted with ❌ took that back. */
export function isOnButForSlips(plan: Plan): boolean {
  return areEnough(plan, plan.roster.guests.map(beforeSlip).filter(isGoing));
}

/** Nobody who has a seat, or whom the organiser named, is missing, and nobody has declined. */
export function isEveryoneGoing(plan: Plan): boolean {
  const missed = plan.roster.guests.filter(
    (guest) => isInvited(guest) && (guest.origin === 'named' || answerOf(guest) === 'no'),
  );
  return [...party(plan), ...missed].every(isGoing);
}

/** Whether a free seat may go to this person. The last seats are kept for what is still needed. */
export function hasRoomFor(plan: Plan, newcomer: RoleHolder): boolean {
  const free = freeSeats(plan);
  if (free === 0 || plan.roster.needs.length === 0) return free > 0;
  const others = [...party(plan), ...guestsWho(plan, 'held')];
  const missing = missingNeeds(plan, others);
  return missing < free || missingNeeds(plan, [...others, newcomer]) < missing;
}

/** The needs that these people leave short, each with the number that is missing. */
export function unmetNeeds({ roster: { needs } }: Plan, guests: readonly RoleHolder[]): Need[] {
  const { filled } = fillFrom(needs, guests);
  return needs
    .map((need) => ({ ...need, count: need.count - (filled[need.id] ?? 0) }))
    .filter(({ count }) => count > 0);
}
