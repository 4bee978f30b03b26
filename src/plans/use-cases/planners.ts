import type { MatchingDeps } from '../../matching/deps.ts';
import type { PlanRequest } from '../../matching/request.ts';

/** Whether somebody who is not pressing anything just now could make this plan themselves. */
export async function mayOrganise(
  { communities, directory }: Pick<MatchingDeps, 'communities' | 'directory'>,
  userId: string,
  { request, privateThread }: { request: PlanRequest; privateThread: boolean },
): Promise<boolean> {
  const { barredIds, plannerRoleId } = await communities.get(request.guildId);
  const listing = (await directory.lookUp(request, [userId])).get(userId);
  if (!listing || !(privateThread ? listing.mayOpenPrivateThread : listing.mayPost)) return false;
  const hasRole = plannerRoleId === undefined || listing.roleIds.includes(plannerRoleId);
  return listing.isAdmin || (hasRole && !barredIds.includes(userId));
}
