import { mayBeGuest, mayBeInvited } from './eligibility.ts';
import { availabilityOf } from './group-time.ts';
import type { PeopleCache } from './people-cache.ts';
import type { Profile } from './profiles.ts';
import { type PlanRequest, timeFrom } from './request.ts';
import { fitOf, suits } from './time-fit.ts';

/** Each one who is tried costs a search. */
const MOST_TRIED = 5;
const MEMBERS_PER_PAGE = 100;
const MOST_PAGES = 20;

/**
 * The few members who have waited longest for an invitation and share a time with the organiser, whether or not they
 * know the organiser. Those with no invitation on record come first, in the order of the roster. Of two who have
 * waited equally long, one in `seatedAnywayIds` comes second.
 */
export async function longestWaiting(
  cache: PeopleCache,
  request: PlanRequest,
  seatedAnywayIds: readonly string[],
): Promise<string[]> {
  const { guildId, organiserId } = request;
  const { window, allowed, profiles } = await availabilityOf(
    cache,
    request,
    request.atLeast ? [] : request.with,
  );
  const isFreeAt = (profile: Profile, start: number): boolean =>
    suits(fitOf(profile, timeFrom(start, request)));
  const starts = allowed.filter((start) => profiles.every((profile) => isFreeAt(profile, start)));
  if (starts.length === 0) return [];
  const passedOver = [organiserId, ...request.with, ...request.without];
  const members = [...(await cache.deps.communities.get(guildId)).members].filter(
    (userId) => !passedOver.includes(userId),
  );

  const waiting: { userId: string; lastInvited: number }[] = [];
  for (let page = 0; page < MOST_PAGES && page * MEMBERS_PER_PAGE < members.length; page++) {
    const userIds = members.slice(page * MEMBERS_PER_PAGE, (page + 1) * MEMBERS_PER_PAGE);
    const found = await cache.readProfiles(userIds, window);
    const free = userIds.flatMap((userId) => {
      const profile = found.get(userId);
      const isFree =
        profile && mayBeInvited(userId, profile, request) && starts.some((start) => isFreeAt(profile, start));
      return isFree ? { userId, profile } : [];
    });
    const listings = await cache.lookUp(free.map(({ userId }) => userId));
    for (const { userId, profile } of free) {
      const listing = listings.get(userId);
      if (listing && mayBeGuest(userId, profile, listing, request))
        waiting.push({ userId, lastInvited: lastInvitation(profile, guildId) });
    }
    if (waiting.filter(({ lastInvited }) => lastInvited === 0).length >= MOST_TRIED) break;
  }
  const isSeated = ({ userId }: { userId: string }): number => Number(seatedAnywayIds.includes(userId));
  return waiting
    .sort((a, b) => a.lastInvited - b.lastInvited || isSeated(a) - isSeated(b))
    .slice(0, MOST_TRIED)
    .map(({ userId }) => userId);
}

/** The start of the latest plan on this server to which someone was invited, or 0 if none is stored. */
function lastInvitation({ diary }: Profile, guildId: string): number {
  return Math.max(0, ...diary.filter((entry) => entry.guildId === guildId).map(({ time: [start] }) => start));
}
