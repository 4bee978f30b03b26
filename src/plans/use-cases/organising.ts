// What an organiser or a moderator does to one plan. Each gives the plan as Discord then shows it.

import { cancel, chooseReminder, markDiffering, repost } from '../actions/organising.ts';
import { noteThread, wantEvent } from '../delivery/invitation.ts';
import type { Reminder } from '../model/details.ts';
import type { Plan } from '../model/plan.ts';
import type { Missing } from '../roster/mending.ts';
import { goOnWithout, replaceMissing, shrink } from '../roster/mending.ts';
import { nudge } from '../timing/alarms.ts';
import type { ChangeDeps } from './changing.ts';
import { changeAndShow, withTime } from './changing.ts';

export function cancelPlan(deps: ChangeDeps, plan: Plan): Promise<Plan> {
  return changeAndShow(deps, plan, cancel);
}

export function nudgeGuests(deps: ChangeDeps, plan: Plan): Promise<Plan> {
  return changeAndShow(deps, plan, (current, { now }) => nudge(current, now));
}

export function changeReminder(deps: ChangeDeps, plan: Plan, reminder: Reminder): Promise<Plan> {
  return changeAndShow(deps, plan, (current, { now }) => {
    if (reminder !== current.details.reminder) markDiffering(current, 'in-details');
    return chooseReminder(current, reminder, now);
  });
}

export function repostInvitation(deps: ChangeDeps, plan: Plan, channelId: string): Promise<Plan> {
  return changeAndShow(deps, plan, (current, { actorId }) => repost(current, channelId, actorId));
}

export function findReplacementFor(deps: ChangeDeps, plan: Plan, missing: Missing): Promise<Plan> {
  return changeAndShow(
    deps,
    plan,
    withTime((current) => replaceMissing(current, missing)),
  );
}

export function carryOnWithout(deps: ChangeDeps, plan: Plan, missing: Missing): Promise<Plan> {
  return changeAndShow(
    deps,
    plan,
    withTime((current) => goOnWithout(current, missing)),
  );
}

export function keepSmallerGroup(deps: ChangeDeps, plan: Plan): Promise<Plan> {
  return changeAndShow(deps, plan, withTime(shrink));
}

/** Notes the thread that has just been started on the invitation. The guests are then added to it. */
export function adoptThread(deps: ChangeDeps, plan: Plan, threadId: string): Promise<Plan> {
  return changeAndShow(deps, plan, (current, { actorId }) => {
    noteThread(current, threadId, plan.details.what, actorId);
    return [];
  });
}

export function listAsEvent(deps: ChangeDeps, plan: Plan): Promise<Plan> {
  return changeAndShow(deps, plan, (current) => {
    wantEvent(current);
    return [];
  });
}
