import type { Community } from '../servers/community.ts';

/**
 * Those whom a member knows on a server: declared friends, then ties from the closest. Anyone who avoids the member
 * is in it like anyone else, since leaving them out would give them away.
 */
export function circleOf(community: Community, userId: string): string[] {
  const closestFirst = [...community.tiesOf(userId)].sort((a, b) => a[1] - b[1]).map(([other]) => other);
  return [...new Set([...community.friendsOf(userId), ...closestFirst])];
}
