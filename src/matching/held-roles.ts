import { refusal } from '../text/refusal.ts';
import type { Directory } from './deps.ts';
import type { Need } from './needs.ts';
import { fillFrom, neededIds, type RoleHolder, seatsFor } from './needs.ts';
import type { PeopleCache } from './people-cache.ts';
import type { PlanRequest } from './request.ts';

// What Discord says of the roles that a request needs.

type Needing = Pick<PlanRequest, 'guildId' | 'needs'>;

/** These people with the needed roles that they hold now. Discord is asked only if a role is needed. */
export async function holdersAmong(
  cache: PeopleCache,
  { needs }: Pick<PlanRequest, 'needs'>,
  userIds: readonly string[],
): Promise<RoleHolder[]> {
  const needed = neededIds(needs, 'role');
  const listings = await cache.lookUp(needed.length > 0 ? userIds : []);
  return userIds.map((userId) => ({
    userId,
    roleIds: needed.filter((roleId) => listings.get(userId)?.roleIds.includes(roleId)),
  }));
}

export async function meetsNeeds(
  cache: PeopleCache,
  request: Pick<PlanRequest, 'needs'>,
  userIds: readonly string[],
): Promise<boolean> {
  return fillFrom(request.needs ?? [], await holdersAmong(cache, request, userIds)).missing === 0;
}

/** The needed roles that the server no longer has. */
export async function deletedRoles(directory: Directory, guildId: string, needs?: Need[]): Promise<string[]> {
  const roleIds = neededIds(needs, 'role');
  if (roleIds.length === 0) return [];
  const found = await directory.findRoles(guildId, roleIds);
  return roleIds.filter((roleId) => !found.has(roleId));
}

export async function requireNeededRoles(cache: PeopleCache, request: Needing): Promise<void> {
  if ((await deletedRoles(cache.deps.directory, request.guildId, request.needs)).length > 0)
    throw refusal('needs-role-gone');
}

/** The organiser and the named have seats at an open call from the start. The rest must be enough for the needs. */
export async function requireSeatsForNeeds(cache: PeopleCache, request: PlanRequest): Promise<void> {
  const { open, needs = [], people, organiserId } = request;
  if (!open || needs.length === 0) return;
  const total = seatsFor(needs, await holdersAmong(cache, request, [organiserId, ...request.with]));
  if (total > people) throw refusal('needs-no-seat-left', { people, total });
}
