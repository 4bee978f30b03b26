import { startsOf } from '../phrases/when/when.ts';
import { mayBeGuest } from './eligibility.ts';
import { groupTime } from './group-time.ts';
import { type PeopleCache, REFRESH_BUDGET_MS } from './people-cache.ts';
import type { PlanRequest, Proposal } from './request.ts';
import { type Found, findGroup } from './search.ts';
import type { SearchOptions } from './solver-task.ts';
import { at } from './windows.ts';

/** The closest group, solved again whenever refreshing its guests' stale calendars changes their time. */
export async function propose(
  cache: PeopleCache,
  request: PlanRequest,
  options: SearchOptions = {},
): Promise<Found> {
  if (request.open) return openCall(cache, request);
  const refreshed = new Set(options.settled);
  let budgetMs = REFRESH_BUDGET_MS;
  for (;;) {
    const found = await findGroup(cache, request, options);
    const unchecked = [request.organiserId, ...(found.proposal?.guestIds ?? [])].filter(
      (id) => !refreshed.has(id),
    );
    if (unchecked.length === 0 || budgetMs <= 0) return found;
    for (const userId of unchecked) refreshed.add(userId);
    const askedAt = performance.now();
    if (!(await cache.refreshFeeds(unchecked, budgetMs))) return found;
    budgetMs -= performance.now() - askedAt;
  }
}

/** The first of several attempts that finds a group. */
export async function proposeFirst(
  cache: PeopleCache,
  attempts: readonly (readonly [PlanRequest, SearchOptions?])[],
): Promise<Proposal | undefined> {
  for (const [request, options] of attempts) {
    const { proposal } = await propose(cache, request, options);
    if (proposal) return proposal;
  }
  return undefined;
}

/** An open call is set for a time that suits the organiser and anyone named, or failing that for the first asked for. */
async function openCall(cache: PeopleCache, request: PlanRequest): Promise<Found> {
  const guestIds = request.with;
  const { starts } = await groupTime(cache, request, guestIds);
  const start = starts[0] ?? startsOf(request.when, request.zone, cache.deps.clock.now())[0];
  return start === undefined
    ? {}
    : { proposal: { guestIds, start, strangers: 0, untiedIds: [], cutShort: false } };
}

/** The request with one person left out for good. */
export function leavingOut(request: PlanRequest, userId: string): PlanRequest {
  return {
    ...request,
    with: request.with.filter((id) => id !== userId),
    without: [...request.without, userId],
  };
}

/** Replaces whoever `request` now leaves out, changing as little as it can: nothing else, the time, or the others. */
export function swap(
  cache: PeopleCache,
  request: PlanRequest,
  { guestIds, start }: Proposal,
): Promise<Proposal | undefined> {
  const keep = guestIds.filter((userId) => !request.without.includes(userId));
  return proposeFirst(cache, [[at(request, start), { keep }], [request, { keep }], [request]]);
}

/** Whether the time is still to come, and every guest is still here, free then, and may be invited. */
export async function stillHolds(
  cache: PeopleCache,
  request: PlanRequest,
  { guestIds, start }: Proposal,
): Promise<boolean> {
  await cache.refreshFeeds([request.organiserId, ...guestIds]);
  const then = at(request, start);
  const [listings, { starts, window }] = await Promise.all([
    cache.lookUp(guestIds),
    groupTime(cache, then, guestIds),
  ]);
  const profiles = await cache.readProfiles(guestIds, window);
  const allMayCome = guestIds.every((userId) => {
    const [profile, listing] = [profiles.get(userId), listings.get(userId)];
    return profile && listing && mayBeGuest(userId, profile, listing, request);
  });
  return allMayCome && (request.open ? start > cache.deps.clock.now() : starts.length > 0);
}
