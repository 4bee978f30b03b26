// What happens to the ✅ and ❌ on a plan's messages. A plan that has ended ignores them.

import type { MatchingDeps } from '../../matching/deps.ts';
import type { Action } from '../model/changes.ts';
import type { Plan } from '../model/plan.ts';
import { hasTime, invitationIdOf } from '../model/plan.ts';
import type { Guest, Rsvp } from '../model/roster.ts';
import { mayAnswer } from '../roster/answers.ts';
import type { MissedReactions, Reactors } from '../roster/reactions.ts';
import {
  dropReactions,
  matchReactions,
  react,
  reactToNotice,
  takeBackSlip,
  unreact,
} from '../roster/reactions.ts';
import { guestIn } from '../roster/standings.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { changePlan } from '../storage/plan-store.ts';
import type { Presser } from './answering.ts';
import { changeBy } from './answering.ts';
import { rolesOf } from './roll-call.ts';

export interface Reaction {
  messageId: string;
  rsvp: Rsvp;
  by: Presser;
}

function whileLive(action: Action): Action {
  return (plan, context) => (plan.ended ? [] : action(plan, context));
}

/** The guest, if the message is a notice that asks them for an answer. */
function readerOf(plan: Plan, { messageId, by }: Reaction): Guest | undefined {
  const notice = plan.delivery.postedNotices.find((posted) => posted.messageId === messageId);
  return notice?.userIds.includes(by.userId) && mayAnswer(plan, by.userId)
    ? guestIn(plan, by.userId)
    : undefined;
}

/** If the reaction was queued, `madeBefore` is the latest time at which it can have been made. */
export function addReaction(
  deps: PlanStore,
  planId: string,
  reaction: Reaction,
  madeBefore?: number,
): Promise<unknown> {
  const { messageId, rsvp, by } = reaction;
  const action: Action = (plan, context) => {
    if (messageId === invitationIdOf(plan)) return react(plan, by.userId, rsvp, context, madeBefore);
    const reader = readerOf(plan, reaction);
    return reader && hasTime(plan) ? reactToNotice(plan, reader, rsvp, context) : [];
  };
  return changePlan(deps, planId, whileLive(action), changeBy(by));
}

export function removeReaction(deps: PlanStore, planId: string, reaction: Reaction): Promise<unknown> {
  const { messageId, rsvp, by } = reaction;
  const action: Action = (plan, context) => {
    if (messageId === invitationIdOf(plan)) return unreact(plan, by.userId, rsvp, context);
    const guest = guestIn(plan, by.userId);
    return guest && rsvp === 'no' ? takeBackSlip(guest) : [];
  };
  return changePlan(deps, planId, whileLive(action), changeBy(by));
}

/** A moderator has cleared one kind of reaction from the invitation, or all of them. */
export function clearReactions(deps: PlanStore, planId: string, only?: Rsvp): Promise<unknown> {
  return changePlan(
    deps,
    planId,
    whileLive(({ roster }) => dropReactions(roster.guests, only)),
  );
}

/** Brings the answers in step with the reactions that Discord lists on the invitation. */
export async function catchUpWithReactions(
  deps: PlanStore & Pick<MatchingDeps, 'directory'>,
  plan: Plan,
  lists: readonly Reactors[],
  missed: MissedReactions,
): Promise<void> {
  const newcomers = lists.flatMap(({ userIds }) => userIds).filter((userId) => !guestIn(plan, userId));
  const roles = await rolesOf(deps, plan, plan.roster.isOpen ? newcomers : []);
  const action = whileLive((current, context) => matchReactions(current, lists, missed, context));
  await changePlan(deps, plan.id, action, { newcomers, roles });
}
