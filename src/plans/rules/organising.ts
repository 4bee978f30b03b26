import { FEWEST_PEOPLE, MOST_PEOPLE } from '../../matching/request.ts';
import { HOUR_MS, SECOND_MS } from '../../runtime/clock.ts';
import { refusal } from '../../text/refusal.ts';
import { dropReactions } from './answers.ts';
import { nudgeGuests } from './passing-time.ts';
import { alarmsFor, announce, type Guest, guestIn, isLive, NOBODY, type Plan } from './plan.ts';
import { absentees, freeSeats, idsOf, listsOf, rsvpOf, seated, silent, vacancies } from './seating.ts';
import { fitsIn, type PlanContext } from './settle.ts';
import { canMake, leaveTime } from './times.ts';

// What an organiser or a moderator does to a plan.

const NUDGE_PAUSE_MS = 6 * HOUR_MS;

/** A moderator is anyone whom the plan's own server trusts with its settings, events or messages. */
export function requireManager(
  { request }: Plan,
  { userId, guildId, isModerator }: { userId: string; guildId: string; isModerator: boolean },
): void {
  const mayManage = guildId === request.guildId && (userId === request.organiserId || isModerator);
  if (!mayManage) throw refusal('manage-not-allowed');
}

/** Everyone with a stake is told, except `actorId`, who did it. */
export function cancel(plan: Plan, actorId: string): void {
  plan.status = 'cancelled';
  plan.repeat = undefined;
  const { going, maybe, waiting } = listsOf(plan);
  const told = new Set([plan.request.organiserId, ...going, ...maybe, ...waiting]);
  told.delete(actorId);
  // Nobody has heard of a plan whose invitation has not gone out yet.
  const { messageId, attempt, lost, posting } = plan.invitation;
  if (messageId || attempt || lost === 'deleted' || posting > 0) announce(plan, 'cancelled', [...told]);
}

/** Those who declined and would get their seats back at another time, as far as seats are free: the named first. */
export function returnable(plan: Plan): string[] {
  const declined = plan.guests.filter(
    (guest) => guest.place === 'out' && guest.invited && rsvpOf(guest) === 'no',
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
  leaveTime(plan, context.now);
  Object.assign(plan, { start }, alarmsFor(start, context.now));
  for (const guest of plan.guests) {
    const isBack = returning.includes(guest.userId) && vacancies(plan) > 0;
    if (isBack && fitsIn(plan, guest.userId, context)) guest.place = 'seat';
    if (guest.place === 'seat' && (guest.userId === actorId || canMake(guest, start)))
      guest.pressed = 'going';
    // A named guest who cannot make the new time either is still not replaced unasked.
    if (guest.place === 'out' && plan.request.with.includes(guest.userId) && !guest.absence) {
      Object.assign(guest, { pressed: 'no', absenceTold: true });
    }
  }
  const { going, waiting } = listsOf(plan);
  announce(plan, 'moved', waiting);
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
export function admit(plan: Plan, userId: string, addSeat: boolean, context: PlanContext): void {
  const guest = asker(plan, userId);
  guest.invited = true;
  if (!addSeat || freeSeats(plan) > 0 || !fitsIn(plan, userId, context)) return;
  if (plan.seats >= MOST_PEOPLE) throw refusal('manage-most-seats', { most: MOST_PEOPLE });
  if (plan.atLeast === plan.seats) plan.atLeast++;
  plan.seats++;
  plan.keptFilled++;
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
export function repost(plan: Plan, channelId: string): void {
  const { lost, privateThread, posting } = plan.invitation;
  if (!lost) throw refusal('manage-repost-needless');
  dropReactions(plan.guests);
  // A private thread that is still there is used again.
  if (channelId !== plan.invitation.channelId) plan.request.channelId = channelId;
  plan.threadId = undefined;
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
    plan.repeat = undefined;
    Object.assign(request, { organiserId: NOBODY, zone: 'UTC', with: [], without: [] });
  }
  request.with = request.with.filter((id) => id !== userId);
  if (guestIn(plan, userId)) plan.hadErasure = true;
  if (plan.question) plan.question.isUnsearched = true;
  if (plan.repeat) plan.repeat.guestIds = plan.repeat.guestIds.filter((id) => id !== userId);
  plan.guests = plan.guests.filter((guest) => guest.userId !== userId);
}

/** No sequence of the plan's is below 0, so the event is due to be made. */
export function wantEvent(plan: Plan): void {
  plan.event ??= { sequence: -1 };
}
