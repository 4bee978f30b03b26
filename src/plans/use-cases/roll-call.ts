// Asking Discord who is still on the server and which roles they hold. Without a privileged intent, no event says so.

import type { Listing, MatchingDeps } from '../../matching/deps.ts';
import { deletedRoles } from '../../matching/held-roles.ts';
import type { Action } from '../model/changes.ts';
import type { Plan } from '../model/plan.ts';
import { dropNeededRoles, neededRoleIds } from '../roster/roles.ts';
import { guestsWho, idsOf } from '../roster/standings.ts';
import { idsOnAgenda } from '../storage/agenda.ts';
import type { ChangeOptions } from '../storage/plan-context.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { changePlan, readPlans, unlessGone } from '../storage/plan-store.ts';
import { takeAlarm } from '../timing/alarms.ts';

/** Whether anybody's roles decide who may come, or whether the plan is on. */
function dependsOnRoles(plan: Plan): boolean {
  return neededRoleIds(plan).length > 0 || (plan.roster.isOpen && plan.roster.criteria.roleId !== undefined);
}

/** By user id: the roles of those who are on the server. Discord is asked only if the plan depends on roles. */
export async function rolesOf(
  { directory }: Pick<MatchingDeps, 'directory'>,
  plan: Plan,
  userIds: readonly string[],
): Promise<ChangeOptions['roles']> {
  if (!dependsOnRoles(plan) || userIds.length === 0) return undefined;
  return rolesIn(await directory.lookUp(plan.details, userIds));
}

function rolesIn(listings: ReadonlyMap<string, Listing>): Map<string, readonly string[]> {
  return new Map([...listings].map(([userId, { roleIds }]) => [userId, roleIds]));
}

/** Looks the guests up on Discord. The directory erases any who have left the server, which frees their seats. */
export async function callRoll(deps: Pick<MatchingDeps, 'directory'> & PlanStore, plan: Plan): Promise<Plan> {
  const { directory } = deps;
  const present = guestsWho(plan, 'seated', 'offered', 'held', 'asked', 'waiting');
  const userIds = [...new Set([plan.details.organiserId, ...idsOf(present)])];
  const roles = rolesIn(await directory.lookUp(plan.details, userIds));
  const deletedIds = await deletedRoles(directory, plan.details.guildId, plan.roster.needs);
  const action: Action = (current, { now }) => {
    takeAlarm(current, 'rollCall', now);
    return current.ended ? [] : dropNeededRoles(current, deletedIds);
  };
  return (await changePlan(deps, plan.id, action, { roles })).plan;
}

/** Stops a server's plans from needing a role that has just been deleted. */
export async function forgetRole(deps: PlanStore, guildId: string, roleId: string): Promise<void> {
  for (const plan of await readPlans(deps.store, await idsOnAgenda(deps.store, guildId, 'plan'))) {
    if (plan.ended || !neededRoleIds(plan).includes(roleId)) continue;
    await changePlan(deps, plan.id, (current) => dropNeededRoles(current, [roleId])).catch(unlessGone);
  }
}
