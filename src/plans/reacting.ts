import { dropReactions, isQueueFull, mayAnswer, react, unreact } from './answers.ts';
import { guestIn, type Plan, type Rsvp } from './plan.ts';

/** Who has one reaction on the invitation, as Discord lists them. */
export interface Reactors {
  rsvp: Rsvp;
  userIds: readonly string[];
  /** A moderator cleared this reaction, so those who are missing did not take theirs back. */
  wasCleared: boolean;
}

/** A reaction answers only for someone who could have pressed the button. */
export function reactIfAllowed(plan: Plan, userId: string, rsvp: Rsvp): void {
  const isHeard = guestIn(plan, userId) || (rsvp === 'going' && !isQueueFull(plan));
  if (isHeard && mayAnswer(plan, userId)) react(plan, userId, rsvp);
}

/** Applies the reactions that were added or taken back unheard. */
export function matchReactions(plan: Plan, lists: readonly Reactors[]): void {
  for (const { rsvp, userIds, wasCleared } of lists) {
    const gone = plan.guests.filter(({ userId }) => !userIds.includes(userId));
    if (wasCleared) dropReactions(gone, rsvp);
    else for (const { userId } of gone) unreact(plan, userId, rsvp);
  }
  for (const { rsvp, userIds } of lists) for (const userId of userIds) reactIfAllowed(plan, userId, rsvp);
}
