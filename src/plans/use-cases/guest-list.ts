// The organiser changes who a plan is for. In a series, that holds for this round alone.

import type { MatchingDeps } from '../../matching/deps.ts';
import { requireInvitable } from '../../matching/naming.ts';
import { PeopleCache } from '../../matching/people-cache.ts';
import { MOST_PEOPLE } from '../../matching/request.ts';
import { handOver, markDiffering } from '../actions/organising.ts';
import { requestOf } from '../actions/request-of.ts';
import type { Plan } from '../model/plan.ts';
import { addGuests, notYetInvited, possibleHeirs, removeGuest, setSeats } from '../roster/guest-list.ts';
import { admit, turnDown } from '../roster/requests.ts';
import type { ChangeOptions } from '../storage/plan-context.ts';
import type { ChangeDeps, PlanningDeps, TimedAction } from './changing.ts';
import { changeAndShow, withTime } from './changing.ts';
import { requireAbleToOrganise, thoseWhoMayOrganise } from './planners.ts';
import { rolesOf } from './roll-call.ts';

function changeGuests(
  deps: ChangeDeps,
  plan: Plan,
  action: TimedAction,
  options?: ChangeOptions,
): Promise<Plan> {
  const differing = withTime((current, context) => {
    const before = JSON.stringify(current.roster);
    const changes = action(current, context);
    if (JSON.stringify(current.roster) !== before) markDiffering(current, 'in-details');
    return changes;
  });
  return changeAndShow(deps, plan, differing, options);
}

/** Invites more people to a plan, and gives those who were really added. */
export async function inviteMore(
  deps: PlanningDeps,
  plan: Plan,
  picks: readonly string[],
): Promise<{ plan: Plan; addedIds: string[] }> {
  const named = picks.filter((userId) => userId !== plan.details.organiserId);
  await requireInvitable(new PeopleCache(deps, plan.details), { ...requestOf(plan), with: named });
  let addedIds: string[] = [];
  const add: TimedAction = (current, context) => {
    addedIds = notYetInvited(current, named);
    return addGuests(current, named, context);
  };
  const changed = await changeGuests(deps, plan, add, {
    newcomers: named,
    roles: await rolesOf(deps, plan, named),
  });
  return { plan: changed, addedIds };
}

export function uninvite(deps: ChangeDeps, plan: Plan, userId: string): Promise<Plan> {
  return changeGuests(deps, plan, (current, { now }) => removeGuest(current, userId, now));
}

export function changeSeats(deps: ChangeDeps, plan: Plan, seats: number): Promise<Plan> {
  return changeGuests(deps, plan, (current) => setSeats(current, seats));
}

export function admitRequest(deps: ChangeDeps, plan: Plan, userId: string, addSeat: boolean): Promise<Plan> {
  const action: TimedAction = (current, context) => admit(current, userId, { addSeat }, context);
  return addSeat ? changeGuests(deps, plan, action) : changeAndShow(deps, plan, withTime(action));
}

export function turnDownRequest(deps: ChangeDeps, plan: Plan, userId: string): Promise<Plan> {
  return changeAndShow(deps, plan, (current) => turnDown(current, userId));
}

/** The guests who could take the plan over: they have accepted, have joined, and could have made it themselves. */
export async function eligibleHeirs(deps: MatchingDeps, plan: Plan): Promise<string[]> {
  const { members } = await deps.communities.get(plan.details.guildId);
  const joinedIds = possibleHeirs(plan).filter((userId) => members.has(userId));
  return thoseWhoMayOrganise(deps, joinedIds.slice(0, MOST_PEOPLE), {
    details: plan.details,
    privateThread: false,
  });
}

export async function handPlanOver(deps: PlanningDeps, plan: Plan, userId: string): Promise<Plan> {
  await requireAbleToOrganise(deps, userId, { details: plan.details, privateThread: false });
  return changeGuests(deps, plan, (current) => handOver(current, userId));
}
