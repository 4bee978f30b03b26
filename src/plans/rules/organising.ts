import { FEWEST_PEOPLE, MOST_PEOPLE } from '../../matching/request.ts';
import { HOUR_MS, SECOND_MS } from '../../runtime/clock.ts';
import { refusal } from '../../text/refusal.ts';
import { dropReactions } from './answers.ts';
import { renewOffers } from './offers.ts';
import { nudgeGuests } from './passing-time.ts';
import {
  alarmsFor,
  announce,
  endOf,
  type Guest,
  guestIn,
  isLive,
  markChanged,
  NOBODY,
  type Plan,
} from './plan.ts';
import { absentees, freeSeats, idsOf, listsOf, rsvpOf, seated, silent, vacancies } from './seating.ts';
import type { PlanContext } from './settle.ts';
import { canMake, leaveTime } from './times.ts';

// What an organiser or a moderator does to a plan.

const NUDGE_PAUSE_MS = 6 * HOUR_MS;

/** A moderator is anyone whom the plan's own server trusts with its settings, events or messages. */
export function requireManager(
  { request, round }: Plan,
  { userId, guildId, isModerator }: { userId: string; guildId: string; isModerator: boolean },
): void {
  const mayManage =
    guildId === request.guildId &&
    ([request.organiserId, round?.organiserId].includes(userId) || isModerator);
  if (!mayManage) throw refusal('manage-not-allowed');
}

/** Everyone with a stake is told, except `actorId`, who did it. */
export function cancel(plan: Plan, actorId: string): void {
  plan.status = 'cancelled';
  if (plan.round) plan.round.nextAt = endOf(plan);
  const { going, maybe, waiting } = listsOf(plan);
  const told = new Set([plan.request.organiserId, ...going, ...maybe, ...waiting]);
  told.delete(actorId);
  // A moderator who stops a plan after its invitation was deleted does not want it advertised again.
  if (plan.invitation.lost === 'deleted' && actorId !== plan.request.organiserId)
    for (const userId of [plan.request.organiserId, ...waiting]) told.delete(userId);
  // Nobody has heard of a plan whose invitation has not gone out yet.
  const { messageId, attempt, lost, posting } = plan.invitation;
  if (messageId || attempt || lost === 'deleted' || posting > 0) announce(plan, 'cancelled', [...told]);
}

/** Those who declined and would get their seats back at another time, as far as seats are free: the named first. */
export function returnable(plan: Plan): string[] {
  const declined = plan.guests.filter(
    (guest) => guest.place === 'out' && guest.invited && rsvpOf(guest) === 'no' && !guest.hasLeftSeries,
  );
  const isNamed = ({ userId }: Guest): number => Number(plan.request.with.includes(userId));
  return idsOf(declined.sort((a, b) => isNamed(b) - isNamed(a))).slice(0, vacancies(plan));
}

/** Moves the plan. Everyone is asked again, but for whoever moved it and those who have said that the new time works. */
export function reschedule(
  plan: Plan,
  { start, returning, actorId }: { start: number; returning: readonly string[]; actorId: string },
  context: PlanContext,
): void {
  if (start === plan.start) return;
  if (plan.round) Object.assign(plan.round, { changed: true, moved: true });
  askAfresh(plan, { start, returning, actorId }, 'moved', context);
}

/** Asks the guests again, about a new start or a longer plan. */
export function askAfresh(
  plan: Plan,
  { start, returning, actorId }: { start: number; returning: readonly string[]; actorId: string },
  reason: 'moved' | 'lengthened',
  context: PlanContext,
): void {
  const absent = absentees(plan);
  leaveTime(plan, context.now);
  Object.assign(plan, { start }, alarmsFor(start, context.now, plan.request.zone));
  for (const guest of plan.guests) {
    const isBack = returning.includes(guest.userId) && vacancies(plan) > 0;
    if (isBack) guest.place = 'seat';
    if (guest.place === 'seat' && (guest.userId === actorId || canMake(guest, start)))
      guest.pressed = 'going';
    // A named guest who cannot make the new time either is still not replaced unasked.
    if (guest.place === 'out' && absent.includes(guest))
      Object.assign(guest, { pressed: 'no', absenceToldAt: context.now });
  }
  renewOffers(plan, context.now);
  const { going, waiting } = listsOf(plan);
  announce(plan, reason, waiting);
  announce(
    plan,
    'settled',
    going.filter((userId) => userId !== actorId),
  );
}

