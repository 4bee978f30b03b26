// Answering with ✅ and ❌. A reaction counts until it is taken back or a button is pressed.

import { MINUTE_MS } from '../../runtime/clock.ts';
import type { Change, PlanContext } from '../model/changes.ts';
import type { FixedPlan, Plan } from '../model/plan.ts';
import { hasTime, isAsking } from '../model/plan.ts';
import type { Guest, Rsvp } from '../model/roster.ts';
import { applyAnswer, enrol, mayAnswer, obstacleToEnrolling, obstacleToReturning } from './answers.ts';
import { stopCountingReactions } from './seats.ts';
import { answerOf, guestIn } from './standings.ts';

/** How long a ❌ can be taken back before the seat goes to somebody else. */
const SLIP_MS = MINUTE_MS;

/** Who has one reaction on the invitation, as Discord lists them. */
export interface Reactors {
  rsvp: Rsvp;
  userIds: readonly string[];
  /** A moderator cleared this reaction, so those who are missing did not take theirs back. */
  wasCleared: boolean;
}

/** A period in which reaction events may have been missed. */
export interface MissedReactions {
  until: number;
  /** Whose removals may have been missed, where that is not everyone's. */
  removalsBy?: readonly string[];
}

/**
 * A reaction answers only for someone who could have pressed the button. A delayed reaction, made before `madeBefore`,
 * is ignored if the guest has pressed a button since.
 */
export function react(
  plan: Plan,
  userId: string,
  rsvp: Rsvp,
  context: PlanContext,
  madeBefore = Number.POSITIVE_INFINITY,
): Change[] {
  const known = guestIn(plan, userId);
  if (!mayAnswer(plan, userId)) return [];
  if (!known && (isAsking(plan) || rsvp === 'no' || obstacleToEnrolling(plan, userId, context))) return [];
  const guest = known ?? enrol(plan, userId, context);
  const reactions = guest.reactions ?? [];
  if (reactions.some((reaction) => reaction.rsvp === rsvp)) return [];
  // On a question, a reaction says nothing of the time that is settled later.
  const counts = hasTime(plan) && (guest.pressedAt ?? 0) < madeBefore;
  if (counts && !latestReaction(guest)) guest.answerBeforeReacting = answerOf(guest);
  guest.reactions = [...reactions, { rsvp, counts }];
  return counts ? answerByReaction(plan, guest, rsvp, context) : [];
}

/** Goes back to the answer that the reaction replaced. A button pressed since then stands. */
export function unreact(plan: Plan, userId: string, rsvp: Rsvp, context: PlanContext): Change[] {
  const guest = guestIn(plan, userId);
  if (!guest?.reactions) return [];
  const wasTheAnswer = latestReaction(guest) === rsvp;
  guest.reactions = guest.reactions.filter((reaction) => reaction.rsvp !== rsvp);
  if (!wasTheAnswer || !hasTime(plan) || !mayAnswer(plan, userId)) return [];
  return answerByReaction(plan, guest, latestReaction(guest) ?? guest.answerBeforeReacting, context);
}

/** A ✅ or ❌ on a notice that asks this guest for an answer. It counts as a press. */
export function reactToNotice(plan: FixedPlan, guest: Guest, rsvp: Rsvp, context: PlanContext): Change[] {
  stopCountingReactions(guest, context.now);
  return answerByReaction(plan, guest, rsvp, context);
}

/** Takes back a ❌ on a notice, while the seat is still kept. */
export function takeBackSlip(guest: Guest): Change[] {
  if (guest.standing.kind === 'leaving' && !latestReaction(guest)) guest.standing = guest.standing.from;
  return [];
}

/** The reactions are gone without anybody having taken theirs back, so the answers stand. */
export function dropReactions(guests: readonly Guest[], only?: Rsvp): Change[] {
  for (const guest of guests) {
    const answering = latestReaction(guest);
    guest.reactions &&= guest.reactions.filter((reaction) => only !== undefined && reaction.rsvp !== only);
    if (latestReaction(guest) !== answering)
      for (const reaction of guest.reactions ?? []) reaction.counts = false;
  }
  return [];
}

/** Applies the reactions that were added or removed while their events were missed. */
export function matchReactions(
  plan: Plan,
  lists: readonly Reactors[],
  missed: MissedReactions,
  context: PlanContext,
): Change[] {
  const isInDoubt = (userId: string): boolean => missed.removalsBy?.includes(userId) ?? true;
  const removals = lists.flatMap(({ rsvp, userIds, wasCleared }) => {
    const gone = plan.roster.guests.filter(({ userId }) => isInDoubt(userId) && !userIds.includes(userId));
    if (wasCleared) return dropReactions(gone, rsvp);
    return gone.flatMap(({ userId }) => unreact(plan, userId, rsvp, context));
  });
  const additions = lists.flatMap(({ rsvp, userIds }) =>
    userIds
      .filter((userId) => !plan.roster.hadErasure || guestIn(plan, userId))
      .flatMap((userId) => react(plan, userId, rsvp, context, missed.until)),
  );
  return [...removals, ...additions];
}

function latestReaction({ reactions }: Guest): Rsvp | undefined {
  return reactions?.findLast(({ counts }) => counts)?.rsvp;
}

function answerByReaction(
  plan: FixedPlan,
  guest: Guest,
  rsvp: Rsvp | undefined,
  context: PlanContext,
): Change[] {
  const { standing } = guest;
  if (rsvp && rsvp !== 'no' && obstacleToReturning(plan, guest, context)) return [];
  if (rsvp === 'no' && standing.kind === 'leaving') return [];
  if (rsvp !== 'no' || (standing.kind !== 'seated' && standing.kind !== 'offered'))
    return applyAnswer(plan, guest, rsvp);
  guest.standing = { kind: 'leaving', until: context.now + SLIP_MS, from: standing };
  guest.hasTakenPart = true;
  return [];
}
