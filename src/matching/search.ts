import { startsOf } from '../phrases/when/when.ts';
import { holdersAmong, meetsNeeds } from './held-roles.ts';
import { neighbourhoodOf, strangersIn } from './neighbourhood.ts';
import type { PeopleCache } from './people-cache.ts';
import type { PlanRequest, Proposal } from './request.ts';
import { fewestOf, WIDEST_REACH } from './request.ts';
import { slotGrid } from './slots.ts';
import { type SearchInput, type SearchOptions, standingOf, taskFor } from './solver-task.ts';

const TIME_LIMIT_MS = 1500;
const SHORTEST_LIMIT_MS = 100;
/** How many of the nearest people are looked at to begin with. Each further pass doubles it. */
const FIRST_PROFILES = 32;
const PROFILES_PER_SEAT = 4;
const FIRST_LISTINGS = 25;
const PROFILES_AT_ONCE = 128;
/** Discord is asked about at most the nearest 6,400, which takes 64 gateway requests. */
const MOST_LISTING_PASSES = 9;

export interface Found {
  proposal?: Proposal;
  /** No group was found, but one may exist. */
  gaveUp?: boolean;
}

/** The closest group for a request. Only where real ties are too few do other members fill the seats. */
export async function findGroup(
  cache: PeopleCache,
  request: PlanRequest,
  options: SearchOptions = {},
): Promise<Found> {
  if (options.ignore === 'time-and-ties') return search(cache, request, options, { filling: true });
  const tied = await search(cache, request, options, { filling: false });
  const mayFill = (request.fill || request.roleId !== undefined) && !request.namedOnly;
  if (sizeOf(tied) === request.people || tied.gaveUp || !mayFill) return tied;
  // Even a long chain of ties is better than none.
  const reach = request.fill ? WIDEST_REACH : request.reach;
  const filled = await search(cache, { ...request, reach }, options, { filling: true });
  return tied.proposal && sizeOf(filled) <= sizeOf(tied) ? tied : filled;
}

function sizeOf({ proposal }: Found): number {
  return proposal ? proposal.guestIds.length + 1 : 0;
}

/**
 * One exact search.
 *
 * Reading everyone's calendar and asking Discord about each of them would be slow on a large server. So the
 * solver is told the best case for whoever has not been looked at. If it picks any of them, they and the next
 * nearest are looked at, and it runs again. A group of known people that beats everyone else's best case is
 * the true optimum, and if even the best case has no group, there is none.
 */
async function search(
  cache: PeopleCache,
  request: PlanRequest,
  options: SearchOptions,
  { filling }: { filling: boolean },
): Promise<Found> {
  const { clock, communities, solver } = cache.deps;
  const starts = startsOf(request.when, request.zone, clock.now());
  if (starts.length === 0) return {};
  const grid = slotGrid(starts, request.when.minutes);
  const neighbourhood = await neighbourhoodOf(await communities.get(request.guildId), {
    ...request,
    keep: [...(options.keep ?? []), ...(options.prefer ?? []), ...(options.seated ?? [])],
    everyone: filling,
  });
  const { userIds } = neighbourhood;
  if (userIds.length < fewestOf(request)) return {};
  const input: SearchInput = { ...options, request, cache, neighbourhood, grid, filling };
  const profiles = await cache.readProfiles(
    [...request.with, ...(options.seated ?? []), ...nearest(input, 0)],
    grid.window,
  );
  // The roles of those who are in every group are worth knowing from the first pass.
  await holdersAmong(cache, request, [request.organiserId, ...request.with, ...(options.seated ?? [])]);

  let timeLimitMs = options.timeLimitMs ?? TIME_LIMIT_MS;
  const passes = { profiles: 0, listings: 0 };
  for (;;) {
    const listedOnly = passes.listings === MOST_LISTING_PASSES;
    const solution = await solver.ask(request.guildId, { ...taskFor(input, listedOnly), timeLimitMs });
    const cutShort = listedOnly || solution.status === 'timeout';
    const group = solution.status === 'infeasible' ? undefined : solution.group;
    if (!group) return { gaveUp: cutShort };
    // A search that ran out of time will do so again, and the organiser is waiting.
    if (solution.status === 'timeout') timeLimitMs = Math.max(timeLimitMs / 2, SHORTEST_LIMIT_MS);

    const guestIds = group.attendees
      .filter((number) => number > 0)
      .flatMap((number) => userIds[number] ?? []);
    const unseated = guestIds.filter((userId) => !options.seated?.includes(userId));
    if (unseated.some((userId) => !profiles.has(userId))) {
      await readMore(input, unseated, ++passes.profiles);
      continue;
    }
    await cache.lookUp(unseated);
    const coming = options.withoutOrganiser ? guestIds : [request.organiserId, ...guestIds];
    const areInvitable = unseated.every((userId) => standingOf(input, userId) === 'invitable');
    if (!areInvitable || !(await meetsNeeds(cache, request, coming))) {
      await cache.lookUp(userIds.slice(0, FIRST_LISTINGS * 2 ** passes.listings++));
      continue;
    }
    const start = grid.startBySlot.get(group.start ?? -1);
    if (start === undefined) throw new Error('The solver chose a start that was not offered');
    const strangers = strangersIn(neighbourhood, group.attendees);
    const untiedIds = guestIds.filter((userId) => neighbourhood.untied.has(userId)).sort();
    return { proposal: { guestIds: guestIds.sort(), start, strangers, untiedIds, cutShort } };
  }
}

function nearest({ neighbourhood, request }: SearchInput, pass: number): string[] {
  return neighbourhood.userIds.slice(0, (FIRST_PROFILES + PROFILES_PER_SEAT * request.people) * 2 ** pass);
}

/** Reads the profiles of `wanted` and of the next nearest, a batch at a time so that other work can run. */
async function readMore(input: SearchInput, wanted: string[], pass: number): Promise<void> {
  const { cache, grid } = input;
  const userIds = [...wanted, ...nearest(input, pass)];
  for (let from = 0; from < userIds.length; from += PROFILES_AT_ONCE) {
    await cache.readProfiles(userIds.slice(from, from + PROFILES_AT_ONCE), grid.window);
  }
}
