import { refusal } from '../text/refusal.ts';
import { fillFrom, neededIds, type RoleHolder } from './needs.ts';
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
export async function deletedRoles({ deps }: PeopleCache, { guildId, needs }: Needing): Promise<string[]> {
  const needed = neededIds(needs, 'role');
  if (needed.length === 0) return [];
  const found = await deps.directory.findRoles(guildId, needed);
  return needed.filter((roleId) => !found.has(roleId));
}

export async function requireNeededRoles(cache: PeopleCache, request: Needing): Promise<void> {
  if ((await deletedRoles(cache, request)).length > 0) throw refusal('needs-role-gone');
}
