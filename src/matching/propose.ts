import { wantsSoonest } from '../phrases/when/reading.ts';
import { startsOf } from '../phrases/when/when.ts';
import { avoidsAmong, mayBeGuest, mayJoin } from './eligibility.ts';
import { groupTime } from './group-time.ts';
import { deletedRoles, meetsNeeds } from './held-roles.ts';
import { longestWaiting } from './longest-waiting.ts';
import { needsWithout } from './needs.ts';
import { type PeopleCache, REFRESH_BUDGET_MS } from './people-cache.ts';
import { asksEachRound, type PlanRequest, type Proposal } from './request.ts';
import { type Found, findGroup } from './search.ts';
import type { SearchOptions } from './solver-task.ts';
import { rankStarts } from './time-ranking.ts';
import { at, firstDaysOf } from './windows.ts';

/** The closest group, at the best of its times. */
export async function propose(
  cache: PeopleCache,
  request: PlanRequest,
  options: SearchOptions = {},
): Promise<Found> {
  if (request.open) return openCall(cache, request);
  const { proposal, gaveUp } = await findForRequest(cache, request, options);
  if (!proposal || request.when.fixed) return { proposal, gaveUp };
  const [start = proposal.start] = (await groupTime(cache, request, proposal.guestIds)).starts;
  return { proposal: { ...proposal, start } };
}

/** A series that asks each round needs no time in advance, so its group may be one that shares none at present. */
async function findForRequest(
  cache: PeopleCache,
  request: PlanRequest,
  options: SearchOptions,
): Promise<Found> {
  const found = await findMixed(cache, request, options);
  if (found.proposal || !asksEachRound(request)) return found;
  const beyondHours = await findGroup(cache, request, { ...options, beyondHours: true });
  return beyondHours.proposal ? beyondHours : findGroup(cache, request, { ...options, whenever: true });
}

/**
 * A group that is mixed afresh has one seat for the member who has waited longest. All who were never invited have
 * waited equally long, so the closest group is found first, lest that seat go to someone who is in it anyway.
 */
async function findMixed(cache: PeopleCache, request: PlanRequest, options: SearchOptions): Promise<Found> {
  const isAfresh = [options.keep, options.prefer, options.seated].every((userIds) => !userIds?.length);
  const hasSeat = !request.namedOnly && request.with.length + 1 < request.people;
  const closest = await findSoonEnough(cache, request, options);
  if (!request.mix || !isAfresh || !hasSeat) return closest;
  for (const userId of await longestWaiting(cache, request, closest.proposal?.guestIds ?? [])) {
    const found = await findSoonEnough(cache, request, { ...options, keep: [userId] });
    if (found.proposal) return found;
  }
  return closest;
}

/** Asked for the soonest time, a group that can meet today beats a closer one that cannot. */
async function findSoonEnough(
  cache: PeopleCache,
  request: PlanRequest,
  options: SearchOptions,
): Promise<Found> {
  for (const sooner of wantsSoonest(request.when.reading) ? firstDaysOf(request) : []) {
    const found = await findWithFreshFeeds(cache, sooner, options);
    if (found.proposal) return found;
  }
  return findWithFreshFeeds(cache, request, options);
}

/** Solves again whenever refreshing the guests' stale calendars changes their time. */
async function findWithFreshFeeds(
  cache: PeopleCache,
  request: PlanRequest,
  options: SearchOptions,
): Promise<Found> {
  const refreshed = new Set(options.seated);
  let budgetMs = REFRESH_BUDGET_MS;
  for (;;) {
    const found = await findGroup(cache, request, options);
    const unchecked = [request.organiserId, ...(found.proposal?.guestIds ?? [])].filter(
      (id) => !refreshed.has(id),
    );
    if (unchecked.length === 0 || budgetMs <= 0) return found;
    for (const userId of unchecked) refreshed.add(userId);
    const startedAt = performance.now();
    if (!(await cache.refreshFeeds(unchecked, budgetMs))) return found;
    budgetMs -= performance.now() - startedAt;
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

/** An open call is set for a time that suits the organiser and anyone named, or failing that for any that was asked for. */
async function openCall(cache: PeopleCache, request: PlanRequest): Promise<Found> {
  const guestIds = request.with;
  const { starts } = await groupTime(cache, request, guestIds);
  const now = cache.deps.clock.now();
  const start = request.rightNow
    ? now
    : (starts[0] ?? rankStarts(startsOf(request.when, request.zone, now), { request, profiles: [], now })[0]);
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
    needs: needsWithout(request.needs, [userId]),
    namedOnly: undefined,
  };
}

/** Whether the time is still to come, and every guest is still here, free then and may be invited, and the needs are met. */
export async function stillHolds(
  cache: PeopleCache,
  request: PlanRequest,
  { guestIds, start }: Proposal,
): Promise<boolean> {
  await cache.refreshFeeds([request.organiserId, ...guestIds]);
  const [mayCome, { starts }] = await Promise.all([
    mayAllCome(cache, request, guestIds),
    groupTime(cache, at(request, start), guestIds),
  ]);
  if (!mayCome || (await deletedRoles(cache.deps.directory, request.guildId, request.needs)).length > 0)
    return false;
  if (request.open) return request.rightNow === true || start > cache.deps.clock.now();
  return starts.length > 0 && meetsNeeds(cache, request, [request.organiserId, ...guestIds]);
}

/** Whether every guest is still here and may be invited, and none is to be kept from another, whatever the time. */
export async function mayAllCome(
  cache: PeopleCache,
  request: PlanRequest,
  guestIds: readonly string[],
): Promise<boolean> {
  const group = [request.organiserId, ...guestIds];
  const [listings, profiles] = await Promise.all([cache.lookUp(guestIds), cache.readTimeless(group)]);
  return guestIds.every((userId) => {
    const [profile, listing] = [profiles.get(userId), listings.get(userId)];
    const fits = mayJoin(group, userId, request, avoidsAmong(profiles));
    return profile && listing && fits && mayBeGuest(userId, profile, listing, request);
  });
}
