// What becomes of everyone's standing when the plan's time changes. A yes was a yes to the old time.

import type { PlanContext } from '../model/changes.ts';
import type { FixedPlan, Plan } from '../model/plan.ts';
import { hasTime, timeOf } from '../model/plan.ts';
import type { Guest, Standing } from '../model/roster.ts';
import { decline } from './answers.ts';
import { hasRoomFor } from './being-on.ts';
import { canMake, noteTime, worksFor } from './picks.ts';
import { offerFor, stopCountingReactions } from './seats.ts';
import { answerOf, guestsWho, hasEverAccepted, idsOf, isOut, party } from './standings.ts';

/**
 * Those who declined and would get a seat back at another time, as far as seats are empty: the named first. Someone
 * who dropped out of an open call is not among them, since the seat is for whoever wants it.
 */
export function returnable(plan: Plan): string[] {
  const declined = plan.roster.guests.filter(
    (guest) =>
      (guest.standing.kind === 'held' || isOut(guest, 'declined', 'not-picked')) &&
      !guest.hasLeftSeries &&
      !(plan.roster.isOpen && guest.origin === 'came-forward'),
  );
  const claimOf = ({ standing, origin }: Guest): number =>
    Number(standing.kind === 'held') + Number(origin === 'named');
  const emptySeats = Math.max(0, plan.roster.seats - party(plan).length);
  return idsOf(declined.sort((a, b) => claimOf(b) - claimOf(a))).slice(0, emptySeats);
}

/** Sets every answer aside. Call it while the plan still has its old time, which those who declined have ruled out. */
export function leaveOldTime(plan: Plan, now: number): void {
  for (const guest of plan.roster.guests) {
    if (guest.standing.kind === 'leaving') decline(plan, guest);
    if (hasTime(plan) && answerOf(guest) === 'no') noteTime(guest, plan.timing.start, 'no');
    if (guest.standing.kind === 'waiting' || guest.standing.kind === 'requesting')
      guest.standing.answer = undefined;
    guest.shownInstead = undefined;
    stopCountingReactions(guest, now);
  }
  plan.roster.isShort = undefined;
  plan.roster.refillAfter = undefined;
}

/** Everyone is asked again, except whoever moved the plan and those who have said that the new time works. */
export function askAboutNewTime(
  plan: FixedPlan,
  returningIds: readonly string[],
  context: PlanContext,
): void {
  const { start } = plan.timing;
  const backIds = returnable(plan).filter((userId) => returningIds.includes(userId));
  for (const guest of plan.roster.guests) {
    const { userId, standing } = guest;
    const isBack = backIds.includes(userId) && (standing.kind === 'held' || hasRoomFor(plan, guest));
    if (!isBack && standing.kind !== 'seated' && standing.kind !== 'offered') continue;
    const hadAccepted = hasEverAccepted(guest) || undefined;
    const saidItWorks = canMake(guest, start) && !context.hasOtherPlan(userId, timeOf(plan));
    if (userId === context.actorId || saidItWorks) guest.standing = { kind: 'seated', answer: 'going' };
    else if (standing.kind === 'offered') guest.standing = offerFor(start, context.now);
    else guest.standing = { kind: 'seated', hadAccepted };
  }
}

/** Those with a seat, and `alsoAskedIds`, are asked which times work. */
export function askAboutTimes(plan: Plan, alsoAskedIds: readonly string[]): void {
  const asked = party(plan);
  for (const guest of plan.roster.guests) {
    const { standing } = guest;
    const wasOffered =
      standing.kind === 'offered' || (standing.kind === 'asked' && standing.wasOffered) || undefined;
    if (asked.includes(guest) || alsoAskedIds.includes(guest.userId))
      guest.standing = { kind: 'asked', wasOffered, hadAccepted: hasEverAccepted(guest) || undefined };
    else if (standing.kind === 'held') guest.standing = { kind: 'out', why: 'declined' };
  }
}

/**
 * Gives out the seats when a question is settled: first to `goingIds`, and then to those who have not said whether
 * they can come. `ableIds` are all who can make the time. Returns the silent guests for whom no seat was left.
 */
export function seatFromPicks(
  plan: FixedPlan,
  { goingIds, ableIds }: { goingIds: readonly string[]; ableIds: readonly string[] },
  now: number,
): string[] {
  const { roster, timing } = plan;
  const undecided: { guest: Guest; standing: Standing }[] = [];
  let toReplace = 0;
  for (const guest of guestsWho(plan, 'asked')) {
    const wasOffered = guest.standing.kind === 'asked' && guest.standing.wasOffered;
    const hadAccepted = hasEverAccepted(guest) || undefined;
    stopCountingReactions(guest, now);
    if (goingIds.includes(guest.userId)) guest.standing = { kind: 'seated', answer: 'going' };
    else if (ableIds.includes(guest.userId)) guest.standing = { kind: 'waiting', answer: 'going' };
    else if (worksFor(guest, timing.start) === 'no') {
      guest.standing = { kind: 'out', why: 'not-picked' };
      if (guest.origin === 'chosen') toReplace++;
    } else {
      guest.standing = { kind: 'out', why: 'no-room' };
      undecided.push({
        guest,
        standing: wasOffered ? offerFor(timing.start, now) : { kind: 'seated', hadAccepted },
      });
    }
  }
  for (const { guest, standing } of undecided) {
    const holdsASeatUnasked = !roster.isOpen || guest.origin === 'named';
    if (holdsASeatUnasked && hasRoomFor(plan, guest)) guest.standing = standing;
  }
  roster.keptFilled = Math.min(roster.seats, party(plan).length + toReplace);
  return idsOf(undecided.map(({ guest }) => guest).filter((guest) => isOut(guest, 'no-room')));
}
