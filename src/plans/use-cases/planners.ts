import type { MatchingDeps } from '../../matching/deps.ts';
import type { Community } from '../../servers/community.ts';
import type { Refusal } from '../../text/refusal.ts';
import { refusal } from '../../text/refusal.ts';
import type { Details } from '../model/details.ts';

type PlannerDeps = Pick<MatchingDeps, 'communities' | 'directory'>;

/** Where a plan would be posted. */
interface Venue {
  details: Pick<Details, 'guildId' | 'channelId'>;
  privateThread: boolean;
}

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

/** Those who could make such a plan themselves, although they are not pressing anything just now. */
export async function thoseWhoMayOrganise(
  { communities, directory }: PlannerDeps,
  userIds: readonly string[],
  { details, privateThread }: Venue,
): Promise<string[]> {
  const community = await communities.get(details.guildId);
  const listings = await directory.lookUp(details, userIds);
  return userIds.filter((userId) => {
    const listing = listings.get(userId);
    if (!listing || !(privateThread ? listing.mayOpenPrivateThread : listing.mayPost)) return false;
    return planningRefusal(community, userId, listing) === undefined;
  });
}

export async function mayOrganise(deps: PlannerDeps, userId: string, venue: Venue): Promise<boolean> {
  return (await thoseWhoMayOrganise(deps, [userId], venue)).length > 0;
}

/** Refuses to make somebody an organiser who has not joined, or may not plan there. */
export async function requireAbleToOrganise(deps: PlannerDeps, userId: string, venue: Venue): Promise<void> {
  const { members } = await deps.communities.get(venue.details.guildId);
  if (!members.has(userId)) throw refusal('guests-heir-not-joined', { userId });
  if (!(await mayOrganise(deps, userId, venue))) throw refusal('guests-heir-cannot-plan', { userId });
}
