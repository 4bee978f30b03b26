// The plan's own message, its thread and its scheduled event.
import { MOST_PEOPLE } from '../../matching/request.ts';
import { refusal } from '../../text/refusal.ts';
import type { Attempt, Delivery, WhyLost } from '../model/delivery.ts';
import type { Details } from '../model/details.ts';
import type { Plan } from '../model/plan.ts';
import { guestIn, idsOf, isOut, party } from '../roster/standings.ts';

export function newDelivery({ channelId }: Details, privateThread: boolean, now: number): Delivery {
  return {
    channelId,
    privateThread,
    posting: 0,
    invitation: { kind: 'unposted' },
    revision: 0,
    sequence: 0,
    changedAt: now,
    wasOn: false,
    notices: [],
    noticeCount: 0,
    postedNotices: [],
    joiningOfferedIds: [],
  };
}

export function notePrivateThread({ delivery }: Plan, threadId: string, name: string): void {
  delivery.channelId = threadId;
  delivery.threadName = name;
}

/** Those of `userIds` who have yet to be brought into the plan's private thread, if it has one. */
export function notAdmitted(plan: Plan, userIds: readonly string[]): string[] {
  const { privateThread, admittedIds = [] } = plan.delivery;
  if (!privateThread) return [];
  return userIds.filter((userId) => !admittedIds.includes(userId) && !wasRemoved(plan, userId));
}

export function wasRemoved(plan: Plan, userId: string): boolean {
  const guest = guestIn(plan, userId);
  return guest !== undefined && isOut(guest, 'removed');
}

export function noteAdmitted(plan: Plan, userIds: readonly string[]): void {
  // Somebody who has been erased meanwhile must not be stored again.
  const newIds = notAdmitted(plan, userIds).filter((userId) => guestIn(plan, userId));
  if (newIds.length > 0) plan.delivery.admittedIds = [...(plan.delivery.admittedIds ?? []), ...newIds];
}

/** A guest who is removed is taken out of the private thread, and is a newcomer if they are invited again. */
export function forgetRemovedFromThread(plan: Plan): void {
  const { delivery } = plan;
  delivery.admittedIds &&= delivery.admittedIds.filter((userId) => !wasRemoved(plan, userId));
}

export function notePostingAttempt({ delivery: { invitation } }: Plan, attempt: Attempt): void {
  if (invitation.kind === 'unposted') invitation.attempt = attempt;
}

/** Without `id`, an earlier attempt turned out not to have landed, and the plan has ended since. */
export function notePosted(
  { delivery }: Plan,
  id: string | undefined,
  { asQuestion }: { asQuestion: boolean },
): void {
  // `drawnRevision` is left unset, so the message is redrawn. Only an edit can name those who were not pinged, and the
  // message may come from an earlier attempt.
  delivery.invitation = id
    ? { kind: 'posted', id, lacksReactions: asQuestion || undefined }
    : { kind: 'unposted' };
}

export function noteDrawn(
  { delivery: { invitation } }: Plan,
  drawn: { revision: number; isThreadless: boolean; hasReactions: boolean },
): void {
  if (invitation.kind !== 'posted') return;
  invitation.drawnRevision = drawn.revision;
  invitation.isThreadless = drawn.isThreadless || undefined;
  if (drawn.hasReactions) invitation.lacksReactions = undefined;
}

/** Has the invitation drawn again though the plan has not changed, as after the server's language has. */
export function wantRedraw({ delivery }: Plan): void {
  delivery.revision++;
}

/** `posting` says which message was lost, since a later one may have been posted meanwhile. */
export function noteLost({ delivery }: Plan, posting: number, why: WhyLost): void {
  if (delivery.posting === posting) delivery.invitation = { kind: 'lost', why };
}

/** Has a lost invitation posted again, in `channelId`. */
export function wantReposting({ delivery }: Plan, channelId: string, actorId: string | undefined): void {
  if (delivery.invitation.kind !== 'lost') throw refusal('manage-repost-needless');
  if (channelId !== delivery.channelId || delivery.thread) delivery.threadName = undefined;
  if (channelId !== delivery.channelId) delivery.admittedIds = undefined;
  delivery.channelId = channelId;
  delivery.posting++;
  delivery.invitation = { kind: 'unposted', actorId };
  delivery.thread = undefined;
}

export function noteThread({ delivery }: Plan, id: string, name: string, actorId: string | undefined): void {
  if (delivery.thread) return;
  delivery.thread = { id, addedIds: [], actorId };
  delivery.threadName = name;
}

/** Those with a seat who have yet to be added to the plan's public thread. */
export function notInThread(plan: Plan): string[] {
  const { thread } = plan.delivery;
  return thread ? idsOf(party(plan)).filter((userId) => !thread.addedIds.includes(userId)) : [];
}

export function noteThreadAttempt({ delivery: { thread } }: Plan, attempt: Attempt): void {
  if (thread) thread.attempt = attempt;
}

export function noteAddedToThread({ delivery: { thread } }: Plan, userIds: readonly string[]): void {
  if (!thread) return;
  thread.addedIds.push(...userIds);
  thread.actorId = undefined;
  thread.attempt = undefined;
}

export function noteThreadName({ delivery }: Plan, name: string): void {
  delivery.threadName = name;
}

/** Asks for a scheduled event. Its sequence starts below any of the plan's, which makes the event chore due. */
export function wantEvent({ delivery }: Plan): void {
  delivery.event ??= { sequence: -1 };
}

export function noteEvent({ delivery }: Plan, event: Delivery['event']): void {
  delivery.event = event;
}

export function noteEventStarted({ delivery: { event } }: Plan): void {
  if (event) event.started = true;
}

export function noteJoiningOffered({ delivery }: Plan, userId: string): void {
  delivery.joiningOfferedIds.push(userId);
}

export function noteMeetingCounted({ delivery }: Plan): void {
  delivery.meetingCounted = true;
}

/** Those whom the invitation names. Whoever takes a seat at an open call was not invited by anyone. */
export function invitedIds(plan: Plan): string[] {
  if (plan.details.groupNumber) return idsOf(party(plan));
  const invited = party(plan).filter(({ origin }) => !plan.roster.isOpen || origin === 'named');
  return idsOf(invited)
    .filter((userId) => userId !== plan.details.organiserId)
    .slice(0, MOST_PEOPLE);
}

/** Whom the invitation pings. A question that a series posts by itself is news to its organiser too. */
export function addresseesOf(plan: Plan): string[] {
  const { id, round, details, delivery } = plan;
  const isPostedForThem = round !== undefined && round.seriesId !== id && delivery.posting === 0;
  const mustPick = isPostedForThem && guestIn(plan, details.organiserId)?.standing.kind === 'asked';
  return [...(mustPick ? [details.organiserId] : []), ...invitedIds(plan)];
}
