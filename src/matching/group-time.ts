import { startsOf } from '../phrases/when/windows.ts';
import type { Interval } from '../runtime/interval.ts';
import { avoidsAmong, mayJoin } from './eligibility.ts';
import type { PeopleCache } from './people-cache.ts';
import type { Profile } from './profiles.ts';
import type { PlanRequest } from './request.ts';
import { timeFrom } from './request.ts';
import { slotGrid } from './slots.ts';
import { fitOf, suits } from './time-fit.ts';
import { rankStarts } from './time-ranking.ts';
/** When a given group could meet. It says nothing about which of them is busy. */
export interface SharedTime {
  window: Interval;
  /** The starts that the request allows and that suit all of them, from the best. */
  starts: number[];
  /** Those who have no recently read calendar, so that their free time is a guess. */
  unconfirmed: string[];
  /** Those whose calendar was left out, because the day's looks at it are used up. */
  noLooksLeft: string[];
  /** Those who have not joined, whose time is known only from their answers. */
  unknown: string[];
}

/** The starts that a request allows, and how free each of a group is around them. */
export interface GroupAvailability {
  window: Interval;
  allowed: number[];
  /** In the order of the group, after the organiser's. */
  profiles: Profile[];
}

export async function availabilityOf(
  cache: PeopleCache,
  request: PlanRequest,
  guestIds: readonly string[],
): Promise<GroupAvailability> {
  const allowed = startsOf(request.when, request.zone, cache.deps.clock.now());
  if (allowed.length === 0) return { window: [0, 0], allowed, profiles: [] };
  const { window } = slotGrid(allowed, request.when.minutes);
  const userIds = [request.organiserId, ...guestIds];
  const found = await cache.readProfiles(userIds, window);
  const profiles = userIds.flatMap((userId) => {
    const profile = found.get(userId) ?? [];
    const comesAnyway = userId === request.organiserId && request.organiserFree;
    return comesAnyway && 'free' in profile ? { ...profile, free: [window], taken: [] } : profile;
  });
  return { window, allowed, profiles };
}

/** A group that holds a pair who must not meet is never free. `like` is the time that their plan has now. */
export async function groupTime(
  cache: PeopleCache,
  request: PlanRequest,
  guestIds: readonly string[],
  like?: number,
): Promise<SharedTime> {
  const { window, allowed, profiles } = await availabilityOf(cache, request, guestIds);
  const userIds = [request.organiserId, ...guestIds];
  const found = cache.profilesIn(window);
  // Those who share a plan already can move it, even if one has begun to avoid another.
  const mayMeet =
    cache.isForPlan || guestIds.every((userId) => mayJoin(userIds, userId, request, avoidsAmong(found)));
  const shared = allowed.filter(
    (start) => mayMeet && profiles.every((profile) => suits(fitOf(profile, timeFrom(start, request)))),
  );
  return {
    window,
    starts: rankStarts(shared, { request, profiles, now: cache.deps.clock.now(), like }),
    unconfirmed: userIds.filter((userId) => !found.get(userId)?.confirmed),
    noLooksLeft: userIds.filter((userId) => found.get(userId)?.calendar === 'no-looks-left'),
    unknown: userIds.filter((userId) => !found.get(userId)?.joined),
  };
}
