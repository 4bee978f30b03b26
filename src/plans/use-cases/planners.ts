import type { MatchingDeps } from '../../matching/deps.ts';
import type { PlanRequest } from '../../matching/request.ts';
import type { Community } from '../../servers/community.ts';
import { type Refusal, refusal } from '../../text/refusal.ts';

/** Why a server's admins do not let this member plan, if they do not. */
export function planningRefusal(
  { barredIds, plannerRoleId: roleId }: Pick<Community, 'barredIds' | 'plannerRoleId'>,
  userId: string,
  { isAdmin, roleIds }: { isAdmin: boolean; roleIds: readonly string[] },
): Refusal | undefined {
  if (isAdmin) return undefined;
  if (barredIds.includes(userId)) return refusal('request-barred');
  return roleId && !roleIds.includes(roleId) ? refusal('request-needs-role', { roleId }) : undefined;
}

/** Whether somebody who is not pressing anything just now could make this plan themselves. */
export async function mayOrganise(
  { communities, directory }: Pick<MatchingDeps, 'communities' | 'directory'>,
  userId: string,
  { request, privateThread }: { request: PlanRequest; privateThread: boolean },
): Promise<boolean> {
  const community = await communities.get(request.guildId);
  const listing = (await directory.lookUp(request, [userId])).get(userId);
  if (!listing || !(privateThread ? listing.mayOpenPrivateThread : listing.mayPost)) return false;
  return planningRefusal(community, userId, listing) === undefined;
}
