import { circleOf } from '../members/circle.ts';
import { CALENDAR_LOOKS, spend } from '../members/rations.ts';
import { startsOf } from '../phrases/when/windows.ts';
import { DAY_MS } from '../runtime/clock.ts';
import type { PeopleCache } from './people-cache.ts';
import type { PlanRequest } from './request.ts';
import { MOST_CHOICES } from './time-choices.ts';

// How much of other people's time an organiser gets to see.

/** Enough to choose from, and too few to trace a calendar by. */
export const SAMPLE_SIZE = 5;

/** Of a day's 48 points: 8 looks at a stranger, 24 at a friend who is named, and 48 at someone whom the bot chose. */
const COSTS = { singledOutStranger: 6, namedFriend: 2, chosen: 1 };
/** Other times, and the remedies when nothing fits, come from about this far around the times asked for. */
const SHOWN_AROUND_MS = 28 * DAY_MS;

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
    .filter((userId) => profiles.get(userId)?.hasCalendar)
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

/** Counts that the organiser has learnt something of these guests' calendars. Asking the same again is free. */
export async function noteLook(
  cache: PeopleCache,
  request: PlanRequest,
  guestIds: readonly string[],
  untiedIds: readonly string[] = [],
  like?: number,
): Promise<void> {
  const { store, clock, communities } = cache.deps;
  const { organiserId: by, when } = request;
  const owners = await calendarOwners(cache, request, [...new Set([...request.with, ...guestIds])]);
  if (owners.length === 0) return;
  const singledOut = [
    ...request.with,
    ...untiedIds,
    ...(await communities.get(request.guildId)).friendsOf(by),
  ];
  const starts = startsOf(when, request.zone, clock.now());
  const occasion = JSON.stringify([starts, when.minutes, like, await timeOfNamed(cache, request, starts)]);
  const looks = owners.map(({ userId, knowsOrganiser }) => {
    const usual = request.with.includes(userId) ? COSTS.namedFriend : COSTS.chosen;
    const cost = !knowsOrganiser && singledOut.includes(userId) ? COSTS.singledOutStranger : usual;
    return { by, to: userId, occasion, cost };
  });
  await spend(store, CALENDAR_LOOKS, looks, clock.now());
}

/** The same request shows another part of a calendar once the organiser, or someone named, is free at other times. */
async function timeOfNamed(cache: PeopleCache, request: PlanRequest, starts: number[]): Promise<unknown[]> {
  const [first, last] = [starts[0] ?? 0, starts.at(-1) ?? 0];
  const userIds = [request.organiserId, ...request.with.toSorted()];
  const profiles = await cache.readProfiles(userIds, [first - SHOWN_AROUND_MS, last + SHOWN_AROUND_MS]);
  return userIds.map((userId) => [profiles.get(userId)?.free, profiles.get(userId)?.answers]);
}
