import { circleOf } from '../members/circle.ts';
import { spendLooks } from '../members/rations.ts';
import type { PeopleCache } from './people-cache.ts';
import type { PlanRequest } from './request.ts';
import { MOST_CHOICES } from './time-choices.ts';

// How much of other people's time an organiser gets to see.

/** Enough to choose from, and too few to trace a calendar by. */
export const SAMPLE_SIZE = 5;

/** Those of the guests who have linked a calendar, and whether each has the organiser in their own circle. */
async function calendarOwners(
  cache: PeopleCache,
  { guildId, organiserId }: PlanRequest,
  guestIds: readonly string[],
): Promise<{ userId: string; knowsOrganiser: boolean }[]> {
  const [profiles, community] = await Promise.all([
    cache.readTimeless(guestIds),
    cache.deps.communities.get(guildId),
  ]);
  return guestIds
    .filter((userId) => profiles.get(userId)?.calendar !== undefined)
    .map((userId) => ({ userId, knowsOrganiser: circleOf(community, userId).includes(organiserId) }));
}

export async function hasStrangersCalendar(
  cache: PeopleCache,
  request: PlanRequest,
  guestIds: readonly string[],
): Promise<boolean> {
  return (await calendarOwners(cache, request, guestIds)).some(({ knowsOrganiser }) => !knowsOrganiser);
}

/**
 * How many of a group's times its organiser may see. All of them together would trace the calendar of a lone guest,
 * and for a stranger the other guests could be the organiser's own accounts.
 */
export async function mostTimesShown(
  cache: PeopleCache,
  request: PlanRequest,
  guestIds: readonly string[],
): Promise<number> {
  const profiles = await cache.readTimeless(guestIds);
  const isPair = guestIds.filter((userId) => profiles.get(userId)?.joined).length === 1;
  return isPair || (await hasStrangersCalendar(cache, request, guestIds)) ? SAMPLE_SIZE : MOST_CHOICES;
}

/**
 * Counts this command as one look at the calendar of everyone who is named or among `guestIds`. The same request
 * counts again, because it shows other times once anybody in the group has changed their hours.
 */
export async function noteLook(
  cache: PeopleCache,
  request: PlanRequest,
  guestIds: readonly string[],
): Promise<void> {
  const { store, clock } = cache.deps;
  const userIds = [...new Set([...request.with, ...guestIds])];
  const profiles = await cache.readTimeless(userIds);
  const lookedAt = userIds.filter((userId) => profiles.get(userId)?.calendar === 'used');
  const looks = (await calendarOwners(cache, request, lookedAt)).map(({ userId, knowsOrganiser }) => ({
    by: request.organiserId,
    to: userId,
    occasion: cache.commandId,
    byStranger: !knowsOrganiser,
  }));
  if (looks.length > 0) await spendLooks(store, looks, clock.now());
}
