// What an organiser can do about a plan that has too few people.

import { z } from 'zod';
import { fillFrom } from '../../matching/needs.ts';
import { FEWEST_PEOPLE } from '../../matching/request.ts';
import { refusal } from '../../text/refusal.ts';
import type { Change } from '../model/changes.ts';
import type { Plan } from '../model/plan.ts';
import type { Guest } from '../model/roster.ts';
import { isOn, unmetNeeds } from './being-on.ts';
import { freeSeats, guestsWho, isGoing, listsOf, party, seatsToRefill, silent } from './standings.ts';

/** Who is missing: named guests who declined, guests still silent at the headcount, or whoever left a seat empty. */
export const missingSchema = z.enum(['absent', 'silent', 'empty']);
export type Missing = z.infer<typeof missingSchema>;

/** Whether the organiser still has that decision to make. */
export function isUndecided(plan: Plan, missing: Missing): boolean {
  if (missing === 'absent') return guestsWho(plan, 'held').length > 0;
  return missing === 'silent' ? plan.roster.isShort === true : !isOn(plan);
}

/** Those whose seats **Find a replacement** would give up. Nobody can stand in for a person who is needed. */
function replaceable(plan: Plan, missing: Missing): Guest[] {
  const guests = { absent: guestsWho(plan, 'held'), silent: silent(plan), empty: [] }[missing];
  return guests.filter(
    ({ userId }) => userId !== plan.details.organiserId && !plan.roster.needs.some(({ id }) => id === userId),
  );
}

export function canReplace(plan: Plan, missing: Missing): boolean {
  // At an open call, only the waiting list can stand in for anyone.
  const hasNobody = plan.roster.isOpen && (missing === 'empty' || guestsWho(plan, 'waiting').length === 0);
  if (hasNobody || !isUndecided(plan, missing)) return false;
  if (missing !== 'empty') return replaceable(plan, missing).length > 0;
  const unmet = unmetNeeds(plan, party(plan));
  return freeSeats(plan) > 0 && seatsToRefill(plan) === 0 && unmet.every(({ kind }) => kind === 'role');
}

/** Has the bot fill their seats. */
export function replaceMissing(plan: Plan, missing: Missing): Change[] {
  if (!canReplace(plan, missing)) throw refusal('absence-settled');
  for (const guest of replaceable(plan, missing)) {
    guest.standing = { kind: 'out', why: missing === 'absent' ? 'declined' : 'lapsed' };
    // Once they are replaced they are a guest like any other, with no first claim to a seat.
    guest.origin = plan.roster.isOpen ? 'came-forward' : 'chosen';
  }
  if (missing === 'empty') plan.roster.keptFilled = Math.max(plan.roster.atLeast, party(plan).length + 1);
  if (missing === 'silent') plan.roster.isShort = undefined;
  return [];
}

/** How many people the plan would have without them. */
export function leftWithout(plan: Plan, missing: Missing): number {
  return missing === 'absent' ? party(plan).length + seatsToRefill(plan) : listsOf(plan).going.length;
}

/** Lets the plan be on without them, even if they were needed. Their seats stay open, so they can still come. */
export function goOnWithout(plan: Plan, missing: Missing): Change[] {
  const { roster } = plan;
  if (!isUndecided(plan, missing)) throw refusal('absence-settled');
  const left = leftWithout(plan, missing);
  if (left < FEWEST_PEOPLE)
    throw refusal(missing === 'absent' ? 'manage-nobody-left' : 'absence-nobody-going');
  roster.keptFilled -= releaseHeldSeats(plan);
  // At an open call, the seats that are free are there to be taken.
  roster.atLeast = Math.min(roster.atLeast, roster.isOpen && missing === 'absent' ? roster.seats : left);
  needNoMoreThan(plan, missing === 'absent' ? party(plan) : roster.guests.filter(isGoing));
  roster.isShort = undefined;
  return [];
}

/** Gives up the free seats. */
export function shrink(plan: Plan): Change[] {
  const people = party(plan).length;
  if (people < FEWEST_PEOPLE) throw refusal('manage-nobody-left');
  releaseHeldSeats(plan);
  plan.roster.seats = people;
  plan.roster.atLeast = Math.min(plan.roster.atLeast, people);
  needNoMoreThan(plan, party(plan));
  return [];
}

/** Lets the plan be on with those who are going, after a question was settled on a time that suits too few. */
export function makeDoWithThoseGoing(plan: Plan): void {
  const { roster } = plan;
  const going = roster.guests.filter(isGoing);
  if (going.length < roster.atLeast) stopRefilling(plan);
  roster.atLeast = Math.max(FEWEST_PEOPLE, Math.min(roster.atLeast, going.length));
  needNoMoreThan(plan, going);
}

/** The free seats stay open, and the bot looks for nobody to fill them. */
export function stopRefilling(plan: Plan): void {
  plan.roster.keptFilled = party(plan).length;
}

/** Warns the organiser if too few have answered. Held and empty seats have notices of their own. */
export function countHeads(plan: Plan): Change[] {
  const { unanswered, maybe } = listsOf(plan);
  if (isOn(plan) || (unanswered.length + maybe.length === 0 && !plan.roster.isOpen)) return [];
  plan.roster.isShort = true;
  return [{ kind: 'short-at-headcount' }];
}

function releaseHeldSeats(plan: Plan): number {
  const held = guestsWho(plan, 'held');
  for (const guest of held) guest.standing = { kind: 'out', why: 'declined' };
  return held.length;
}

function needNoMoreThan({ roster }: Plan, guests: readonly Guest[]): void {
  const { filled, missing } = fillFrom(roster.needs, guests);
  if (missing > 0) roster.needsAsTyped ??= roster.needs;
  roster.needs = roster.needs
    .map((need) => ({ ...need, count: Math.min(need.count, filled[need.id] ?? 0) }))
    .filter(({ count }) => count > 0);
}
