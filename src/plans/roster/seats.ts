// Handing out seats: to the waiting list, and to replacements whom the bot has found.
import type { Avoids } from '../../matching/eligibility.ts';
import { mayJoin } from '../../matching/eligibility.ts';
import { FEWEST_PEOPLE } from '../../matching/request.ts';
import { HOUR_MS, MINUTE_MS } from '../../runtime/clock.ts';
import type { Change, PlanContext } from '../model/changes.ts';
import type { FixedPlan, Plan } from '../model/plan.ts';
import { hasTime, timeOf } from '../model/plan.ts';
import type { Guest, Standing } from '../model/roster.ts';
import { hasRoomFor, isOn } from './being-on.ts';
import { noteRolesOf } from './roles.ts';
import { answerOf, guestIn, guestsWho, idsOf, isInvited, isOut, party } from './standings.ts';

const LONGEST_OFFER_MS = 24 * HOUR_MS;
const SHORTEST_OFFER_MS = 15 * MINUTE_MS;
const REFILL_RETRY_MS = 6 * HOUR_MS;

/** An offer lasts half of the time that is left, so that the next person has some too. */
export function offerFor(start: number, now: number): Standing {
  const ms = Math.min(LONGEST_OFFER_MS, Math.max(SHORTEST_OFFER_MS, (start - now) / 2));
  return { kind: 'offered', until: now + Math.round(ms) };
}

/** Nobody takes a seat at the open call of someone who avoids them, even if they had one before. */
export function isUnwelcome(
  { roster, details }: Plan,
  { userId, origin }: Guest,
  context: PlanContext,
): boolean {
  return roster.isOpen && origin === 'came-forward' && context.avoids(details.organiserId, userId);
}

function turnAway(guest: Guest): Change[] {
  guest.standing = { kind: 'out', why: 'turned-down' };
  return [{ kind: 'turned-down', userId: guest.userId }];
}

/** Answering an open question can win a seat, so the picks of someone who may not have one must not count. */
export function turnAwayUnwelcome(plan: Plan, context: PlanContext): Change[] {
  return guestsWho(plan, 'asked')
    .filter((guest) => isUnwelcome(plan, guest, context))
    .flatMap(turnAway);
}

/** Gives each free seat to the first on the waiting list who may have it. */
export function seatWaitingList(plan: FixedPlan, context: PlanContext): Change[] {
  const changes: Change[] = [];
  const next = (): Guest | undefined => guestsWho(plan, 'waiting').find((guest) => hasRoomFor(plan, guest));
  for (let guest = next(); guest; guest = next()) {
    changes.push(
      ...(isUnwelcome(plan, guest, context) ? turnAway(guest) : seatFromQueue(plan, guest, context)),
    );
  }
  return changes;
}

/** Gives a seat to someone who has been waiting for one. Unless their answer still holds, it is only offered. */
export function seatFromQueue(plan: FixedPlan, guest: Guest, context: PlanContext): Change[] {
  const answer = answerOf(guest);
  const userIds = [guest.userId];
  // They wanted the seat before they accepted the other plan, so the choice between the two is theirs.
  const clashes = context.hasOtherPlan(guest.userId, timeOf(plan));
  if (answer && answer !== 'no' && !clashes) {
    guest.standing = { kind: 'seated', answer };
    return [{ kind: 'seated', userIds }];
  }
  stopCountingReactions(guest, context.now);
  guest.standing = offerFor(plan.timing.start, context.now);
  return [{ kind: 'offered', userIds, clashes }];
}

/** Offers free seats to replacements, leaving out any who have become unsuitable since they were found. */
export function offerSeats(plan: FixedPlan, userIds: readonly string[], context: PlanContext): Change[] {
  const offeredIds: string[] = [];
  for (const userId of userIds) {
    const known = guestIn(plan, userId);
    if (known && !isOut(known, 'no-room')) continue;
    const guest: Guest = known ?? { userId, origin: 'chosen', standing: { kind: 'out', why: 'no-room' } };
    noteRolesOf(plan, guest, context);
    if (!hasRoomFor(plan, guest) || !mayJoinPlan(plan, userId, context.avoids)) continue;
    guest.standing = offerFor(plan.timing.start, context.now);
    if (!known) plan.roster.guests.push(guest);
    offeredIds.push(userId);
  }
  return offeredIds.length > 0 ? [{ kind: 'offered', userIds: offeredIds }] : [];
}

/** Whether the bot may choose this person, given everyone who has a seat or could come back for one. */
export function mayJoinPlan(plan: Plan, userId: string, avoids: Avoids): boolean {
  const { organiserId } = plan.details;
  const invitees = plan.roster.guests.filter(isInvited);
  const named = idsOf(invitees.filter(({ origin }) => origin === 'named'));
  return mayJoin([organiserId, ...idsOf(invitees)], userId, { organiserId, with: named }, avoids);
}

/** Nobody fits the free seats. The search is repeated now and then, until the plan begins. */
export function leaveUnfilled({ roster, timing, details }: FixedPlan, now: number): Change[] {
  roster.refillAfter = now + REFILL_RETRY_MS;
  // The ping counts against the daily limit of whoever declined last. Otherwise they could cause any number by changing
  // their mind.
  const [last] = roster.guests
    .filter((guest) => isOut(guest, 'declined') && guest.userId !== details.organiserId)
    .sort((a, b) => (b.pressedAt ?? 0) - (a.pressedAt ?? 0));
  return now < timing.start ? [{ kind: 'no-replacement', byId: last?.userId }] : [];
}

/** A different group may have a replacement that the last one lacked. */
export function searchAfresh({ roster }: Plan): void {
  roster.refillAfter = undefined;
}

/** A seat has been given up that the bot is not to fill. */
export function leaveSeatOpen({ roster }: Plan): void {
  roster.keptFilled = Math.max(1, roster.keptFilled - 1);
}

/** Lets the plan be on without the seats that nobody is going to fill. At an open call, anybody may still fill them. */
export function stopWaitingForOpenSeats({ roster }: Plan): void {
  if (!roster.isOpen) roster.atLeast = Math.max(FEWEST_PEOPLE, Math.min(roster.atLeast, roster.keptFilled));
}

/** Brings the roster's counts in step with its guests, after any change. */
export function tidyRoster(plan: Plan): void {
  const { roster } = plan;
  if (hasTime(plan))
    roster.keptFilled = Math.min(roster.seats, Math.max(roster.keptFilled, party(plan).length));
  if (isOn(plan)) roster.isShort = undefined;
}

/** The bot cannot take a member's reaction off, so an answer that is set aside only stops counting. */
export function stopCountingReactions(guest: Guest, now: number): void {
  for (const reaction of guest.reactions ?? []) reaction.counts = false;
  guest.answerBeforeReacting = undefined;
  guest.pressedAt = now;
}
