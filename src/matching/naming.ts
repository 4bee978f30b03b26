import { avoidListOf, refuseAvoided } from '../members/avoid.ts';
import { refusal } from '../text/refusal.ts';
import { deletedRoles } from './held-roles.ts';
import { needsWithout } from './needs.ts';
import type { PeopleCache } from './people-cache.ts';
import type { PlanRequest } from './request.ts';
import { MOST_PEOPLE } from './request.ts';

// Checks on the people whom an organiser names.

const OBSTACLES = {
  'cannot-see': 'request-named-cannot-see',
  bot: 'request-names-bot',
  'not-joined': 'request-named-not-joined',
  'takes-none': 'request-named-takes-none',
} as const;

type Obstacle = keyof typeof OBSTACLES;

/** Refuses a request that names somebody who cannot be invited, and says who and why. */
export async function requireInvitable(cache: PeopleCache, request: PlanRequest): Promise<void> {
  await refuseAvoided(cache.deps.store, request.organiserId, request.with);
  const obstacles = await obstaclesTo(cache, request);
  const [first] = obstacles.values();
  if (!first) return;
  const userIds = request.with.filter((userId) => obstacles.get(userId) === first);
  throw refusal(OBSTACLES[first], { userIds, count: userIds.length });
}

/** An earlier request, less those of its named people who can no longer be invited, and any needed role that is gone. */
export async function withoutUninvitable(cache: PeopleCache, request: PlanRequest): Promise<PlanRequest> {
  const obstacles = await obstaclesTo(cache, request);
  const avoided = await avoidListOf(cache.deps.store, request.organiserId);
  const gone = request.with.filter((userId) => obstacles.has(userId) || avoided.includes(userId));
  return {
    ...request,
    with: request.with.filter((userId) => !gone.includes(userId)),
    needs: needsWithout(request.needs, [
      ...gone,
      ...(await deletedRoles(cache.deps.directory, request.guildId, request.needs)),
    ]),
  };
}

async function obstaclesTo(cache: PeopleCache, request: PlanRequest): Promise<Map<string, Obstacle>> {
  const [listings, profiles, { joinedOnly }] = await Promise.all([
    cache.lookUp(request.with),
    cache.readTimeless(request.with),
    cache.deps.communities.get(request.guildId),
  ]);
  const obstacles = new Map<string, Obstacle>();
  for (const userId of request.with) {
    const [listing, profile] = [listings.get(userId), profiles.get(userId)];
    if (!listing) obstacles.set(userId, 'cannot-see');
    else if (listing.isBot) obstacles.set(userId, 'bot');
    else if (joinedOnly && !profile?.joined) obstacles.set(userId, 'not-joined');
    else if (!profile?.takesInvitation) obstacles.set(userId, 'takes-none');
  }
  return obstacles;
}

/** The request with more people named. It grows only if they need the room, as when they are typed into `with`. */
export function naming(request: PlanRequest, picks: readonly string[]): PlanRequest {
  const named = [...new Set([...request.with, ...picks])].filter((userId) => userId !== request.organiserId);
  if (named.length >= MOST_PEOPLE) throw refusal('request-group-too-large', { most: MOST_PEOPLE });

  return {
    ...request,
    with: named,
    without: request.without.filter((other) => !named.includes(other)),
    // With more names than seats already, the organiser has said how many they want.
    people:
      request.with.length >= request.people ? request.people : Math.max(request.people, named.length + 1),
  };
}
