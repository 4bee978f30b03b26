// The roles that guests hold, as far as the plan's needs ask about them.
import type { Change, PlanContext } from '../model/changes.ts';
import type { Plan } from '../model/plan.ts';
import type { Guest } from '../model/roster.ts';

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

export function noteRoles(plan: Plan, context: Pick<PlanContext, 'rolesOf'>): void {
  if (plan.roster.needs.length > 0) for (const guest of plan.roster.guests) noteRolesOf(plan, guest, context);
}

/** Stops needing roles that have been deleted from the server, since nobody can hold them. */
export function dropNeededRoles({ roster }: Plan, deletedIds: readonly string[]): Change[] {
  const kept = roster.needs.filter(({ id }) => !deletedIds.includes(id));
  if (kept.length === roster.needs.length) return [];
  roster.needs = kept;
  return [{ kind: 'need-dropped' }];
}