/** Gives up the free seats. */
export function shrink(plan: Plan): void {
  const people = seated(plan).length;
  if (people < FEWEST_PEOPLE) throw refusal('manage-nobody-left');
  for (const guest of absentees(plan)) guest.absence = 'go-on';
  plan.seats = people;
  plan.atLeast = Math.min(plan.atLeast, people);
}

export function nudge(plan: Plan, now: number): void {
  if (silent(plan).length === 0) throw refusal('manage-nobody-to-nudge');
  if (plan.nudgedAt !== undefined && now < plan.nudgedAt + NUDGE_PAUSE_MS) {
    throw refusal('manage-nudged-lately', { nextAt: plan.nudgedAt + NUDGE_PAUSE_MS + SECOND_MS - 1 });
  }
  nudgeGuests(plan, silent(plan), now);
}

/** Lets in someone who asked: they get the next free seat, which `addSeat` makes one at once. */
export function admit(plan: Plan, userId: string, addSeat: boolean): void {
  const guest = asker(plan, userId);
  guest.invited = true;
  if (!addSeat || freeSeats(plan) > 0) return;
  if (plan.seats >= MOST_PEOPLE) throw refusal('manage-most-seats', { most: MOST_PEOPLE });
  if (plan.atLeast === plan.seats) plan.atLeast++;
  plan.seats++;
  plan.keptFilled++;
  markChanged(plan);
  guest.place = 'seat';
  announce(plan, 'seated', [userId]);
}

export function turnDown(plan: Plan, userId: string): void {
  asker(plan, userId).place = 'out';
}

function asker(plan: Plan, userId: string): Guest {
  const guest = guestIn(plan, userId);
  if (guest?.place !== 'queue' || guest.invited) throw refusal('manage-asker-gone');
  return guest;
}

/** Has the invitation posted again, in `channelId`, after it was lost. */
export function repost(plan: Plan, channelId: string, actorId: string): void {
  const { lost, privateThread, posting } = plan.invitation;
  if (!lost) throw refusal('manage-repost-needless');
  dropReactions(plan.guests);
  // A private thread that is still there is used again.
  if (channelId !== plan.invitation.channelId) plan.request.channelId = channelId;
  Object.assign(plan, { threadId: undefined, actorId });
  plan.invitation = { channelId, privateThread, posting: posting + 1 };
}

/**
 * Takes someone out of the plan. Without its organiser it is cancelled. They stay in `without`, which is the
 * organiser's wish and would otherwise be theirs to undo.
 */
export function removeMember(plan: Plan, userId: string): void {
  const { request } = plan;
  if (request.organiserId === userId) {
    if (isLive(plan)) cancel(plan, userId);
    Object.assign(request, { organiserId: NOBODY, zone: 'UTC', with: [], without: [] });
  }
  const guest = guestIn(plan, userId);
  // Nobody takes the place of a named guest unasked.
  if (request.with.includes(userId) && guest && (guest.place === 'seat' || absentees(plan).includes(guest)))
    leaveSeatOpen(plan);
  request.with = request.with.filter((id) => id !== userId);
  if (guestIn(plan, userId)) plan.hadErasure = true;

  if (plan.round?.organiserId === userId) plan.round = undefined;
  for (const caused of [plan, ...plan.notices]) if (caused.actorId === userId) caused.actorId = undefined;
  plan.guests = plan.guests.filter((other) => other !== guest);
  if (!plan.question) return;
  plan.question.isUnsearched = true;
  plan.question.fewest = Math.max(FEWEST_PEOPLE, Math.min(plan.question.fewest, seated(plan).length));
}

/** A seat has been given up that the bot is not to fill, so the plan no longer waits for it. */
export function leaveSeatOpen(plan: Plan): void {
  plan.keptFilled--;
  if (!plan.request.open) plan.atLeast = Math.max(FEWEST_PEOPLE, Math.min(plan.atLeast, plan.keptFilled));
}

/** No sequence of the plan's is below 0, so the event is due to be made. */
export function wantEvent(plan: Plan): void {
  plan.event ??= { sequence: -1 };
}
