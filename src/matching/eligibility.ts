import type { Listing } from './deps.ts';
import type { Findings } from './people-cache.ts';
import type { Profile } from './profiles.ts';
import type { PlanRequest } from './request.ts';

// Who may have a seat. Searches and replacements both decide it here.

/** Whether `userId` has `otherId` on their avoid list. */
export type Avoids = (userId: string, otherId: string) => boolean;

type Naming = Pick<PlanRequest, 'organiserId' | 'with'>;

export function avoidsAmong(profiles: Findings<Profile>): Avoids {
  return (userId, otherId) => profiles.get(userId)?.avoids.includes(otherId) ?? false;
}

/** Whether somebody may be a guest, given what the store and Discord say of them. */
export function mayBeGuest(
  userId: string,
  profile: Profile,
  listing: Listing,
  request: PlanRequest,
): boolean {
  if (!mayBeInvited(userId, profile, request)) return false;
  const { roleId, guildId, with: named } = request;
  // The @everyone role has the server's id, and is in nobody's list.
  return (
    named.includes(userId) || roleId === undefined || roleId === guildId || listing.roleIds.includes(roleId)
  );
}

/** The part of `mayBeGuest` that needs no word from Discord. Only the organiser can choose someone who has not joined. */
export function mayBeInvited(userId: string, profile: Profile, request: PlanRequest): boolean {
  return profile.takesInvitation && (request.with.includes(userId) || (profile.joined && !request.namedOnly));
}

/**
 * Whether the bot must keep two people apart. It does so wherever it chooses either of them. To keep apart two whom
 * the organiser named would give an avoid list away, so they are invited like anyone else.
 */
export function areKeptApart(a: string, b: string, request: Naming, avoids: Avoids): boolean {
  const isNamed = (userId: string): boolean =>
    userId === request.organiserId || request.with.includes(userId);
  return (avoids(a, b) || avoids(b, a)) && !(isNamed(a) && isNamed(b));
}

export function mayJoin(group: readonly string[], userId: string, request: Naming, avoids: Avoids): boolean {
  return !group.some((other) => areKeptApart(other, userId, request, avoids));
}
