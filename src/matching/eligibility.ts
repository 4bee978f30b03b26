import type { Listing } from './deps.ts';
import type { Findings } from './people-cache.ts';
import type { Profile } from './profiles.ts';
import type { PlanRequest } from './request.ts';
// Whom a search may put in a group.

/** Whether somebody may be a guest, given what the store and Discord say of them. */
export function mayBeGuest(
  userId: string,
  profile: Profile,
  listing: Listing,
  request: PlanRequest,
): boolean {
  if (!mayBeAsked(userId, profile, request)) return false;
  const { roleId, guildId, with: named } = request;
  // The @everyone role has the server's id, and is in nobody's list.
  return (
    named.includes(userId) || roleId === undefined || roleId === guildId || listing.roleIds.includes(roleId)
  );
}

/** The part of `mayBeGuest` that needs no word from Discord. Only the organiser can choose someone who has not joined. */
export function mayBeAsked(userId: string, profile: Profile, request: PlanRequest): boolean {
  return profile.takesInvitation && (request.with.includes(userId) || (profile.joined && !request.namedOnly));
}

/**
 * Those whom a search must not put together with this person. A guest who has not joined here cannot seem busy, since
 * their time is unknown. So to keep them from the organiser or others who were named would give an avoid list away.
 * They are invited like anyone else, and whoever is the one avoiding is not pinged.
 */
export function keptApartFrom(userId: string, profiles: Findings<Profile>, request: PlanRequest): string[] {
  const isNamed = (id: string): boolean => id === request.organiserId || request.with.includes(id);
  const hasJoined = (id: string): boolean => profiles.get(id)?.joined ?? true;
  return (profiles.get(userId)?.apartFrom ?? []).filter(
    (other) => !(isNamed(userId) && isNamed(other)) || (hasJoined(userId) && hasJoined(other)),
  );
}
