import { dropReactions, react, unreact } from './answers.ts';
import type { Plan, Rsvp } from './plan.ts';
import { guestIn } from './plan.ts';
import type { PlanContext } from './settle.ts';

/** Who has one reaction on the invitation, as Discord lists them. */
export interface Reactors {
  rsvp: Rsvp;
  userIds: readonly string[];
  /** A moderator cleared this reaction, so those who are missing did not take theirs back. */
  wasCleared: boolean;
}

/** A stretch in which reactions may have gone unheard. */
export interface MissedReactions {
  until: number;
  /** Whose removals may have been missed, where that is not everyone's. */
  removalsBy?: readonly string[];
}

/** Applies the reactions that were added or taken back unheard. */
export function matchReactions(
  plan: Plan,
  lists: readonly Reactors[],
  missed: MissedReactions,
  context: PlanContext,
): void {
  const isInDoubt = (userId: string): boolean => missed.removalsBy?.includes(userId) ?? true;
  for (const { rsvp, userIds, wasCleared } of lists) {
    const gone = plan.guests.filter(({ userId }) => isInDoubt(userId) && !userIds.includes(userId));
    if (wasCleared) dropReactions(gone, rsvp);
    else for (const { userId } of gone) unreact(plan, userId, rsvp);
  }
  for (const { rsvp, userIds } of lists) {
    const answering = userIds.filter((userId) => !plan.hadErasure || guestIn(plan, userId));
    for (const userId of answering) react(plan, userId, rsvp, context, missed.until);
  }
}
