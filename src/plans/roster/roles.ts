// The roles that guests hold, as far as the plan's needs ask about them.
import type { Change, PlanContext } from '../model/changes.ts';
import type { Plan } from '../model/plan.ts';
import type { Guest } from '../model/roster.ts';
import { isGoing } from './standings.ts';

export function neededRoleIds({ roster }: Plan): string[] {
  return roster.needs.filter(({ kind }) => kind === 'role').map(({ id }) => id);
}

/** Stores the needed roles of a guest, if Discord has just said which roles they hold. */
export function noteRolesOf(plan: Plan, guest: Guest, context: Pick<PlanContext, 'rolesOf'>): void {
  const held = context.rolesOf(guest.userId);
  if (!held) return;
  // The @everyone role has the server's id, and is in nobody's list.
  const roleIds = neededRoleIds(plan).filter((id) => held.includes(id) || id === plan.details.guildId);
  guest.roleIds = roleIds.length > 0 ? roleIds : undefined;
}

/** Stores everyone's roles. A guest who is going and has lost one has stepped back from that need. */
export function noteRoles(plan: Plan, context: Pick<PlanContext, 'rolesOf'>): Change[] {
  if (plan.roster.needs.length === 0) return [];
  return plan.roster.guests.flatMap((guest): Change[] => {
    const { userId, roleIds: heldIds = [] } = guest;
    noteRolesOf(plan, guest, context);
    const hasLostOne = heldIds.some((id) => neededRoleIds(plan).includes(id) && !guest.roleIds?.includes(id));
    return hasLostOne && isGoing(guest) && userId !== plan.details.organiserId
      ? [{ kind: 'stepped-back', byId: userId }]
      : [];
  });
}

/** Stops needing roles that have been deleted from the server, since nobody can hold them. */
export function dropNeededRoles({ roster }: Plan, deletedIds: readonly string[]): Change[] {
  const kept = roster.needs.filter(({ id }) => !deletedIds.includes(id));
  if (kept.length === roster.needs.length) return [];
  roster.needs = kept;
  return [{ kind: 'need-dropped' }];
}
